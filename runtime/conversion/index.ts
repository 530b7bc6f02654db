// What converted Java calls for the constructs that TypeScript lacks.
export { classInitializer } from "./classInitializer";
export { closeResource } from "./closeResource";
export { functionOf, implement, JavaInterface, type JavaIterable, type JavaIterator } from "./interfaces";
export { newArray } from "./newArray";
export { addIfAbsent, nativeString } from "./jree";

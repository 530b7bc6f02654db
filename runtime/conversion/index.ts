// What converted Java calls for the constructs that TypeScript lacks.
export { arrayOf, arrayType, cloneArray, storeElement } from "./arrays";
export { asFunction, type OrObject } from "./asFunction";
export { classInitializer } from "./classInitializer";
export { closeResource } from "./closeResource";
export { overrideEntries } from "./entries";
export { functionOf, objectOf } from "./functions";
export { implement, JavaInterface } from "./interfaces";
export { newArray, newArrayOf } from "./newArray";
export { unconverted, UnconvertedError } from "./unconverted";
export * from "./language/index";

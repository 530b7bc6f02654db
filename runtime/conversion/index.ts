// What converted Java calls for the constructs that TypeScript lacks.
export type * from "../java/util/function/like";
export type { RunnableLike } from "../java/lang/Runnable";
export type { ComparatorLike } from "../java/util/comparators";
export { arrayOf, arrayType, cloneArray, storeElement } from "./arrays";
export { asFunction, callable, type OrObject } from "./asFunction";
export { assertionsEnabled, enableAssertions } from "./assertions";
export { causeOnly } from "./causeOnly";
export { classInitializer } from "./classInitializer";
export { closeResource } from "./closeResource";
export { castToString, distinctString, plainString } from "./distinctStrings";
export { overrideEntries } from "./entries";
export { functionOf, objectOf } from "./functions";
export { implement, JavaInterface } from "./interfaces";
export { lambdaClass, methodsOf, type OrLambda } from "./lambdas";
export { newArray, newArrayOf } from "./newArray";
export { nullReceiver } from "./nullReceiver";
export { unconverted, UnconvertedError } from "./unconverted";
export * from "./language/index";

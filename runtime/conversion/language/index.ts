export { Construction } from "./Construction";
export { enumInitializer } from "./enumInitializer";
export { blank, instanceFor, isBytes, isInt, noOverload, signedBytes } from "./naturalApi";
export { arrayOfFalse, arrayOfNulls } from "./plainArrays";
export { isWholeArray, unwrapArray, wholeArray } from "./wholeArrays";

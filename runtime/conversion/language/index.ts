export { Construction } from "./Construction";
export { initializeAtLoad } from "./initializeAtLoad";
export { blank, instanceFor, isBytes, isInt, noOverload, signedBytes } from "./naturalApi";
export { arrayOfFalse, arrayOfNulls } from "./plainArrays";
export { isWholeArray, unwrapArray, wholeArray } from "./wholeArrays";

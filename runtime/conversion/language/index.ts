export { keepLentFields, lendFields } from "./earlyFields";
export { overload, Overload } from "./Overload";
export { enumInitializer } from "./enumInitializer";
export { isBytes, isInt, noOverload, signedBytes } from "./naturalApi";
export { matchedComponent, noMatch } from "./patterns";
export { arrayOfFalse, arrayOfNulls } from "./plainArrays";

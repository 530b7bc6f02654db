// What lowered code calls where an inline expression will not do. Lowered files depend on these names.
export { doubleToInt, doubleToLong, longToFloat } from "../numbers/narrowing";
export { checkElement, checkIndex, checkSize, checkStore } from "./arrayChecks";
export { boxHost, cast } from "./casts";
export { longToInt, powerOfTwo, shiftRight, shiftRightUnsigned } from "./longs";
export { divisor, eagerAnd, eagerOr, nonNull, unbox } from "./operators";
export { storeByte, storeChar, storeDouble, storeFloat, storeInt, storeLong, storeShort } from "./stores";
export { unsignedView, viewOf, viewOfNew } from "./views/index";

// What lowered code calls where an inline expression will not do. Lowered files depend on these names.
export { checkIndex, checkSize, checkStore } from "./arrayChecks";
export { boxHost, cast, nonNull, unbox } from "./boxing";
export { doubleToInt, doubleToLong, longToFloat } from "./conversions";
export { divisor, eagerAnd, eagerOr } from "./operators";

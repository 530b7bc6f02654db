// IEEE 754's binary16: a sign, five bits of exponent, and ten of fraction.
import type { float, short } from "../primitives";
import { rint } from "./floatArithmetic";
import { exponentOf, FLOAT, isNegative } from "./floatBits";

const INFINITY = 0x7c00;
const QUIET_NAN = 0x7e00;

export function float16ToFloat(bits: short): float {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const finite = exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
  const magnitude = exponent < 31 ? finite : fraction === 0 ? Infinity : NaN;
  return bits < 0 ? -magnitude : magnitude;
}

/** A fraction that rounds up to 2 carries into the exponent, and from the largest exponent to infinity. */
export function floatToFloat16(value: float): short {
  if (Number.isNaN(value)) return QUIET_NAN;
  const exponent = Math.max(exponentOf(value, FLOAT), -14);
  const bits = Math.min(((exponent + 14) << 10) + rint(Math.abs(value) * 2 ** (10 - exponent)), INFINITY);
  return isNegative(value) ? bits - 0x8000 : bits;
}

// The IEEE 754 encodings of float and double.
import type { double, float, int, long } from "../primitives";

/** What the algorithms that serve both float and double need to know of a format. */
export interface FloatFormat {
  /** Significant bits, the implicit one included. */
  readonly precision: number;
  /** The exponent of the smallest normal value. */
  readonly minExponent: number;
}

export const FLOAT: FloatFormat = { precision: 24, minExponent: -126 };
export const DOUBLE: FloatFormat = { precision: 53, minExponent: -1022 };

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function floatToBits(value: float): int {
  scratch.setFloat32(0, value);
  return scratch.getInt32(0);
}

export function bitsToFloat(bits: int): float {
  scratch.setInt32(0, bits);
  return scratch.getFloat32(0);
}

export function doubleToBits(value: double): long {
  scratch.setFloat64(0, value);
  return scratch.getBigInt64(0);
}

export function bitsToDouble(bits: long): double {
  scratch.setBigInt64(0, bits);
  return scratch.getFloat64(0);
}

/** The two halves of the encoding, exclusive-ored. */
export function foldedBits(value: double): int {
  scratch.setFloat64(0, value);
  return scratch.getInt32(0) ^ scratch.getInt32(4);
}

/** The unbiased exponent field: one below the minimum for zero and subnormals, one above the maximum if not finite. */
export function exponentOf(value: double, { minExponent }: FloatFormat): int {
  scratch.setFloat64(0, value);
  const exponent = ((scratch.getUint16(0) >> 4) & 0x7ff) - 1023;
  return Math.min(Math.max(exponent, minExponent - 1), 2 - minExponent);
}

/** The exponent of the last significant bit of a finite value. */
export function ulpExponent(value: double, format: FloatFormat): int {
  return Math.max(exponentOf(value, format), format.minExponent) - format.precision + 1;
}

/** Exactly 2 to an integer power, which `**` does not promise. */
export function powerOfTwo(exponent: int): double {
  if (exponent > 1023) return Infinity;
  if (exponent < -1074) return 0;
  if (exponent < -1022) return powerOfTwo(exponent + 1074) * Number.MIN_VALUE;
  scratch.setInt32(0, (exponent + 1023) << 20);
  scratch.setInt32(4, 0);
  return scratch.getFloat64(0);
}

/** True for -0 too, and false for NaN. */
export function isNegative(value: double): boolean {
  return value < 0 || Object.is(value, -0);
}

/** Java's total order: -0 comes before 0, and NaN after everything. */
export function compareFloats(x: double, y: double): int {
  if (x < y) return -1;
  if (x > y) return 1;
  if (Object.is(x, y)) return 0;
  return Number.isNaN(x) || Object.is(y, -0) ? 1 : -1;
}

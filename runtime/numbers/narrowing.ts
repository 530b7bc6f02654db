import type { double, float, int, long } from "../primitives";

export const MIN_LONG = -0x8000000000000000n;
export const MAX_LONG = 0x7fffffffffffffffn;

/** JLS 5.1.3: `(int) value` rounds toward zero and saturates, and NaN is 0. */
export function doubleToInt(value: double): int {
  return value >= 2147483647 ? 2147483647 : value <= -2147483648 ? -2147483648 : value | 0;
}

/** JLS 5.1.3: `(long) value` rounds toward zero and saturates, and NaN is 0. */
export function doubleToLong(value: double): long {
  return value >= 2 ** 63 ? MAX_LONG : value <= -(2 ** 63) ? MIN_LONG : BigInt(Math.trunc(value) || 0);
}

/** JLS 5.1.2: `(float) value`, rounded once. */
export function longToFloat(value: long): float {
  const nearest = Number(value);
  if (Math.abs(nearest) < 2 ** 53) return Math.fround(nearest);
  // Folding the low 11 bits into one sticky bit leaves an exact double on the same side of every float midpoint.
  return Math.fround(Number((value >> 11n) | (value & 2047n ? 1n : 0n)) * 2048);
}

/** The low 32 bits. */
export function lowInt(value: long): int {
  return Number(BigInt.asIntN(32, value));
}

/** The high 32 bits. */
export function highInt(value: long): int {
  return lowInt(value >> 32n);
}

/** The long with these two halves. */
export function joinInts(high: int, low: int): long {
  return (BigInt(high) << 32n) | BigInt(low >>> 0);
}

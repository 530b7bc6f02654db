// Exact binary fractions, for the results that must be rounded only once.
import type { double } from "../primitives";
import { DOUBLE, FLOAT, powerOfTwo, ulpExponent, type FloatFormat } from "./floatBits";

/** The number `significand * 2 ** exponent`. */
export interface Dyadic {
  readonly significand: bigint;
  readonly exponent: number;
}

/** A finite value, in units of its last place in the format. */
export function toDyadic(value: double, format: FloatFormat = DOUBLE): Dyadic {
  const exponent = ulpExponent(value, format);
  return { significand: BigInt(value / powerOfTwo(exponent)), exponent };
}

/** The nearest value of the format, with ties to even. */
export function roundDyadic({ significand, exponent }: Dyadic, format: FloatFormat): number {
  if (significand === 0n) return 0;
  if (significand < 0n) return -roundDyadic({ significand: -significand, exponent }, format);
  const width = significand.toString(2).length;
  const excess = Math.max(0, Math.max(width - 1, format.minExponent - exponent) - format.precision + 1);
  if (excess > width) return 0;
  let kept = significand >> BigInt(excess);
  const twiceDropped = BigInt.asUintN(excess, significand) * 2n;
  const unit = 1n << BigInt(excess);
  if (twiceDropped > unit || (twiceDropped === unit && kept & 1n)) kept++;
  const rounded = Number(kept) * powerOfTwo(exponent + excess);
  // Only overflow is left for fround to do.
  return format === FLOAT ? Math.fround(rounded) : rounded;
}

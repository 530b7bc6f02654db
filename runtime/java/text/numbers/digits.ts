// The decimal digits of a number, and how they are rounded.
import { shortestDigits } from "../../../numbers/floatText";
import { ArithmeticException } from "../../lang/exceptions";
import { RoundingMode } from "../../math/RoundingMode";
import type { Scaled } from "../../math/scaled";
import type { Decimal } from "../../util/format/decimal";

/** A finite number to format. Its digits may end in zeros. */
export interface Numeral extends Decimal {
  readonly isNegative: boolean;
  /** For a double: on which side of its digits it really lies, as 1, -1 or 0. It decides ties. */
  readonly excess?: () => number;
}

const ZERO: Decimal = { digits: "", point: 0 };

export function trimmed({ digits, point }: Decimal): Decimal {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return end === 0 ? ZERO : { digits: digits.slice(0, end), point };
}

export function exactNumeral({ unscaled, scale }: Scaled): Numeral {
  const digits = unscaled === 0n ? "" : `${unscaled < 0n ? -unscaled : unscaled}`;
  return { digits, point: digits.length - scale, isNegative: unscaled < 0n };
}

function excessOver(digits: string, magnitude: number): number {
  const exact = magnitude.toExponential(60).replace(/\.|e.*/g, "");
  return !exact.startsWith(digits) ? -1 : +/[^0]/.test(exact.slice(digits.length));
}

/** Has the digits of `Double.toString`, with what the JVM knows of their error. */
export function doubleNumeral(magnitude: number, isNegative: boolean): Numeral {
  if (magnitude === 0) return { ...ZERO, isNegative };
  const { digits, exponent } = shortestDigits(magnitude);
  // The JVM takes a whole number for a little more than its digits, and 5.0E-4 for a number of two digits.
  const excess = (): number => (Number.isInteger(magnitude) && magnitude < 2 ** 63 ? 1 : excessOver(digits, magnitude));
  return { digits: exponent < -3 ? digits.padEnd(2, "0") : digits, point: exponent + 1, isNegative, excess };
}

function roundsAway({ isNegative, excess }: Numeral, digits: string, count: number, mode: RoundingMode): boolean {
  if (mode === RoundingMode.UNNECESSARY)
    throw new ArithmeticException("Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY");
  if (mode.ordinal() < RoundingMode.HALF_UP.ordinal())
    return mode === RoundingMode.UP || mode === (isNegative ? RoundingMode.FLOOR : RoundingMode.CEILING);
  const dropped = digits.slice(count);
  if (dropped[0] !== "5") return dropped[0] > "5";
  // The JVM looks past the 5 only to round to even. Otherwise any further digit, even a zero, counts as more.
  if (dropped !== "5") return mode !== RoundingMode.HALF_EVEN || !/^50*$/.test(dropped);
  const side = excess?.() ?? 0;
  if (side !== 0) return side > 0;
  return mode === RoundingMode.HALF_EVEN ? +digits[count - 1] % 2 === 1 : mode === RoundingMode.HALF_UP;
}

function keep(value: Numeral, { digits, point }: Decimal, count: number, mode: RoundingMode): Decimal {
  if (count >= digits.length) return { digits, point };
  if (!roundsAway(value, digits, count, mode)) return trimmed({ digits: digits.slice(0, count), point });
  let last = count - 1;
  while (digits[last] === "9") last--;
  return last < 0 ? { digits: "1", point: point + 1 } : { digits: digits.slice(0, last) + (+digits[last] + 1), point };
}

export function roundToDigits(value: Numeral, count: number, mode: RoundingMode): Decimal {
  return keep(value, trimmed(value), count, mode);
}

/** As on the JVM, what is less than a tenth of the last place becomes zero in every mode. */
export function roundToPlaces(value: Numeral, places: number, mode: RoundingMode): Decimal {
  const count = value.point + places;
  if (count < 0 || value.digits === "") return ZERO;
  return keep(value, count === 0 ? value : trimmed(value), count, mode);
}

import { shortestDigits } from "../../../numbers/floatText";

/** A magnitude in decimal: `0.digits` times ten to the power `point`. No digits means zero. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

/** The digits that `Double.toString` shows, for a finite value that is not negative. */
export function decimalOf(magnitude: number): Decimal {
  if (magnitude === 0) return { digits: "", point: 1 };
  const { digits, exponent } = shortestDigits(magnitude);
  return { digits, point: exponent + 1 };
}

/** Java rounds the printed digits, not the binary value: 0.15 becomes 0.2, where `toFixed` gives 0.1. */
function roundHalfUp(value: Decimal, count: number): Decimal {
  const { digits, point } = value;
  if (count >= digits.length) return value;
  const kept = digits.slice(0, Math.max(count, 0));
  if (count < 0 || digits[count] < "5") return { digits: kept, point };
  const raised = `${BigInt(kept) + 1n}`;
  return { digits: raised, point: point + raised.length - count };
}

function withFraction(whole: string, fraction: string, precision: number): string {
  return precision === 0 ? whole : `${whole}.${fraction.padEnd(precision, "0").slice(0, precision)}`;
}

/** `%f`: `precision` digits after the point. */
export function fixed(value: Decimal, precision: number): string {
  const { digits, point } = roundHalfUp(value, value.point + precision);
  if (point <= 0) return withFraction("0", "0".repeat(-point) + digits, precision);
  return withFraction(digits.slice(0, point).padEnd(point, "0"), digits.slice(point), precision);
}

/** `%e`: one digit, `precision` more after the point, and an exponent of at least two digits. */
export function scientific(value: Decimal, precision: number): string {
  const { digits, point } = roundHalfUp(value, precision + 1);
  const exponent = `${point < 1 ? "-" : "+"}${`${Math.abs(point - 1)}`.padStart(2, "0")}`;
  return `${withFraction(digits[0] ?? "0", digits.slice(1), precision)}e${exponent}`;
}

/** `%g`: `precision` significant digits, without an exponent from 1e-4 up to ten to the power `precision`. */
export function general(value: Decimal, precision: number): string {
  const significant = Math.max(precision, 1);
  const rounded = roundHalfUp(value, significant);
  const isPlain = rounded.point > -4 && rounded.point <= significant;
  return isPlain ? fixed(rounded, significant - rounded.point) : scientific(rounded, significant - 1);
}

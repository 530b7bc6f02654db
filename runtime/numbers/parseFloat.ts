// The grammar of Double.valueOf, rounded correctly to a float or a double, in time linear in the text.
import { nullPointer } from "../boxing";
import type { double, float } from "../primitives";
import { roundDyadic, toDyadic } from "./dyadic";
import { DOUBLE, FLOAT, powerOfTwo, ulpExponent, type FloatFormat } from "./floatBits";
import { refuseInput, refuseNumber } from "./parseInt";

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?[fFdD]?$/;
const HEXADECIMAL = /^([-+]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([-+]?\d+)[fd]?$/i;
const NOT_FINITE = /^[-+]?(?:NaN|Infinity)$/;
const MULTIPLE_POINTS = /^[-+]?\d*\.\d*\./;

/** Enough hexadecimal digits for a double and its rounding bit. Of the rest, only being zero or not matters. */
const HEX_DIGITS_KEPT = 16;

/** Java trims every unit up to U+0020, and no other. */
function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

/**
 * Rounds a decimal to float by way of its nearest double. That is wrong only when the double lies exactly
 * between two floats and the decimal does not; then the decimal's digits say which side it is on.
 */
export function decimalToFloat(decimal: string): float {
  const nearest = Number(decimal);
  const halfUlp = powerOfTwo(ulpExponent(nearest, FLOAT) - 1);
  if (Math.abs(nearest / halfUlp) % 2 !== 1) return Math.fround(nearest);

  // No midpoint is next to a power of ten, so both digit strings start at the same decimal place.
  const { significand, exponent } = toDyadic(Math.abs(nearest));
  const scaled = exponent < 0 ? significand * 5n ** BigInt(-exponent) : significand << BigInt(exponent);
  const digits = decimal
    .split(/e/i)[0]
    .replace(".", "")
    .replace(/^[-+]?0*/, "");
  const midpoint = `${scaled}`.padEnd(digits.length, "0");
  const written = digits.padEnd(midpoint.length, "0");
  if (written === midpoint) return Math.fround(nearest);
  return Math.sign(nearest) * Math.fround(Math.abs(nearest) + (written > midpoint ? halfUlp : -halfUlp));
}

function parseHexadecimal([, sign, whole, fraction = "", power]: RegExpExecArray, format: FloatFormat): number {
  const digits = (whole + fraction).replace(/^0*/, "");
  const rest = digits.slice(HEX_DIGITS_KEPT);
  const significand = BigInt(`0x${digits.slice(0, HEX_DIGITS_KEPT)}${/[^0]/.test(rest) ? 1 : 0}`);
  const exponent = Number(power) + 4 * (rest.length - 1 - fraction.length);
  const magnitude = roundDyadic({ significand, exponent }, format);
  return sign === "-" ? -magnitude : magnitude;
}

function parse(source: string | null, format: FloatFormat, round: (decimal: string) => number): number {
  const text = trim(source ?? nullPointer());
  if (DECIMAL.test(text)) return round(text[text.length - 1] > "9" ? text.slice(0, -1) : text);
  if (NOT_FINITE.test(text)) return Number(text);
  const hexadecimal = HEXADECIMAL.exec(text);
  if (hexadecimal) return parseHexadecimal(hexadecimal, format);
  if (text === "") refuseNumber("empty String");
  return MULTIPLE_POINTS.test(text) ? refuseNumber("multiple points") : refuseInput(text, 10);
}

export function parseFloat32(text: string | null): float {
  return parse(text, FLOAT, decimalToFloat);
}

export function parseFloat64(text: string | null): double {
  return parse(text, DOUBLE, Number);
}

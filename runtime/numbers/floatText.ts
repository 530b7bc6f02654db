// Printing as Java 19 specifies it: of the shortest decimals that read back as the value, the closest.
// Since Java always prints two digits, two are as short as one.
import type { double, float } from "../primitives";
import { toDyadic } from "./dyadic";
import { FLOAT, floatToBits, isNegative, type FloatFormat } from "./floatBits";
import { decimalToFloat } from "./parseFloat";

/** The number d.ddd times 10 to the `exponent`. */
export interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

function readExponential(text: string): Decimal {
  const [significand, exponent] = text.split("e");
  return { digits: significand.replace(".", "").replace(/(?<=.)0+$/, ""), exponent: Number(exponent) };
}

/** The digits Java prints for a finite double that is not negative. */
export function shortestDigits(value: double): Decimal {
  const shortest = readExponential(value.toExponential());
  return shortest.digits.length > 1 ? shortest : readExponential(value.toExponential(1));
}

/** The decimal with this many digits after the point that reads back as the float and is closest to it, if any. */
function floatCandidate(value: float, places: number): string | undefined {
  const nearest = value.toExponential(places);
  const neighbour = (step: number): string => {
    const [significand, exponent] = nearest.split("e");
    return `${(Number(significand) + step / 10 ** places).toFixed(places)}e${exponent}`;
  };
  const ifReadsBack = (text: string): string | undefined => (decimalToFloat(text) === value ? text : undefined);

  if (ifReadsBack(nearest)) {
    // toExponential breaks a tie upward, and Java toward the even digit.
    const isOddTie = /[13579]e/.test(nearest) && /^50*e/.test(value.toExponential(30).slice(places + 2));
    return (isOddTie && Number(nearest) > value && ifReadsBack(neighbour(-1))) || nearest;
  }
  // Floats are twice as far apart above a power of two, so there a decimal further up may still read back.
  return (floatToBits(value) & 0x7fffff) === 0 ? ifReadsBack(neighbour(1)) : undefined;
}

function shortestFloatDigits(value: float): Decimal {
  // A normal float holds six digits, so a shorter decimal shows up among them with trailing zeros.
  for (let places = value < 1e-37 ? 1 : 5; ; places++) {
    const candidate = floatCandidate(value, places);
    if (candidate) return readExponential(candidate);
  }
}

function layOut({ digits, exponent }: Decimal): string {
  if (exponent < -3 || exponent >= 7) return `${digits[0]}.${digits.slice(1) || "0"}E${exponent}`;
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")}.${digits.slice(exponent + 1) || "0"}`;
}

function print(value: double, digitsOf: (magnitude: number) => Decimal): string {
  if (!Number.isFinite(value)) return `${value}`;
  const magnitude = Math.abs(value);
  const text = magnitude < 1e7 && Number.isInteger(magnitude) ? `${magnitude}.0` : layOut(digitsOf(magnitude));
  return isNegative(value) ? `-${text}` : text;
}

export function doubleToString(value: double): string {
  const magnitude = Math.abs(value);
  const printsAsInJavaScript = magnitude >= 1e-3 && magnitude < 1e7 && !Number.isInteger(value);
  return printsAsInJavaScript ? `${value}` : print(value, shortestDigits);
}

export function floatToString(value: float): string {
  return print(Math.fround(value), shortestFloatDigits);
}

/** The exact value in the notation of a hexadecimal literal. */
export function floatToHexString(value: double, format: FloatFormat): string {
  if (!Number.isFinite(value)) return `${value}`;
  const { significand, exponent } = toDyadic(Math.abs(value), format);
  // A float's 23 fraction bits are padded to six whole digits.
  const digits = (format === FLOAT ? significand * 2n : significand).toString(16);
  const padded = digits.padStart(format === FLOAT ? 7 : 14, "0");
  const fraction = padded.slice(1).replace(/0+$/, "") || "0";
  const power = value === 0 ? 0 : exponent + format.precision - 1;
  return `${isNegative(value) ? "-" : ""}0x${padded[0]}.${fraction}p${power}`;
}

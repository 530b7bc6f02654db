import { digitValue } from "../../numbers/digit";
import { refuseNumber } from "../../numbers/parseInt";
import { abs } from "./bits";
import { magnitudeOf, type Scaled } from "./scaled";

/** Java takes the decimal digits of every script. */
function withAsciiDigits(text: string): string {
  return text.replace(/[\x80-\uffff]/g, (unit) => {
    const value = digitValue(unit.charCodeAt(0));
    return value < 10 ? `${value}` : unit;
  });
}

function parseExponent(text: string, isFollowed: boolean): number {
  const digits = text.replace(/^[-+]/, "") || refuseNumber(isFollowed ? "No exponent digits." : null);
  if (digits.replace(/^0+/, "").length > 10) refuseNumber("Too many nonzero exponent digits.");
  if (/\D/.test(digits)) refuseNumber("Not a digit.");
  if ((+text | 0) !== +text) refuseNumber("Exponent overflow.");
  return +text;
}

/** Where digits are due at the very end, the JVM has a message only if the text `isFollowed` by more of its array. */
export function parseDecimal(source: string, isFollowed = false): Scaled {
  const text = withAsciiDigits(source);
  const [read, sign, whole, fraction = ""] = /^([-+]?)(\d*)(?:\.(\d*))?/.exec(text)!;
  const next = text[read.length];
  if (text === "" && !isFollowed) refuseNumber(null);
  if (next === ".") refuseNumber("Character array contains more than one decimal point.");
  if (next !== undefined && next !== "e" && next !== "E") {
    // The JVM words it differently for a text that is too long to be a long.
    if (text.length - sign.length > 18) refuseNumber('Character array is missing "e" notation exponential mark.');
    refuseNumber(
      `Character ${next} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
    );
  }
  const scale = fraction.length - (next ? parseExponent(text.slice(read.length + 1), isFollowed) : 0);
  if (whole + fraction === "") refuseNumber("No digits found.");
  if ((scale | 0) !== scale) refuseNumber("Scale out of range.");
  return { unscaled: BigInt(sign + whole + fraction), scale };
}

export function plainText({ unscaled, scale }: Scaled): string {
  if (scale <= 0) return unscaled === 0n ? "0" : unscaled + "0".repeat(-scale);
  const digits = `${abs(unscaled)}`.padStart(scale + 1, "0");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Plain if that shows the scale and is short, and else with an exponent that is a multiple of `step`. */
export function exponentText(value: Scaled, step: 1 | 3): string {
  const { unscaled, scale } = value;
  const leading = magnitudeOf(value) - 1;
  if (scale >= 0 && leading >= -6) return plainText(value);
  // Zero keeps its scale by zeros after the point.
  const exponent = (unscaled === 0n ? Math.ceil : Math.floor)(leading / step) * step;
  const suffix = exponent === 0 ? "" : `E${exponent > 0 ? "+" : ""}${exponent}`;
  return plainText({ unscaled, scale: scale + exponent }) + suffix;
}

// Parsing of the integers that fit a JavaScript number, with OpenJDK 17's rules and messages.
import { nullPointer } from "../boxing";
import { NumberFormatException } from "../java/lang/exceptions";
import type { int } from "../primitives";
import { digitValue } from "./digit";

export const PLUS = 43;
export const MINUS = 45;

export function refuseNumber(message: string | null): never {
  throw new NumberFormatException(message);
}

export function refuseInput(text: string, radix: int): never {
  refuseNumber(`For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`);
}

export function checkRadix(radix: int): void {
  if (!(radix >= 2)) refuseNumber(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) refuseNumber(`radix ${radix} greater than Character.MAX_RADIX`);
}

/** An optional sign, then digits, within the range of an int. */
export function parseInt32(text: string | null, radix: int): int {
  if (text == null) refuseNumber("Cannot parse null string");
  checkRadix(radix);
  const sign = text.charCodeAt(0);
  const limit = sign === MINUS ? 2 ** 31 : 2 ** 31 - 1;
  let index = sign === MINUS || sign === PLUS ? 1 : 0;
  let magnitude = 0;
  do {
    // Past the end, as in "" and "-", the unit is NaN, which is no digit.
    const digit = digitValue(text.charCodeAt(index));
    magnitude = magnitude * radix + digit;
    if (digit >= radix || magnitude > limit) refuseInput(text, radix);
  } while (++index < text.length);
  return (sign === MINUS ? 0 - magnitude : magnitude) | 0;
}

/** As `parseInt32`, for a byte or a short, whose largest value is `max`. */
export function parseNarrow(text: string | null, radix: int, max: int): int {
  const value = parseInt32(text, radix);
  if (value > max || value < ~max) refuseNumber(`Value out of range. Value:"${text}" Radix:${radix}`);
  return value;
}

/** Reads the sign and radix prefix of `decode`'s grammar, and leaves the digits to `parse`. */
export function decodeWith<T>(text: string | null, parse: (digits: string, radix: int) => T): T {
  if ((text ?? nullPointer()) === "") refuseNumber("Zero length string");
  const [, sign, hex, octal, digits] = /^([-+]?)(?:(0[xX]|#)|(0)(?!$))?(.*)/s.exec(text!)!;
  if (/^[-+]/.test(digits)) refuseNumber("Sign character in wrong position");
  return parse(sign === "-" ? sign + digits : digits, hex ? 16 : octal ? 8 : 10);
}

/** `decode` for a byte or a short, whose largest value is `max`. */
export function decodeNarrow(text: string | null, max: int): int {
  const value = decodeWith(text, parseInt32);
  if (value > max || value < ~max) refuseNumber(`Value ${value} out of range from input ${text}`);
  return value;
}

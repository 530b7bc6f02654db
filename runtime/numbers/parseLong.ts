// Parsing of longs, of unsigned integers and of parts of a text, with OpenJDK 17's rules and messages.
import { textOf, type CharSequence } from "../java/lang/CharSequence";
import { IndexOutOfBoundsException } from "../java/lang/exceptions";
import type { int, long } from "../primitives";
import { digitValue } from "./digit";
import { MAX_LONG } from "./narrowing";
import { checkRadix, MINUS, PLUS, refuseInput, refuseNumber } from "./parseInt";

/** Up to here, one more digit of any radix keeps a number exact. */
const EXACT_LIMIT = 2 ** 47;

/** The value of an optional sign and digits within `~max..max`, or else the index at which the text goes wrong. */
function scan(text: string, radix: int, max: bigint): bigint | number {
  const sign = text.charCodeAt(0);
  const limit = sign === MINUS ? max + 1n : max;
  const headLimit = Math.min(Number(limit), EXACT_LIMIT);
  let index = sign === MINUS || sign === PLUS ? 1 : 0;
  if (index === text.length) return index;
  // Most digits, and any run of leading zeros, need no BigInt arithmetic.
  let head = 0;
  for (; index < text.length && head <= headLimit; index++) {
    const digit = digitValue(text.charCodeAt(index));
    if (digit >= radix) return index;
    head = head * radix + digit;
  }
  let magnitude = BigInt(head);
  for (; index < text.length && magnitude <= limit; index++) {
    const digit = digitValue(text.charCodeAt(index));
    if (digit >= radix) return index;
    magnitude = magnitude * BigInt(radix) + BigInt(digit);
  }
  if (magnitude > limit) return index - 1;
  return sign === MINUS ? -magnitude : magnitude;
}

export function parseInt64(text: string | null, radix: int): long {
  if (text == null) refuseNumber("Cannot parse null string");
  checkRadix(radix);
  const value = scan(text, radix, MAX_LONG);
  return typeof value === "bigint" ? value : refuseInput(text, radix);
}

/** The part of a text that the four-argument parsers read. */
export function partOf(sequence: CharSequence | null, begin: int, end: int): string {
  const text = textOf(sequence);
  if (begin < 0 || begin > end || end > text.length) throw new IndexOutOfBoundsException();
  return text.slice(begin, end);
}

/** Parses what `partOf` gave. Unlike the parsers of a whole string, its errors name an index. */
export function parsePart(text: string, radix: int, max: bigint = MAX_LONG): long {
  checkRadix(radix);
  if (text === "") return max === MAX_LONG ? refuseNumber("") : refuseInput(text, radix);
  const value = scan(text, radix, max);
  return typeof value === "bigint" ? value : refuseNumber(`Error at index ${value} in: "${text}"`);
}

type SignedParser = (text: string, radix: int) => long;

function checkUnsigned(text: string | null, radix: int, quoted: unknown = text): asserts text is string {
  if (text == null) refuseNumber("Cannot parse null string");
  if (text === "") refuseInput(text, radix);
  if (text.charCodeAt(0) === MINUS) refuseNumber(`Illegal leading minus sign on unsigned string ${quoted}.`);
}

function refuseUnsigned(quoted: unknown, type: string): never {
  refuseNumber(`String value ${quoted} exceeds range of unsigned ${type}.`);
}

/** When `text` is a part of something longer, the JVM's messages quote the whole. */
export function parseUnsigned32(text: string | null, radix: int, parse: SignedParser, whole: unknown = text): int {
  if (text === "" && parse === parsePart) refuseNumber("");
  checkUnsigned(text, radix, whole);
  const value = parse(text, radix);
  return value > 0xffffffffn ? refuseUnsigned(whole, "int") : Number(value) | 0;
}

export function parseUnsigned64(text: string | null, radix: int, parse: SignedParser): long {
  checkUnsigned(text, radix);
  // The JVM's messages differ between texts too short to overflow a signed long and the others.
  if (text.length <= (radix === 10 ? 18 : 12)) return parse(text, radix);
  const head = parsePart(text.slice(0, -1), radix);
  const last = digitValue(text.charCodeAt(text.length - 1));
  if (last >= radix) refuseNumber(`Bad digit at end of ${text}`);
  const value = head * BigInt(radix) + BigInt(last);
  return value >> 64n ? refuseUnsigned(text, "long") : BigInt.asIntN(64, value);
}

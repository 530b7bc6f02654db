import type { char, int } from "../../../primitives";
import * as utf16 from "../../../unicode/utf16";
import type { Charset } from "../../nio/charset/Charset";
import { codecOf } from "../../nio/charset/codecOf";
import { StringIndexOutOfBoundsException } from "../exceptions";
import { nonNull } from "../nonNull";
import { checkBeginEnd, checkIndex, checkOffsetCount } from "./bounds";
import { copyUnits, isLatin1 } from "./codeUnits";

/** The UTF-16 unit at an index. */
export function charAt(text: string, index: int): char {
  if (index >= 0 && index < text.length) return text.charCodeAt(index);
  // The JVM's message depends on how it stores the string.
  if (!isLatin1(text)) checkIndex(index, text.length);
  throw new StringIndexOutOfBoundsException(index);
}

/** The code point that starts at an index. */
export function codePointAt(text: string, index: int): int {
  checkIndex(index, text.length);
  return text.codePointAt(index)!;
}

/** The code point that ends before an index. */
export function codePointBefore(text: string, index: int): int {
  if (index < 1 || index > text.length) throw new StringIndexOutOfBoundsException(index);
  return utf16.codePointBefore(text, index, 0);
}

/** How many code points a range holds; an unpaired surrogate counts as one. */
export function codePointCount(text: string, begin: int, end: int): int {
  return utf16.countCodePoints(text, begin, end);
}

/** The index that lies `count` code points after `index`, or before it if `count` is negative. */
export function offsetByCodePoints(text: string, index: int, count: int): int {
  return utf16.offsetByCodePoints(text, 0, text.length, index, count);
}

/** The text from `begin` up to `end`, or to its end. */
export function substring(text: string, begin: int): string;
export function substring(text: string, begin: int, end: int): string;
export function substring(text: string, begin: int, end: int = text.length): string {
  checkBeginEnd(begin, end, text.length);
  return text.slice(begin, end);
}

/** The same as `substring`. */
export function subSequence(text: string, begin: int, end: int): string {
  return substring(text, begin, end);
}

/** A new array of the text's units. */
export function toCharArray(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  copyUnits(text, units, 0);
  return units;
}

/** Copies the units of a range into `target`. */
export function getChars(text: string, begin: int, end: int, target: Uint16Array | null, offset: int): void {
  const part = substring(text, begin, end);
  const units = nonNull(target);
  checkOffsetCount(offset, part.length, units.length);
  copyUnits(part, units, offset);
}

/** Encodes the text, by default as UTF-8. The form with four arguments copies the low byte of each unit of a range. */
export function getBytes(text: string): Int8Array;
export function getBytes(text: string, charsetName: string | null): Int8Array;
export function getBytes(text: string, charset: Charset | null): Int8Array;
export function getBytes(text: string, begin: int, end: int, target: Int8Array | null, offset: int): void;
export function getBytes(
  text: string,
  charsetOrBegin?: string | Charset | int | null,
  end: int = 0,
  target: Int8Array | null = null,
  offset: int = 0,
): Int8Array | void {
  if (typeof charsetOrBegin !== "number") return codecOf(charsetOrBegin).encode(text);
  const units = toCharArray(substring(text, charsetOrBegin, end));
  const bytes = nonNull(target);
  checkOffsetCount(offset, units.length, bytes.length);
  bytes.set(units, offset);
}

// Code points in UTF-16 text, be it a string, another CharSequence or a char array.
import { nullPointer } from "../boxing";
import type { CharSequence } from "../java/lang/CharSequence";
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  StringIndexOutOfBoundsException,
} from "../java/lang/exceptions";
import type { char, int } from "../primitives";
import { LAST_CODE_POINT } from "./runTable";

export type Utf16 = CharSequence | Uint16Array | null;

/** `text` with `replacement` for each surrogate that is not half of a pair. */
export function replaceLoneSurrogates(text: string, replacement: string): string {
  return text.replace(/[\ud800-\udfff]/gu, replacement);
}

export function isHighSurrogate(unit: char): boolean {
  return unit >> 10 === 0xd800 >> 10;
}

export function isLowSurrogate(unit: char): boolean {
  return unit >> 10 === 0xdc00 >> 10;
}

export function joinSurrogates(high: char, low: char): int {
  return 0x10000 + (high - 0xd800) * 1024 + (low - 0xdc00);
}

export function codePointToString(codePoint: int): string {
  if (codePoint >>> 0 <= LAST_CODE_POINT) return String.fromCodePoint(codePoint);
  const hex = (codePoint >>> 0).toString(16).toUpperCase();
  throw new IllegalArgumentException(`Not a valid Unicode code point: 0x${hex}`);
}

export function lengthOf(text: Utf16): int {
  const present = text ?? nullPointer();
  return typeof present.length === "number" ? present.length : (present as { length(): int }).length();
}

export function checkBounds(holds: boolean): void {
  if (!holds) throw new IndexOutOfBoundsException();
}

export function checkArrayIndex(array: Uint16Array | null, index: int): void {
  const length = lengthOf(array);
  if (index < 0 || index >= length) {
    throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
  }
}

function unitAt(text: Utf16, index: int): char {
  if (typeof text === "string") {
    if (index >= 0 && index < text.length) return text.charCodeAt(index);
    // The JVM words this differently for a string that it cannot store as Latin-1.
    const isWide = /[\u0100-\uffff]/.test(text);
    if (isWide) throw new StringIndexOutOfBoundsException(`index ${index}, length ${text.length}`);
    throw new StringIndexOutOfBoundsException(index);
  }
  if (!ArrayBuffer.isView(text)) return (text ?? nullPointer()).charAt(index) as char;
  checkArrayIndex(text as Uint16Array, index);
  return (text as Uint16Array)[index];
}

export function codePointAt(text: Utf16, index: int, limit: int): int {
  const first = unitAt(text, index);
  if (!isHighSurrogate(first) || index + 1 >= limit) return first;
  const second = unitAt(text, index + 1);
  return isLowSurrogate(second) ? joinSurrogates(first, second) : first;
}

export function codePointBefore(text: Utf16, index: int, start: int): int {
  const last = unitAt(text, (index - 1) | 0);
  if (!isLowSurrogate(last) || index - 1 <= start) return last;
  const previous = unitAt(text, index - 2);
  return isHighSurrogate(previous) ? joinSurrogates(previous, last) : last;
}

export function charCount(codePoint: int): int {
  return codePoint > 0xffff ? 2 : 1;
}

export function countCodePoints(text: Utf16, start: int, limit: int): int {
  checkBounds(start >= 0 && start <= limit && limit <= lengthOf(text));
  let count = 0;
  for (let index = start; index < limit; index += charCount(codePointAt(text, index, limit))) count++;
  return count;
}

export function offsetByCodePoints(text: Utf16, start: int, limit: int, from: int, offset: int): int {
  checkBounds(start >= 0 && start <= from && from <= limit && limit <= lengthOf(text));
  let index = from;
  for (let remaining = Math.abs(offset); remaining > 0; remaining--) {
    checkBounds(index !== (offset > 0 ? limit : start));
    index += offset > 0 ? charCount(codePointAt(text, index, limit)) : -charCount(codePointBefore(text, index, start));
  }
  return index;
}

import type { int } from "../../../primitives";
import { type CharSequence, textOf } from "../CharSequence";
import { StringIndexOutOfBoundsException } from "../exceptions";
import { nonNull } from "../nonNull";
import { isCodePoint } from "./codeUnits";

function soughtText(sought: int | string | null): string | undefined {
  if (typeof sought !== "number") return nonNull(sought);
  return isCodePoint(sought) ? String.fromCodePoint(sought) : undefined;
}

/** Where a code point or a string first occurs, at or after `from`; -1 if nowhere. */
export function indexOf(text: string, codePoint: int): int;
export function indexOf(text: string, codePoint: int, from: int): int;
export function indexOf(text: string, part: string | null): int;
export function indexOf(text: string, part: string | null, from: int): int;
export function indexOf(text: string, sought: int | string | null, from: int = 0): int {
  const part = soughtText(sought);
  return part === undefined ? -1 : text.indexOf(part, from);
}

/**
 * Where a code point or a string first occurs within a range; -1 if nowhere.
 * @javaName indexOf
 */
export function indexOfWithin(text: string, codePoint: int, begin: int, end: int): int;
export function indexOfWithin(text: string, part: string | null, begin: int, end: int): int;
export function indexOfWithin(text: string, sought: int | string | null, begin: int, end: int): int {
  const part = soughtText(sought);
  if (begin < 0 || begin > end || end > text.length)
    throw new StringIndexOutOfBoundsException(`Range [${begin}, ${end}) out of bounds for length ${text.length}`);
  return part === undefined ? -1 : text.slice(0, end).indexOf(part, begin);
}

/** Where a code point or a string last occurs, at or before `from`; -1 if nowhere. */
export function lastIndexOf(text: string, codePoint: int): int;
export function lastIndexOf(text: string, codePoint: int, from: int): int;
export function lastIndexOf(text: string, part: string | null): int;
export function lastIndexOf(text: string, part: string | null, from: int): int;
export function lastIndexOf(text: string, sought: int | string | null, from: int = text.length): int {
  const part = soughtText(sought);
  return part === undefined || from < 0 ? -1 : text.lastIndexOf(part, from);
}

/** Whether `part` occurs in the text. */
export function contains(text: string, part: CharSequence | null): boolean {
  return text.includes(textOf(part));
}

/** Whether `prefix` stands at `offset`, by default at the start. */
export function startsWith(text: string, prefix: string | null): boolean;
export function startsWith(text: string, prefix: string | null, offset: int): boolean;
export function startsWith(text: string, prefix: string | null, offset: int = 0): boolean {
  return offset >= 0 && text.startsWith(nonNull(prefix), offset) && offset <= text.length;
}

/** Whether the text ends with `suffix`. */
export function endsWith(text: string, suffix: string | null): boolean {
  return text.endsWith(nonNull(suffix));
}

/** Whether the length is 0. */
export function isEmpty(text: string): boolean {
  return text.length === 0;
}

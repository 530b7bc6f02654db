import type { int } from "../../../primitives";
import { lowerCaseOf, upperCaseOf } from "../../../unicode/properties";
import { Locale } from "../../util/Locale";
import { lowerCaseIn, upperCaseIn } from "../../util/locale/letterCase";
import { nonNull } from "../nonNull";
import { isLatin1 } from "./codeUnits";

function fold(codePoint: int): int {
  return lowerCaseOf(upperCaseOf(codePoint));
}

/** The code point that the unit at this index belongs to, as either half of a pair. */
function codePointAround(text: string, index: int): int {
  const previous = text.codePointAt(index - 1) ?? 0;
  return previous > 0xffff ? previous : text.codePointAt(index)!;
}

/** Like `compareTo`, after mapping each character to upper and then to lower case. */
export function compareToIgnoreCase(text: string, other: string | null): int {
  const right = nonNull(other);
  // Java folds surrogate pairs as code points, unless one side has only Latin-1 characters.
  const readsPairs = !isLatin1(text) && !isLatin1(right);
  for (let i = 0, j = 0; i < text.length && j < right.length; i++, j++) {
    if (text[i] === right[j]) continue;
    const a = readsPairs ? codePointAround(text, i) : text.charCodeAt(i);
    const b = readsPairs ? codePointAround(right, j) : right.charCodeAt(j);
    if (fold(a) !== fold(b)) return fold(a) - fold(b);
    if (readsPairs && text.codePointAt(i)! > 0xffff) i++;
    if (readsPairs && right.codePointAt(j)! > 0xffff) j++;
  }
  return text.length - right.length;
}

/** Whether `other` differs at most in case. */
export function equalsIgnoreCase(text: string, other: string | null): boolean {
  return text.length === other?.length && compareToIgnoreCase(text, other) === 0;
}

type Regions = [offset: int, other: string | null, otherOffset: int, count: int];

/** Whether `count` units from `offset` equal those of `other` from `otherOffset`. False if a range is out of bounds. */
export function regionMatches(text: string, offset: int, other: string | null, otherOffset: int, count: int): boolean;
export function regionMatches(
  text: string,
  ignoreCase: boolean,
  offset: int,
  other: string | null,
  otherOffset: int,
  count: int,
): boolean;
export function regionMatches(text: string, ...args: Regions | [boolean, ...Regions]): boolean {
  const [ignoreCase, offset, other, otherOffset, count] = args.length === 4 ? [false, ...args] : args;
  if (!ignoreCase) nonNull(other);
  if (offset + count > text.length || offset < 0 || otherOffset < 0) return false;
  const otherText = nonNull(other);
  if (otherOffset + count > otherText.length) return false;
  if (count <= 0) return true;
  const left = text.slice(offset, offset + count);
  const right = otherText.slice(otherOffset, otherOffset + count);
  return ignoreCase ? equalsIgnoreCase(left, right) : left === right;
}

/** The text in upper case, by Unicode's rules for the locale's language. */
export function toUpperCase(text: string): string;
export function toUpperCase(text: string, locale: Locale | null): string;
export function toUpperCase(text: string, locale: Locale | null = Locale.getDefault()): string {
  return upperCaseIn(text, nonNull(locale));
}

/** The text in lower case, by Unicode's rules for the locale's language. */
export function toLowerCase(text: string): string;
export function toLowerCase(text: string, locale: Locale | null): string;
export function toLowerCase(text: string, locale: Locale | null = Locale.getDefault()): string {
  return lowerCaseIn(text, nonNull(locale));
}

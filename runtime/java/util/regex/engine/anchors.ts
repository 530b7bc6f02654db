import { hasProperty, propertiesOf } from "../../../../unicode/properties";
import { CATEGORY, DIGIT, LETTER } from "../../../../unicode/tables";
import { UNICODE_CHARACTER_CLASS, UNIX_LINES } from "../flags";
import type { CharSet } from "../syntax/CharSet";
import { unicodeWord } from "../syntax/properties";
import type { Anchor } from "../syntax/tree";
import { codePointBefore, type Progress } from "./Scope";

const NON_SPACING_MARK = 6;

const startOf = ({ isAnchoring, from }: Progress): number => (isAnchoring ? from : 0);
const endOf = ({ isAnchoring, to, text }: Progress): number => (isAnchoring ? to : text.length);
const isWithinCrLf = (text: string, at: number): boolean => text[at] === "\n" && text[at - 1] === "\r";

function endsLine(unit: number, isUnix: boolean): boolean {
  return unit === 10 || (!isUnix && (unit === 13 || unit === 0x85 || unit === 0x2028 || unit === 0x2029));
}

function dependOnEnd(progress: Progress): true {
  return (progress.hitEnd = progress.requireEnd = true);
}

/** No line starts at the end of the input. */
function isLineStart(progress: Progress, at: number, isUnix: boolean): boolean {
  const { text } = progress;
  if (at === endOf(progress)) return !(progress.hitEnd = true);
  return at <= startOf(progress) || (endsLine(text.charCodeAt(at - 1), isUnix) && !isWithinCrLf(text, at));
}

function isBeforeTerminator(text: string, at: number, isUnix: boolean): boolean {
  return endsLine(text.charCodeAt(at), isUnix) && (isUnix || !isWithinCrLf(text, at));
}

function isLastLineEnd(progress: Progress, at: number, isUnix: boolean): boolean {
  const { text } = progress;
  const rest = endOf(progress) - at;
  const holds = rest === 2 ? !isUnix && isWithinCrLf(text, at + 1) : rest === 1 && isBeforeTerminator(text, at, isUnix);
  return (rest <= 0 || holds) && dependOnEnd(progress);
}

/** What `\b` takes for part of a word. Unlike `\w`, it knows the letters of every script. */
export function wordCharacters(flags: number): CharSet {
  if (flags & UNICODE_CHARACTER_CLASS) return unicodeWord();
  return { has: (codePoint) => codePoint === 95 || hasProperty(codePoint, LETTER | DIGIT) };
}

const isMark = (codePoint: number): boolean => (propertiesOf(codePoint) & CATEGORY) === NON_SPACING_MARK;

/** A combining mark is part of a word if it sits on a letter or digit. */
function sitsOnWord(text: string, at: number, start: number): boolean {
  while (at >= start && isMark(text.codePointAt(at)!)) at--;
  return at >= start && hasProperty(text.codePointAt(at)!, LETTER | DIGIT);
}

function isWordBoundary(progress: Progress, at: number, word: CharSet): boolean {
  const { text, isTransparent } = progress;
  const start = isTransparent ? 0 : progress.from;
  const isInWord = (codePoint: number, index: number): boolean =>
    word.has(codePoint) || (isMark(codePoint) && sitsOnWord(text, index, start));
  const before = at > start && isInWord(codePointBefore(text, at), at - 1);
  if (at < (isTransparent ? text.length : progress.to)) return before !== isInWord(text.codePointAt(at)!, at);
  return dependOnEnd(progress) && before;
}

export function anchorTest(anchor: Anchor, flags: number): (progress: Progress, at: number) => boolean {
  const isUnix = (flags & UNIX_LINES) !== 0;
  switch (anchor) {
    case "start":
      return (progress, at) => at === startOf(progress);
    case "end":
      return (progress, at) => at === endOf(progress) && (progress.hitEnd = true);
    case "previousMatchEnd":
      return (progress, at) => at === progress.previousEnd;
    case "lineStart":
      return (progress, at) => isLineStart(progress, at, isUnix);
    case "lineEnd":
      return (progress, at) =>
        at < endOf(progress) ? isBeforeTerminator(progress.text, at, isUnix) : dependOnEnd(progress);
    case "lastLineEnd":
      return (progress, at) => isLastLineEnd(progress, at, isUnix);
    default: {
      const word = wordCharacters(flags);
      return (progress, at) => isWordBoundary(progress, at, word) === (anchor === "wordBoundary");
    }
  }
}

import type { int } from "../../../primitives";
import { finder, matchesWhole, splitAround } from "../../util/regex/Attempt";
import { type Regex, regexOf } from "../../util/regex/Regex";
import { expand, parseReplacement } from "../../util/regex/replacement";
import { NullPointerException } from "../Throwable";
import { nonNull } from "../nonNull";

/** Whether the whole text matches a Java regular expression. */
export function matches(text: string, regex: string | null): boolean {
  return matchesWhole(regexOf(nonNull(regex)), nonNull(text));
}

function replaceMatches(text: string, regex: Regex, replacement: string | null, limit: number): string {
  const find = finder(regex, text);
  let pieces: (string | number)[] | undefined;
  let result = "";
  let end = 0;
  for (let match; limit-- > 0 && (match = find()); end = match.end) {
    pieces ??= parseReplacement(nonNull(replacement), regex);
    result += text.slice(end, match.start) + expand(pieces, match);
  }
  return result + text.slice(end);
}

/** Replaces every match of a Java regular expression. */
export function replaceAll(text: string, regex: string | null, replacement: string | null): string {
  return replaceMatches(text, regexOf(nonNull(regex)), replacement, Infinity);
}

/** Replaces the first match of a Java regular expression. */
export function replaceFirst(text: string, regex: string | null, replacement: string | null): string {
  const compiled = regexOf(nonNull(regex));
  if (replacement === null) throw new NullPointerException("replacement");
  return replaceMatches(text, compiled, replacement, 1);
}

/** The parts between matches: at most `limit` if it is positive, and without trailing empty ones if it is 0. */
export function split(text: string, regex: string | null): string[];
export function split(text: string, regex: string | null, limit: int): string[];
export function split(text: string, regex: string | null, limit: int = 0): string[] {
  return splitAround(regexOf(nonNull(regex)), nonNull(text), limit);
}

/** As `split`, with each match between the parts that it divides. */
export function splitWithDelimiters(text: string, regex: string | null, limit: int): string[] {
  return splitAround(regexOf(nonNull(regex)), nonNull(text), limit, true);
}

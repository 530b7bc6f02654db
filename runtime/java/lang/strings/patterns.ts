import type { int } from "../../../primitives";
import { type Regex, regexOf } from "../../util/regex/Regex";
import { NullPointerException } from "../Throwable";
import { nonNull } from "../nonNull";

/** Whether the whole text matches a Java regular expression. */
export function matches(text: string, regex: string | null): boolean {
  return regexOf(nonNull(regex)).matches(nonNull(text));
}

function replaceMatches(text: string, regex: Regex, replacement: string | null, limit: number): string {
  let result = "";
  let end = 0;
  for (const match of regex.findAll(text)) {
    result += text.slice(end, match.index) + regex.expand(nonNull(replacement), match);
    end = match.index + match[0].length;
    if (--limit === 0) break;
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
  const parts: string[] = [];
  let start = 0;
  for (const match of regexOf(nonNull(regex)).findAll(text)) {
    if (parts.length === limit - 1) break;
    const end = match.index + match[0].length;
    if (end > 0) parts.push(text.slice(start, match.index));
    start = end;
  }
  if (parts.length === 0) return [text];
  parts.push(text.slice(start));
  while (limit === 0 && parts.at(-1) === "") parts.pop();
  return parts;
}

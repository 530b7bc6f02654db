// The patterns of MessageFormat, such as `{0} has {1,number} files`.
import { parseInt32 } from "../../../numbers/parseInt";
import { NumberFormatException } from "../../lang/exceptions";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Locale } from "../../util/Locale";
import type { Format } from "../Format";
import { subformatOf, subformatPattern } from "./subformats";

export interface Placeholder {
  /** The text since the previous placeholder. */
  readonly before: string;
  readonly index: number;
  readonly format: Format | null;
}

export interface Message {
  readonly placeholders: readonly Placeholder[];
  readonly end: string;
}

const INDEX_LIMIT = 10_000;

function indexOf(text: string): number {
  let index: number;
  try {
    index = parseInt32(text, 10);
  } catch (error) {
    if (!(error instanceof NumberFormatException)) throw error;
    throw new IllegalArgumentException(`can't parse argument number: ${text}`, error);
  }
  if (index < 0) throw new IllegalArgumentException(`negative argument number: ${index}`);
  if (index >= INDEX_LIMIT)
    throw new IllegalArgumentException(`${index} exceeds the ArgumentIndex implementation limit`);
  return index;
}

/**
 * The index, type and style that follow a brace, with their quotes, and where the closing brace ends.
 * As on the JVM, a placeholder that ends inside nested braces is dropped.
 */
function readPlaceholder(pattern: string, start: number): [parts: string[], end: number] | undefined {
  const parts = [""];
  let [depth, isQuoted] = [0, false];
  for (let at = start; at < pattern.length; at++) {
    const unit = pattern[at];
    if (unit === "'") isQuoted = !isQuoted;
    if (!isQuoted) {
      if (unit === "}" && depth === 0) return [parts, at + 1];
      depth += unit === "{" ? 1 : unit === "}" ? -1 : 0;
      if (unit === " " && parts.length === 2 && parts[1] === "") continue;
    }
    if (!isQuoted && unit === "," && parts.length < 3) parts.push("");
    else parts[parts.length - 1] += unit;
  }
  if (depth === 0) throw new IllegalArgumentException("Unmatched braces in the pattern.");
  return undefined;
}

export function readMessage(pattern: string, locale: Locale | null): Message {
  const placeholders: Placeholder[] = [];
  let [text, isQuoted] = ["", false];
  for (let at = 0; at < pattern.length;) {
    const unit = pattern[at++];
    if (unit === "'" && pattern[at] !== "'") isQuoted = !isQuoted;
    else if (unit === "'") text += pattern[at++];
    else if (unit !== "{" || isQuoted) text += unit;
    else {
      const found = readPlaceholder(pattern, at);
      if (!found) break;
      const [[index, type = "", style = ""], end] = found;
      placeholders.push({ before: text, index: indexOf(index), format: subformatOf(type, style, locale) });
      [text, at] = ["", end];
    }
  }
  return { placeholders, end: text };
}

function quoted(text: string): string {
  return text.replaceAll("'", "''").replace(/\{[{']*/g, "'$&'");
}

export function writeMessage({ placeholders, end }: Message, locale: Locale | null): string {
  const parts = placeholders.map(
    ({ before, index, format }) => `${quoted(before)}{${index}${subformatPattern(format, locale)}}`,
  );
  return parts.join("") + quoted(end);
}

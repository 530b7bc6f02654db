import type { char, int } from "../../../primitives";
import { hasProperty } from "../../../unicode/properties";
import { WHITESPACE } from "../../../unicode/tables";

function isWhitespace(unit: char): boolean {
  return hasProperty(unit, WHITESPACE);
}

function isSpaceOrControl(unit: char): boolean {
  return unit <= 0x20;
}

function withoutLeading(text: string, isDropped: (unit: char) => boolean): string {
  let start = 0;
  while (start < text.length && isDropped(text.charCodeAt(start))) start++;
  return text.slice(start);
}

function withoutTrailing(text: string, isDropped: (unit: char) => boolean): string {
  let end = text.length;
  while (end > 0 && isDropped(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

/** Drops units up to U+0020 from both ends. */
export function trim(text: string): string {
  return withoutTrailing(withoutLeading(text, isSpaceOrControl), isSpaceOrControl);
}

/** Drops what `Character.isWhitespace` accepts from both ends. */
export function strip(text: string): string {
  return stripTrailing(stripLeading(text));
}

/** Drops white space from the start. */
export function stripLeading(text: string): string {
  return withoutLeading(text, isWhitespace);
}

/** Drops white space from the end. */
export function stripTrailing(text: string): string {
  return withoutTrailing(text, isWhitespace);
}

/** Whether there is nothing but white space. */
export function isBlank(text: string): boolean {
  return stripLeading(text) === "";
}

function linesOf(text: string): string[] {
  return text.split(/\r\n|[\r\n]/);
}

function indentOf(line: string): int {
  return line.length - stripLeading(line).length;
}

/** Adds `count` spaces to each line, or removes up to `-count` blanks, and ends each line with LF. */
export function indent(text: string, count: int): string {
  const lines = linesOf(text);
  if (lines.at(-1) === "") lines.pop();
  const shift = (line: string): string =>
    count >= 0 ? " ".repeat(count) + line : line.slice(Math.min(-count, indentOf(line)));
  return lines.map((line) => `${shift(line)}\n`).join("");
}

/** Removes the indentation that all lines share, and trailing white space, as for a text block (JLS 3.10.6). */
export function stripIndent(text: string): string {
  const lines = linesOf(text);
  const significant = lines.filter((line, i) => i === lines.length - 1 || !isBlank(line));
  const shared = significant.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  return lines.map((line) => stripTrailing(line.slice(shared))).join("\n");
}

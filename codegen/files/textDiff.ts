import { FILE_HEADERS_ONLY, formatPatch, structuredPatch } from "diff";

// The search for the shortest diff is quadratic in the number of changed lines.
const MAX_EDITS = 2000;

export function withUnixLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** A unified diff that ignores the style of line ends. Empty if nothing else differs. */
export function textDiff(oldName: string, oldText: string, newName: string, newText: string): string {
  return exactDiff(oldName, withUnixLineEnds(oldText), newName, withUnixLineEnds(newText));
}

/** A unified diff, fit for `patch`. Empty if the texts are equal. */
export function exactDiff(oldName: string, oldText: string, newName: string, newText: string): string {
  if (oldText === newText) return "";
  const options = { context: 3, maxEditLength: MAX_EDITS };
  const patch = structuredPatch(oldName, newName, oldText, newText, undefined, undefined, options);
  if (patch) return formatPatch(patch, FILE_HEADERS_ONLY);
  const [removed, added] = [oldText, newText].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  const range = (lines: string[]): string => `${Math.min(1, lines.length)},${lines.length}`;
  const marked = (mark: string, lines: string[]): string =>
    lines.map((line) => mark + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`)).join("");
  const header = `--- ${oldName}\n+++ ${newName}\n@@ -${range(removed)} +${range(added)} @@\n`;
  return header + marked("-", removed) + marked("+", added);
}

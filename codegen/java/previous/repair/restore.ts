import { lastAtOrBefore } from "../../../pass/edits/textEdit";
import { type Placeholders, ROLES } from "../placeholders";
import type { JavaNode } from "../syntax/node";

/** TypeScript, with the way back to the Java. */
export interface Restored {
  readonly text: string;
  originOf(offset: number): JavaNode | undefined;
}

const { attached, open, glue, close } = ROLES;
/** Each form of placeholder, with the punctuation that only made it valid Java. */
const PLACEHOLDER = new RegExp(
  [
    String.raw` ?/\*\$${attached}(\d+)\*/`,
    String.raw`\.\$${attached}(\d+)`,
    String.raw`/\*\$_(\d+)\*/`,
    String.raw`//\$_(\d+)`,
    String.raw`"\$_(\d+)"`,
    String.raw`\$${open}(\d+)\(`,
    String.raw`, *\$${glue}(\d+), *`,
    String.raw`, *\$${close}(\d+)\)`,
    String.raw`\$[a-z_](\d+)`,
  ].join("|"),
  "g",
);

/** Replaces the placeholders by what they stand for. */
export function restore(emitted: string, { entries }: Placeholders): Restored {
  const pieces: string[] = [];
  const offsets: number[] = [];
  const origins: JavaNode[] = [];
  let length = 0;
  let indent = "";
  const append = (piece: string): void => {
    length += piece.length;
    pieces.push(piece);
  };
  const copy = (plain: string, isNested: boolean): void => {
    if (!isNested) indent = /\n( *)[^\n]*$/.exec(plain)?.[1] ?? indent;
    append(isNested ? plain.replace(/\n *(\])?/g, (_, end = "  ") => `\n${indent}${end}`) : plain);
  };
  const expand = (source: string, isNested: boolean): void => {
    let copied = 0;
    for (const match of source.matchAll(PLACEHOLDER)) {
      const entry = entries[Number(match.slice(1).find(Boolean))];
      copy(source.slice(copied, match.index), isNested);
      copied = match.index + match[0].length;
      if (entry.origin) {
        offsets.push(length);
        origins.push(entry.origin);
      }
      if (entry.isNested) expand(entry.text, true);
      else append(entry.origin?.type.endsWith("_comment") ? commentText(entry.origin, indent) : entry.text);
    }
    copy(source.slice(copied), isNested);
  };
  expand(emitted, false);
  const text = pieces.join("");
  return {
    text,
    originOf(offset) {
      // Keywords have no placeholder, so one that starts a line goes with what follows it.
      const index = lastAtOrBefore(offsets, offset);
      const isFirstOnLine = index < 0 || text.slice(offsets[index], offset).includes("\n");
      const isFollowed = index + 1 < offsets.length && !text.slice(offset, offsets[index + 1]).includes("\n");
      return origins[isFirstOnLine && isFollowed ? index + 1 : Math.max(0, index)];
    },
  };
}

/** Indented anew, and without what would act in TypeScript: its other line breaks, and directives to tools. */
function commentText(comment: JavaNode, indent: string): string {
  const harmless = comment.text.replace(/[\u2028\u2029]/g, " ").replace(/@(?=ts-|javaName)|javashim(?=: )/g, "$&\\");
  const [first, ...rest] = harmless.split("\n");
  if (rest.length === 0) return first;
  const column = comment.start - comment.file.text.lastIndexOf("\n", comment.start) - 1;
  const moved = rest.map((line) =>
    (indent + line.slice(Math.min(column, line.length - line.trimStart().length))).trimEnd(),
  );
  return [first, ...moved].join("\n");
}

import { SyntaxKind, ts } from "ts-morph";
import { flatten, isSpan, type Code, type Span } from "./code";

/** A kept stretch of the input, and where it stands in the output. */
export interface Placement extends Span {
  readonly at: number;
}

export interface Rendered {
  readonly text: string;
  readonly placements: readonly Placement[];
}

/** Turns code into text. No comment of the input is lost, and no two tokens run together. */
export function render(code: Code, source: string): Rendered {
  const pieces = flatten(code);
  const rescued = droppedComments(pieces.filter(isSpan), source);
  const placements: Placement[] = [];
  const texts: string[] = [];
  let length = 0;
  let previous: string | Span = "";
  const textOf = (piece: string | Span): string => (isSpan(piece) ? source.slice(piece.start, piece.end) : piece);
  const write = (text: string): void => {
    texts.push(text);
    length += text.length;
  };
  pieces.forEach((piece, index) => {
    const text = textOf(piece);
    if (text === "") return;
    const continues = isSpan(piece) && isSpan(previous) && previous.end === piece.start;
    if (!continues && texts.length > 0 && wouldMerge(texts[texts.length - 1], text)) write(" ");
    if (isSpan(piece)) placements.push({ start: piece.start, end: piece.end, at: length });
    write(text);
    previous = piece;
    const comments = isSpan(piece) && rescued.get(piece.end);
    if (!comments) return;
    rescued.delete(piece.end);
    const following = pieces
      .slice(index + 1, index + 4)
      .map(textOf)
      .join("");
    for (const comment of comments) write(placeComment(comment, text, following));
  });
  return { text: texts.join(""), placements };
}

function wouldMerge(before: string, after: string): boolean {
  const last = before[before.length - 1];
  const first = after[0];
  if (last === "+" || last === "-" || last === "/") return first === last;
  return (
    ts.isIdentifierPart(last.charCodeAt(0), ts.ScriptTarget.Latest) &&
    ts.isIdentifierPart(first.charCodeAt(0), ts.ScriptTarget.Latest)
  );
}

/** The comments in text that no stretch keeps, such as the inside of a cast, by the offset that they follow. */
function droppedComments(spans: readonly Span[], source: string): Map<number, string[]> {
  const comments = new Map<number, string[]>();
  let covered = 0;
  for (const { start, end } of [...spans, { start: source.length, end: source.length }].sort(
    (a, b) => a.start - b.start,
  )) {
    const dropped = start > covered ? source.slice(covered, start) : "";
    if (dropped.includes("/")) comments.set(covered, commentsIn(dropped));
    covered = Math.max(covered, end);
  }
  return comments;
}

function commentsIn(text: string): string[] {
  const comments: string[] = [];
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, text);
  for (let token = scanner.scan(); token !== SyntaxKind.EndOfFileToken; token = scanner.scan()) {
    if (token === SyntaxKind.MultiLineCommentTrivia) comments.push(scanner.getTokenText());
    // A line comment takes its line break along.
    if (token === SyntaxKind.SingleLineCommentTrivia) {
      comments.push(scanner.getTokenText() + (text.startsWith("\r\n", scanner.getTokenEnd()) ? "\r\n" : "\n"));
    }
  }
  return comments;
}

/** Where a line break would end the statement, the comment is folded into a one-line block comment. */
function placeComment(comment: string, before: string, after: string): string {
  const forbidsLineBreak =
    /\b(return|throw|yield)\b(\s|\/\*.*?\*\/)*$/.test(before.slice(-200)) ||
    /^(\s|\/\*.*?\*\/)*(as\b|satisfies\b|\+\+|--|!(?!=)|=>)/.test(after.slice(0, 200));
  let text = comment;
  if (forbidsLineBreak && /[\r\n\u2028\u2029]/.test(comment)) {
    const words = comment.startsWith("//") ? comment.slice(2).replaceAll("*/", "* /") : comment.slice(2, -2);
    text = `/*${words.replace(/\s*[\r\n\u2028\u2029]\s*/g, " ")}*/`;
  }
  return /\s$/.test(before) ? `${text} ` : ` ${text}`;
}

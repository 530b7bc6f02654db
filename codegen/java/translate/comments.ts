import { lastAtOrBefore } from "../../pass/edits/textEdit";
import { type Gap, LINE_BREAK, type Trivia } from "../print/tree";
import type { Comment, CompilationUnit, Node, Span } from "../syntax/tree";
import { forEachChild } from "../syntax/walk";
import type { ClassSymbol } from "../types/index";

/** Hands out the comments and line breaks of one file. Each comment is given once. */
export class Comments {
  private readonly starts: number[];
  private readonly taken = new Set<Comment>();
  /** The innermost class around each comment, which takes it along when it moves. */
  private readonly owners = new Map<Comment, ClassSymbol>();

  /** @param classes Those of the file, outer ones first. */
  constructor(
    private readonly unit: CompilationUnit,
    classes: readonly ClassSymbol[],
  ) {
    this.starts = unit.comments.map(({ start }) => start);
    for (const symbol of classes) {
      const { start, end } = this.spanOf(symbol);
      for (const comment of this.within(start, end)) this.owners.set(comment, symbol);
    }
  }

  /** A class with the comments above it, and those on its last line. */
  spanOf({ declaration, isAnonymous, isLocal }: ClassSymbol): Span {
    const { bodyStart, end } = declaration!;
    if (isAnonymous) return { start: bodyStart, end };
    const span = this.spanAround(declaration!);
    return isLocal ? { start: span.start, end } : span;
  }

  /** A declaration with the comments above it, and those on its last line. */
  spanAround(node: Node): Span {
    const { before, after } = neighbours(node);
    return { start: before === 0 ? 0 : this.lineEnd(before, node.start), end: this.lineEnd(node.end, after) };
  }

  /** What stands between two offsets, apart from tokens. */
  between(from: number, to: number): Trivia {
    const pieces: string[] = [];
    const addBreaks = (start: number, end: number): void => {
      const space = this.unit.text.slice(start, end);
      if (space.includes("\n")) pieces.push(...(/\n\s*\n/.test(space) ? [LINE_BREAK, LINE_BREAK] : [LINE_BREAK]));
    };
    for (const comment of this.within(from, to)) {
      addBreaks(from, comment.start);
      if (!this.taken.has(comment)) pieces.push(this.take(comment));
      from = comment.end;
    }
    addBreaks(from, to);
    return pieces;
  }

  gap(from: number, to: number): Gap {
    return { kind: "gap", trivia: this.between(from, to) };
  }

  /** Where the comments end that share a line with the token that ends at `from`. */
  lineEnd(from: number, to: number): number {
    for (const comment of this.within(from, to)) {
      if (this.unit.text.slice(from, comment.start).includes("\n")) break;
      from = comment.end;
    }
    return from;
  }

  /** The comments in a piece of code that found no place in it, for the lines above it. */
  leftovers({ start, end }: Span, owner: ClassSymbol | undefined): Gap[] {
    const left = this.within(start, end).filter((one) => !this.taken.has(one) && this.owners.get(one) === owner);
    return left.length > 0 ? [{ kind: "gap", trivia: left.flatMap((one) => [LINE_BREAK, this.take(one)]) }] : [];
  }

  private within(from: number, to: number): Comment[] {
    const { starts } = this;
    const firstFrom = (offset: number): number =>
      starts.length === 0 || offset <= starts[0] ? 0 : lastAtOrBefore(starts, offset - 1) + 1;
    return this.unit.comments.slice(firstFrom(from), firstFrom(to));
  }

  /** Its text, without the indentation that its later lines had in the Java. */
  private take(comment: Comment): string {
    this.taken.add(comment);
    const { text } = this.unit;
    // A comment of the Java's must not be read as a directive, or end at a line separator of JavaScript's.
    const content = comment.text
      .replace(/^(\/[/*]+\s*)(?=javashim[:-]|@ts-|<reference)/, "$1- ")
      .replace(/[\u2028\u2029]/g, " ");
    if (!content.includes("\n")) return content.trimEnd();
    const { length } = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", comment.start) + 1, comment.start))![0];
    return content.replace(/[ \t]+$/gm, "").replace(new RegExp(`\\n[ \\t]{0,${length}}`, "g"), "\n");
  }
}

/** Adds a tag to the doc comment with which the gap ends, or else a comment for the tag alone. */
export function withTag({ trivia }: Gap, tag: string): Gap {
  const last = trivia.findLastIndex((piece) => piece !== LINE_BREAK);
  const doc = trivia[last];
  if (!doc?.startsWith("/**") || doc === "/**/") {
    const opening = trivia.at(-1) === LINE_BREAK ? [] : [LINE_BREAK];
    return { kind: "gap", trivia: [...trivia, ...opening, `/** ${tag} */`] };
  }
  const content = doc.slice(3, -2).trimEnd();
  const tagged = `/**${doc.includes("\n") ? "" : "\n *"}${content}\n * ${tag}\n */`;
  return { kind: "gap", trivia: trivia.with(last, tagged) };
}

/** For the comments of a member that is left out, which must not document the next one. */
export function withoutDocs({ trivia }: Gap): Gap {
  const hasComment = trivia.some((piece) => piece !== LINE_BREAK);
  return { kind: "gap", trivia: hasComment ? trivia.map((piece) => piece.replace(/^\/\*\*(?!\/)/, "/*")) : [] };
}

/** Where the first token is, if that opens a package declaration or an import. */
export function headerEnd({ text, comments, packageName, imports, classes }: CompilationUnit): number {
  if (!packageName && imports.length === 0 && classes.length > 0) return 0;
  let end = 0;
  for (const { start, end: next } of comments) {
    if (text.slice(end, start).trim() !== "") break;
    end = next;
  }
  return end + /^\s*/.exec(text.slice(end))![0].length;
}

/** Where the code before a declaration ends, and that after it starts. */
function neighbours(node: Node): { before: number; after: number } {
  const { parent } = node;
  let before =
    parent.kind === "ClassDeclaration"
      ? parent.bodyStart + 1
      : parent.kind === "CompilationUnit"
        ? headerEnd(parent)
        : parent.start + 1;
  let after = parent.end;
  forEachChild(parent, (sibling) => {
    if (sibling.end <= node.start) before = Math.max(before, sibling.end);
    else if (sibling.start >= node.end) after = Math.min(after, sibling.start);
  });
  return { before, after };
}

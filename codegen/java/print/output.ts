import type { CompilationUnit } from "../syntax/tree";
import { LINE_BREAK, type Trivia } from "./tree";

/** The text from `offset` on stands for the Java at `at`. */
export interface Mark {
  readonly offset: number;
  readonly unit: CompilationUnit;
  readonly at: number;
}

/** Collects text, and keeps count of the indentation and of the way back to the Java. */
export class Output {
  readonly marks: Mark[] = [];
  /** The file that the offsets of the nodes refer to. */
  unit: CompilationUnit | undefined;
  /** The indentation of the current line. */
  depth = 0;
  /** Whether a `<` has been written that TypeScript could take for the start of type arguments. */
  hasOpenAngle = false;
  private readonly parts: string[] = [];
  private length = 0;
  /** Line breaks and spaces wait for text, so that no line ends in a space. */
  private breaks = 0;
  private hasSpace = false;

  write(text: string): void {
    this.flush();
    this.push(text);
  }

  space(): void {
    this.hasSpace = true;
  }

  /** Goes to the start of a line, unless it is there. A `count` of 2 leaves a blank line. */
  line(depth: number, count = 1): void {
    this.breaks = Math.max(this.breaks, count);
    this.depth = depth;
  }

  /** Takes back a blank line that would come before a closing brace. */
  closingLine(depth: number): void {
    this.breaks = 0;
    this.line(depth);
  }

  mark(at: number | undefined): void {
    if (at === undefined || !this.unit) return;
    this.flush();
    if (this.marks.at(-1)?.offset === this.length) this.marks.pop();
    this.marks.push({ offset: this.length, unit: this.unit, at });
  }

  trivia(trivia: Trivia | undefined, depth: number, allowsBlankLine = true): void {
    let previous = "";
    for (const piece of trivia ?? []) {
      if (piece === LINE_BREAK) this.line(depth, previous === LINE_BREAK && allowsBlankLine ? 2 : 1);
      else {
        this.comment(piece, depth);
        allowsBlankLine = true;
      }
      previous = piece;
    }
  }

  toString(): string {
    return `${this.parts.join("")}\n`;
  }

  private comment(text: string, depth: number): void {
    if (!/[([]$/.test(this.parts.at(-1) ?? "") || text.startsWith("//")) this.space();
    this.write(text.replace(/\n(?=.)/g, `\n${"  ".repeat(this.depth)}`));
    if (text.startsWith("//")) this.line(depth);
    else this.space();
  }

  private flush(): void {
    if (this.length > 0 && this.breaks > 0) this.push("\n".repeat(this.breaks) + "  ".repeat(this.depth));
    else if (this.length > 0 && this.hasSpace) this.push(" ");
    this.breaks = 0;
    this.hasSpace = false;
  }

  private push(text: string): void {
    this.parts.push(text);
    this.length += text.length;
  }
}

import { type Diagnostic, locate, type Problem } from "../../../diagnostic";
import { applyEdits, type EditedText, type TextEdit } from "../../../pass/edits/textEdit";
import { editAgain } from "../../../pass/emitted/typescriptSyntax";
import type { JavaNode } from "./node";

/** A Java source file, as saved and as it is parsed. */
export class JavaFile {
  /** As saved, but with line feeds for line ends. */
  readonly source: string;
  root!: JavaNode;
  /** In source order. */
  comments: JavaNode[] = [];
  private edited: EditedText;
  private readonly problems = new Map<string, Problem>();

  constructor(
    readonly path: string,
    readonly relativePath: string,
    saved: string,
  ) {
    this.source = saved.replace(/\r\n?/g, "\n");
    this.edited = applyEdits(this.source, []);
  }

  /** The text that the nodes refer to. */
  get text(): string {
    return this.edited.text;
  }

  edit(edits: readonly TextEdit[]): void {
    this.edited = editAgain(this.edited, edits);
  }

  /** Leads from `text` to `source`. */
  sourceOffset(offset: number): number {
    return this.edited.originalOffset(offset);
  }

  /** Records a problem, placed in `text`. One of a kind is kept for each place. */
  report(problem: Problem): void {
    const start = this.sourceOffset(problem.start);
    const key = `${start} ${problem.code}`;
    if (!this.problems.has(key)) this.problems.set(key, { ...problem, start, end: this.sourceOffset(problem.end) });
  }

  get diagnostics(): Diagnostic[] {
    return locate(this.path, this.source, [...this.problems.values()]);
  }
}

import type { ts } from "ts-morph";
import type { Problem } from "../diagnostic";
import { isSame, replaceKept, textOf, type Code, type Span } from "./edits/code";
import { lineBreakOf, separatorBefore } from "./edits/layout";
import { Names } from "./edits/names";
import { render, type Rendered } from "./edits/render";
import { inputOffset } from "./edits/sourceMap";
import { needsJavaCodeMark } from "./rules/exports/javaCodeMark";
import type { PassOptions } from "./rules/lowering";
import { Visitor } from "./sites/visitor";
import { directivesOf } from "./syntax/directives";
import { JAVA_CODE_MARK, LOWERED_MARKER } from "./syntax/imports";
import type { Typer } from "./types/typer";
import type { LoweredFile } from "./api";
import { internalProblem, isStackOverflow, nestingProblem } from "./limits";
import { checkOutput } from "./syntaxCheck";
import { unknownNames } from "./unknownNames";

export interface Outcome {
  /** Missing if the file has an error, or nothing in it changes. */
  readonly rendered?: Rendered;
  readonly problems: readonly Problem[];
  readonly sites: LoweredFile["sites"];
}

export interface Job {
  readonly file: ts.SourceFile;
  /** The statements that import the runtime, or a module of primitives. */
  readonly javaImports: readonly ts.Statement[];
  /** The text was changed before analysis, so it is marked as lowered even if no rule applies. */
  readonly isLinked: boolean;
}

/** Visits a file, composes the edits, applies them once, and checks that the result parses. */
export function lowerFile({ file, javaImports, isLinked }: Job, typer: Typer, options: PassOptions): Outcome {
  const unknown = unknownNames(file, javaImports, typer);
  if (unknown.length > 0 && !options.despiteErrors) return { problems: unknown, sites: {} };
  const names = new Names(file, javaImports);
  const visitor = new Visitor(file, typer, options, names);
  const { problems, sites } = visitor;
  problems.push(...unknown, ...strayDirectives(file));
  try {
    const code = visitor.children(file);
    const isMarked = needsJavaCodeMark(visitor, javaImports);
    const isUnchanged = isSame(code, { start: 0, end: file.end }) && !isLinked && !isMarked;
    const isRefused = !options.despiteErrors && problems.some(({ severity }) => severity !== "warning");
    if (isUnchanged || isRefused) return { problems, sites: {} };

    const anchor = javaImports[0] ?? file.statements[0] ?? file.endOfFileToken;
    const imports = visitor.dialect.resolved
      ? names.tidyImportEdits(anchor, textOf(code, file.text).replace(anchor.getText(file), ""))
      : names.importEdits(anchor);
    const edits = [...visitor.preludes.lateEdits, markerBefore(anchor, isMarked), ...imports];
    edits.sort(([a], [b]) => a.start - b.start);
    const rendered = render(replaceKept(code, edits), file.text);
    const broken = checkOutput(file, rendered.text);
    if (!broken) return { rendered, problems, sites };
    problems.push(internalProblem(broken.message, inputOffset(rendered, broken.start)));
  } catch (error) {
    problems.push(failureAt(visitor.statement, error));
  } finally {
    typer.forgetExpressions();
  }
  return { problems, sites: {} };
}

/** What to tell the user when the pass itself throws in a statement. */
export function failureAt(statement: ts.Node, error: unknown): Problem {
  if (process.env.JAVASHIM_DEBUG) console.error(error);
  const start = statement.getStart();
  return isStackOverflow(error) ? nestingProblem(start) : internalProblem(String(error), start);
}

function markerBefore(anchor: ts.Node, isJavaCode: boolean): [Span, Code] {
  const { text } = anchor.getSourceFile();
  const start = anchor.getStart();
  const separator = separatorBefore(text, start);
  const lines = isJavaCode ? [LOWERED_MARKER, JAVA_CODE_MARK] : [LOWERED_MARKER];
  return [{ start, end: start }, lines.map((line) => line + (separator === " " ? lineBreakOf(text) : separator))];
}

function strayDirectives(file: ts.SourceFile): Problem[] {
  return directivesOf(file).stray.map(({ pos, end }) => ({
    severity: "warning",
    code: "stray-directive",
    message: "this comment has no effect here",
    remedy:
      "Put `// javashim: skip`, `off` or `on` on a line of its own above a statement or a class member, and `java` at the top level.",
    start: pos,
    end,
  }));
}

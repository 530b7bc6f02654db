/** A problem in the input, with its position and what to do about it. */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** A stable name for the kind of problem, such as `lossy-conversion`. */
  readonly code: string;
  readonly message: string;
  readonly remedy: string;
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in UTF-16 units. */
  readonly column: number;
  /** How many UTF-16 units it is about. */
  readonly length?: number;
  /** The source line, with the place marked beneath it. */
  readonly frame: string;
}

/** A diagnostic that is still placed by offsets into a text. */
export interface Problem {
  readonly severity?: Diagnostic["severity"];
  readonly code: string;
  readonly message: string;
  readonly remedy: string;
  readonly start: number;
  readonly end: number;
}

const FRAME_WIDTH = 100;

/** Gives each problem its line, column and code frame, in source order. */
export function locate(file: string, text: string, problems: readonly Problem[]): Diagnostic[] {
  const lineBreak = /\r\n?|\n|$/g;
  let line = 0;
  let lineStart = 0;
  let lineEnd = 0;
  let nextLineStart = 0;
  return [...problems]
    .sort((a, b) => a.start - b.start)
    .map(({ severity = "error", code, message, remedy, start, end }) => {
      while (nextLineStart <= Math.min(start, text.length)) {
        lineBreak.lastIndex = lineStart = nextLineStart;
        const found = lineBreak.exec(text)!;
        lineEnd = found.index;
        nextLineStart = lineEnd + (found[0].length || 1);
        line++;
      }
      const frame = codeFrame(text.slice(lineStart, lineEnd), line, start - lineStart, end - start);
      return { severity, code, message, remedy, file, line, column: start - lineStart + 1, length: end - start, frame };
    });
}

function codeFrame(lineText: string, line: number, offset: number, length: number): string {
  const from = offset > FRAME_WIDTH * 0.8 ? offset - FRAME_WIDTH / 2 : 0;
  const shown = lineText.slice(from, from + FRAME_WIDTH);
  const indent = shown.slice(0, offset - from).replace(/[^\t]/g, " ");
  const marks = "^".repeat(Math.max(1, Math.min(length, shown.length - indent.length)));
  return `${line} | ${shown}\n${" ".repeat(String(line).length)} | ${indent}${marks}`;
}

/** Renders a diagnostic as plain text: position, message, code frame and remedy. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity, message, code, frame, remedy } = diagnostic;
  return `${file}:${line}:${column}: ${severity}: ${message} [${code}]\n${frame}\nremedy: ${remedy}`;
}

/** Whether any of the diagnostics is an error rather than a warning. */
export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

import { ts } from "ts-morph";
import type { Problem } from "../diagnostic";

/** Java's `010` and `'\101'`, which the parser reads correctly and the pass respells. */
const JAVA_OCTALS: ReadonlySet<number> = new Set([1121, 1487]);

/** The parser's errors in a file. */
export function syntaxProblems(file: ts.SourceFile): Problem[] {
  // `Program.getSyntacticDiagnostics` gives this same list, but needs a program.
  const { parseDiagnostics } = file as ts.SourceFile & { parseDiagnostics: readonly ts.DiagnosticWithLocation[] };
  return parseDiagnostics
    .filter(({ code }) => !JAVA_OCTALS.has(code))
    .map(({ start, length, messageText }) => ({
      code: "syntax",
      message: ts.flattenDiagnosticMessageText(messageText, " "),
      remedy: "Correct the syntax: the input must parse as TypeScript.",
      start,
      end: start + length,
    }));
}

/** The first error in text that the pass has written. */
export function firstSyntaxProblem(path: string, text: string): Problem | undefined {
  const options = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  try {
    return syntaxProblems(ts.createSourceFile(path, text, options))[0];
  } catch (error) {
    // A parse that overflows the stack leaves state behind, which only one that finishes clears.
    ts.createSourceFile(path, "", options);
    throw error;
  }
}

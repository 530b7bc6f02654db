import { SyntaxKind, ts } from "ts-morph";
import type { Problem } from "../diagnostic";
import { someNode } from "./syntax/nodes";

/** Java's `010` and `'\101'`, which the parser reads correctly and the pass respells. */
export const JAVA_OCTALS: ReadonlySet<number> = new Set([1121, 1487]);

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

/** What is wrong with the text that the pass has written for `input`, if anything. */
export function checkOutput(input: ts.SourceFile, text: string): { message: string; start: number } | undefined {
  const output = parse(input.fileName, text);
  const [broken] = syntaxProblems(output);
  if (broken) return { message: `its output does not parse (${broken.message})`, start: broken.start };
  // The pass writes no type arguments, so more of them than the input has are misread comparisons.
  const calls = />\s*[(`/]/.test(text) ? callsWithTypeArguments(output) : [];
  if (calls.length === 0 || calls.length <= callsWithTypeArguments(input).length) return undefined;
  return { message: "its output reads as a call with type arguments", start: calls[0].end };
}

function callsWithTypeArguments(file: ts.SourceFile): ts.Node[] {
  const calls: ts.Node[] = [];
  someNode(file, (node) => {
    if (node.kind === SyntaxKind.CallExpression && (node as ts.CallExpression).typeArguments) calls.push(node);
    return false;
  });
  return calls;
}

function parse(path: string, text: string): ts.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  try {
    return ts.createSourceFile(path, text, options);
  } catch (error) {
    // A parse that overflows the stack leaves state behind, which only one that finishes clears.
    ts.createSourceFile(path, "", options);
    throw error;
  }
}

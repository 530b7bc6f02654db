import { ts } from "ts-morph";
import type { Problem } from "../../diagnostic";
import type { TextEdit } from "../edits/textEdit";
import { insert } from "./typescriptSyntax";
import { type Recovery, twoReadings } from "./recovery";
import { spells, type Token, tokensOf } from "./tokens";

/** Mends the faults that keep emitted text from parsing, other than casts. */
export function recoverTokens(text: string): Recovery {
  const tokens = tokensOf(text);
  const edits: TextEdit[] = [];
  const problems: Problem[] = [];
  tokens.forEach((token, index) => {
    const through = (count: number, replacement: string): void =>
      void edits.push({ start: token.start, end: tokens[index + count - 1].end, text: replacement });
    if (token.kind === ts.SyntaxKind.StringLiteral) {
      const mended = withoutJavaEscapes(token.text);
      if (mended !== token.text) through(1, mended);
    } else if (/^0[0-7]+$/.test(token.text) && tokens[index + 1]?.text === "n") {
      through(2, `0o${token.text.slice(1)}n`);
    } else if (spells(tokens, index, "new", "boolean", "[", "]")) {
      through(4, "new Array<boolean>");
    } else if (spells(tokens, index, "new", "[", "[")) {
      const readings = ["new int[2][3]", "new long[5][7]"] as const;
      problems.push(twoReadings(token.start, tokens[index + 2].end, readings, "write the array with its sizes"));
    } else if (token.text === "new") {
      edits.push(...raggedArray(text, tokens, index));
    } else if (isCutOff(text, token, tokens[index + 1])) {
      edits.push({ ...token, text: "" }, insert(tokens[index + 1].start, `${token.text} `));
    } else if (spells(tokens, index, "for", "(", "let")) {
      edits.push(...joinLoopVariables(tokens, index + 3));
    }
  });
  return { edits, problems };
}

/** `new int[2][]` comes out as `new Int32Array(2)[]`. */
function raggedArray(text: string, tokens: readonly Token[], from: number): TextEdit[] {
  if (!tokens[from + 1]?.text.endsWith("Array")) return [];
  let open = from;
  while (open < tokens.length && tokens[open].text !== "(") open++;
  let close = open;
  for (let depth = 0; close < tokens.length; close++) {
    if (tokens[close].text === "(") depth++;
    else if (tokens[close].text === ")" && --depth === 0) break;
  }
  let pairs = 0;
  while (spells(tokens, close + 1 + 2 * pairs, "[", "]")) pairs++;
  if (pairs === 0) return [];
  const [start, end] = [tokens[from + 1].start, tokens[open].start];
  return [
    { start, end, text: `Array<${text.slice(start, end)}${"[]".repeat(pairs - 1)}>` },
    { start: tokens[close].end, end: tokens[close + 2 * pairs].end, text: "" },
  ];
}

/** Java may break the line after `return` or `throw`, where JavaScript ends the statement. */
function isCutOff(text: string, keyword: Token, next: Token | undefined): boolean {
  if (!["return", "throw"].includes(keyword.text) || !next || [";", "}", "case", "default"].includes(next.text))
    return false;
  return (
    text.slice(keyword.end, next.start).includes("\n") &&
    !/^(let|const|if|for|while|return|throw|switch|try)$/.test(next.text)
  );
}

/** JLS 3.10.7: octal escapes and `\s`, which a module forbids or reads otherwise. */
export function withoutJavaEscapes(literal: string): string {
  return literal.replace(/\\(?:([0-3][0-7]{0,2}|[4-7][0-7]?)|.)/gs, (escape, octal?: string) => {
    if (escape === "\\s") return " ";
    return octal ? `\\x${parseInt(octal, 8).toString(16).padStart(2, "0")}` : escape;
  });
}

/** `for (int i = 0, j = 1; …)` comes out as `for (let i = 0; let j = 1; …)`. */
function joinLoopVariables(tokens: readonly Token[], from: number): TextEdit[] {
  const edits: TextEdit[] = [];
  for (let index = from, depth = 0; depth >= 0 && index < tokens.length; index++) {
    const { text, start } = tokens[index];
    if (text === "(") depth++;
    else if (text === ")") depth--;
    else if (depth === 0 && spells(tokens, index, ";", "let"))
      edits.push({ start, end: tokens[index + 1].end, text: "," });
  }
  return edits;
}

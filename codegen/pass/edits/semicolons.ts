import { ts } from "ts-morph";
import { isLoop } from "../syntax/nodes";
import { firstCharacter, join, type Code, type Span } from "./code";

/** Characters with which a line continues the expression on the line before. */
const CONTINUES = /^[([`+\-*/<]/;

/** Keeps a rewritten statement apart from its neighbours in code that has no semicolons. */
export function guardStatement(node: ts.Node, span: Span, code: Code, source: string): Code {
  const first = firstCharacter(code, source) ?? "";
  const followsOpenStatement =
    node.pos > 0 && !/[;{:]/.test(source[node.pos - 1]) && !endsInBlock(previousStatement(node));
  const before = first !== source[span.start] && CONTINUES.test(first) && followsOpenStatement ? ";" : "";
  const isOpen = source[span.end - 1] !== ";" && !endsInBlock(node);
  const after = isOpen && CONTINUES.test(nextToken(source, span.end)) ? ";" : "";
  return before || after ? join(before, code, after) : code;
}

function previousStatement(node: ts.Node): ts.Node | undefined {
  return (node.parent as ts.Block).statements?.find(({ end }) => end === node.pos);
}

function endsInBlock(node: ts.Node | undefined): boolean {
  if (!node) return false;
  if (ts.isIfStatement(node)) return endsInBlock(node.elseStatement ?? node.thenStatement);
  if (isLoop(node) || ts.isLabeledStatement(node)) return !ts.isDoStatement(node) && endsInBlock(node.statement);
  return (
    ts.isBlock(node) ||
    ts.isTryStatement(node) ||
    ts.isSwitchStatement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node)
  );
}

/** `++` and `--` at the start of a line begin a statement, so they do not count. */
function nextToken(source: string, offset: number): string {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, source, undefined, offset);
  scanner.scan();
  const token = scanner.getTokenText();
  return token === "++" || token === "--" ? "" : token;
}

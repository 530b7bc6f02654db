import { ts } from "ts-morph";
import type { Problem } from "../../diagnostic";
import { applyEdits, type TextEdit } from "../edits/textEdit";
import { descendants, insert, parseTypeScript } from "./typescriptSyntax";
import { type Recovery, twoReadings } from "./recovery";
import { spells, type Token, tokensOf } from "./tokens";

/** One or more `as T` in a row. */
interface Suffix {
  readonly operandEnd: number;
  readonly start: number;
  readonly firstType: string;
  end: number;
}

const PRIMITIVES = new Set(["byte", "short", "char", "int", "long", "float", "double", "boolean"]);

/**
 * JLS 15.16: a cast binds tighter than any binary operator, but the converter appends `as T` with no parentheses.
 * It keeps the Java's own, so the operand is always the unary expression just before `as`. To find it, the text is
 * parsed with the suffixes blanked out.
 */
export function bindCasts(text: string): Recovery {
  const suffixes = findSuffixes(tokensOf(text));
  if (suffixes.length === 0) return {};
  const blanks = suffixes.map(({ start, end }) => ({ start, end, text: " ".repeat(end - start) }));
  const operands = new Map<number, ts.Node>();
  for (const node of descendants(parseTypeScript(applyEdits(text, blanks).text))) {
    if (isUnary(node) && !operands.has(node.end)) operands.set(node.end, node);
  }
  const edits: TextEdit[] = [];
  const problems: Problem[] = [];
  for (const suffix of suffixes) {
    const operand = operands.get(suffix.operandEnd);
    if (!operand) continue;
    if (isAmbiguous(operand)) problems.push(bothReadings(operand, suffix));
    if (ts.isBinaryExpression(operand.parent) && !isAssignment(operand.parent)) {
      edits.push(insert(operand.getStart(), "("), insert(suffix.end, ")"));
    }
  }
  return { edits, problems };
}

function isUnary(node: ts.Node): boolean {
  return ts.isLeftHandSideExpression(node) || ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
}

function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** A sign that touches a literal is taken as part of it: `-56 as byte` is `(byte) -56`. */
function isAmbiguous(node: ts.Node): node is ts.PrefixUnaryExpression {
  if (!ts.isPrefixUnaryExpression(node)) return false;
  const { MinusToken, PlusToken, TildeToken } = ts.SyntaxKind;
  const isSign = node.operator === MinusToken || node.operator === PlusToken;
  const isLiteral = ts.isNumericLiteral(node.operand) || ts.isBigIntLiteral(node.operand);
  if (isSign && isLiteral && node.operand.getStart() === node.getStart() + 1) return false;
  return isSign || node.operator === TildeToken;
}

function bothReadings(node: ts.PrefixUnaryExpression, { firstType: type, end }: Suffix): Problem {
  const operator = ts.tokenToString(node.operator);
  const operand = node.operand.getWidth() > 30 ? "…" : node.operand.getText();
  const readings = [`${operator}(${type}) ${operand}`, `(${type}) ${operator}${operand}`] as const;
  const byHand = `write \`${operator}(${operand} as ${type})\` or \`(${operator}${operand}) as ${type}\``;
  return twoReadings(node.getStart(), end, readings, byHand);
}

function findSuffixes(tokens: readonly Token[]): Suffix[] {
  const suffixes: Suffix[] = [];
  for (let index = 1; index < tokens.length - 1; index++) {
    if (tokens[index].kind !== ts.SyntaxKind.AsKeyword || tokens[index - 1].text === ".") continue;
    const first = tokens[index + 1];
    if (first.kind !== ts.SyntaxKind.Identifier && first.text !== "boolean") continue;
    const { end } = tokens[typeEnd(tokens, index + 1) - 1];
    const operandEnd = tokens[index - 1].end;
    const previous = suffixes.at(-1);
    if (previous?.end === operandEnd) previous.end = end;
    else suffixes.push({ operandEnd, start: tokens[index].start, firstType: first.text, end });
  }
  return suffixes;
}

/** The index after the type at `from`. `x as int < y` compares, and `x as int & y` is no intersection type. */
function typeEnd(tokens: readonly Token[], from: number): number {
  let index = from + 1;
  while (spells(tokens, index, ".") && index + 1 < tokens.length) index += 2;
  if (!PRIMITIVES.has(tokens[from].text) && spells(tokens, index, "<")) index = typeArgumentsEnd(tokens, index);
  while (spells(tokens, index, "[", "]") || spells(tokens, index, "|", "null")) index += 2;
  return index;
}

function typeArgumentsEnd(tokens: readonly Token[], from: number): number {
  for (let index = from, depth = 0; index < tokens.length; index++) {
    const { text } = tokens[index];
    if (text === "<") depth++;
    else if (text === ">" && --depth === 0) return index + 1;
    else if (!/^[\p{L}_$.,[\]|>]/u.test(text)) break;
  }
  return from;
}

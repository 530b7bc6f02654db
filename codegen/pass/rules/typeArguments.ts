import { SyntaxKind, ts } from "ts-morph";
import { firstCharacter, isSpan } from "../edits/code";
import { precedenceOf } from "../edits/precedence";
import { isBigInt } from "../types/javaType";
import type { Lowering } from "./lowering";
import { amend, at, type Value } from "./value";

/** Tokens that end an attempt to read type arguments. */
const NO_TYPE = /^(&&|\|\||[;+%^*/=?!~]|[=!]==?)$/;

const CLOSERS: ReadonlySet<SyntaxKind> = new Set([
  SyntaxKind.GreaterThanToken,
  SyntaxKind.GreaterThanGreaterThanToken,
  SyntaxKind.GreaterThanGreaterThanGreaterThanToken,
]);

/**
 * TypeScript reads `f(a < b, c > (d | 0))` and `a << b >> (c | 0)` as calls with type arguments,
 * so after an open `<`, the right operand of `>` or `>>` must not gain a parenthesis at its start.
 */
export function keptFromTypeArguments(lowering: Lowering, node: ts.BinaryExpression, right: Value): Value {
  const { source } = lowering;
  if (!CLOSERS.has(node.operatorToken.kind) || isSpan(right.code)) return right;
  const precedence = precedenceOf(node) + 1;
  const code = at(right, precedence);
  if (firstCharacter(code, source) !== "(" || source[lowering.span(node.right).start] === "(") return right;
  if (!followsOpenAngle(lowering, node.left.end)) return right;
  const prefixed = [isBigInt(right.type) ? "0n + " : "+", code];
  return amend(right, { code: prefixed, precedence, bare: undefined, literal: undefined });
}

/** Whether all that stands between the last `<` and `offset` could be read as types. */
function followsOpenAngle({ facts, source }: Lowering, offset: number): boolean {
  const start = facts.angleBefore(offset);
  if (start === undefined) return false;
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, source, undefined, start, offset - start);
  for (let token = scanner.scan(); token !== SyntaxKind.EndOfFileToken; token = scanner.scan()) {
    if (NO_TYPE.test(scanner.getTokenText())) return false;
  }
  return true;
}

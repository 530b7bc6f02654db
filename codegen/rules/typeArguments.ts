import { SyntaxKind, type ts } from "ts-morph";
import { firstCharacter, isSpan } from "../edits/code";
import { precedenceOf } from "../edits/precedence";
import { isBigInt } from "../types/javaType";
import type { Lowering } from "./lowering";
import { at, type Value } from "./value";

/** How far back a `<` is looked for that a `>` could close. */
const LOOKBEHIND = 1000;

/** A `<`, and after it only what could be read as types. */
const OPEN_TYPE_ARGUMENTS = /<(?:(?!&&|\|\|)[^;+%^=?!~])*$/;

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
  const before = source.slice(Math.max(0, node.left.end - LOOKBEHIND), node.left.end);
  if (!OPEN_TYPE_ARGUMENTS.test(before.replace(/\/\*.*?\*\/|\/\/.*/g, ""))) return right;
  const prefixed = [isBigInt(right.type) ? "0n + " : "+", code];
  return { ...right, code: prefixed, precedence, bare: undefined, literal: undefined };
}

import { SyntaxKind, ts } from "ts-morph";
import { outermost, unwrap } from "../syntax/nodes";
import { sourceFileOf } from "../syntax/scopes";
import { HOST_BIGINT, PRIMITIVES, type JavaType } from "./javaType";
import type { Typer } from "./typer";

export type NumberLiteral = ts.NumericLiteral | ts.BigIntLiteral;

/** A numeric literal as Java reads it. */
export interface Literal {
  readonly type: JavaType;
  /** The value as written: `0xFFFFFFFF` is positive here. */
  readonly written: number | bigint;
  /** The spelling, made valid in a module: `010` is `0o10`. */
  readonly spelling: string;
}

export function isNumberLiteral(node: ts.Node): node is NumberLiteral {
  return node.kind === SyntaxKind.NumericLiteral || node.kind === SyntaxKind.BigIntLiteral;
}

export function literalOf(typer: Typer, node: NumberLiteral): Literal {
  return typer.oncePerFile(readLiteral, node, undefined as never);
}

/** JLS 3.10.1, 3.10.2. A decimal too large for an int can only have been a double. */
function readLiteral(_typer: Typer, node: NumberLiteral): Literal {
  const source = node.getText(sourceFileOf(node));
  if (/^(0|[1-9]\d{0,8})$/.test(source)) return { type: PRIMITIVES.int, written: Number(source), spelling: source };
  const spelling = /^0[0-7_]+n?$/.test(source) ? `0o${source.slice(1).replace(/^_+/, "")}` : source;
  const digits = spelling.replace(/_|n$/g, "");
  const isDecimal = !/^0[xob]/i.test(digits);
  if (isDecimal && /[.e]/i.test(digits)) return { type: PRIMITIVES.double, written: Number(digits), spelling };

  const written = BigInt(digits);
  const isLong = node.kind === SyntaxKind.BigIntLiteral;
  const bits = isLong ? 64n : 32n;
  const fits = isDecimal ? written < (1n << (bits - 1n)) + (isNegated(node) ? 1n : 0n) : written < 1n << bits;
  if (isLong) return { type: fits ? PRIMITIVES.long : HOST_BIGINT, written, spelling };
  return { type: fits ? PRIMITIVES.int : PRIMITIVES.double, written: Number(written), spelling };
}

function isNegated(node: ts.Expression): boolean {
  const { parent } = outermost(node);
  return ts.isPrefixUnaryExpression(parent) && parent.operator === SyntaxKind.MinusToken;
}

/** A numeric literal with an optional sign. */
export function signedLiteral(expression: ts.Expression): { literal: NumberLiteral; negative: boolean } | undefined {
  const node = unwrap(expression);
  if (isNumberLiteral(node)) return { literal: node, negative: false };
  if (!ts.isPrefixUnaryExpression(node)) return undefined;
  const negative = node.operator === SyntaxKind.MinusToken;
  const literal = unwrap(node.operand);
  return isNumberLiteral(literal) && (negative || node.operator === SyntaxKind.PlusToken)
    ? { literal, negative }
    : undefined;
}

/** Whether an expression is a one-unit string literal, or a choice of them: a char where only a number fits. */
export function couldBeChar(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (node.kind === SyntaxKind.StringLiteral) return (node as ts.StringLiteral).text.length === 1;
  return ts.isConditionalExpression(node) && couldBeChar(node.whenTrue) && couldBeChar(node.whenFalse);
}

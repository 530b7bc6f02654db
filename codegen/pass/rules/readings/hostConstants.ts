import { SyntaxKind, ts } from "ts-morph";
import { isFinal, unwrap } from "../../syntax/nodes";
import { operatorOf, type Operator } from "../../syntax/operators";
import { convertConstant } from "../../types/constants";
import type { PrimitiveType } from "../../types/javaType";
import { isNumberLiteral, literalOf } from "../../types/literals";
import { symbolOfReference } from "../../types/members";
import { isIntLike } from "../../types/primitiveRules";
import type { Typer } from "../../types/typer";

const MAX_DEPTH = 100;
/** A longer shift of a bigint would take long to compute, and nobody could read the result. */
const MAX_SHIFT = 1024;

// The operands are two numbers or two bigints, which TypeScript cannot express.
const OPERATIONS: Readonly<Record<Operator, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
};

/** What JavaScript makes of an expression of literals and constants, if it has a value there. */
export function hostConstant(typer: Typer, expression: ts.Expression, depth = 0): number | bigint | undefined {
  const node = unwrap(expression);
  const valueOf = (part: ts.Expression): number | bigint | undefined => hostConstant(typer, part, depth + 1);
  if (depth > MAX_DEPTH) return undefined;
  if (isNumberLiteral(node)) return literalOf(typer, node).written;
  if (ts.isPrefixUnaryExpression(node)) {
    const value = valueOf(node.operand);
    if (value === undefined || node.operator === SyntaxKind.PlusToken) return value;
    return node.operator === SyntaxKind.MinusToken
      ? -value
      : node.operator === SyntaxKind.TildeToken
        ? ~value
        : undefined;
  }
  if (!ts.isBinaryExpression(node)) {
    const declaration = symbolOfReference(typer, node)?.valueDeclaration as ts.VariableDeclaration | undefined;
    return declaration?.initializer && isFinal(declaration) ? valueOf(declaration.initializer) : undefined;
  }
  const operator = operatorOf(node);
  const [a, b] = [node.left, node.right].map(valueOf);
  if (!operator || a === undefined || typeof a !== typeof b) return undefined;
  const throws = operator === ">>>" || (b === 0n && (operator === "/" || operator === "%"));
  const isHuge = (operator === "<<" || operator === ">>") && Math.abs(Number(b)) > MAX_SHIFT;
  return typeof a === "bigint" && (throws || isHuge) ? undefined : OPERATIONS[operator](a as number, b as number);
}

/** Whether a value of JavaScript's is one of a primitive type without being converted. */
export function holdsAsItIs({ name }: PrimitiveType, constant: number | bigint): boolean {
  const converted = convertConstant(constant, name);
  return Object.is(isIntLike(name) ? Number(converted) : converted, constant);
}

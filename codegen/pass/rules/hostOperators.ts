import { SyntaxKind, type ts } from "ts-morph";
import { operatorOf } from "../syntax/operators";
import { operandType } from "../types/expressions";
import {
  alternativesOf,
  holdsBoxes,
  HOST_BIGINT,
  HOST_NUMBER,
  isBigInt,
  isHostNumeric,
  isPrimitiveOrBox,
  type JavaType,
} from "../types/javaType";
import { signedLiteral } from "../types/literals";
import { hidesJavaNumber } from "../types/representation";
import { operand } from "./binaryOperators";
import { forbidOperands } from "./complaints";
import { bothSides, type Lowering } from "./lowering";
import { settle } from "./primitiveConversion";
import { doubtHostArithmetic } from "./readings/lostTypes";
import { checkUntypedImport } from "./untypedImports";
import type { Value } from "./value";

/** With a host value on one side, JavaScript's rules apply to the other side's unboxed value. */
export function lowerHostOperator(lowering: Lowering, node: ts.BinaryExpression): Value {
  checkHostOperands(lowering, node);
  return lowering.rebuilt(
    node,
    bothSides(node, (side) => hostOperand(lowering, side, node)),
  );
}

/** An operand beside a host value. `parent` tells whether a one-unit literal meets a number, and so is a char. */
export function hostOperand(lowering: Lowering, node: ts.Expression, parent?: ts.BinaryExpression): Value {
  const { typer } = lowering;
  const literal = signedLiteral(node)?.literal;
  if (literal) return lowering.value(node, literal.kind === SyntaxKind.BigIntLiteral ? HOST_BIGINT : HOST_NUMBER);
  const meetsNumber = parent && typer.typeOf(parent.left === node ? parent.right : parent.left) === HOST_NUMBER;
  return settle(
    lowering,
    typer.typeOf(node).kind === "string" && !meetsNumber ? lowering.value(node) : operand(lowering, node),
  );
}

/** Reports operands that Java forbids and that JavaScript would misread or throw on. */
export function checkHostOperands(lowering: Lowering, node: ts.BinaryExpression): void {
  const types = [node.left, node.right].map((side) => operandType(lowering.typer, side));
  doubtHostArithmetic(lowering, node);
  for (const side of [node.left, node.right]) checkUntypedImport(lowering, side, undefined);
  const isJavaOnly = types.every(isPrimitiveOrBox) && operatorOf(node) !== undefined;
  const hasWrongKind =
    types.some(isPrimitiveOrBox) && types.some(({ kind }) => kind === "string" || kind === "array" || kind === "null");
  if (isJavaOnly || hasWrongKind || types.some(mayHoldBox) || types.some(hidesJavaNumber) || mixesWidths(types)) {
    forbidOperands(lowering, node, node.operatorToken.getText(), ...types);
  }
}

export function mayHoldBox(type: JavaType): boolean {
  return holdsBoxes(type) || (type.kind === "union" && alternativesOf(type).some(({ kind }) => kind === "box"));
}

/** A bigint meets a number, and one of them is Java's. */
export function mixesWidths(types: readonly JavaType[]): boolean {
  const areNumeric = types.every((type) => isPrimitiveOrBox(type) || isHostNumeric(type));
  return areNumeric && types.some(isPrimitiveOrBox) && isBigInt(types[0]) !== isBigInt(types[1]);
}

import { SyntaxKind, ts } from "ts-morph";
import { precedenceOf } from "../edits/precedence";
import { isEquality } from "../syntax/operators";
import { operandType } from "../types/expressions";
import { BOXES, holdsBoxes, isHostNumeric, isPrimitiveOrBox, PRIMITIVES, type JavaType } from "../types/javaType";
import { couldBeChar } from "../types/literals";
import { promote } from "../types/primitiveRules";
import { betweenOperands, operand } from "./binaryOperators";
import { forbidOperands } from "./complaints";
import { hostOperand, mayHoldBox, mixesWidths } from "./hostOperators";
import { only, type Lowering } from "./lowering";
import { convertPrimitive } from "./primitiveConversion";
import { keptFromTypeArguments } from "./typeArguments";
import { infix, type Value } from "./value";

/** JLS 15.20.1, 15.21: numeric if a side is primitive; `==` between references is identity. */
export function lowerComparison(lowering: Lowering, node: ts.BinaryExpression): Value {
  const { typer } = lowering;
  const sides = [node.left, node.right];
  const declared = sides.map((side) => typer.typeOf(side));
  const forbid = (): void => forbidOperands(lowering, node, node.operatorToken.getText(), ...declared);
  const equality = isEquality(node.operatorToken.kind);
  const isNumeric =
    declared.some((type) => type.kind === "primitive" || isHostNumeric(type)) ||
    (declared.includes(BOXES.char) && sides.some(couldBeChar));
  if ((equality && !isNumeric) || declared.some(({ kind }) => kind === "null")) {
    if (declared.every(({ kind }) => kind === "box") && declared[0] !== declared[1]) forbid();
    return lowerIdentity(lowering, node, declared);
  }

  const types = sides.map((side) => operandType(typer, side));
  const [leftType, rightType] = types;
  let operands: Value[];
  if (isPrimitiveOrBox(leftType) && isPrimitiveOrBox(rightType) && !declared.every(({ kind }) => kind === "string")) {
    const isBoolean = leftType.name === "boolean";
    if (isBoolean !== (rightType.name === "boolean") || (isBoolean && !equality)) forbid();
    const type = isBoolean ? "boolean" : promote(leftType.name, rightType.name);
    operands = sides.map((side) => convertPrimitive(lowering, operand(lowering, side), type));
  } else {
    const isTextAndNumber =
      types.some(isPrimitiveOrBox) &&
      types.some(({ kind }) => kind === "string") &&
      !declared.every(({ kind }) => kind === "string");
    if (types.some(mayHoldBox) || isTextAndNumber || (equality && mixesWidths(types))) forbid();
    operands = sides.map((side) => hostOperand(lowering, side, node));
  }
  const right = keptFromTypeArguments(lowering, node, operands[1]);
  return infix(operands[0], betweenOperands(lowering, node), right, precedenceOf(node), PRIMITIVES.boolean);
}

/** JLS 15.21.3. JavaScript's `==` would turn a box into text to compare it with a string. */
function lowerIdentity(lowering: Lowering, node: ts.BinaryExpression, types: readonly JavaType[]): Value {
  const { operatorToken } = node;
  const isLoose =
    operatorToken.kind === SyntaxKind.EqualsEqualsToken || operatorToken.kind === SyntaxKind.ExclamationEqualsToken;
  const mayCoerce = isLoose && types.some(holdsBoxes) && !types.some(({ kind }) => kind === "null" || kind === "host");
  return lowering.rebuilt(node, mayCoerce ? only(operatorToken, () => `${operatorToken.getText()}=`) : undefined);
}

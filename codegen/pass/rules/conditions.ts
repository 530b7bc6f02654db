import { SyntaxKind, ts } from "ts-morph";
import { isFunctionLiteral, unwrap } from "../syntax/nodes";
import { unionOf } from "../types/classify";
import { isStandalone } from "../types/conditional";
import { BOXES, isPrimitiveOrBox, isUntyped, PRIMITIVES, withoutNull, type JavaType } from "../types/javaType";
import { isIntegral } from "../types/primitiveRules";
import { slotOf } from "../types/slots";
import { operand } from "./binaryOperators";
import type { Lowering } from "./lowering";
import { convertPrimitive } from "./primitiveConversion";
import { spanning } from "./range";
import { amend, rangeOf, type Value } from "./value";

/** JLS 14.9: a `Boolean` that is tested is unboxed. Any other value keeps JavaScript's truthiness. */
export function lowerCondition(lowering: Lowering, node: ts.Expression): Value {
  return lowering.into(node, lowering.typer.typeOf(node) === BOXES.boolean ? PRIMITIVES.boolean : undefined);
}

/** JLS 15.25: the arms of a numeric `?:` are converted to its type, those of any other to its slot's. */
export function lowerConditional(lowering: Lowering, node: ts.ConditionalExpression, slot?: JavaType): Value {
  const own = lowering.typer.typeOf(node);
  const standalone = isStandalone(lowering.typer, node);
  // In `int i = c ? 1 : null` the null is unboxed, and throws.
  const type = standalone || !slot || (slot.kind === "primitive" && own.kind === "box" && !slot.nullable) ? own : slot;
  const arms: Value[] = [];
  const lowerPart = (child: ts.Node): Value | undefined => {
    if (child === node.condition) return lowerCondition(lowering, node.condition);
    if (child !== node.whenTrue && child !== node.whenFalse) return undefined;
    const arm = child as ts.Expression;
    arms.push(
      standalone && own.kind === "primitive"
        ? convertPrimitive(lowering, operand(lowering, arm), own.name)
        : lowering.into(arm, type),
    );
    return arms.at(-1);
  };
  const value = lowering.rebuilt(node, lowerPart, type);
  const isInteger = type.kind === "primitive" && isIntegral(type.name) && !type.nullable;
  const range = isInteger ? spanning(...arms.map(rangeOf).flatMap(({ min, max }) => [min, max])) : undefined;
  return amend(value, {
    range,
    untagged: arms.every((arm) => arm.untagged),
    isPresent: arms.every((arm) => arm.isPresent),
  });
}

/** JLS 15.23, 15.24, and JavaScript's `a || fallback` and `a ?? fallback`. */
export function lowerShortCircuit(lowering: Lowering, node: ts.BinaryExpression): Value {
  const { typer } = lowering;
  const type = typer.typeOf(node);
  const isFallback = node.operatorToken.kind === SyntaxKind.QuestionQuestionToken;
  const isConverted = isPrimitiveOrBox(type) || type.kind === "reference" || type.kind === "variable";
  // A literal on the right shapes itself after the slot of the whole.
  const right = unwrap(node.right);
  const isLiteral =
    ts.isArrayLiteralExpression(right) || ts.isObjectLiteralExpression(right) || isFunctionLiteral(right);
  const shape = isLiteral && !isConverted ? slotOf(typer, right) : undefined;
  const rightSlot = isConverted ? type : shape;
  const isAnd = node.operatorToken.kind === SyntaxKind.AmpersandAmpersandToken;
  const whole = shape && !isUntyped(shape) && (isAnd ? shape : unionOf([withoutNull(typer.typeOf(node.left)), shape]));
  return lowering.rebuilt(
    node,
    (child) => {
      if (child === node.right) return lowering.into(node.right, rightSlot);
      if (child !== node.left) return undefined;
      return isFallback || type === BOXES.boolean
        ? lowering.into(node.left, undefined)
        : lowerCondition(lowering, node.left);
    },
    whole || type,
  );
}

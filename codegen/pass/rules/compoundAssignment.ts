import { ts } from "ts-morph";
import { join, type Code } from "../edits/code";
import { operatorPrecedence, Precedence } from "../edits/precedence";
import { isDiscarded } from "../syntax/nodes";
import { operatorOf } from "../syntax/operators";
import { isConcatenation } from "../types/expressions";
import {
  ANY,
  HOST_BIGINT,
  HOST_NUMBER,
  isBigInt,
  isPrimitiveOrBox,
  isUntyped,
  PRIMITIVES,
  withoutNull,
} from "../types/javaType";
import type { BoxType, Primitive, PrimitiveType } from "../types/javaType";
import { operand, operate, resultTypeOf } from "./binaryOperators";
import { box, unbox } from "./boxing";
import { forbidConversion } from "./complaints";
import { checkHostOperands, hostOperand } from "./hostOperators";
import type { Lowering } from "./lowering";
import { combineMixed, refuseMixed } from "./mixed/operators";
import { impliedOperation } from "./operation";
import { placeOf, readingOf, storeConverts, typedElementPlace } from "./place";
import { convertHost, convertPrimitive } from "./primitiveConversion";
import { doubtStore } from "./readings/arithmetic";
import { knownRange } from "./references";
import { concatenate, textOf } from "./stringConversion";
import { amend, at, infix, type Value } from "./value";

/** JLS 15.26.2: `a op= b` is `a = (T) (a op b)`, with `a` evaluated once. */
export function lowerCompoundAssignment(lowering: Lowering, node: ts.BinaryExpression): Value {
  const type = withoutNull(lowering.typer.typeOf(node.left));
  const element = typedElementPlace(lowering, node, node.left);
  const keepOperator = (right: Value): Value =>
    lowering.rebuilt(node, (child) =>
      child === node.right ? right : child === node.left ? element?.first : undefined,
    );
  if (!isPrimitiveOrBox(type) && !isConcatenation(lowering.typer, node)) {
    if (!refuseMixed(lowering, node)) checkHostOperands(lowering, node);
    return keepOperator(hostOperand(lowering, node.right, node));
  }

  // The code that reads `a` is filled in only if the operator cannot stay as it is.
  const reading: Code[] = [];
  const current = amend(readingOf(element, reading, type), { range: knownRange(lowering, node.left, type) });
  const result = isPrimitiveOrBox(type)
    ? store(lowering, node, combine(lowering, node, current), type, node.left)
    : concatenate(lowering, node, textOf(lowering, node.left, current), " + ", textOf(lowering, node.right));
  if (result.operands?.[0].code === reading && !element?.isCheckedByReading) return keepOperator(result.operands[1]);

  lowering.count("compound-assignment");
  const place = element ?? placeOf(lowering, node.left);
  reading.push(place.again);
  const before = { start: node.left.end, end: lowering.span(node.operatorToken).start };
  const after = { start: node.operatorToken.end, end: lowering.span(node.right).start };
  const code = join(place.first, before, "=", after, at(result, Precedence.Assignment));
  return { code, precedence: Precedence.Assignment, type, untagged: result.untagged };
}

function combine(lowering: Lowering, node: ts.BinaryExpression, current: Value): Value {
  const operator = operatorOf(node);
  const type = resultTypeOf(lowering, node);
  const left = unbox(lowering, current);
  if (operator && type) {
    if (current.type.kind === "box" && !canHold(current.type, type))
      forbidConversion(lowering, node, PRIMITIVES[type], current.type);
    return operate(lowering, impliedOperation(left, operator, operand(lowering, node.right)), type, node.right);
  }
  const mixed = combineMixed(lowering, node, left);
  if (mixed) return mixed;
  checkHostOperands(lowering, node);
  const text = node.operatorToken.getText().slice(0, -1);
  const right = hostOperand(lowering, node.right, node);
  const resultType = isBigInt(current.type) ? HOST_BIGINT : isUntyped(right.type) ? ANY : HOST_NUMBER;
  const isPower = !operator && resultType === HOST_NUMBER;
  return infix(left, ` ${text} `, right, operatorPrecedence(text), isPower ? PRIMITIVES.double : resultType);
}

/** Java has no cast from int to `Byte`, but `+=` on the small boxes wraps here as `++` does there. */
function canHold({ name }: BoxType, result: Primitive): boolean {
  return name === result || name === "byte" || name === "short" || name === "char";
}

/** Narrows the result of `op=`, `++` or `--` to its variable's type, and boxes it if the variable is a box. */
export function store(
  lowering: Lowering,
  node: ts.Expression,
  result: Value,
  type: PrimitiveType | BoxType,
  target: ts.Expression,
): Value {
  if (type.kind === "primitive" && isDiscarded(node) && storeConverts(lowering, target, result.type)) return result;
  const narrowed = (result.type.kind === "host" ? convertHost : convertPrimitive)(lowering, result, type.name);
  const isDivision = ts.isBinaryExpression(node) && result.operands?.[1].calls && operatorOf(node) === "%";
  if (narrowed.code !== result.code || !result.operands || isDivision) doubtStore(lowering, node, target, result.type);
  return type.kind === "box" ? box(lowering, narrowed) : narrowed;
}

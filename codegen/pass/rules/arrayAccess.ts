import { ts } from "ts-morph";
import { splice, type Code } from "../edits/code";
import { Precedence } from "../edits/precedence";
import { isAssignmentOperator, isIncrement, outermost } from "../syntax/nodes";
import { operandType } from "../types/expressions";
import { holdsBoxes, isPrimitiveOrBox, primitiveOf, PRIMITIVES } from "../types/javaType";
import { isArrayAccess } from "../types/members";
import { isIntLike } from "../types/primitiveRules";
import { operand } from "./binaryOperators";
import { checkedIndex, needsBoundsCheck, orChecked } from "./boundsChecks";
import { forbidConversion, refuse } from "./complaints";
import { whole } from "./integerArithmetic";
import type { Lowering } from "./lowering";
import { repeatedIndex, reusableReceiver } from "./place";
import { settle } from "./primitiveConversion";
import { RANGES, within, type Range } from "./range";
import { at, primary, rangeOf, type Value } from "./value";

/** An int sum in this range that overflows is no index, wrapped or not: no array has 2³¹ elements. */
const SAME_VERDICT_UNWRAPPED: Range = { min: RANGES.int.min - 1n, max: (1n << 32n) - 1n };

/** The parts of `receiver[index]`, lowered. */
export interface Element {
  readonly receiver: Value;
  readonly index: Value;
  /** Whether the index has to be checked. */
  readonly needsCheck: boolean;
}

/** JLS 15.10.3, 15.10.4: `a[i]`. */
export function lowerElementAccess(lowering: Lowering, node: ts.ElementAccessExpression): Value {
  const { receiver, index, needsCheck } = lowerElement(lowering, node);
  const type = lowering.typer.typeOf(node);
  if (!needsCheck) return primary(elementCode(lowering, node, receiver, index), type);
  const [first, again] = reusableReceiver(lowering, node, receiver);
  // A null element takes the slow way round `??`, and in Java any reference but a row may well be null.
  const isSeldomNull = !lowering.dialect.resolved || type.kind === "primitive" || type.kind === "array";
  const isTestedAfter = isSeldomNull && isOnlyRead(node);
  const sameIndex = isTestedAfter ? repeatedIndex(lowering, node, index) : undefined;
  if (!sameIndex) return primary(elementCode(lowering, node, first, checkedIndex(lowering, index, again)), type);
  const code = orChecked(lowering, elementCode(lowering, node, first, index), again, sameIndex);
  return { code, precedence: Precedence.Conditional, type };
}

/** Whether an element is wanted for its value alone, and not as a variable or as a method. */
function isOnlyRead(access: ts.Expression): boolean {
  const node = outermost(access);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.left !== node || !isAssignmentOperator(parent.operatorToken.kind);
  if (ts.isCallExpression(parent)) return parent.expression !== node;
  const mayBeInPattern =
    ts.isArrayLiteralExpression(parent) || ts.isObjectLiteralElement(parent) || ts.isSpreadElement(parent);
  const isLoopVariable = (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) && parent.initializer === node;
  return !mayBeInPattern && !isLoopVariable && !isIncrement(parent) && !ts.isTaggedTemplateExpression(parent);
}

export function lowerElement(lowering: Lowering, node: ts.ElementAccessExpression): Element {
  const receiver = lowering.into(node.expression, undefined);
  const key = node.argumentExpression;
  const keyType = operandType(lowering.typer, key);
  if (!isArrayAccess(lowering.typer, node)) {
    const index = settle(lowering, keyType.kind === "box" ? operand(lowering, key) : lowering.value(key));
    return { receiver, index, needsCheck: keyType.kind !== "string" && needsBoundsCheck(lowering, node, index) };
  }
  const name = primitiveOf(keyType);
  if (name ? !isIntLike(name) : holdsBoxes(keyType)) forbidConversion(lowering, key, keyType, PRIMITIVES.int);
  let index = whole(lowering, operand(lowering, key));
  if (isPrimitiveOrBox(index.type) && !within(rangeOf(index), SAME_VERDICT_UNWRAPPED)) index = settle(lowering, index);
  const needsCheck = needsBoundsCheck(lowering, node, index);
  if (needsCheck && node.flags & ts.NodeFlags.OptionalChain) {
    refuse(
      lowering,
      node,
      "An element that an optional chain is taken to find",
      "Test the array for null first, and index it without `?.`, or give a default with `??`.",
    );
  }
  return { receiver, index, needsCheck };
}

export function elementCode(lowering: Lowering, node: ts.ElementAccessExpression, receiver: Value, index: Value): Code {
  return splice(lowering.span(node), [
    [lowering.span(node.expression), at(receiver, Precedence.Primary)],
    [lowering.span(node.argumentExpression), index.code],
  ]);
}

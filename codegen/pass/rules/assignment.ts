import { SyntaxKind, ts } from "ts-morph";
import { join, splice, type Code } from "../edits/code";
import { Precedence } from "../edits/precedence";
import { isBinary, isDiscarded, unwrap } from "../syntax/nodes";
import { isPrimitiveOrBox, PRIMITIVES, VOID, type JavaType } from "../types/javaType";
import { signedLiteral } from "../types/literals";
import { isIntegral, isIntLike, widensTo } from "../types/primitiveRules";
import { targetType } from "../types/slots";
import { elementCode, lowerElement } from "./arrayAccess";
import { lowerDestructuring } from "./destructuring";
import { isInert, mayBeNull } from "./effects";
import { only, type Lowering } from "./lowering";
import { saturates, standingOf } from "./mixed/standing";
import { elementConverts, reusableIndex, reusableReceiver, steppedIndex, storeConverts } from "./place";
import { convertPrimitive, settle } from "./primitiveConversion";
import { doubtStore } from "./readings/arithmetic";
import { amend, at, call, enclosed, primary, type Value } from "./value";

/** JLS 15.26.1: `a = b`, and JavaScript's `a ??= b` and its kin. */
export function lowerAssignment(lowering: Lowering, node: ts.BinaryExpression): Value {
  const target = unwrap(node.left);
  if (ts.isArrayLiteralExpression(target) || ts.isObjectLiteralExpression(target))
    return lowerDestructuring(lowering, node);
  const slot = targetType(lowering.typer, node.left);
  const stored = lowering.typer.typeOf(node.right);
  if (slot.kind === "primitive" && stored.kind === "host") {
    const { type, java } = standingOf(lowering.typer, node.right);
    if (type !== "int" || java) doubtStore(lowering, node, node.left, type === "int" ? PRIMITIVES.int : stored);
  }
  const isSimple = isBinary(node, SyntaxKind.EqualsToken);
  const converts = (type: JavaType): boolean => isSimple && isDiscarded(node) && storeConverts(lowering, target, type);
  const lowerValue = (): Value => lowerStored(lowering, node.right, slot, converts);
  if (isSimple && lowering.options.boundsChecks && ts.isElementAccessExpression(target)) {
    const helper = storeHelperFor(lowering, node, target);
    if (helper) return lowerTypedStore(lowering, node, target, helper, lowerValue);
    if (!isInert(lowering, node.right)) return lowerCheckedStore(lowering, node, target, lowerValue);
  }
  return lowering.rebuilt(node, only(node.right, lowerValue));
}

/** A value for a slot. Where the store itself wraps or rounds, as a typed array's does, the code does not. */
export function lowerStored(
  lowering: Lowering,
  node: ts.Expression,
  slot: JavaType,
  converts: (type: JavaType) => boolean,
): Value {
  const { typer } = lowering;
  const type = slot.kind === "primitive" ? typer.typeOf(node) : undefined;
  if (slot.kind !== "primitive" || !type || !converts(type)) return lowering.into(node, slot);
  const cast = unwrap(node);
  const isPlainOperand = (operand: ts.Expression): boolean =>
    !ts.isAssertionExpression(unwrap(operand)) && !(isIntegral(slot.name) && saturates(typer, operand));
  const isCastToSlot = ts.isAssertionExpression(cast) && type === slot && !signedLiteral(cast.expression);
  if (isCastToSlot && isPlainOperand(cast.expression) && elementConverts(slot.name, typer.typeOf(cast.expression))) {
    lowering.count("cast");
    const value = lowering.value(cast.expression);
    return value.bare ?? value;
  }
  if (isCastToSlot && isIntLike(slot.name) && typer.typeOf(cast.expression) === PRIMITIVES.long) {
    lowering.count("cast");
    return convertPrimitive(lowering, lowering.value(cast.expression), "int");
  }
  const isLegal = type.kind === "primitive" ? widensTo(type.name, slot.name) : isPlainOperand(node);
  return isLegal ? lowering.value(node) : lowering.into(node, slot);
}

/** The runtime's function for a store into a typed array whose value is not used. */
function storeHelperFor(
  { typer }: Lowering,
  node: ts.BinaryExpression,
  target: ts.ElementAccessExpression,
): string | undefined {
  const array = typer.typeOf(target.expression);
  const name = array.kind === "array" && isPrimitiveOrBox(typer.typeOf(target.argumentExpression)) && array.typed;
  return name && isDiscarded(node) ? `store${name[0].toUpperCase()}${name.slice(1)}` : undefined;
}

/** JLS 15.26.1: a call evaluates the array, the index and the value in Java's order, and checks afterwards. */
function lowerTypedStore(
  lowering: Lowering,
  node: ts.BinaryExpression,
  target: ts.ElementAccessExpression,
  helper: string,
  lowerValue: () => Value,
): Value {
  const { receiver, index, needsCheck } = lowerElement(lowering, target);
  const value = lowerValue();
  if (!needsCheck) return assignmentOf(lowering, node, elementCode(lowering, target, receiver, index), value);
  lowering.count("bounds-check");
  // `f(a < b, c > (d))` would be read as a call with type arguments.
  const key =
    (index.bare ?? index).precedence <= Precedence.Shift ? amend(enclosed(index), { bare: undefined }) : index;
  const isAngled = lowering.source.slice(target.argumentExpression.pos, target.end).includes("<");
  // V8 divides in floating point unless it sees at once that the fraction is dropped.
  const stored = value.flaw === "fraction" ? settle(lowering, value) : value;
  return call(lowering.names.runtime(helper), [receiver, isAngled ? key : index, stored], VOID);
}

function assignmentOf(lowering: Lowering, node: ts.BinaryExpression, element: Code, value: Value): Value {
  const code = splice(lowering.span(node), [
    [lowering.span(unwrap(node.left)), element],
    [lowering.span(node.right), at(value, Precedence.Assignment)],
  ]);
  return { code, precedence: Precedence.Assignment, type: lowering.typer.typeOf(node) };
}

/** JLS 15.26.1: the index is checked after the right-hand side is evaluated. */
function lowerCheckedStore(
  lowering: Lowering,
  node: ts.BinaryExpression,
  target: ts.ElementAccessExpression,
  lowerValue: () => Value,
): Value {
  const { receiver, index, needsCheck } = lowerElement(lowering, target);
  const [firstReceiver, array] = needsCheck ? reusableReceiver(lowering, target, receiver) : [receiver, receiver];
  const stepped = needsCheck ? steppedIndex(lowering, unwrap(target.argumentExpression)) : undefined;
  const [firstIndex, sameIndex] =
    needsCheck && !stepped ? reusableIndex(lowering, target, index) : [index, stepped ?? index];
  let value = lowerValue();
  if (needsCheck) {
    lowering.count("bounds-check");
    const length = primary(
      join(array.code, mayBeNull(lowering, target.expression) ? "?.length" : ".length"),
      PRIMITIVES.int,
    );
    value = call(lowering.names.runtime("checkStore"), [sameIndex, length, value], value.type);
  }
  return assignmentOf(lowering, node, elementCode(lowering, target, firstReceiver, firstIndex), value);
}

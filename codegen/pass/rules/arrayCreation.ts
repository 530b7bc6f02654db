import { ts } from "ts-morph";
import { MAX_ARRAY_SIZE } from "../../../runtime/lowering/arrayChecks";
import { join, type Code } from "../edits/code";
import { outermost } from "../syntax/nodes";
import { operandType } from "../types/expressions";
import {
  alternativesOf,
  ANY,
  holdsBoxes,
  HOST_NUMBER,
  isPrimitiveOrBox,
  PRIMITIVES,
  TYPED_ARRAY_NAMES,
  type JavaType,
} from "../types/javaType";
import { containersFor, elementSlot } from "../types/literalSlots";
import { symbolOfReference } from "../types/members";
import { findMismatch, narrowsHost } from "../types/representation";
import { elementOf, iteratedBy } from "../types/structure";
import type { Typer } from "../types/typer";
import { lowerStored } from "./assignment";
import { assign } from "./assignmentConversion";
import { forbidUndetermined } from "./complaints";
import { defaultValue } from "./defaultValues";
import { only, type Lowering } from "./lowering";
import { checkPassing, checkPositions } from "./passing";
import { elementConverts } from "./place";
import { doubtDefault } from "./readings/conversions";
import { argument, call, primary, rangeOf, type Value } from "./value";

/** JLS 10.6: an array literal that flows into a typed array becomes one. */
export function lowerArrayLiteral(lowering: Lowering, node: ts.ArrayLiteralExpression, slot?: JavaType): Value {
  const declared = alternativesOf(slot).filter((type) => type.kind === "array");
  const arrays =
    declared.length > 1 ? containersFor(lowering.typer, node).filter((type) => type.kind === "array") : declared;
  const typed = arrays.length === 1 ? arrays[0].typed : undefined;
  if (!typed && slot?.kind === "union" && arrays.some((array) => array.typed))
    forbidUndetermined(lowering, node, lowering.typer.typeOf(node), slot);
  let index = 0;
  const code = lowering.children(node, (child) => {
    const element = child as ts.Expression;
    const elementType = typed ? PRIMITIVES[typed] : elementSlot(lowering.typer, node, index++);
    if (ts.isOmittedExpression(element)) return undefined;
    if (ts.isSpreadElement(element)) return lowerSpread(lowering, element, elementType);
    if (!typed) return lowering.into(element, elementType);
    return lowerStored(lowering, element, PRIMITIVES[typed], (type) => elementConverts(typed, type));
  });
  if (!typed) return primary(code, slot && isPrimitiveOrBox(slot) ? lowering.typer.typeOf(node) : (slot ?? ANY));
  lowering.count("array");
  return primary(join(`new ${lowering.names.global(TYPED_ARRAY_NAMES[typed]!)}(`, code, ")"), slot!);
}

/** `...values`, where each value goes into a slot. */
export function lowerSpread(lowering: Lowering, node: ts.SpreadElement, slot: JavaType | undefined): Code {
  return lowering.children(node, () => convertEach(lowering, node.expression, slot));
}

export function needsElementConversion({ typer, dialect }: Lowering, iterable: ts.Expression, slot: JavaType): boolean {
  const element = elementTypeOf(typer, iterable);
  if (!element || (dialect.resolved && element.kind !== "primitive" && slot.kind !== "primitive")) return false;
  const isBoxed = element.kind === "primitive" && holdsBoxes(slot);
  return isBoxed || narrowsHost(element, slot) || findMismatch(typer, element, slot) !== undefined;
}

function elementTypeOf(typer: Typer, iterable: ts.Expression): JavaType | undefined {
  const type = typer.typeOf(iterable);
  return type === ANY ? ANY : iteratedBy(typer, type);
}

/** An iterable whose elements are converted, if they need it. */
export function convertEach(lowering: Lowering, node: ts.Expression, slot: JavaType | undefined): Value {
  const iterable = lowering.into(node, undefined);
  const element = slot && elementTypeOf(lowering.typer, node);
  if (!element) return iterable;
  if (slot.kind === "union" && slot.byPosition) {
    checkPositions(lowering, node, slot.byPosition);
    return iterable;
  }
  if (!needsElementConversion(lowering, node, slot)) {
    checkPassing(lowering, node, element, slot);
    return iterable;
  }
  const name = lowering.names.unused("item");
  const mapper = primary(join(`(${name}) => `, argument(assign(lowering, node, primary(name, element), slot))), ANY);
  return call(`${lowering.names.global("Array")}.from`, [iterable, mapper], ANY);
}

/** JLS 15.10.2: `new Int32Array(n)` and `new Array<T>(n)`. Gives nothing for any other `new`. */
export function lowerArrayCreation(lowering: Lowering, node: ts.NewExpression): Value | undefined {
  const { typer } = lowering;
  const size = node.arguments?.length === 1 ? node.arguments[0] : undefined;
  const created = symbolOfReference(typer, node.expression);
  const isPlain = created !== undefined && created === typer.runtime.global("Array");
  if (!size || !(isPlain || typer.runtime.typedArrayOf(created))) return undefined;
  const sizeType = operandType(typer, size);
  if (!isPrimitiveOrBox(sizeType) && sizeType !== HOST_NUMBER) return undefined;
  const type = typer.typeOf(node);
  if (type.kind !== "array") return undefined;

  const element = elementOf(typer, type);
  let length = lowering.into(
    size,
    isPrimitiveOrBox(sizeType) && element.kind !== "host" ? PRIMITIVES.int : HOST_NUMBER,
  );
  const { min } = rangeOf(length);
  if (lowering.options.boundsChecks && element.kind !== "host" && (min < 0n || min > MAX_ARRAY_SIZE)) {
    lowering.count("bounds-check");
    length = call(lowering.names.runtime("checkSize"), [length], PRIMITIVES.int);
  }
  const array = lowering.rebuilt(
    node,
    only(size, () => length),
  );
  const { parent } = outermost(node);
  const isFilledNext = ts.isPropertyAccessExpression(parent) && parent.name.text === "fill";
  const initial = isPlain && !isFilledNext ? defaultValue(lowering, element) : undefined;
  if (!initial) return array;
  lowering.count("default-value");
  doubtDefault(lowering, node, initial);
  return primary(join(array.code, `.fill(${initial})`), type);
}

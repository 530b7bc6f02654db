import { SyntaxKind, ts } from "ts-morph";
import { join } from "../edits/code";
import {
  enclosingFunction,
  hasModifier,
  isFinal,
  isIncrement,
  outermost,
  someNode,
  unwrap,
  type FunctionWithBody,
} from "../syntax/nodes";
import { typeOfSymbol } from "../types/declarations";
import { isPrimitiveOrBox, PRIMITIVES } from "../types/javaType";
import { isArrayAccess, symbolOfReference } from "../types/members";
import { elementOf, isTuple } from "../types/structure";
import type { Typer } from "../types/typer";
import { isRepeatable, localOf } from "./effects";
import type { Lowering } from "./lowering";
import { within } from "./range";
import { call, primary, rangeOf, type Value } from "./value";

/** JLS 15.10.4. Arrays of JavaScript's own values keep its rules, and may grow by assignment. */
export function needsBoundsCheck(lowering: Lowering, node: ts.ElementAccessExpression, index: Value): boolean {
  const { typer } = lowering;
  const array = typer.typeOf(node.expression);
  if (!lowering.options.boundsChecks || array.kind !== "array" || isTuple(typer, array)) return false;
  if (ts.isDeleteExpression(outermost(node).parent) || elementOf(typer, array).kind === "host") return false;
  return !isInBounds(lowering, node, index);
}

export function checkedIndex(lowering: Lowering, index: Value, array: Value): Value {
  lowering.count("bounds-check");
  const length = primary(join(array.code, ".length"), PRIMITIVES.int);
  return call(lowering.names.runtime("checkIndex"), [index, length], PRIMITIVES.int);
}

/**
 * Whether `node` is the `i++` of `a[i++]`, in a place where it need not wrap: it overflows only from
 * or to a value that is no index, and nothing can see the variable once that access has failed.
 */
export function isIndexIncrement(lowering: Lowering, node: ts.Node): boolean {
  if (!isIncrement(node) || lowering.typer.typeOf(node.operand) !== PRIMITIVES.int) return false;
  const { parent } = outermost(node);
  if (!ts.isElementAccessExpression(parent) || !isArrayAccess(lowering.typer, parent)) return false;
  if (ts.isElementAccessExpression(unwrap(node.operand))) return false;
  if (!lowering.options.boundsChecks) return isRepeatable(lowering, node.operand);
  const local = localOf(lowering, node.operand);
  const owner = enclosingFunction(node);
  if (!local || !owner || enclosingFunction(local) !== owner) return false;
  return lowering.typer.once(hidesLocalsOnThrow, owner, false);
}

function hidesLocalsOnThrow(_typer: Typer, { body }: FunctionWithBody): boolean {
  return !someNode(
    body,
    (node) => node.kind === SyntaxKind.TryStatement || ts.isFunctionLike(node) || ts.isClassLike(node),
  );
}

function isInBounds(lowering: Lowering, node: ts.ElementAccessExpression, index: Value): boolean {
  const array = symbolOfReference(lowering.typer, node.expression);
  if (!array || !isPrimitiveOrBox(index.type)) return false;
  const counter = localOf(lowering, node.argumentExpression);
  if (counter && array.valueDeclaration && lowering.validIndexes.get(counter) === array.valueDeclaration) return true;
  const length = lowering.typer.once(fixedLength, array, undefined);
  return length !== undefined && within(rangeOf(index), { min: 0n, max: length - 1n });
}

/** The length of a typed array that a constant holds for good. */
function fixedLength(typer: Typer, array: ts.Symbol): bigint | undefined {
  const declaration = array.valueDeclaration;
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration)))
    return undefined;
  const isConstant =
    isFinal(declaration) &&
    (ts.isVariableDeclaration(declaration) || hasModifier(declaration, ts.ModifierFlags.Static));
  const type = typeOfSymbol(typer, array);
  if (!isConstant || !declaration.initializer || type.kind !== "array" || !type.typed) return undefined;
  let size = unwrap(declaration.initializer);
  if (ts.isAssertionExpression(size)) size = size.expression;
  const isConstruction =
    ts.isNewExpression(size) && typer.runtime.typedArrayOf(symbolOfReference(typer, size.expression));
  if (isConstruction) size = (size as ts.NewExpression).arguments?.[0] ?? size;
  if (ts.isArrayLiteralExpression(size))
    return size.elements.some(ts.isSpreadElement) ? undefined : BigInt(size.elements.length);
  const constant = isConstruction ? typer.constantOf(size) : undefined;
  return typeof constant === "bigint" ? constant : undefined;
}

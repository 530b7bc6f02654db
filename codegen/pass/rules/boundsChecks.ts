import { SyntaxKind, ts } from "ts-morph";
import { join, type Code } from "../edits/code";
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
import { typeOfVariable } from "../types/declarations";
import { ANY, isPrimitiveOrBox, PRIMITIVES } from "../types/javaType";
import { isArrayAccess, symbolOfReference } from "../types/members";
import { elementOf, isTuple } from "../types/structure";
import type { Typer } from "../types/typer";
import { allocatedLength } from "./allocations";
import {
  fixedArrayMeasuredBy,
  isLocal,
  isRepeatable,
  isStable,
  keepsLength,
  keepsValue,
  localOf,
  steadyLocalOf,
} from "./effects";
import type { Lowering } from "./lowering";
import { isReadByJava } from "./mixed/destination";
import { elementStanding } from "./mixed/hostNumbers";
import { allowsAbsence } from "./presence";
import { within } from "./range";
import { call, primary, rangeOf, type Value } from "./value";

/** JLS 15.10.4. An array of JavaScript's own values keeps its rules, but for a number that Java's code reads from it. */
export function needsBoundsCheck(lowering: Lowering, node: ts.ElementAccessExpression, index: Value): boolean {
  const { typer, options } = lowering;
  const array = typer.typeOf(node.expression);
  if (!options.boundsChecks || ts.isDeleteExpression(outermost(node).parent)) return false;
  if (array.kind === "array" ? isTuple(typer, array) : !elementStanding(typer, node.expression)) return false;
  const isJavas = array.kind === "array" && elementOf(typer, array).kind !== "host";
  if (!isJavas && !isReadByJava(lowering, node)) return false;
  return !isInBounds(lowering, node, index) && !allowsAbsence(lowering, node);
}

export function checkedIndex(lowering: Lowering, index: Value, array: Value): Value {
  lowering.count("bounds-check");
  const length = primary(join(array.code, ".length"), PRIMITIVES.int);
  return call(lowering.names.runtime("checkIndex"), [index, length], PRIMITIVES.int);
}

/** The engine tests the index anyway, and gives `undefined` for a bad one. So this costs nothing until then. */
export function orChecked(lowering: Lowering, element: Code, array: Value, index: Value): Code {
  lowering.count("bounds-check");
  return join(element, " ?? ", call(lowering.names.runtime("checkElement"), [array, index], ANY).code);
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
  const array = symbolOfReference(lowering.typer, node.expression)?.valueDeclaration;
  if (!array || !isPrimitiveOrBox(index.type) || !keepsLength(lowering, node.expression)) return false;
  const counter = localOf(lowering, node.argumentExpression);
  const bound = counter && lowering.counterBounds.get(counter);
  const isMeasured = bound === array && (isLocal(array) || finalFieldOf(lowering, node.expression) !== undefined);
  if (isMeasured || (bound && bound === lengthGivenTo(lowering, array))) return true;
  const length = lowering.typer.once(fixedLength, array, undefined);
  return length !== undefined && within(rangeOf(index), { min: 0n, max: length - 1n });
}

/** What fixes the value of `a.length` or `n`: the array, or the int variable, which may itself hold a length. */
export function lengthIn(lowering: Lowering, expression: ts.Expression): ts.Declaration | undefined {
  const local = localOf(lowering, expression);
  if (!local) return arrayMeasuredBy(lowering, expression);
  if (!keepsValue(lowering, local) || typeOfVariable(lowering.typer, local) !== PRIMITIVES.int) return undefined;
  const value = ts.isVariableDeclaration(local) ? local.initializer : undefined;
  return (value && arrayMeasuredBy(lowering, value)) ?? local;
}

function arrayMeasuredBy(lowering: Lowering, expression: ts.Expression): ts.Declaration | undefined {
  const array = fixedArrayMeasuredBy(lowering, expression);
  return array && (steadyLocalOf(lowering, array) ?? finalFieldOf(lowering, array));
}

/** The final field in `this.a` or `Type.a`. In code that was Java, `this` is one object throughout a method. */
function finalFieldOf(lowering: Lowering, expression: ts.Expression): ts.Declaration | undefined {
  const node = unwrap(expression);
  if (!lowering.dialect.resolved || !ts.isPropertyAccessExpression(node) || !isStable(lowering, node)) return undefined;
  const field = symbolOfReference(lowering.typer, node)!.valueDeclaration!;
  const isOnly = node.expression.kind === SyntaxKind.ThisKeyword || hasModifier(field, ts.ModifierFlags.Static);
  return isOnly ? field : undefined;
}

/** The same for the `n` of a variable that holds `new T[n]` for good. */
function lengthGivenTo(lowering: Lowering, array: ts.Declaration): ts.Declaration | undefined {
  const length = isLocal(array) && keepsValue(lowering, array) && allocatedLength(lowering.typer, array);
  return length ? lengthIn(lowering, length) : undefined;
}

/** The length of the array that a constant holds for good. */
function fixedLength(typer: Typer, declaration: ts.Declaration): bigint | undefined {
  if (!(ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration))) return undefined;
  const isConstant =
    isFinal(declaration) &&
    (ts.isVariableDeclaration(declaration) || hasModifier(declaration, ts.ModifierFlags.Static));
  if (!isConstant || !declaration.initializer) return undefined;
  const allocated = allocatedLength(typer, declaration);
  let size = allocated ?? unwrap(declaration.initializer);
  if (!allocated && ts.isAssertionExpression(size)) size = size.expression;
  if (ts.isArrayLiteralExpression(size))
    return size.elements.some(ts.isSpreadElement) ? undefined : BigInt(size.elements.length);
  const constant = allocated && typer.constantOf(allocated);
  return typeof constant === "bigint" ? constant : undefined;
}

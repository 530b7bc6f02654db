// Code that asks whether an element is there. Java has no such question, so it keeps JavaScript's meaning.
import { SyntaxKind, ts } from "ts-morph";
import { enclosingFunction, isAssignmentOperator, isBinary, outermost, unwrap } from "../syntax/nodes";
import { isEquality, isShortCircuit } from "../syntax/operators";
import { isHostNumeric, primitiveOf } from "../types/javaType";
import { symbolOfReference } from "../types/members";
import type { Typer } from "../types/typer";
import { usesOf } from "../types/uses";
import type { Lowering } from "./lowering";

/** Whether an access may go past the end: a read that is asked about, or a store into a plain array that is. */
export function allowsAbsence({ typer, dialect }: Lowering, access: ts.Expression): boolean {
  if (dialect.converted) return false;
  const node = outermost(access);
  const { parent } = node;
  if (isBinary(parent, SyntaxKind.EqualsToken) && parent.left === node)
    return ts.isElementAccessExpression(access) && mayGrow(typer, access.expression);
  const isTakenForGranted = ts.isNonNullExpression(access.parent) || ts.isAssertionExpression(parent);
  return ((access.flags & ts.NodeFlags.OptionalChain) !== 0 && !isTakenForGranted) || isAskedAbout(typer, access);
}

function mayGrow(typer: Typer, array: ts.Expression): boolean {
  const type = typer.typeOf(array);
  const declaration = type.kind === "array" && !type.typed && symbolOfReference(typer, array)?.valueDeclaration;
  return !!declaration && typer.oncePerFile(hasElementAskedAbout, declaration, false);
}

function hasElementAskedAbout(typer: Typer, array: ts.Declaration): boolean {
  return usesOf(typer, array).some((use) => {
    const { parent } = outermost(use);
    return ts.isElementAccessExpression(parent) && isAskedAbout(typer, parent);
  });
}

/** Whether a value is tested at once, or goes to a place that is tested or is declared to hold `undefined`. */
function isAskedAbout(typer: Typer, value: ts.Expression): boolean {
  if (isTested(typer, value)) return true;
  const node = outermost(value);
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && isAskedAbout(typer, parent);
  if (ts.isAssertionExpression(parent)) return admitsUndefined(parent.type);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) return admitsUndefined(enclosingFunction(node)?.type);
  const isStored = isBinary(parent, SyntaxKind.EqualsToken) && parent.right === node;
  if (isStored && isTested(typer, parent)) return true;
  const variable = isStored ? symbolOfReference(typer, parent.left)?.valueDeclaration : parent;
  return !!variable && ts.isVariableDeclaration(variable) && typer.oncePerFile(isTestedVariable, variable, false);
}

function isTestedVariable(typer: Typer, variable: ts.VariableDeclaration): boolean {
  return admitsUndefined(variable.type) || usesOf(typer, variable).some((use) => isTested(typer, use));
}

function admitsUndefined(type: ts.TypeNode | undefined): boolean {
  return !!type && ts.isUnionTypeNode(type) && type.types.some(({ kind }) => kind === SyntaxKind.UndefinedKeyword);
}

function isTested(typer: Typer, value: ts.Expression): boolean {
  const node = outermost(value);
  const { parent } = node;
  if (ts.isTypeOfExpression(parent)) return true;
  if (ts.isOptionalChain(parent) && parent.expression === node)
    return "questionDotToken" in parent && !!parent.questionDotToken;
  if (ts.isCallExpression(parent))
    return symbolOfReference(typer, parent.expression)?.name === "isNaN" && isHostNumeric(typer.typeOf(value));
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    if (isEquality(kind)) return isAbsence(typer, unwrap(parent.left === node ? parent.right : parent.left), value);
    const isFallback = kind === SyntaxKind.QuestionQuestionToken || kind === SyntaxKind.QuestionQuestionEqualsToken;
    if (isFallback) return parent.left === node || (!isAssignmentOperator(kind) && isTested(typer, parent));
  }
  // Java tests a boolean alone for truth.
  return isCondition(node) && primitiveOf(typer.typeOf(value)) !== "boolean";
}

/** `undefined`, or `null` beside a number. Beside a reference, a test for null is Java's too. */
function isAbsence(typer: Typer, node: ts.Expression, beside: ts.Expression): boolean {
  if (node.kind !== SyntaxKind.NullKeyword)
    return ts.isVoidExpression(node) || (ts.isIdentifier(node) && node.text === "undefined");
  const type = typer.typeOf(beside);
  return type.kind === "primitive" || isHostNumeric(type);
}

function isCondition(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    if (kind === SyntaxKind.BarBarEqualsToken || kind === SyntaxKind.AmpersandAmpersandEqualsToken)
      return parent.left === node;
    return isShortCircuit(kind) && (parent.left === node || isCondition(outermost(parent)));
  }
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  return ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent);
}

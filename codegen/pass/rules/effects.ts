import { SyntaxKind, ts } from "ts-morph";
import { hasModifier, isAssignmentOperator, isFinal, isIncrement, someNode, unwrap } from "../syntax/nodes";
import { operatorOf } from "../syntax/operators";
import { isConcatenation } from "../types/expressions";
import { isNullable } from "../types/javaType";
import { couldBeChar } from "../types/literals";
import { isJavaLength, symbolOfReference } from "../types/members";
import { allocatedLength } from "./allocations";
import type { Lowering } from "./lowering";

export type Local = ts.VariableDeclaration | ts.ParameterDeclaration;

const RUNS_CODE: ReadonlySet<SyntaxKind> = new Set([
  SyntaxKind.CallExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.TaggedTemplateExpression,
  SyntaxKind.TemplateExpression,
  SyntaxKind.AwaitExpression,
  SyntaxKind.YieldExpression,
  SyntaxKind.DeleteExpression,
  SyntaxKind.ClassExpression,
  SyntaxKind.SpreadElement,
  // Each evaluation makes a new object.
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.ArrowFunction,
  SyntaxKind.FunctionExpression,
]);

/** Whether evaluating an expression twice in a row is the same as evaluating it once. */
export function isRepeatable(lowering: Lowering, expression: ts.Expression): boolean {
  return !someNode(expression, (node) => (ts.isTypeNode(node) ? "skip" : hasEffect(lowering, node)));
}

/** Whether nobody can tell if, or when, an expression was evaluated: it has no effect, and cannot throw. */
export function isInert(lowering: Lowering, expression: ts.Expression): boolean {
  return !someNode(expression, (node) => {
    if (ts.isTypeNode(node) || (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node)) return "skip";
    return hasEffect(lowering, node) || (ts.isExpression(node) && mayThrow(lowering, node));
  });
}

function hasEffect({ typer }: Lowering, node: ts.Node): boolean {
  if (RUNS_CODE.has(node.kind) || isIncrement(node)) return true;
  if (ts.isBinaryExpression(node)) return isAssignmentOperator(node.operatorToken.kind) || isConcatenation(typer, node);
  if (ts.isElementAccessExpression(node)) return typer.typeOf(node.expression).kind !== "array";
  if (!ts.isPropertyAccessExpression(node)) return false;
  const symbol = symbolOfReference(typer, node);
  return !symbol || (symbol.flags & ts.SymbolFlags.Accessor) !== 0;
}

function mayThrow(lowering: Lowering, node: ts.Expression): boolean {
  const { typer } = lowering;
  if (typer.typeOf(node).kind === "box") return true;
  if (ts.isAssertionExpression(node))
    return typer.typeOf(node.expression).kind !== "primitive" && !couldBeChar(node.expression);
  if (ts.isElementAccessExpression(node) && lowering.options.boundsChecks) return true;
  if (ts.isElementAccessExpression(node) || ts.isPropertyAccessExpression(node))
    return mayBeNull(lowering, node.expression);
  const operator = ts.isBinaryExpression(node) && operatorOf(node);
  return (operator === "/" || operator === "%") && !typer.constantOf((node as ts.BinaryExpression).right);
}

export function mayBeNull(lowering: Lowering, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (node.kind === SyntaxKind.ThisKeyword || namesClassOrModule(symbolOfReference(lowering.typer, node))) return false;
  const local = localOf(lowering, node);
  const isFresh =
    local &&
    ts.isVariableDeclaration(local) &&
    local.initializer &&
    (ts.isNewExpression(local.initializer) || allocatedLength(lowering.typer, local));
  if (isFresh && keepsValue(lowering, local)) return false;
  const type = lowering.typer.typeOf(node);
  return lowering.dialect.uncheckedNulls || (type.kind !== "array" && type.kind !== "string") || isNullable(type);
}

function namesClassOrModule(symbol: ts.Symbol | undefined): boolean {
  return symbol !== undefined && (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Module)) !== 0;
}

/** The declaration of the `let`, `const` or parameter that an expression names. */
export function localOf(lowering: Lowering, expression: ts.Expression): Local | undefined {
  const node = unwrap(expression);
  const symbol = ts.isIdentifier(node) ? lowering.typer.symbolOf(node) : undefined;
  const declaration = symbol?.declarations?.length === 1 ? symbol.valueDeclaration : undefined;
  return declaration && isLocal(declaration) ? declaration : undefined;
}

export function isLocal(node: ts.Declaration): node is Local {
  return (
    ts.isParameter(node) ||
    (ts.isVariableDeclaration(node) && (ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped) !== 0)
  );
}

/** JLS 4.12.4: whether a local variable is final, or effectively final. */
export function keepsValue(lowering: Lowering, local: Local): boolean {
  if (ts.isVariableDeclaration(local) && isFinal(local)) return true;
  if (local.getSourceFile() !== lowering.file) return false;
  if (hasModifier(local, ts.ModifierFlags.Export | ts.ModifierFlags.Ambient)) return false;
  const scope = ts.findAncestor(local, (node) => ts.isFunctionLike(node) || ts.isBlock(node) || ts.isSourceFile(node))!;
  return ts.isIdentifier(local.name) && lowering.facts.assignmentCount(local.name.text, scope) === 0;
}

/** Whether an expression gives the same object whatever code runs in between. */
export function isStable(lowering: Lowering, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword) return true;
  const local = localOf(lowering, node);
  if (local) return keepsValue(lowering, local);
  const symbol = symbolOfReference(lowering.typer, node);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || (ts.isPropertyAccessExpression(node) && !isStable(lowering, node.expression))) return false;
  return namesClassOrModule(symbol) || isFinal(declaration);
}

/** Whether an array keeps its length: a typed one does, and every one in code that was Java. */
export function keepsLength({ typer, dialect }: Lowering, array: ts.Expression): boolean {
  const type = typer.typeOf(array);
  return type.kind === "array" && (type.typed !== undefined || dialect.resolved);
}

/** The `a` of `a.length`, if the array's length is fixed. */
export function fixedArrayMeasuredBy(lowering: Lowering, expression: ts.Expression): ts.Expression | undefined {
  const node = unwrap(expression);
  return isJavaLength(lowering.typer, node) && keepsLength(lowering, node.expression) ? node.expression : undefined;
}

/** The variable that an expression names, if it always holds the same value. */
export function steadyLocalOf(lowering: Lowering, expression: ts.Expression): Local | undefined {
  const local = localOf(lowering, expression);
  return local && keepsValue(lowering, local) ? local : undefined;
}

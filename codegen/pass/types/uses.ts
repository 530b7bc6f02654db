// Whether the use of a value shows that it is meant as Java's.
import { SyntaxKind, ts } from "ts-morph";
import { enclosingFunction, isAssignmentOperator, outermost, someNode } from "../syntax/nodes";
import { isEquality, isRelational } from "../syntax/operators";
import { isVariable } from "./declarations";
import { isJavaOnly, isStated, isStatedDeclaration, isWrittenAsJava, namesJavaType } from "./evidence";
import { expectedSignature, restIndex } from "./functions";
import { isContainer, isJavaNumeric, PRIMITIVES } from "./javaType";
import { isJavaLength, symbolOfReference } from "./members";
import { slotOf } from "./slots";
import type { Typer } from "./typer";
import { javaTypeWithin } from "./untyped";

/**
 * Whether a value is combined with one of a stated Java type, or flows into a slot of one.
 * With `throughVariables`, a variable without a type counts as such a slot if its own uses say so.
 */
export function meetsJava(typer: Typer, expression: ts.Expression, throughVariables: boolean): boolean {
  for (let node = outermost(expression); ;) {
    const verdict = judge(typer, node, throughVariables);
    if (typeof verdict === "boolean") return verdict;
    node = outermost(verdict);
  }
}

/** An answer, or the larger expression whose use gives it. */
function judge(typer: Typer, node: ts.Expression, throughVariables: boolean): boolean | ts.Expression {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    const other = parent.left === node ? parent.right : parent.left;
    const isCompared = isEquality(kind) || isRelational(kind);
    if (!isCompared && typer.typeOf(parent).kind === "host") return false;
    // A double beside it says nothing of whether an int was meant.
    const isWider = typer.typeOf(other) === PRIMITIVES.double && parent.left === node && isAssignmentOperator(kind);
    if (!isWider && isStated(typer, other)) return true;
    if (!isAssignmentOperator(kind)) return !isCompared && parent;
    return throughVariables && parent.right === node && isConfirmed(typer, parent.left);
  }
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && (isStated(typer, parent) || parent);
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent) || isJavaLength(typer, parent))
    return parent;
  if (ts.isTemplateSpan(parent)) return isStated(typer, parent.parent) || parent.parent;
  if (ts.isAssertionExpression(parent)) return namesJavaType(typer, parent.type);
  if (ts.isElementAccessExpression(parent))
    return parent.expression === node ? parent : isStated(typer, parent.expression);
  if (ts.isCaseClause(parent)) return isStated(typer, parent.parent.parent.expression);
  if (ts.isForOfStatement(parent)) return namesJavaType(typer, parent.initializer);
  if (ts.isPropertyAccessExpression(parent)) {
    const call = parent.parent;
    return ts.isCallExpression(call) && typer.callOf(call).helper !== undefined && (isStated(typer, call) || call);
  }
  if (isVariable(parent)) {
    if ("type" in parent && parent.type) return namesJavaType(typer, parent.type);
    return throughVariables && typer.oncePerFile(hasJavaUse, parent, false);
  }
  if (ts.isCallOrNewExpression(parent)) return takesAsJava(typer, parent, node);
  if (parent.kind === SyntaxKind.ReturnStatement || parent.kind === SyntaxKind.ArrowFunction) {
    const owner = enclosingFunction(node);
    if (owner?.type) return namesJavaType(typer, owner.type);
    if (!owner || !expectedSignature(typer, owner)) return false;
  }
  const slot = slotOf(typer, node);
  return (slot !== undefined && isJavaOnly(slot)) || (ts.isArrayLiteralExpression(parent) && parent);
}

function takesAsJava(typer: Typer, call: ts.CallExpression | ts.NewExpression, argument: ts.Expression): boolean {
  const { signature, slots, helper } = typer.callOf(call);
  const index = call.arguments?.indexOf(argument) ?? -1;
  if (helper) return isStated(typer, call) || meetsJava(typer, call, true);
  if (isJavaOnly(typer.typeOf(call)) && ts.isNewExpression(call)) return true;
  const slot = slots[index];
  if (!signature || !slot) return slot !== undefined && isJavaOnly(slot);
  // `Math.pow(27, 1 / 3)` is spelled the same in both languages.
  const owner = ts.isPropertyAccessExpression(call.expression) && symbolOfReference(typer, call.expression.expression);
  if (owner && typer.runtime.nameOf(owner) === "Math" && slot === PRIMITIVES.double) return false;
  if (signature.declaration && isWrittenAsJava(typer, signature.declaration)) return true;
  if (slot.kind === "variable" || slot.kind === "array") {
    const parameters = (signature.declaration as ts.SignatureDeclaration | undefined)?.typeParameters ?? [];
    if (parameters.some((node) => namesJavaType(typer, node)) || meetsJava(typer, call, false)) return true;
  }
  const parameter = (signature.parameters[index] ?? signature.parameters[restIndex(signature)])?.valueDeclaration;
  if (isContainer(slot) && javaTypeWithin(typer, slot)) return true;
  return parameter ? isStatedDeclaration(typer, parameter, slot) : isJavaNumeric(slot);
}

/** Whether an expression names a variable of this file that has no type, but is used as Java's somewhere. */
export function isConfirmed(typer: Typer, reference: ts.Expression): boolean {
  const declaration = symbolOfReference(typer, reference)?.valueDeclaration;
  const isOwn = declaration?.getSourceFile() === reference.getSourceFile();
  return isOwn && isVariable(declaration) && typer.oncePerFile(hasJavaUse, declaration, false);
}

function hasJavaUse(typer: Typer, variable: ts.NamedDeclaration): boolean {
  return !("type" in variable && variable.type) && usesOf(typer, variable).some((use) => meetsJava(typer, use, true));
}

/** Where its own file names a variable, field or function. */
export function usesOf(typer: Typer, declaration: ts.NamedDeclaration): readonly ts.Expression[] {
  return typer.oncePerFile(findUses, declaration, []);
}

function findUses(typer: Typer, declaration: ts.NamedDeclaration): readonly ts.Expression[] {
  const { name } = declaration;
  if (!name || !ts.isMemberName(name)) return [];
  const uses = typer.oncePerFile(usesByName, declaration.getSourceFile(), undefined)!.get(name.text) ?? [];
  const scope = ts.isVariableDeclaration(declaration) ? enclosingFunction(declaration) : undefined;
  return uses.filter(
    (use) =>
      (!scope || (use.pos >= scope.pos && use.end <= scope.end)) &&
      symbolOfReference(typer, use)?.valueDeclaration === declaration,
  );
}

function usesByName(_typer: Typer, file: ts.SourceFile): Map<string, ts.Expression[]> | undefined {
  const uses = new Map<string, ts.Expression[]>();
  someNode(file, (node) => {
    const isVariableName =
      ts.isIdentifier(node) &&
      ((node.parent as ts.NamedDeclaration).name !== node || ts.isShorthandPropertyAssignment(node.parent));
    const name = isVariableName ? node.text : ts.isPropertyAccessExpression(node) && node.name.text;
    if (name && !uses.get(name)?.push(node as ts.Expression)) uses.set(name, [node as ts.Expression]);
    return ts.isTypeNode(node) ? "skip" : false;
  });
  return uses;
}

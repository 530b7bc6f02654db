// Whether code says that it is Java's, or only has a Java type by default: from a literal, a length or a string method.
import { SyntaxKind, ts } from "ts-morph";
import { directivesOf } from "../syntax/directives";
import {
  hasBody,
  isAssignmentOperator,
  propertyNameText,
  returnedExpressions,
  someNode,
  unwrap,
} from "../syntax/nodes";
import { isVariable, typeOfVariable } from "./declarations";
import { ANY, isJavaNumeric, type JavaType } from "./javaType";
import { coercionIn } from "./loweredForms";
import { isJavaLength, symbolOfReference } from "./members";
import { resolveAlias } from "./runtimeSymbols";
import { propertyOf } from "./structure";
import type { Typer } from "./typer";

/** Whether the type of an expression goes back to a Java type that somebody wrote. */
export function isStated(typer: Typer, expression: ts.Expression): boolean {
  let node = unwrap(expression);
  // A loop, since a chain of operators may be thousands long.
  for (; ts.isBinaryExpression(node); node = unwrap(node.left)) {
    const { kind } = node.operatorToken;
    if (kind === SyntaxKind.CommaToken) return isStated(typer, node.right);
    if (!isAssignmentOperator(kind) && isStated(typer, node.right)) return true;
  }
  return typer.oncePerFile(isStatedTerm, node, false);
}

function isStatedTerm(typer: Typer, node: ts.Expression): boolean {
  const some = (parts: readonly ts.Expression[]): boolean => parts.some((part) => isStated(typer, part));
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return some([node.operand]);
  if (ts.isConditionalExpression(node)) return some([node.whenTrue, node.whenFalse]);
  if (ts.isTemplateExpression(node)) return some(node.templateSpans.map(({ expression }) => expression));
  if (ts.isArrayLiteralExpression(node)) return some(node.elements);
  if (ts.isSpreadElement(node)) return some([node.expression]);
  if (ts.isAssertionExpression(node))
    return ts.isConstTypeReference(node.type) ? some([node.expression]) : namesJavaType(typer, node.type);
  if (ts.isAwaitExpression(node) || ts.isElementAccessExpression(node))
    return isJavaOnly(typer.typeOf(node)) || some([node.expression]);
  if (ts.isCallOrNewExpression(node)) return isStatedResult(typer, node);
  if (isJavaLength(typer, node)) return some([node.expression]);
  const declaration = symbolOfReference(typer, node)?.valueDeclaration;
  return declaration !== undefined && isStatedDeclaration(typer, declaration, typer.typeOf(node));
}

function isStatedResult(typer: Typer, node: ts.CallExpression | ts.NewExpression): boolean {
  if (coercionIn(typer, node)) return true;
  const { helper, intrinsic, signature } = typer.callOf(node);
  const target = unwrap(node.expression);
  if (helper && ts.isPropertyAccessExpression(target)) {
    const isShared = propertyOf(typer, typer.typeOf(target.expression), target.name.text) !== undefined;
    return !isShared || [target.expression, ...(node.arguments ?? [])].some((part) => isStated(typer, part));
  }
  const declaration = signature?.declaration;
  const type = typer.typeOf(node);
  if (intrinsic || helper || !declaration) return intrinsic !== undefined || helper !== undefined || isJavaOnly(type);
  // A box that Java code inferred for a type parameter is as stated as the arguments are.
  const isInferredBox = type.kind === "box" && signature.typeParameters && !node.typeArguments;
  if (isInferredBox && node.arguments?.some((argument) => isStated(typer, argument))) return true;
  return (
    isStatedDeclaration(typer, declaration, isInferredBox ? ANY : type) ||
    !!node.typeArguments?.some((each) => namesJavaType(typer, each))
  );
}

/** The same for a variable, field or function, whose value or result has the type `type`. */
export function isStatedDeclaration(typer: Typer, node: ts.Node, type: JavaType): boolean {
  if (isWrittenAsJava(typer, node)) return true;
  const annotation = (node as ts.VariableDeclaration).type;
  if (annotation) return isJavaOnly(type) || namesJavaType(typer, annotation);
  if (hasBody(node)) return returnedExpressions(node).some((returned) => isStated(typer, returned));
  if (!isVariable(node)) return isJavaOnly(type);
  if (ts.isBindingElement(node)) {
    const name = ts.isObjectBindingPattern(node.parent) && propertyNameText(node.propertyName ?? node.name);
    const member = name && propertyOf(typer, typeOfVariable(typer, node.parent.parent), name)?.valueDeclaration;
    return member ? isStatedDeclaration(typer, member, type) : isJavaOnly(type);
  }
  const loop = node.parent.parent;
  if (ts.isVariableDeclaration(node) && ts.isForOfStatement(loop)) {
    const isListed = ts.isArrayLiteralExpression(unwrap(loop.expression));
    return (!isListed && isJavaOnly(type)) || isStated(typer, loop.expression);
  }
  return node.initializer ? isStated(typer, node.initializer) : isJavaOnly(type);
}

/** Whether a declaration is the runtime's, a converter's, or in a file that says that it is Java. */
export function isWrittenAsJava(typer: Typer, node: ts.Node): boolean {
  const { converted, javaCode, javaRules } = typer.dialectOf(node);
  return converted || (javaCode && !javaRules) || directivesOf(node.getSourceFile()).isJava;
}

/** A type that no literal gives by itself, when it is declared. */
export function isJavaOnly(type: JavaType): boolean {
  return isJavaNumeric(type) || type.kind === "reference" || (type.kind === "array" && type.typed !== undefined);
}

export function namesJavaType(typer: Typer, annotation: ts.Node): boolean {
  return someNode(annotation, (node) => {
    if (ts.isImportTypeNode(node)) return isJavaOnly(typer.annotatedType(node));
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node) && node.expression;
    if (!name) return false;
    if (ts.isTypeReferenceNode(node) && isJavaOnly(typer.annotatedType(node))) return true;
    const symbol = typer.checker.getSymbolAtLocation(name);
    const declaration = symbol && resolveAlias(typer.checker, symbol).declarations?.[0];
    return declaration !== undefined && isWrittenAsJava(typer, declaration);
  });
}

import { SyntaxKind, ts } from "ts-morph";
import { unwrap } from "../syntax/nodes";
import { typeOfSymbol } from "./declarations";
import { ANY, isNullable, isUntyped, NULL, orNull, PRIMITIVES, VOID, withoutNull, type JavaType } from "./javaType";
import { couldBeChar } from "./literals";
import { resolveAlias } from "./runtimeSymbols";
import { bindingsOf, elementOf, isTuple, propertyOf, structureOf } from "./structure";
import type { Typer } from "./typer";

/** The variable, field or method that `a` or `a.b` names. */
export function symbolOfReference(typer: Typer, expression: ts.Expression): ts.Symbol | undefined {
  const node = unwrap(expression);
  if (node.kind === SyntaxKind.Identifier) return typer.symbolOf(node as ts.Identifier);
  return ts.isPropertyAccessExpression(node) ? typer.oncePerFile(findMember, node, undefined) : undefined;
}

function findMember(typer: Typer, node: ts.PropertyAccessExpression): ts.Symbol | undefined {
  const receiver = typer.typeOf(node.expression);
  const declared = propertyOf(typer, receiver, node.name.text);
  if (declared) return declared;
  // Private names, unions and narrowed receivers need the checker.
  const checked = typer.checker.getSymbolAtLocation(node.name);
  return checked && resolveAlias(typer.checker, checked);
}

export function typeOfIdentifier(typer: Typer, node: ts.Identifier): JavaType {
  const symbol = typer.symbolOf(node);
  if (!symbol?.valueDeclaration) return typer.checkedType(node);
  return narrow(typer, node, typeOfSymbol(typer, symbol), symbol);
}

export function typeOfPropertyAccess(typer: Typer, node: ts.PropertyAccessExpression): JavaType {
  const receiver = typer.typeOf(node.expression);
  let type: JavaType;
  if (isJavaLength(typer, node)) {
    type = PRIMITIVES.int;
  } else {
    const symbol = symbolOfReference(typer, node);
    if (!symbol) return indexedType(typer, receiver, "string") ?? typer.checkedType(node);
    type = narrow(typer, node, typeOfSymbol(typer, symbol, bindingsOf(receiver)), symbol);
  }
  return throughOptionalChain(node, type);
}

export function typeOfElementAccess(typer: Typer, node: ts.ElementAccessExpression): JavaType {
  const receiver = typer.typeOf(node.expression);
  const key = unwrap(node.argumentExpression);
  let type: JavaType | undefined;
  if (ts.isStringLiteralLike(key) && receiver.kind === "object") {
    type = typeOfMember(typer, receiver, key.text);
  } else if (isArrayAccess(typer, node) && receiver.kind === "array") {
    const index = isTuple(typer, receiver) ? typer.constantOf(key) : undefined;
    type = elementOf(typer, receiver, index === undefined ? undefined : Number(index));
  } else if (bindingsOf(receiver)) {
    type = indexedType(typer, receiver, "number") ?? indexedType(typer, receiver, "string");
  }
  return type ? throughOptionalChain(node, narrow(typer, node, type)) : typer.checkedType(node);
}

/** Whether `a[i]` reads an array's element, rather than a property by its name. */
export function isArrayAccess(typer: Typer, node: ts.ElementAccessExpression): boolean {
  if (typer.typeOf(node.expression).kind !== "array") return false;
  const key = typer.typeOf(node.argumentExpression);
  return key.kind === "string" ? couldBeChar(node.argumentExpression) : key.kind !== "object";
}

/** The type of a member of `owner`, by its name or by an index signature. */
export function typeOfMember(typer: Typer, owner: JavaType, name: string | undefined): JavaType | undefined {
  const property = name === undefined ? undefined : propertyOf(typer, owner, name);
  if (property) return typeOfSymbol(typer, property, bindingsOf(owner));
  return indexedType(typer, owner, "string") ?? indexedType(typer, owner, "number");
}

/** JLS 10.7: `length` is an int, on strings and on arrays of Java's types. */
export function isJavaLength(typer: Typer, node: ts.Node): node is ts.PropertyAccessExpression {
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== "length") return false;
  const receiver = typer.typeOf(node.expression);
  if (receiver.kind === "array" && !receiver.typed) {
    const element = elementOf(typer, receiver);
    const isNumeric = element.kind === "box" || (element.kind === "primitive" && element.name !== "boolean");
    return isNumeric || (element.kind !== "host" && typer.dialectOf(node).javaCode);
  }
  return receiver.kind === "array" || (receiver.kind === "string" && typer.dialectOf(node).javaCode);
}

export function throughOptionalChain(node: ts.Expression, type: JavaType): JavaType {
  return node.flags & ts.NodeFlags.OptionalChain ? orNull(type) : type;
}

function indexedType(typer: Typer, owner: JavaType, key: "string" | "number"): JavaType | undefined {
  const structure = structureOf(typer, owner);
  const type = key === "string" ? structure?.type.getStringIndexType() : structure?.type.getNumberIndexType();
  return type && typer.classify(type, structure!.bindings);
}

/** Java's types do not change with control flow. Only those that Java lacks are narrowed. */
function narrow(typer: Typer, node: ts.Expression, declared: JavaType, symbol?: ts.Symbol): JavaType {
  if (declared.kind === "primitive") {
    return declared.nullable && !mayBeNullHere(typer, node) ? withoutNull(declared) : declared;
  }
  if (declared.kind !== "union" && !isUntyped(declared)) return declared;
  // `let x;` takes on what is assigned to it in the checker's eyes, but stays a host variable.
  const declaration = symbol?.valueDeclaration;
  if (declared === ANY && declaration && ts.isVariableDeclaration(declaration) && !declaration.type) return declared;
  const narrowed = typer.checkedType(node);
  return narrowed === NULL || narrowed === VOID ? declared : narrowed;
}

/** Whether the checker's control flow leaves a nullable expression nullable. */
export function mayBeNullHere(typer: Typer, node: ts.Expression): boolean {
  const type = typer.checker.getTypeAtLocation(node);
  return isNullable(typer.classify(type)) || typer.checker.getNonNullableType(type) !== type;
}

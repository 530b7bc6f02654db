import { SyntaxKind, ts } from "ts-morph";
import { unwrap } from "../syntax/nodes";
import { oneOf, unionOf } from "./classify";
import { typeOfSymbol } from "./declarations";
import {
  alternativesOf,
  ANY,
  isBigInt,
  isContainer,
  isHostNumeric,
  isNullable,
  isPrimitiveOrBox,
  isUntyped,
  NULL,
  orNull,
  primitiveOf,
  PRIMITIVES,
  VOID,
  withoutNull,
  type JavaType,
  type UnionType,
} from "./javaType";
import { couldBeChar } from "./literals";
import { resolveAlias } from "./runtimeSymbols";
import { bindingsOf, elementOf, isTuple, iteratedBy, propertyOf, structureOf } from "./structure";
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
  if (declared || (receiver.kind === "object" && receiver.type.getStringIndexType())) return declared;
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
  } else if (receiver.kind === "union" && receiver.members.every(({ kind }) => kind === "array")) {
    const index = typer.constantOf(key);
    return iteratedBy(typer, receiver, index === undefined ? undefined : Number(index))!;
  } else if (bindingsOf(receiver)) {
    type = unionOf(memberTypes(typer, receiver, keysOf(typer, key, false)));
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
  if (owner.kind === "union") return unionOf(owner.members.flatMap((each) => typeOfMember(typer, each, name) ?? []));
  const byNumber = name && /^\d/.test(name) ? indexedType(typer, owner, "number") : undefined;
  return byNumber ?? indexedType(typer, owner, "string") ?? oneOf(indexedTypes(typer, owner));
}

/** The types of the members that `keys` name. With keys that are not known, it may be any member. */
export function memberTypes(typer: Typer, owner: JavaType, keys: readonly string[] | undefined): JavaType[] {
  const indexed = keys ? [] : indexedTypes(typer, owner);
  if (indexed.length > 0) return indexed;
  const names =
    keys ??
    structureOf(typer, owner)
      ?.type.getProperties()
      .map(({ name }) => name) ??
    [];
  return names.flatMap((name) => typeOfMember(typer, owner, name) ?? []);
}

/** The names that a property's name or a key may stand for, if they are known. */
export function keysOf(typer: Typer, key: ts.PropertyName | ts.Expression, isName = true): string[] | undefined {
  if (isName && !ts.isComputedPropertyName(key)) return [(key as ts.Identifier).text];
  const type = typer.checker.getTypeAtLocation(ts.isComputedPropertyName(key) ? key.expression : key);
  const within = typer.checker.getBaseConstraintOfType(type) ?? type;
  const names = (within.isUnion() ? within.types : [within]).map((each) => {
    if (each.isStringLiteral() || each.isNumberLiteral()) return String(each.value);
    return (each as ts.UniqueESSymbolType).escapedName as string | undefined;
  });
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** The types of all index signatures. */
export function indexedTypes(typer: Typer, owner: JavaType): JavaType[] {
  const structure = structureOf(typer, owner);
  const signatures = structure ? typer.checker.getIndexInfosOfType(structure.type) : [];
  return signatures.map(({ type }) => typer.classify(type, structure!.bindings));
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
  if (narrowed === NULL || narrowed === VOID) return declared;
  return declared.kind === "union" ? narrowUnion(declared, narrowed) : narrowed;
}

/** The checker knows which members are left, but not which of them hold boxes or follow Java's rules. */
function narrowUnion(declared: UnionType, narrowed: JavaType): JavaType {
  const own = (member: JavaType): JavaType => {
    const { members } = declared;
    if (isContainer(member)) return members.find((each) => isContainer(each) && each.type === member.type) ?? member;
    if (members.includes(member) || !(isHostNumeric(member) || member.kind === "primitive")) return member;
    const isBoolean = primitiveOf(member) === "boolean";
    const alike = members.filter((each) => isPrimitiveOrBox(each) && (each.name === "boolean") === isBoolean);
    const sameWidth = alike.filter((each) => isBigInt(each) === isBigInt(member));
    return sameWidth.length > 0 && !members.some(isHostNumeric) ? unionOf(sameWidth) : member;
  };
  const members = alternativesOf(narrowed).map((member) => own(withoutNull(member)));
  return unionOf(isNullable(narrowed) ? [...members, NULL] : members);
}

/** Whether the checker's control flow leaves a nullable expression nullable. */
export function mayBeNullHere(typer: Typer, node: ts.Expression): boolean {
  const type = typer.checker.getTypeAtLocation(node);
  return isNullable(typer.classify(type)) || typer.checker.getNonNullableType(type) !== type;
}

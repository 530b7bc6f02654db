import { ts } from "ts-morph";
import { isInstanceType, unionOf } from "./classify";
import { ANY, BOX_NAMES, PRIMITIVES, STRING, type ArrayType, type JavaType, type Structure } from "./javaType";
import { resolveAlias } from "./runtimeSymbols";
import type { Typer } from "./typer";

/** The checker's type that holds the members of a Java type. */
export function structureOf(typer: Typer, type: JavaType): Structure | undefined {
  switch (type.kind) {
    case "object":
    case "array":
      return type;
    case "variable":
      return { type: typer.checker.getApparentType(type.type) };
    case "box":
      return { type: typer.runtime.instanceType(BOX_NAMES[type.name]) };
    case "string":
      return { type: typer.checker.getApparentType(typer.checker.getStringType()) };
    default:
      return undefined;
  }
}

export function propertyOf(typer: Typer, owner: JavaType, name: string): ts.Symbol | undefined {
  const structure = structureOf(typer, owner);
  // The checker names the property of a symbol `__@<name>@<id>`, and finds none by such a name.
  const property = name.startsWith("__@")
    ? structure?.type.getProperties().find((each) => each.name === name)
    : structure && typer.checker.getPropertyOfType(structure.type, name);
  return property && resolveAlias(typer.checker, property);
}

export function bindingsOf(type: JavaType): Structure["bindings"] {
  return "bindings" in type ? type.bindings : undefined;
}

/** The generic class or interface that a type instantiates. */
export function genericOf(type: ts.Type): ts.Type | undefined {
  return isInstanceType(type) ? (type as ts.TypeReference).target : undefined;
}

export function rawTypeArguments(typer: Typer, type: ts.Type): readonly ts.Type[] {
  const count = (genericOf(type) as ts.GenericType | undefined)?.typeParameters?.length;
  return count ? typer.checker.getTypeArguments(type as ts.TypeReference).slice(0, count) : [];
}

export function typeArgumentsOf(typer: Typer, type: JavaType): JavaType[] {
  if (type.kind !== "object" && type.kind !== "array") return [];
  return rawTypeArguments(typer, type.type).map((argument) => typer.classify(argument, type.bindings));
}

/** The type of an array's elements. `index` matters for a tuple alone. */
export function elementOf(typer: Typer, array: ArrayType, index?: number): JavaType {
  if (array.typed) return PRIMITIVES[array.typed];
  const isPlaced = index !== undefined && isTuple(typer, array);
  const position = isPlaced ? array.type.getProperty(String(index)) : undefined;
  if (isPlaced && !position) {
    const { fixedLength } = genericOf(array.type) as ts.TupleType;
    return unionOf(typeArgumentsOf(typer, array).slice(fixedLength));
  }
  const element = position ? typer.checker.getTypeOfSymbol(position) : array.type.getNumberIndexType();
  return element ? typer.classify(element, array.bindings) : ANY;
}

export function isTuple(typer: Typer, array: ArrayType): boolean {
  return typer.checker.isTupleType(array.type);
}

/** The length of a tuple that has no optional or rest elements. */
export function fixedLengthOf(typer: Typer, type: JavaType): number | undefined {
  if (type.kind !== "array" || !isTuple(typer, type)) return undefined;
  const { minLength, elementFlags } = genericOf(type.type) as ts.TupleType;
  return minLength === elementFlags.length ? minLength : undefined;
}

/** Whether a symbol is declared in JavaScript's library or the runtime. */
export function isForeign(typer: Typer, symbol: ts.Symbol): boolean {
  const declaration = symbol.declarations?.[0];
  return declaration !== undefined && typer.isLibrary(declaration);
}

/** What `for…of` and spreading get from a value. `index` is for destructuring a tuple. */
export function iteratedBy(typer: Typer, type: JavaType, index?: number): JavaType | undefined {
  if (type.kind === "array") return elementOf(typer, type, index);
  if (type.kind === "string") return STRING;
  if (type.kind === "union") return unionOf(type.members.flatMap((member) => iteratedBy(typer, member, index) ?? []));
  const structure = structureOf(typer, type);
  if (!structure) return undefined;
  const element = structure.type.getNumberIndexType() ?? typer.once(yieldedByIterator, structure.type, undefined);
  return element && typer.classify(element, structure.bindings);
}

function yieldedByIterator(typer: Typer, type: ts.Type): ts.Type | undefined {
  // The checker names a well-known symbol's property `__@iterator@<id>`.
  const method = type.getProperties().find(({ name }) => /^__@(asyncI|i)terator@/.test(name));
  const iterator = method && typer.checker.getTypeOfSymbol(method).getCallSignatures()[0]?.getReturnType();
  return iterator && rawTypeArguments(typer, iterator)[0];
}

/** What `await` gives. */
export function awaited(typer: Typer, type: JavaType): JavaType {
  if (type.kind === "union") return unionOf(type.members.map((member) => awaited(typer, member)));
  const isPromise = type.kind === "object" && type.type.getProperty("then") !== undefined;
  return isPromise ? awaited(typer, typeArgumentsOf(typer, type)[0] ?? ANY) : type;
}

/** The signature of a function type that has just one. */
export function soleSignature(type: JavaType): (Structure & { readonly signature: ts.Signature }) | undefined {
  const candidates = (type.kind === "union" ? type.members : [type]).flatMap((member) =>
    member.kind === "object" ? member.type.getCallSignatures().map((signature) => ({ ...member, signature })) : [],
  );
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** A type as a diagnostic names it. */
export function describe(typer: Typer, type: JavaType): string {
  switch (type.kind) {
    case "primitive":
    case "host":
      return type.name;
    case "box":
      return BOX_NAMES[type.name];
    case "string":
      return "String";
    case "null":
      return "null";
    case "reference":
    case "printable":
      return "Object";
    case "union":
      return type.members.map((member) => describe(typer, member)).join(" | ");
    case "array":
      if (type.typed) return type.type.symbol.name;
      if (!type.bindings || isTuple(typer, type)) return typer.checker.typeToString(type.type);
      return `${describe(typer, elementOf(typer, type))}[]`;
    case "object": {
      const typeArguments = type.bindings ? typeArgumentsOf(typer, type) : [];
      if (typeArguments.length === 0) return typer.checker.typeToString(type.type);
      return `${type.type.symbol.name}<${typeArguments.map((each) => describe(typer, each)).join(", ")}>`;
    }
    default:
      return typer.checker.typeToString(type.type);
  }
}

import { ts } from "ts-morph";
import {
  alternativesOf,
  ANY,
  BOXES,
  HOST_BIGINT,
  HOST_NUMBER,
  isContainer,
  isJavaNumeric,
  isNullable,
  isUntyped,
  NULL,
  orNull,
  PRIMITIVES,
  PRINTABLE,
  REFERENCE,
  STRING,
  UNKNOWN,
  VOID,
  withoutNull,
  type Bindings,
  type JavaType,
} from "./javaType";
import { widensInPlace } from "./primitiveRules";
import type { Typer } from "./typer";

const { TypeFlags } = ts;

/** The tags of `runtime/primitives.ts`. A type lists the narrower kinds too, so the widest is its own. */
const TAGS: readonly (readonly [string, JavaType])[] = [
  ["Printable", PRINTABLE],
  ["Object", REFERENCE],
  ...(["long", "double", "float", "int", "short", "char", "byte"] as const).map(
    (name) => [name, PRIMITIVES[name]] as const,
  ),
];

const STRING_INTERFACES: ReadonlySet<string | undefined> = new Set(["Comparable", "CharSequence", "Serializable"]);

/** Reads a checker's type as a Java type. */
export function classify(typer: Typer, type: ts.Type, bindings?: Bindings): JavaType {
  const { flags } = type;
  const bound = bindings?.get(type);
  if (bound) return bound;
  if (flags & TypeFlags.Any) return ANY;
  if (flags & TypeFlags.Unknown) return UNKNOWN;
  if (flags & (TypeFlags.Null | TypeFlags.Undefined)) return NULL;
  if (flags & (TypeFlags.Void | TypeFlags.Never)) return VOID;
  if (flags & TypeFlags.BooleanLike) return PRIMITIVES.boolean;
  if (flags & TypeFlags.NumberLike) return HOST_NUMBER;
  if (flags & TypeFlags.BigIntLike) return HOST_BIGINT;
  if (flags & TypeFlags.StringLike) return STRING;
  if (type.isUnion()) return unionOf(type.types.map((member) => typer.classify(member, bindings)));
  if (type.isIntersection()) return bindings ? rebind(typer, type, bindings) : classifyIntersection(typer, type);
  const parameter = awaitedOperand(type) ?? type;
  if (parameter.flags & TypeFlags.TypeParameter) return bindings?.get(parameter) ?? classifyParameter(typer, parameter);
  const extracted = bindings && extract(typer, type, bindings);
  if (extracted) return extracted;
  if (flags & (TypeFlags.IndexedAccess | TypeFlags.Conditional | TypeFlags.Substitution)) {
    const constraint = typer.checker.getBaseConstraintOfType(type);
    const within = constraint && constraint !== type ? typer.classify(constraint, bindings) : UNKNOWN;
    if (alternativesOf(within).some(isJavaNumeric)) return within;
  }

  const symbol = type.getSymbol();
  const isInstance = isInstanceType(type);
  const box = isInstance ? typer.runtime.boxOf(symbol) : undefined;
  if (box) return BOXES[box];
  const typed = isInstance ? typer.runtime.typedArrayOf(symbol) : undefined;
  if (typed) return { kind: "array", type, typed };
  if (typer.checker.isArrayType(type) || typer.checker.isTupleType(type)) return { kind: "array", type, bindings };
  return { kind: "object", type, bindings, runtimeName: isInstance ? typer.runtime.nameOf(symbol) : undefined };
}

/** A class has one symbol for two types: that of its instances, and that of its constructor. */
export function isInstanceType(type: ts.Type): boolean {
  const instanceFlags = ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference;
  return (type.flags & TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & instanceFlags) !== 0;
}

/** The `T` of `Awaited<T>`, which the checker leaves unresolved while `T` is unknown. */
export function awaitedOperand(type: ts.Type): ts.Type | undefined {
  return type.aliasSymbol?.name === "Awaited" ? type.aliasTypeArguments?.[0] : undefined;
}

/** `Extract<T, U>`, which the checker leaves unresolved since it does not know what `T` is bound to. */
function extract({ checker }: Typer, type: ts.Type, bindings: Bindings): JavaType | undefined {
  const [from, wanted] = (type.aliasSymbol?.name === "Extract" && type.aliasTypeArguments) || [];
  const members = alternativesOf(bindings.get(from)).filter(
    (member) => isContainer(member) && checker.isTypeAssignableTo(member.type, wanted),
  );
  return members.length > 0 ? unionOf(members) : undefined;
}

function rebind(typer: Typer, type: ts.IntersectionType, bindings: Bindings): JavaType {
  const bound = type.types.map((member) => bindings.get(member)).find(Boolean);
  const unbound = typer.classify(type);
  return bound ? withoutNull(bound) : unbound.kind === "object" ? { ...unbound, bindings } : unbound;
}

function classifyIntersection(typer: Typer, type: ts.IntersectionType): JavaType {
  const members = type.types.map((member) => typer.classify(member));
  const box = members.find(({ kind }) => kind === "box" || kind === "array");
  if (box) return box;
  const tag = type.getProperty("~java");
  if (tag) {
    const kinds = typer.checker.getTypeOfSymbol(tag);
    const names = (kinds.isUnion() ? kinds.types : [kinds]).map((kind) => kind.isStringLiteral() && kind.value);
    const tagged = TAGS.find(([name]) => names.includes(name))?.[1];
    // `instanceof` narrows an Object to the intersection of the tagged type and a class.
    const narrowed = members.find((member) => member.kind === "object" && isInstanceType(member.type));
    if (tagged) return narrowed ?? tagged;
  }
  return members.find(({ kind }) => kind !== "object") ?? { kind: "object", type };
}

function classifyParameter(typer: Typer, type: ts.Type): JavaType {
  const declaration = type.getSymbol()?.declarations?.[0];
  const constraint = typer.checker.getBaseConstraintOfType(type);
  const bound = constraint && constraint !== type ? typer.classify(constraint) : UNKNOWN;
  const isThisType = !declaration || !ts.isTypeParameterDeclaration(declaration);
  if (isThisType || !(bound.kind === "object" || bound.kind === "reference" || isUntyped(bound))) return bound;
  return { kind: "variable", type, boxes: typer.dialectOf(declaration).javaCode };
}

/** The type of a value that may be any of `types`, each as it is. */
export function unionOf(types: readonly JavaType[]): JavaType {
  const absorbing = [ANY, UNKNOWN, PRINTABLE].find((type) => types.includes(type));
  if (absorbing) return absorbing;
  const flat = types.flatMap((type) => (type.kind === "union" ? type.members : [type]));
  const present = [...new Set(flat.filter((type) => type !== NULL && type !== VOID).map(withoutNull))];
  const members = present.filter((type) => !present.some((other) => other !== type && includes(other, type)));
  if (members.length === 0) return flat.includes(NULL) ? NULL : VOID;
  if (members.length > 1) return { kind: "union", members };
  return flat.some((type) => type === NULL || isNullable(type)) ? orNull(members[0]) : members[0];
}

/** The slot of a value that enters one of `slots`, where the pass cannot tell which. */
export function oneOf(slots: readonly JavaType[]): JavaType | undefined {
  const isSame = (a: JavaType, b: JavaType): boolean =>
    a === b || (isContainer(a) && isContainer(b) && a.type === b.type && a.bindings === b.bindings);
  const members = slots.filter(
    (slot, index) => !slots.slice(0, index).some((other) => isSame(withoutNull(other), withoutNull(slot))),
  );
  return members.length > 1 ? { kind: "union", members, isUndetermined: true } : members[0];
}

function includes(wider: JavaType, type: JavaType): boolean {
  if (wider === REFERENCE) return ["string", "box", "array", "object"].includes(type.kind);
  // To the checker a native string is no `Comparable`, so `Comparable<T> | string` is how that is spelled.
  if (wider.kind === "object" && type.kind === "string") return STRING_INTERFACES.has(wider.runtimeName);
  if (type.kind !== "primitive" || type.name === "boolean") return false;
  if (wider.kind === "primitive") return widensInPlace(type.name, wider.name);
  return wider === (type.name === "long" ? HOST_BIGINT : HOST_NUMBER);
}

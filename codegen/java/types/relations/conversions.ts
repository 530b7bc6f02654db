// JLS 5.
import type { Constant } from "../resolved";
import type { ClassSymbol } from "../symbols";
import {
  BOOLEAN,
  BYTE,
  CHAR,
  type ClassType,
  DOUBLE,
  FLOAT,
  INT,
  isReference,
  LONG,
  type PrimitiveType,
  SHORT,
  type Type,
} from "../types";
import { lang } from "../wellKnown";
import { erasure, isRaw, partsOf, someType, upperBound } from "./substitution";
import { type Assumptions, isSameType, isSubtype, widens } from "./subtyping";
import { asSuper, isSubclass, missingSupertypeOf } from "./supertypes";

/** JLS 5.2 and 5.3: `strict` has no boxing, and `assignment` also narrows constants. */
export type Context = "strict" | "loose" | "assignment";

const BOXES = new Map<Type, ClassType>([
  [BOOLEAN, lang("Boolean")],
  [BYTE, lang("Byte")],
  [SHORT, lang("Short")],
  [CHAR, lang("Character")],
  [INT, lang("Integer")],
  [LONG, lang("Long")],
  [FLOAT, lang("Float")],
  [DOUBLE, lang("Double")],
]);
const UNBOXED = new Map<Type, PrimitiveType>([...BOXES].map(([primitive, box]) => [box, primitive as PrimitiveType]));
const RANGES = new Map<Type | undefined, readonly [number, number]>([
  [BYTE, [-128, 127]],
  [SHORT, [-32768, 32767]],
  [CHAR, [0, 65535]],
]);

/** A reference type stays as it is. */
export function boxed(type: Type): Type {
  return BOXES.get(type) ?? type;
}

/** The primitive itself, or what a box (or a variable that extends one) unboxes to. */
export function unboxed(type: Type): PrimitiveType | undefined {
  return type.kind === "primitive" ? type : UNBOXED.get(type.kind === "class" ? type : erasure(type));
}

export function isNumeric(type: PrimitiveType | undefined): type is PrimitiveType {
  return type !== undefined && type !== BOOLEAN;
}

export function isIntegral(type: PrimitiveType | undefined): boolean {
  return isNumeric(type) && type !== FLOAT && type !== DOUBLE;
}

/** JLS 5.6. */
export function promote(a: PrimitiveType, b: PrimitiveType = INT): PrimitiveType {
  return a === DOUBLE || b === DOUBLE
    ? DOUBLE
    : a === FLOAT || b === FLOAT
      ? FLOAT
      : a === LONG || b === LONG
        ? LONG
        : INT;
}

/** JLS 5.2: whether it is a constant, no wider than an int, that the byte, short or char can hold. */
export function narrowsTo(from: Type, constant: Constant | undefined, to: Type | undefined): boolean {
  const range = RANGES.get(to);
  if (!range || typeof constant !== "number" || from.kind !== "primitive" || !widens(from, INT)) return false;
  return constant >= range[0] && constant <= range[1];
}

/** JLS 5.1.9. */
export function isUnchecked(from: Type, to: Type): boolean {
  if (to.kind === "array") {
    const array = upperBound(from);
    return array.kind === "array" && isUnchecked(array.element, to.element);
  }
  return (
    to.kind === "class" &&
    to !== to.symbol.rawType &&
    asSuper(from, to.symbol) === to.symbol.rawType &&
    isRaw(to.symbol.rawType)
  );
}

/** JLS 4.7. */
export function isReifiable(type: Type): boolean {
  if (type.kind === "array") return isReifiable(type.element);
  if (type.kind !== "class") return type.kind !== "variable" && type.kind !== "intersection";
  return (
    type.args.every((arg) => arg.kind === "wildcard" && !arg.bound) &&
    (!type.outer || type.symbol.isLocal || isReifiable(type.outer))
  );
}

export function isCompatible(
  from: Type,
  to: Type,
  context: Context,
  assumed?: Assumptions,
  constant?: Constant,
): boolean {
  if (from === to) return from.kind !== "void";
  if (from.kind === "void") return false;
  const isUnknown = (from.kind === "error" && !from.isClass) || (to.kind === "error" && !to.isClass);
  if (context === "assignment" && constant !== undefined && narrowsTo(from, constant, UNBOXED.get(to) ?? to))
    return true;
  if (isUnknown || isReference(from) === isReference(to)) {
    if (to.kind === "intersection") return to.parts.every((part) => isCompatible(from, part, context, assumed));
    return isUnchecked(from, to) || isSubtype(from, to, assumed);
  }
  if (context === "strict") return false;
  if (to.kind !== "primitive") return isSubtype(boxed(from), to, assumed);
  if (assumed?.isVariable(from)) return isSameType(from, boxed(to), assumed);
  const value = unboxed(from);
  return value !== undefined && widens(value, to);
}

/** JLS 5.5. Type arguments refuse a cast only where they are plainly distinct. */
export function isCastable(from: Type, to: Type): boolean {
  if (from.kind === "void") return false;
  if (missingSupertypeOf(from) || missingSupertypeOf(to)) return true;
  if (from.kind === "primitive") {
    return to.kind === "primitive" ? (from === BOOLEAN) === (to === BOOLEAN) : isSubtype(boxed(from), to);
  }
  if (to.kind === "primitive") {
    const value = unboxed(from);
    return value ? widens(value, to) : isCastable(from, boxed(to));
  }
  const [sources, targets] = [partsOf(upperBound(from)), partsOf(upperBound(to))];
  return from.kind === "null" || sources.every((source) => targets.every((target) => mayOverlap(source, target)));
}

function mayOverlap(a: Type, b: Type): boolean {
  if (a.kind === "variable" || b.kind === "variable") return isCastable(a, b);
  if (a.kind === "array" && b.kind === "array") {
    return isReference(a.element) && isReference(b.element)
      ? isCastable(a.element, b.element)
      : a.element === b.element;
  }
  if (a.kind !== "class" || b.kind !== "class") return isSubtype(a, b) || isSubtype(b, a);
  if (isSubclass(a.symbol, b.symbol)) return !areDistinct(asSuper(a, b.symbol)!, b);
  if (isSubclass(b.symbol, a.symbol)) return !areDistinct(asSuper(b, a.symbol)!, a);
  const mayImplement = (one: ClassSymbol, other: ClassSymbol): boolean => one.isInterface && !other.isFinal;
  return mayImplement(a.symbol, b.symbol) || mayImplement(b.symbol, a.symbol);
}

function areDistinct(a: ClassType, b: ClassType): boolean {
  const isPlain = (arg: Type | undefined): boolean =>
    arg !== undefined && !someType(arg, ({ kind }) => kind === "variable" || kind === "wildcard" || kind === "error");
  return a.args.some((arg, index) => isPlain(arg) && isPlain(b.args[index]) && !isSameType(arg, b.args[index]));
}

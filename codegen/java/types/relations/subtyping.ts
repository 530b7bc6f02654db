// JLS 4.3.4, 4.5.1 and 4.10. With an `Assumptions`, the same rules reduce constraints (JLS 18.2.2 to 18.2.4).
import {
  type ClassType,
  type ErrorType,
  isReference,
  type PrimitiveType,
  type Type,
  type TypeVariable,
} from "../types";
import { OBJECT } from "../wellKnown";
import { capture, hasWildcards } from "./capture";
import { partsOf } from "./substitution";
import { asSuper, missingSupertypeOf } from "./supertypes";

export type BoundKind = "equal" | "upper" | "lower";

/** Records what must hold for a relation to be true. */
export interface Assumptions {
  isVariable(type: Type): boolean;
  bound(variable: TypeVariable, kind: BoundKind, type: Type): boolean;
  /** The relation is taken to hold, though only a missing class could tell. */
  doubt(error: ErrorType, a: Type, b: Type): void;
  capture(type: Type): Type;
}

const WIDTH = { byte: 1, short: 2, char: 2, int: 3, long: 4, float: 5, double: 6, boolean: NaN };
/** Subtyping with wildcards is undecidable, so a search that goes on and on is given up. */
const MAX_DEPTH = 600;
let depth = 0;

export function widens(from: PrimitiveType, to: PrimitiveType): boolean {
  return from === to || (to.name !== "char" && WIDTH[from.name] < WIDTH[to.name]);
}

export function isSameType(a: Type, b: Type, assumed?: Assumptions): boolean {
  if (a === b) return true;
  if (assumed && a.kind !== "wildcard" && b.kind !== "wildcard") {
    if (assumed.isVariable(a)) return isReference(b) && assumed.bound(a as TypeVariable, "equal", b);
    if (assumed.isVariable(b)) return isReference(a) && assumed.bound(b as TypeVariable, "equal", a);
  }
  if (a.kind === "error" || b.kind === "error") {
    if (isSameMissingClass(a, b)) return true;
    if (!assumed) return false;
    assumed.doubt(a.kind === "error" ? a : (b as ErrorType), a, b);
    return true;
  }
  switch (a.kind) {
    case "class":
      if (b.kind !== "class" || a.symbol !== b.symbol || a.args.length !== b.args.length) return false;
      if (a.outer && b.outer && !isSameType(a.outer, b.outer, assumed)) return false;
      return a.args.every((arg, index) => isSameType(arg, b.args[index], assumed));
    case "array":
      return b.kind === "array" && isSameType(a.element, b.element, assumed);
    case "wildcard":
      if (b.kind !== "wildcard" || (a.variance === "super") !== (b.variance === "super")) return false;
      return isSameType(a.bound ?? OBJECT, b.bound ?? OBJECT, assumed);
    case "intersection":
      if (b.kind !== "intersection" || a.parts.length !== b.parts.length) return false;
      return a.parts.every((part) => b.parts.some((other) => isSameType(part, other, assumed)));
    default:
      return false;
  }
}

function isSameMissingClass(a: Type, b: Type): boolean {
  if (a.kind !== "error" || b.kind !== "error" || a.cause !== b.cause || a.isClass !== b.isClass) return false;
  return !a.args || !b.args || a.args.every((arg, index) => isSameType(arg, b.args![index] ?? arg));
}

/** Without `assumed`, what only a missing class could tell is false. */
export function isSubtype(sub: Type, sup: Type, assumed?: Assumptions): boolean {
  if (sub === sup) return true;
  if (sub.kind === "null") return isReference(sup);
  if (assumed) {
    if (assumed.isVariable(sub)) return isReference(sup) && assumed.bound(sub as TypeVariable, "upper", sup);
    if (assumed.isVariable(sup)) return isReference(sub) && assumed.bound(sup as TypeVariable, "lower", sub);
  }
  if (sub.kind === "primitive" && sup.kind === "primitive") return widens(sub, sup);
  if (sup === OBJECT) return isReference(sub);
  if (depth > MAX_DEPTH) return false;
  depth++;
  try {
    return isKnownSubtype(sub, sup, assumed) || mayBeSubtype(sub, sup, assumed);
  } finally {
    depth--;
  }
}

function isKnownSubtype(sub: Type, sup: Type, assumed: Assumptions | undefined): boolean {
  if (sup.kind === "intersection") return sup.parts.every((part) => isSubtype(sub, part, assumed));
  if (sup.kind === "variable" && sup.lower && !isBoundedBy(sub, sup)) return isSubtype(sub, sup.lower, assumed);
  switch (sub.kind) {
    case "variable":
      return isSubtype(sub.upper, sup, assumed);
    case "intersection": {
      const likely = sup.kind === "class" ? sub.parts.filter((part) => asSuper(part, sup.symbol)) : [];
      return (likely.length > 0 ? likely : sub.parts).some((part) => isSubtype(part, sup, assumed));
    }
    case "array":
      if (sup.kind !== "array") return sup.kind === "class" && asSuper(sub, sup.symbol) !== undefined;
      if (sub.element.kind === "primitive" || sup.element.kind === "primitive") return sub.element === sup.element;
      return isSubtype(sub.element, sup.element, assumed);
    case "class": {
      if (sup.kind !== "class") return false;
      if (sup === sup.symbol.rawType) return asSuper(sub, sup.symbol) !== undefined;
      const found = asSuper(hasWildcards(sub) ? (assumed?.capture(sub) ?? capture(sub)) : sub, sup.symbol);
      return (
        found !== undefined &&
        (containsArguments(sup, found, assumed) || (sub.symbol === sup.symbol && isSameType(sub, sup)))
      );
    }
    case "error":
      if (sup.kind !== "error" || !sub.isClass || !sup.isClass || sub.cause !== sup.cause) return false;
      return !sub.args || !sup.args || sup.args.every((arg, index) => contains(arg, sub.args![index] ?? arg, assumed));
    default:
      return false;
  }
}

function isBoundedBy(type: Type, variable: TypeVariable): boolean {
  return (
    type === variable ||
    (type.kind === "variable" ? [type.upper] : partsOf(type)).some(
      (bound) => bound !== type && isBoundedBy(bound, variable),
    )
  );
}

/** A missing class is no primitive, array or final class, and no class with known ancestors extends it. */
function mayBeSubtype(sub: Type, sup: Type, assumed: Assumptions | undefined): boolean {
  if (!assumed) return false;
  let error = [sub, sup].find((type): type is ErrorType => type.kind === "error" && !type.isClass);
  if (!error && (sup.kind === "error" || (sup.kind === "class" && !sup.symbol.isFinal && !asSuper(sub, sup.symbol)))) {
    error = missingSupertypeOf(sub);
  }
  if (error) assumed.doubt(error, sub, sup);
  return error !== undefined;
}

function containsArguments(sup: ClassType, sub: ClassType, assumed: Assumptions | undefined): boolean {
  if (sub.args.length !== sup.args.length) return false;
  if (sub.outer && sup.outer && !isSubtype(sub.outer, sup.outer, assumed)) return false;
  return sup.args.every((arg, index) => contains(arg, sub.args[index], assumed));
}

/** JLS 4.5.1. */
export function contains(outer: Type, inner: Type, assumed?: Assumptions): boolean {
  if (outer.kind !== "wildcard") return isSameType(inner, outer, assumed);
  if (!outer.bound) return true;
  if (outer.variance === "extends") {
    const upper = inner.kind !== "wildcard" ? inner : inner.variance === "extends" ? inner.bound! : OBJECT;
    return isSubtype(upper, outer.bound, assumed);
  }
  if (inner.kind !== "wildcard") return isSubtype(outer.bound, inner, assumed);
  return inner.variance === "super" && isSubtype(outer.bound, inner.bound!, assumed);
}

// JLS 4.10.2.
import { memoize } from "../memoize";
import type { ClassSymbol } from "../symbols";
import type { ClassType, ErrorType, Type } from "../types";
import { ARRAY_SUPERTYPES, OBJECT } from "../wellKnown";
import { argumentsOf, isRaw, mapVariables } from "./substitution";

/** The class itself, its superclasses from the nearest, then all its interfaces, once each. An interface has Object. */
export const ancestorsOf: (symbol: ClassSymbol) => readonly ClassSymbol[] = memoize((symbol) => {
  const all = new Set([symbol]);
  for (const parent of symbol.parents) {
    if (parent.kind === "class") for (const ancestor of ancestorsOf(parent)) all.add(ancestor);
  }
  all.delete(OBJECT.symbol);
  const [classes, interfaces] = [false, true].map((wanted) => [...all].filter((one) => one.isInterface === wanted));
  return symbol.isInterface ? [...interfaces, OBJECT.symbol] : [...classes, OBJECT.symbol, ...interfaces];
});

const ancestorSet = memoize((symbol: ClassSymbol) => new Set(ancestorsOf(symbol)));

export function isSubclass(sub: ClassSymbol, sup: ClassSymbol): boolean {
  return sub === sup || ancestorSet(sub).has(sup);
}

/** A supertype that is missing, direct or not. */
export const missingSupertype: (symbol: ClassSymbol) => ErrorType | undefined = memoize((symbol) =>
  ancestorsOf(symbol)
    .flatMap((ancestor) => ancestor.parents)
    .find((parent) => parent.kind === "error"),
);

/** The missing class that the type is, or extends. */
export function missingSupertypeOf(type: Type): ErrorType | undefined {
  if (type.kind === "variable") return missingSupertypeOf(type.upper);
  if (type.kind === "intersection") return type.parts.map(missingSupertypeOf).find(Boolean);
  return type.kind === "class" ? missingSupertype(type.symbol) : type.kind === "error" ? type : undefined;
}

/** In terms of the class's own type parameters. */
const supertypesOf = memoize((symbol: ClassSymbol): ReadonlyMap<ClassSymbol, ClassType> => {
  const supertypes = new Map([[OBJECT.symbol, OBJECT]]);
  for (const direct of [symbol.superclass, ...symbol.interfaces]) {
    if (direct?.kind !== "class") continue;
    for (const ancestor of ancestorsOf(direct.symbol)) {
      if (!supertypes.has(ancestor)) supertypes.set(ancestor, asSuper(direct, ancestor)!);
    }
  }
  return supertypes;
});

/** The supertype of `type` whose class is `symbol`. Those of a raw type are raw. */
export function asSuper(type: Type, symbol: ClassSymbol): ClassType | undefined {
  switch (type.kind) {
    case "class": {
      if (type.symbol === symbol) return type;
      const declared = supertypesOf(type.symbol).get(symbol);
      if (!declared || declared === symbol.rawType || type === type.symbol.type) return declared;
      return isRaw(type) ? symbol.rawType : (mapVariables(declared, argumentsOf(type)) as ClassType);
    }
    case "variable":
      return asSuper(type.upper, symbol);
    case "intersection":
      for (const part of type.parts) {
        const found = asSuper(part, symbol);
        if (found) return found;
      }
      return undefined;
    case "array":
      return ARRAY_SUPERTYPES.find((supertype) => supertype.symbol === symbol);
    default:
      return undefined;
  }
}

/** The classes whose members a type has. */
export function classesOf(type: Type): readonly ClassSymbol[] {
  switch (type.kind) {
    case "class":
      return [type.symbol];
    case "variable":
      return classesOf(type.upper);
    case "intersection":
      return type.parts.flatMap(classesOf);
    case "array":
      return ARRAY_SUPERTYPES.map(({ symbol }) => symbol);
    default:
      return [];
  }
}

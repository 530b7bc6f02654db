// JLS 4.10.4.
import { memoize } from "../memoize";
import type { ClassSymbol } from "../symbols";
import { arrayOf, type ClassType, classType, isReference, NULL, type Type, UNBOUNDED, wildcard } from "../types";
import { OBJECT } from "../wellKnown";
import { glb } from "./capture";
import { isRaw, upperBound } from "./substitution";
import { contains, isSameType, isSubtype } from "./subtyping";
import { ancestorsOf, asSuper, classesOf, isSubclass, missingSupertypeOf } from "./supertypes";

type Pair = readonly [ClassType, ClassType];

/** The least upper bound of reference types. `open` holds the pairs being merged, which would recur without end. */
export function lub(all: readonly Type[], open: readonly Pair[] = []): Type {
  const types = all.filter((type) => type !== NULL);
  if (types.length === 0) return NULL;
  const widest = types.reduce((a, b) => (isSubtype(a, b) ? b : a));
  if (types.every((type) => isSubtype(type, widest))) return widest;
  const missing = types.map(missingSupertypeOf).find(Boolean);
  const bounds = types.map(upperBound);
  if (bounds.every((type) => type.kind === "array" && isReference(type.element))) {
    return arrayOf(
      lub(
        bounds.map((type) => (type.kind === "array" ? type.element : type)),
        open,
      ),
    );
  }
  const shared = [...new Set(classesOf(types[0]).flatMap(ancestorsOf))].filter((symbol) =>
    types.every((type) => asSuper(type, symbol)),
  );
  const least = shared.filter((symbol) => !shared.some((other) => other !== symbol && isSubclass(other, symbol)));
  const parts: Type[] = least.sort(byPrecedence).map((symbol) => parameterization(symbol, types, open));
  // What else they share, only the missing class could tell.
  return missing
    ? glb([...parts, { kind: "error", cause: missing.cause, isClass: true }])
    : parts.length > 0
      ? glb(parts)
      : OBJECT;
}

const depthOf: (symbol: ClassSymbol) => number = memoize(
  ({ parents }) => 1 + Math.max(0, ...parents.map((one) => (one.kind === "class" ? depthOf(one) : 0))),
);

/** The first part is the erasure, which the class of an array can show. The JLS leaves it open; javac has this order. */
function byPrecedence(a: ClassSymbol, b: ClassSymbol): number {
  const favour = ({ binaryName }: ClassSymbol): number =>
    ["java.lang.Comparable", "java.io.Serializable"].indexOf(binaryName);
  return depthOf(b) - depthOf(a) || favour(b) - favour(a);
}

function parameterization(symbol: ClassSymbol, types: readonly Type[], open: readonly Pair[]): ClassType {
  const supertypes = types.map((type) => asSuper(type, symbol)!);
  if (supertypes.some(isRaw)) return symbol.rawType;
  return supertypes.reduce((a, b) => {
    const isOpen = open.some(([first, second]) => isSameType(first, a) && isSameType(second, b)) || open.length > 4;
    const args = a.args.map((arg, index) => {
      const other = b.args[index];
      if (contains(arg, other)) return arg;
      if (contains(other, arg)) return other;
      const bound = isOpen ? OBJECT : lub([upperOf(arg), upperOf(other)], [...open, [a, b]]);
      return bound === OBJECT ? UNBOUNDED : wildcard("extends", bound);
    });
    return classType(symbol, args, a.outer);
  });
}

function upperOf(arg: Type): Type {
  return arg.kind !== "wildcard" ? arg : arg.variance === "extends" ? arg.bound! : OBJECT;
}

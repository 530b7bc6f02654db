// `list.add(x)` reads better than the overload's own name. A call may keep Java's name where the entry is bound to choose
// the same overload for every value.
import { type ClassSymbol, erasure, INT, isClass, isSameType, type MethodSymbol } from "../types/index";
import { signatureIn, type Type } from "../types/index";
import { allMethodsNamed } from "../types/relations/overriding";

/** @param subclasses The runtime's classes that the receiver may have. */
export function isChosenByEntry(method: MethodSymbol, subclasses: readonly ClassSymbol[]): boolean {
  return subclasses.every((symbol) => {
    const parametersOf = (one: MethodSymbol): Type[] => signatureIn(symbol.type, one).parameters.map(erasure);
    const own = parametersOf(method);
    return allMethodsNamed(symbol, method.name).every((other) => {
      if (other.isStatic || other.isVarargs || method.isVarargs) return other.isStatic;
      const others = parametersOf(other);
      if (others.length !== own.length || own.every((one, at) => isSameType(one, others[at]))) return true;
      return comesFirst(own[0], others[0]) || own.some((one, at) => kindOf(one) !== kindOf(others[at]));
    });
  });
}

/** In its first argument, an entry takes a whole number for an int, and a string or null for a String. */
function comesFirst(type: Type, other: Type): boolean {
  return !isSameType(type, other) && (type === INT || isClass(type, "java.lang.String"));
}

function kindOf(type: Type): string {
  if (type.kind !== "primitive") return "reference";
  return type.name === "long" || type.name === "boolean" ? type.name : "number";
}

// Walks over the structure of types.
import {
  arrayOf,
  type ClassType,
  classType,
  type ErrorType,
  type Type,
  type TypeVariable,
  UNBOUNDED,
  wildcard,
} from "../types";

/** Replaces type variables. What does not change keeps its identity. */
export function mapVariables(type: Type, replace: (variable: TypeVariable) => Type): Type {
  switch (type.kind) {
    case "variable":
      return replace(type);
    case "class": {
      if (type.args.length === 0 && !type.outer) return type;
      const args = mapAll(type.args, replace);
      const outer = type.outer && (mapVariables(type.outer, replace) as ClassType);
      return args === type.args && outer === type.outer ? type : classType(type.symbol, args, outer);
    }
    case "array": {
      const element = mapVariables(type.element, replace);
      if (element.kind === "wildcard")
        return element.bound ? wildcard(element.variance!, arrayOf(element.bound)) : element;
      return element === type.element ? type : arrayOf(element);
    }
    case "wildcard": {
      const bound = type.bound && mapVariables(type.bound, replace);
      if (bound === type.bound) return type;
      if (bound!.kind === "wildcard") return bound!.variance === type.variance ? bound! : UNBOUNDED;
      return wildcard(type.variance!, bound!);
    }
    case "intersection": {
      const parts = mapAll(type.parts, replace);
      return parts === type.parts ? type : { kind: "intersection", parts };
    }
    case "error":
      return type.args ? { ...type, args: mapAll(type.args, replace) } : type;
    default:
      return type;
  }
}

export function mapAll(types: readonly Type[], replace: (variable: TypeVariable) => Type): readonly Type[] {
  let mapped: Type[] | undefined;
  for (let index = 0; index < types.length; index++) {
    const type = mapVariables(types[index], replace);
    if (type !== types[index]) (mapped ??= [...types])[index] = type;
  }
  return mapped ?? types;
}

export function substitute(type: Type, from: readonly Type[], to: readonly Type[]): Type {
  return from.length === 0 ? type : mapVariables(type, (variable) => to[from.indexOf(variable)] ?? variable);
}

/** Gives the type parameters of a class, and of those around it, their arguments in `type`. */
export function argumentsOf(type: ClassType): (variable: TypeVariable) => Type {
  return (variable) => {
    for (let level: ClassType | undefined = type; level; level = level.outer) {
      if (variable.owner === level.symbol) return level.args[level.symbol.typeParameters.indexOf(variable)] ?? variable;
    }
    return variable;
  };
}

/** Whether the type or a part of it passes the test. The bounds of variables are not parts. */
export function someType(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  switch (type.kind) {
    case "class":
      for (const arg of type.args) if (someType(arg, test)) return true;
      return type.outer !== undefined && someType(type.outer, test);
    case "array":
      return someType(type.element, test);
    case "wildcard":
      return type.bound !== undefined && someType(type.bound, test);
    case "intersection":
      return type.parts.some((part) => someType(part, test));
    case "error":
      return type.args?.some((arg) => someType(arg, test)) ?? false;
    default:
      return false;
  }
}

export function errorIn(type: Type): ErrorType | undefined {
  let error: ErrorType | undefined;
  someType(type, (part) => part.kind === "error" && Boolean((error = part)));
  return error;
}

/** JLS 4.6. */
export function erasure(type: Type): Type {
  switch (type.kind) {
    case "class":
      return type.symbol.rawType;
    case "array": {
      const element = erasure(type.element);
      return element === type.element ? type : arrayOf(element);
    }
    case "variable":
      return erasure(type.upper);
    case "intersection":
      return erasure(type.parts[0]);
    case "error":
      return type.args ? { ...type, args: undefined } : type;
    default:
      return type;
  }
}

/** JLS 4.8. */
export function isRaw(type: Type): boolean {
  if (type.kind === "array") return isRaw(type.element);
  return type.kind === "class" && type === type.symbol.rawType && type !== type.symbol.type;
}

export function partsOf(type: Type): readonly Type[] {
  return type.kind === "intersection" ? type.parts : [type];
}

/** The first bound that is not a variable. */
export function upperBound(type: Type): Type {
  while (type.kind === "variable") type = type.upper;
  return type;
}

// Finds the TypeScript overload that stands for a method of the catalogue.
import { ancestorsOf, type ClassSymbol, erasure, functionalMethod, type MethodSymbol, type Type } from "../types/index";
import type { DeclaredMember, Shape } from "../../pass/declared/declarations";

const NO_FIT = -Infinity;
const LOOSE = 1;
const CLOSE = 2;
const EXACT = 4;

function isUnion(shape: Shape): shape is readonly Shape[] {
  return Array.isArray(shape);
}

function fitOfClass(symbol: ClassSymbol, shape: Exclude<Shape, readonly Shape[]>): number {
  const isObject = symbol.binaryName === "java.lang.Object";
  if (typeof shape !== "string") {
    if ("element" in shape) return NO_FIT;
    const method = functionalMethod(symbol);
    if (method?.parameters.length !== shape.parameters.length) return NO_FIT;
    const parts = method.parameters.map((type, index) => fit(type, shape.parameters[index]));
    const agreeing = [...parts, fit(method.result, shape.result)].filter((score) => score > 0);
    return LOOSE + agreeing.length / (parts.length + 1);
  }
  if (shape === symbol.qualifiedName) return EXACT;
  if (shape === "variable") return isObject ? CLOSE : NO_FIT;
  if (shape === "other") return symbol.binaryName === "java.lang.String" ? NO_FIT : LOOSE / 2;
  // A parameter of type Object is another overload than one of a class.
  if (shape === "java.lang.Object") return NO_FIT;
  return ancestorsOf(symbol).some(({ qualifiedName }) => qualifiedName === shape) ? LOOSE : NO_FIT;
}

/** How well a parameter declared with `shape` stands for one of Java's `type`. */
function fit(type: Type, shape: Shape): number {
  if (isUnion(shape)) return Math.max(NO_FIT, ...shape.map((part) => fit(type, part))) - 1 / 8;
  if (shape === "Printable") return LOOSE / 4;
  switch (type.kind) {
    case "primitive":
      return shape === type.name ? EXACT : NO_FIT;
    case "void":
      return shape === "void" ? EXACT : NO_FIT;
    case "array":
      if (typeof shape === "object" && "element" in shape) return fit(type.element, shape.element);
      return shape === "other" || shape === "variable" ? LOOSE / 2 : NO_FIT;
    case "variable":
      if (shape === "variable") return EXACT;
      // A subclass may have put a class in the variable's place.
      return Math.max(fit(erasure(type), shape) / 2, typeof shape === "string" && shape.includes(".") ? LOOSE : NO_FIT);
    case "class":
      return fitOfClass(type.symbol, shape);
    default:
      return NO_FIT;
  }
}

function fitOfOverload(types: readonly Type[], isVarargs: boolean, member: DeclaredMember, skipped: number): number {
  const { parameters, required = 0, hasRest = false } = member;
  const count = types.length + skipped;
  if (!parameters || count < required || count > parameters.length) return NO_FIT;
  const spreads = hasRest && count === parameters.length;
  if (spreads && !isVarargs) return NO_FIT;
  const scores = types.map((type, index) => fit(type, parameters[index + skipped]));
  return scores.reduce((sum, score) => sum + score, spreads === isVarargs ? 1 / 16 : 0);
}

/** The overload that fits best, if any does. Its first `skipped` parameters are not Java's. */
export function bestOverload(
  { name, parameters, isVarargs }: MethodSymbol,
  overloads: readonly DeclaredMember[],
  skipped = 0,
): DeclaredMember | undefined {
  const scores = overloads.map((member) => fitOfOverload(parameters, isVarargs, member, skipped));
  const best = Math.max(NO_FIT, ...scores);
  const fitting = overloads.filter((_, index) => scores[index] === best);
  const tagged = fitting.filter((member) => member.name !== name && !isVarargs && name !== "<init>");
  const [first, ...rivals] = tagged.length > 0 ? tagged : fitting;
  // Between two different functions, a guess could give a wrong value.
  return best === NO_FIT || rivals.some(({ name }) => name !== first.name) ? undefined : first;
}

import {
  arrayOf,
  type ClassType,
  classType,
  type Type,
  type TypeVariable,
  typeVariable,
  UNBOUNDED,
  wildcard,
} from "../types";
import { OBJECT } from "../wellKnown";
import { argumentsOf, isRaw, mapVariables, partsOf, someType } from "./substitution";
import { asSuper } from "./supertypes";

export function hasWildcards(type: Type): boolean {
  if (type.kind !== "class") return false;
  for (const arg of type.args) if (arg.kind === "wildcard") return true;
  return type.outer !== undefined && hasWildcards(type.outer);
}

/** JLS 5.1.10. */
export function capture(type: Type): Type {
  if (type.kind !== "class" || !hasWildcards(type)) return type;
  const args = type.args.map((arg) =>
    arg.kind === "wildcard" ? { ...typeVariable("?", undefined, arg), upper: OBJECT } : arg,
  );
  const captured = classType(type.symbol, args, type.outer && (capture(type.outer) as ClassType));
  type.args.forEach((arg, index) => {
    if (arg.kind !== "wildcard") return;
    const variable = args[index] as TypeVariable;
    const declared = mapVariables(type.symbol.typeParameters[index].upper, argumentsOf(captured));
    variable.upper = arg.variance === "extends" ? glb([arg.bound!, declared]) : declared;
    if (arg.variance === "super") variable.lower = arg.bound;
  });
  // `? super Object` leaves no choice, and javac takes it for Object.
  const isPinned = (arg: Type): arg is TypeVariable => arg.kind === "variable" && arg.lower === arg.upper;
  return args.some(isPinned)
    ? classType(
        type.symbol,
        args.map((arg) => (isPinned(arg) ? arg.upper : arg)),
        captured.outer,
      )
    : captured;
}

/** JLS 5.1.10: the intersection, without the parts that another one implies. */
export function glb(types: readonly Type[]): Type {
  let parts: Type[] = [];
  for (const type of types.flatMap(partsOf)) {
    if (type === OBJECT || parts.some((part) => implies(part, type))) continue;
    parts = [...parts.filter((part) => !implies(type, part)), type];
  }
  if (parts.length < 2) return parts[0] ?? OBJECT;
  const isInterface = (type: Type): number => Number(type.kind === "class" && type.symbol.isInterface);
  return { kind: "intersection", parts: parts.sort((a, b) => isInterface(a) - isInterface(b)) };
}

/** By classes alone, since the bounds of captures in the arguments may not be known yet. */
function implies(sub: Type, sup: Type): boolean {
  if (sub === sup) return true;
  if (sup.kind === "array") return sub.kind === "array" && implies(sub.element, sup.element);
  if (sup.kind === "variable") {
    if (sup.lower && implies(sub, sup.lower)) return true;
    return sub.kind === "variable" && partsOf(sub.upper).some((bound) => implies(bound, sup));
  }
  if (sup.kind !== "class") return false;
  const found = asSuper(sub, sup.symbol);
  if (!found || found.symbol !== (sub as ClassType).symbol) return found !== undefined;
  return isRaw(sup) || !(isRaw(found) || (hasWildcards(found) && !hasWildcards(sup)));
}

const isCapture = (type: Type): boolean => type.kind === "variable" && !type.owner;

/** JLS 4.10.5: the nearest supertype without captures. */
export function upwardProjection(type: Type, open: readonly Type[] = []): Type {
  if (!someType(type, isCapture)) return type;
  switch (type.kind) {
    case "variable":
      return open.includes(type) ? OBJECT : upwardProjection(type.upper, [...open, type]);
    case "array":
      return arrayOf(upwardProjection(type.element, open));
    case "intersection":
      return glb(type.parts.map((part) => upwardProjection(part, open)));
    case "class": {
      const args = type.args.map((arg, index) => projectArgument(arg, type.symbol.typeParameters[index], open));
      return classType(type.symbol, args, type.outer && (upwardProjection(type.outer, open) as ClassType));
    }
    default:
      return type;
  }
}

function projectArgument(arg: Type, parameter: TypeVariable, open: readonly Type[]): Type {
  if (!someType(arg, isCapture)) return arg;
  const inner = arg.kind === "wildcard" ? arg.bound! : arg;
  const variance = arg.kind === "wildcard" ? arg.variance : undefined;
  if (variance !== "super") {
    const upper = upwardProjection(inner, open);
    const isRecursive = someType(parameter.upper, (part) => part.kind === "variable");
    if (upper !== OBJECT && (isRecursive || !implies(parameter.upper, upper))) return wildcard("extends", upper);
  }
  let lower: Type | undefined = variance === "extends" ? undefined : inner;
  while (lower?.kind === "variable" && isCapture(lower)) lower = lower.lower;
  return lower && !someType(lower, isCapture) ? wildcard("super", lower) : UNBOUNDED;
}

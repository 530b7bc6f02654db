// What the types in a signature of the runtime stand for in Java.
import type { DeclaredMember, Shape } from "../../pass/declared/declarations";
import { erasure, functionalMethod, isClass, signatureIn, type Type, typeText } from "../types/index";

/**
 * Whether a signature takes exactly these Java types. A rest parameter stands for an array.
 * @param skipped How many of its first parameters are not Java's.
 */
export function takesExactly(member: DeclaredMember, types: readonly Type[], skipped: number): boolean {
  const { parameters, required = 0, javaParameters } = member;
  if (javaParameters?.includes(types.map((type) => typeText(erasure(type))).join(", "))) return true;
  const count = types.length + skipped;
  if (!parameters || count < required || count > parameters.length) return false;
  return types.every((type, at) => standsFor(parameters[at + skipped], type));
}

function isUnion(shape: Shape): shape is readonly Shape[] {
  return Array.isArray(shape);
}

function standsFor(shape: Shape, type: Type): boolean {
  if (isUnion(shape)) return shape.some((part) => standsFor(part, type));
  if (shape === "Printable") return true;
  if (shape === "variable" || shape === "java.lang.Object")
    return type.kind === "variable" || isClass(type, "java.lang.Object");
  if (typeof shape === "string")
    return type.kind === "class"
      ? shape === type.symbol.qualifiedName
      : type.kind === "primitive" && shape === type.name;
  if ("element" in shape) return type.kind === "array" && standsFor(shape.element, type.element);
  const method = type.kind === "class" ? functionalMethod(type.symbol) : undefined;
  if (type.kind !== "class" || method?.parameters.length !== shape.parameters.length) return false;
  // A function type stands for each interface whose method has primitives, and references, in the same places.
  const { parameters, result } = signatureIn(type.symbol.type, method);
  const parts = [shape.result, ...shape.parameters];
  return [result, ...parameters].every((part, at) => primitiveOf(parts[at]) === primitiveIn(part));
}

function primitiveOf(shape: Shape): Shape | undefined {
  return typeof shape === "string" && /^(void|boolean|byte|short|char|int|long|float|double)$/.test(shape)
    ? shape
    : undefined;
}

function primitiveIn(type: Type): string | undefined {
  return type.kind === "primitive" ? type.name : type.kind === "void" ? "void" : undefined;
}

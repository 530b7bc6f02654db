// JLS 5.2, 5.3. The pass does the converting. Here each conversion is written down, so that it need not infer one.
import { as } from "../print/build";
import type { Expression } from "../print/tree";
import { type PrimitiveType, type Type, unboxed } from "../types/index";
import { type Scope, type Value } from "./scope";
import { ANY, fits, formOfType, isObject, isSame, objectType, shown } from "./shownTypes";
import { boxOf, written } from "./types";

/** Tells TypeScript another type for a reference. Nothing is checked or converted. */
export function retype(scope: Scope, { code, type: from }: Value, type: Type): Value {
  const { plan } = scope;
  // TypeScript knows `new Object()` to be no more than that.
  const isRelated =
    (isObject(from) && code.kind !== "new") ||
    fits(plan, from, type) ||
    (type.kind !== "variable" && isPlainDowncast(scope, from, type));
  return {
    code: as(isRelated ? code : as(code, "unknown"), written(scope, type)),
    type: type === ANY ? objectType(plan) : type,
  };
}

function isPlainDowncast({ plan }: Scope, from: Type, to: Type): boolean {
  return from.kind === "class" && from.args.length === 0 && formOfType(plan, from) === "object" && fits(plan, to, from);
}

export function fitted(scope: Scope, value: Value, type: Type): Value {
  return fits(scope.plan, value.type, type) ? value : retype(scope, value, type);
}

/** The value with exactly this shown type, so that the pass treats it as Java does. */
export function exactly(scope: Scope, value: Value, type: Type): Value {
  return isSame(value.type, type) ? value : retype(scope, value, type);
}

/** A value that was read from a field, an array or a method, whose Java type is `type`. */
export function read(scope: Scope, value: Value, type: Type): Value {
  const { plan } = scope;
  if (type.kind === "primitive" || type.kind === "void") return value;
  const wanted = shown(plan, type);
  return value.type === ANY ? retype(scope, value, wanted) : fitted(scope, value, wanted);
}

export function castTo(scope: Scope, code: Expression, type: PrimitiveType): Value {
  return { code: as(code, written(scope, type)), type };
}

/**
 * Converts a value for a slot of the Java type `slot`.
 * @param target The slot's shown type, where the declaration that TypeScript sees does not follow from `slot`.
 */
export function convert(scope: Scope, value: Value, slot: Type, target: Type = shown(scope.plan, slot)): Value {
  if (slot.kind === "primitive") {
    if (value.type === slot) return value;
    return castTo(scope, value.code, slot);
  }
  if (value.type.kind === "primitive") {
    const primitive = unboxed(slot) ?? value.type;
    const type = boxOf(scope, primitive);
    value = { code: as(convert(scope, value, primitive).code, written(scope, type)), type };
  }
  return fitted(scope, value, target);
}

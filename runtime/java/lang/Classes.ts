// More methods of `Class`, as functions that take it first: a bundle holds only those that it uses.
import { arrayOf } from "../../conversion/arrays";
import type { Reference } from "../../primitives";
import { ArrayClass, codeOf, isSubtype } from "./ArrayClass";
import { type Class, classOf, declared, primitiveClass } from "./Class";
import { Enum, enumConstants } from "./Enum";
import { ClassCastException, IllegalArgumentException } from "./exceptions";
import { nonNull } from "./nonNull";
import { JavaObject } from "./Object";
import { JavaRecord } from "./Record";
import { getClass } from "./References";

export { getClassLoader, getResource, getResourceAsStream, resources } from "./ClassLoader";

/** JLS 13.1: what a binary name has before the simple name. */
function prefixOf(type: Class | null): string {
  const name = nonNull(type).getName();
  return type!.isArray() ? "" : name.slice(0, name.length - type!.getSimpleName().length);
}

function parentOf(type: Class | null): unknown {
  return Object.getPrototypeOf(nonNull(type).type ?? {});
}

/** Null unless it is the name of a primitive type or of `void`. */
export function forPrimitiveName(name: string | null): Class | null {
  return /^(boolean|byte|char|short|int|long|float|double|void)$/.test(nonNull(name)) ? primitiveClass(name!) : null;
}

export function isInterface(type: Class | null): boolean {
  return "~interface" in (nonNull(type).type ?? {});
}

export function isEnum(type: Class | null): boolean {
  return parentOf(type) === Enum;
}

export function isRecord(type: Class | null): boolean {
  return parentOf(type) === JavaRecord;
}

export function isAnonymousClass(type: Class | null): boolean {
  return nonNull(type).getSimpleName() === "";
}

export function isLocalClass(type: Class | null): boolean {
  return /\$\d+$/.test(prefixOf(type)) && !isAnonymousClass(type);
}

export function isMemberClass(type: Class | null): boolean {
  return prefixOf(type).endsWith("$");
}

export function isAssignableFrom(type: Class | null, other: Class | null): boolean {
  return isSubtype(nonNull(other), nonNull(type));
}

/** Null for `Object`, an interface and a primitive. */
export function getSuperclass(type: Class | null): Class | null {
  if (isInterface(type) || type!.isPrimitive() || type === JavaObject.class) return null;
  // The runtime's classes share code through bases that Java does not have.
  const isOfJre = type!.getName().startsWith("java.");
  for (let parent = Object.getPrototypeOf(type!.type); "~name" in parent; parent = Object.getPrototypeOf(parent)) {
    if (!isOfJre || declared(parent, "~name")) return classOf(parent);
  }
  return JavaObject.class;
}

/** Null unless it is an array class. */
export function getComponentType(type: Class | null): Class | null {
  return nonNull(type) instanceof ArrayClass ? (type as ArrayClass).component : null;
}

export function componentType(type: Class | null): Class | null {
  return getComponentType(type);
}

export function arrayType(type: Class | null): Class {
  if (nonNull(type).isPrimitive() && type!.getName() === "void") throw new IllegalArgumentException();
  return ArrayClass.of(type!);
}

export function getTypeName(type: Class | null): string {
  const component = getComponentType(type);
  return component ? `${getTypeName(component)}[]` : type!.getName();
}

/** Null for a class that is local or anonymous, or is inside such a one. */
export function getCanonicalName(type: Class | null): string | null {
  const component = getComponentType(type);
  if (component) return getCanonicalName(component)?.concat("[]") ?? null;
  const prefix = prefixOf(type);
  return /\$\d/.test(prefix) ? null : prefix.replaceAll("$", ".") + type!.getSimpleName();
}

export function getPackageName(type: Class | null): string {
  const component = getComponentType(type);
  if (component) return getPackageName(component);
  return type!.isPrimitive() ? "java.lang" : type!.getName().replace(/\.?[^.]*$/, "");
}

export function descriptorString(type: Class | null): string {
  return codeOf(nonNull(type)).replaceAll(".", "/");
}

/** Null unless it is an enum class. */
export function getEnumConstants<T>(type: Class<T> | null): T[] | null {
  const constants = enumConstants(nonNull(type)) as T[] | null;
  return constants && arrayOf(type!, constants);
}

export function cast<T>(type: Class<T> | null, value: Reference | null): T {
  if (nonNull(type).isInstance(value) || value === null) return value as T;
  throw new ClassCastException(`Cannot cast ${getClass(value).getName()} to ${type!.getName()}`);
}

export function asSubclass<U>(type: Class | null, supertype: Class<U> | null): Class<U> {
  if (isAssignableFrom(supertype, type)) return type as Class<U>;
  throw new ClassCastException(type!.toString());
}

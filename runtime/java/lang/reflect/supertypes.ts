// The methods of `Class` that read the head of its declaration.
import { arrayOf } from "../../../conversion/arrays";
import type { int } from "../../../primitives";
import { ArrayClass } from "../ArrayClass";
import { Class } from "../Class";
import { isEnum, isInterface, isRecord } from "../Classes";
import { nonNull } from "../nonNull";
import { genericType, typeParametersOf, typeParametersText } from "./genericTypes";
import { ANNOTATION, Modifier, SEALED } from "./Modifier";
import type { GenericData } from "./tableFormat";
import { classNamed, tableOf } from "./tables";
import { Type, type TypeVariable } from "./Type";

const rawClass = (data: GenericData): Class => classNamed(typeof data === "string" ? data : (data[1] as string));

/** Its interfaces, and then its superclass. */
export function directSupertypes(type: Class): Class[] {
  const { superclass, interfaces = [] } = tableOf(type);
  return [...interfaces, ...(superclass ? [superclass] : [])].map(rawClass);
}

export function getInterfaces(type: Class | null): Class[] {
  return arrayOf(Class, (tableOf(nonNull(type)).interfaces ?? []).map(rawClass));
}

export function getGenericInterfaces(type: Class | null): Type[] {
  return arrayOf(
    Type,
    (tableOf(nonNull(type)).interfaces ?? []).map((one) => genericType(one, type!)),
  );
}

/** Null for `Object`, an interface and a primitive. */
export function getGenericSuperclass(type: Class | null): Type | null {
  const { superclass } = tableOf(nonNull(type));
  return superclass ? genericType(superclass, type!) : null;
}

export function getTypeParameters<T>(type: Class<T> | null): TypeVariable<Class<T>>[] {
  return typeParametersOf(nonNull(type));
}

export function getModifiers(type: Class | null): int {
  return tableOf(nonNull(type)).flags & ~SEALED;
}

export function isAnnotation(type: Class | null): boolean {
  return isInterface(type) && (getModifiers(type) & ANNOTATION) !== 0;
}

export function isSealed(type: Class | null): boolean {
  return (tableOf(nonNull(type)).flags & SEALED) !== 0;
}

/** Null unless it is sealed. */
export function getPermittedSubclasses(type: Class | null): Class[] | null {
  return isSealed(type) ? arrayOf(Class, (tableOf(type!).permitted ?? []).map(classNamed)) : null;
}

export function toGenericString(type: Class | null): string {
  if (type instanceof ArrayClass) return `${nameWithVariables(type.component)}[]`;
  if (nonNull(type).isPrimitive()) return type!.getName();
  const ofClass = isEnum(type) ? "enum" : isRecord(type) ? "record" : "class";
  const keyword = isAnnotation(type) ? "@interface" : isInterface(type) ? "interface" : ofClass;
  const modifiers = Modifier.toString(getModifiers(type) & Modifier.classModifiers());
  return `${modifiers} ${keyword} ${nameWithVariables(type!)}`.trimStart();
}

function nameWithVariables(type: Class): string {
  return type instanceof ArrayClass ? toGenericString(type) : type.getName() + typeParametersText(type);
}

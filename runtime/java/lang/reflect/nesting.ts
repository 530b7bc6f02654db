// The methods of `Class` on the classes and code around it and within it.
import { arrayOf } from "../../../conversion/arrays";
import { Class } from "../Class";
import { getSuperclass, isMemberClass } from "../Classes";
import { nonNull } from "../nonNull";
import { outermost } from "./AccessibleObject";
import type { Constructor, Executable, Method } from "./executables";
import { getDeclaredConstructor, getDeclaredMethod } from "./members";
import { Modifier } from "./Modifier";
import { classNamed, tableOf } from "./tables";

export function getEnclosingClass(type: Class | null): Class | null {
  const { outer } = tableOf(nonNull(type));
  return outer ? classNamed(outer) : null;
}

export function getDeclaringClass(type: Class | null): Class | null {
  return isMemberClass(type) ? getEnclosingClass(type) : null;
}

export function getEnclosingMethod(type: Class | null): Method | null {
  const [name, ...parameters] = tableOf(nonNull(type)).enclosingMethod ?? ["<init>"];
  return name === "<init>" ? null : getDeclaredMethod(getEnclosingClass(type), name, parameters.map(classNamed));
}

export function getEnclosingConstructor(type: Class | null): Constructor | null {
  const [name, ...parameters] = tableOf(nonNull(type)).enclosingMethod ?? [];
  return name === "<init>" ? getDeclaredConstructor(getEnclosingClass(type), parameters.map(classNamed)) : null;
}

/** The next declaration whose type parameters a class can use. */
export function enclosingOf(type: Class): Executable | Class | null {
  const outer = getEnclosingClass(type);
  const { methods, constructors } = outer ? tableOf(outer) : { methods: undefined, constructors: undefined };
  // Those that have type parameters are always described.
  return (methods && getEnclosingMethod(type)) ?? (constructors && getEnclosingConstructor(type)) ?? outer;
}

export function getNestHost(type: Class | null): Class {
  return outermost(nonNull(type));
}

export function isNestmateOf(type: Class | null, other: Class | null): boolean {
  return getNestHost(type) === getNestHost(other);
}

export function getDeclaredClasses(type: Class | null): Class[] {
  return arrayOf(Class, (tableOf(nonNull(type)).memberClasses ?? []).map(classNamed));
}

export function getClasses(type: Class | null): Class[] {
  const own = getDeclaredClasses(type).filter((one) => Modifier.isPublic(tableOf(one).flags));
  const parent = getSuperclass(type);
  return arrayOf(Class, [...own, ...(parent ? getClasses(parent) : [])]);
}

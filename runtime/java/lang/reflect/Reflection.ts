// The methods of `Class` and `ClassLoader` that need a class's table, as functions that take the receiver first.
import type { Annotation } from "../annotation/Annotation";
import type { Class } from "../Class";
import { nonNull } from "../nonNull";
import { AnnotatedElement } from "./AnnotatedElement";

export { forName, loadClass } from "./forName";
export * from "./members";
export * from "./nesting";
export { getModule, getPackage } from "./places";
export * from "./supertypes";

/** True for the class of a lambda. */
export function isSynthetic(type: Class | null): boolean {
  return nonNull(type).getName().includes("$$Lambda");
}

export function isHidden(type: Class | null): boolean {
  return isSynthetic(type);
}

export function getAnnotations(type: Class | null): Annotation[] {
  return AnnotatedElement.getAnnotations(type);
}

export function getDeclaredAnnotations(type: Class | null): Annotation[] {
  return AnnotatedElement.getDeclaredAnnotations(type);
}

export function isAnnotationPresent(type: Class | null, annotation: Class | null): boolean {
  return AnnotatedElement.isAnnotationPresent(type, annotation);
}

export function getAnnotation<A>(type: Class | null, annotation: Class<A> | null): A | null {
  return AnnotatedElement.getAnnotation(type, annotation);
}

export function getDeclaredAnnotation<A>(type: Class | null, annotation: Class<A> | null): A | null {
  return AnnotatedElement.getDeclaredAnnotation(type, annotation);
}

export function getAnnotationsByType<A>(type: Class | null, annotation: Class<A> | null): A[] {
  return AnnotatedElement.getAnnotationsByType(type, annotation);
}

export function getDeclaredAnnotationsByType<A>(type: Class | null, annotation: Class<A> | null): A[] {
  return AnnotatedElement.getDeclaredAnnotationsByType(type, annotation);
}

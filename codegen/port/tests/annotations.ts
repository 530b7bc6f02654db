// Reads annotations as JUnit finds them.
import type { Annotation } from "../../java/syntax/tree";
import {
  annotationsOf,
  type AnnotationUse,
  type AnnotationValue,
  type ClassSymbol,
  type Constant,
  type FieldSymbol,
  type LocalSymbol,
  type MethodSymbol,
  type Type,
} from "../../java/types/index";

export const JUNIT4 = "org.junit.";
export const JUPITER = "org.junit.jupiter.api.";
export const PARAMS = "org.junit.jupiter.params.";

export type Annotated = ClassSymbol | MethodSymbol | FieldSymbol | LocalSymbol;

const CONTAINERS = [`${JUPITER}Tags`, `${JUPITER}extension.Extensions`, `${PARAMS}provider.ArgumentsSources`];

/** Those that reflection may see. Of a missing annotation, that is not known. */
export function ownAnnotationsOf(symbol: Annotated): AnnotationUse[] {
  return annotationsOf(symbol).filter(({ type, name }) => {
    if (type.kind !== "class" || name.startsWith(JUNIT4)) return true;
    const retention = annotationsOf(type.symbol).find((one) => one.name === "java.lang.annotation.Retention");
    return enumNameOf(retention) === "RUNTIME";
  });
}

/** With each, those that it is composed of or contains. */
function expanded(annotations: readonly AnnotationUse[], opened = new Set<ClassSymbol>()): AnnotationUse[] {
  return annotations.flatMap((annotation) => {
    const { type, name } = annotation;
    if (CONTAINERS.includes(name))
      return valuesOf(annotation).flatMap((value) => (value.kind === "annotation" ? [value.annotation] : []));
    if (type.kind !== "class" || opened.has(type.symbol)) return [annotation];
    opened.add(type.symbol);
    return [annotation, ...expanded(ownAnnotationsOf(type.symbol), opened)];
  });
}

function isInherited({ type }: AnnotationUse): boolean {
  return type.kind !== "class" || annotationsOf(type.symbol).some(({ name }) => name.endsWith(".annotation.Inherited"));
}

/** What JUnit 5 sees, in lists from the farthest supertype to the symbol itself. */
function annotationLevels(symbol: Annotated): AnnotationUse[][] {
  const parents = symbol.kind === "class" ? symbol.parents : [];
  const inherited = parents.flatMap((parent) => {
    if (parent.kind !== "class") return [];
    const levels = annotationLevels(parent);
    return parent.isInterface ? levels : levels.map((level) => expanded(level.filter(isInherited)));
  });
  return [...inherited, expanded(ownAnnotationsOf(symbol))];
}

/** All that JUnit 5 sees, those of supertypes first. */
export function allAnnotationsOf(symbol: Annotated): AnnotationUse[] {
  return [...new Set(annotationLevels(symbol).flat())];
}

/** As JUnit 5 finds one: the nearest, also within a composed annotation. */
export function findAnnotation(symbol: Annotated, name: string): AnnotationUse | undefined {
  const candidates = [ownAnnotationsOf(symbol), ...annotationLevels(symbol).reverse()];
  return candidates.flat().find((one) => one.name === name);
}

export function findAll(symbol: Annotated, name: string): AnnotationUse[] {
  return allAnnotationsOf(symbol).filter((one) => one.name === name);
}

/** What `getAnnotations` gives, which is all that JUnit 4 sees. */
export function plainAnnotationsOf(symbol: Annotated): AnnotationUse[] {
  const parent = symbol.kind === "class" ? symbol.superclass : undefined;
  const inherited = parent?.kind === "class" ? plainAnnotationsOf(parent.symbol).filter(isInherited) : [];
  return [...ownAnnotationsOf(symbol), ...inherited];
}

/** An annotation of JUnit 4, by its name after `org.junit.`. */
export function junit4Annotation(symbol: Annotated, name: string): AnnotationUse | undefined {
  return plainAnnotationsOf(symbol).find((one) => one.name === JUNIT4 + name);
}

/** The values of an element: none if the annotation is absent, and one unless the element is an array. */
export function valuesOf(annotation: AnnotationUse | undefined, element = "value"): readonly AnnotationValue[] {
  const value = annotation?.values.get(element);
  return value?.kind === "array" ? value.elements : value ? [value] : [];
}

export function constantsOf(annotation: AnnotationUse | undefined, element?: string): Constant[] {
  return valuesOf(annotation, element).flatMap((value) => (value.kind === "constant" ? [value.value] : []));
}

export function textOf(annotation: AnnotationUse | undefined, element?: string): string | undefined {
  return constantsOf(annotation, element)[0]?.toString();
}

export function enumNamesOf(annotation: AnnotationUse | undefined, element?: string): string[] {
  return valuesOf(annotation, element).flatMap((value) => (value.kind === "enum" ? [value.field.name] : []));
}

export function enumNameOf(annotation: AnnotationUse | undefined, element?: string): string | undefined {
  return enumNamesOf(annotation, element)[0];
}

export function classesOf(annotation: AnnotationUse | undefined, element?: string): Type[] {
  return valuesOf(annotation, element).flatMap((value) => (value.kind === "class" ? [value.type] : []));
}

export function syntaxOf({ node }: AnnotationUse): Annotation {
  return node as Annotation;
}

/** The binary name, as far as it is known. */
export function nameOf(type: Type): string {
  return type.kind === "class" ? type.symbol.binaryName : (type.kind === "error" && type.cause) || "an unknown class";
}

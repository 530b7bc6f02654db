import {
  annotationsOf,
  type AnnotationUse,
  type AnnotationValue,
  type ClassSymbol,
  type Constant,
  type FieldSymbol,
  type MethodSymbol,
  type Type,
} from "../../java/types/index";

export const JUNIT4 = "org.junit.";
export const JUPITER = "org.junit.jupiter.api.";
export const PARAMS = "org.junit.jupiter.params.";

export type Annotated = ClassSymbol | MethodSymbol | FieldSymbol;

/** Its annotations, and for JUnit 5's composed annotations theirs. */
export function allAnnotationsOf(symbol: Annotated): AnnotationUse[] {
  const found = [...annotationsOf(symbol)];
  const opened = new Set<ClassSymbol>();
  for (const { type } of found) {
    if (type.kind !== "class" || !type.symbol.declaration || opened.has(type.symbol)) continue;
    opened.add(type.symbol);
    found.push(...annotationsOf(type.symbol));
  }
  return found;
}

export function findAnnotation(symbol: Annotated, ...names: string[]): AnnotationUse | undefined {
  return allAnnotationsOf(symbol).find(({ name }) => names.includes(name));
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

export function enumNameOf(annotation: AnnotationUse | undefined, element?: string): string | undefined {
  const [value] = valuesOf(annotation, element);
  return value?.kind === "enum" ? value.field.name : undefined;
}

export function classOf(annotation: AnnotationUse | undefined, element?: string): Type | undefined {
  const [value] = valuesOf(annotation, element);
  return value?.kind === "class" ? value.type : undefined;
}

/** Why a test cannot be run. It becomes a test that fails with this message. */
export class Unsupported extends Error {}

/** Refuses what would change how JUnit runs a test, and what we cannot read. */
export function checkAnnotations(symbol: Annotated): void {
  const isError = (value: AnnotationValue): boolean =>
    value.kind === "error" || (value.kind === "array" && value.elements.some(isError));
  for (const { type, name, values } of allAnnotationsOf(symbol)) {
    if (!/^org\.(junit|junitpioneer|mockito)\./.test(name)) continue;
    if (type.kind === "error") throw new Unsupported(`@${name} is not supported`);
    if ([...values.values()].some(isError)) throw new Unsupported(`a value of @${name} is missing or not supported`);
  }
}

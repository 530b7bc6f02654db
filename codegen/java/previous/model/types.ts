import type { JavaNode } from "../syntax/node";
import type { JavaClass } from "./classes";

export interface ClassType {
  readonly kind: "class";
  readonly declared: JavaClass;
  /** Empty for a raw type. */
  readonly args: readonly JavaType[];
}

/** A class of the JRE, by its qualified name. */
export interface LibraryType {
  readonly kind: "library";
  readonly name: string;
  readonly args: readonly JavaType[];
}

/** A declared Java type. A wildcard stands as its bound. */
export type JavaType =
  | { readonly kind: "primitive"; readonly name: string }
  | { readonly kind: "array"; readonly element: JavaType }
  | { readonly kind: "variable"; readonly parameter: JavaNode }
  | ClassType
  | LibraryType;

export type Bindings = ReadonlyMap<JavaNode, JavaType>;

export function primitive(name: string): JavaType {
  return { kind: "primitive", name };
}

export function library(name: string, ...args: JavaType[]): LibraryType {
  return { kind: "library", name, args };
}

export const OBJECT = library("java.lang.Object");
export const STRING = library("java.lang.String");
export const INT = primitive("int");
export const BOOLEAN = primitive("boolean");
export const VOID = primitive("void");

/** Whether the type is the primitive or library type of this name. */
export function isType(type: JavaType | undefined, { name }: JavaType & { name?: string }): boolean {
  return (type?.kind === "primitive" || type?.kind === "library") && type.name === name;
}

export function arrayOf(element: JavaType, dimensions: number): JavaType {
  return dimensions === 0 ? element : { kind: "array", element: arrayOf(element, dimensions - 1) };
}

/** The type of `this`. */
export function selfType(declared: JavaClass): ClassType {
  return {
    kind: "class",
    declared,
    args: declared.typeParameters.map((parameter) => ({ kind: "variable", parameter })),
  };
}

export function substitute(type: JavaType, bindings: Bindings): JavaType {
  switch (type.kind) {
    case "primitive":
      return type;
    case "array":
      return { kind: "array", element: substitute(type.element, bindings) };
    case "variable":
      return bindings.get(type.parameter) ?? type;
    default:
      return { ...type, args: type.args.map((arg) => substitute(arg, bindings)) };
  }
}

/** The type parameters that the type mentions. */
export function variablesIn(type: JavaType): JavaNode[] {
  if (type.kind === "variable") return [type.parameter];
  return type.kind === "primitive"
    ? []
    : type.kind === "array"
      ? variablesIn(type.element)
      : type.args.flatMap(variablesIn);
}

export function simpleName(type: JavaType): string {
  switch (type.kind) {
    case "array":
      return `${simpleName(type.element)}[]`;
    case "variable":
      return type.parameter.child("type_identifier")!.text;
    case "class":
      return type.declared.name;
    default:
      return type.name.slice(type.name.lastIndexOf(".") + 1);
  }
}

/** Whether two types are the same, type arguments apart. */
export function sameErasure(a: JavaType, b: JavaType): boolean {
  if (a.kind === "array") return b.kind === "array" && sameErasure(a.element, b.element);
  if (a.kind === "variable") return b.kind === "variable" && a.parameter === b.parameter;
  return a.kind === "class" ? b.kind === "class" && a.declared === b.declared : isType(b, a);
}

// The converter mistakes `float[]`, `byte b[]`, bounds, raw types and nested classes, so types go around it.
import { TYPED_ARRAYS } from "../../../pass/emitted/declarations";
import { bindingsOf, supertypes } from "../model/hierarchy";
import { libraryFunction, providerOf, STRUCTURAL_TYPES, typeParameterCount } from "../model/library";
import { boundsOf, typeFrom } from "../model/typeNames";
import {
  isType,
  type JavaType,
  library,
  type LibraryType,
  OBJECT,
  simpleName,
  STRING,
  substitute,
  variablesIn,
} from "../model/types";
import { freeName, typeWord } from "../../../pass/emitted/overloadNames";
import type { JavaNode } from "../syntax/node";
import type { Writer } from "./writer";

/** Imported under their own names, these would hide JavaScript's, which lowered code uses. */
const QUALIFIED = ["Math", "Number", "Object", "String"].map((name) => `java.lang.${name}`);

/** The TypeScript for a type. */
export function typeText(type: JavaType, writer: Writer): string {
  const { imports } = writer;
  switch (type.kind) {
    case "primitive":
      return TYPED_ARRAYS.has(type.name) ? imports.runtime(type.name, false) : type.name;
    case "variable":
      return simpleName(type);
    case "array":
      if (libraryFunction(type.element) || admitsString(type.element)) return `(${typeText(type.element, writer)})[]`;
      return typedArray(type.element) ?? `${typeText(type.element, writer)}[]`;
    case "class":
      if (type.declared.place === "anonymous") return typeText(supertypes(type.declared).at(-1)!, writer);
      return imports.sourceClass(type.declared, false) + argumentsText(typeArguments(type), writer);
    default:
      return libraryTypeText(type, writer) + (admitsString(type) ? " | string" : "");
  }
}

/** The TypeScript for a type after `extends` or `implements`. */
export function supertypeText(type: JavaType, writer: Writer): string {
  return type.kind === "library" ? libraryTypeText(type, writer) : typeText(type, writer);
}

/** A native string is a `Comparable` in Java, but has no `compareTo`. */
function admitsString(type: JavaType): boolean {
  if (type.kind !== "library" || type.name !== "java.lang.Comparable") return false;
  const [other = OBJECT] = type.args;
  return other.kind === "variable" || isType(other, STRING) || isType(other, OBJECT);
}

/** With the erasure for each that a raw type or a wildcard leaves open. */
export function typeArguments(type: JavaType): JavaType[] {
  if (type.kind === "library")
    return Array.from({ length: typeParameterCount(type.name) }, (_, i) => type.args[i] ?? OBJECT);
  if (type.kind !== "class") return [];
  const erased = (bound: JavaType): JavaType =>
    substitute(bound, new Map(variablesIn(bound).map((one) => [one, OBJECT])));
  const isOpen = (index: number): boolean => !type.args[index] || type.args[index] === OBJECT;
  return [...bindingsOf({ ...type, args: [] }).values()].map((bound, index) =>
    isOpen(index) ? erased(bound) : type.args[index],
  );
}

export function argumentsText(args: readonly JavaType[], writer: Writer): string {
  return args.length > 0 ? `<${args.map((arg) => typeText(arg, writer)).join(", ")}>` : "";
}

export function typedArray(element: JavaType): string | undefined {
  return element.kind === "primitive" ? TYPED_ARRAYS.get(element.name) : undefined;
}

function libraryTypeText(type: LibraryType, writer: Writer): string {
  if (type.name === "java.lang.String") return "string";
  if (type.name === OBJECT.name) return writer.imports.runtime("Reference", false);
  const shape = libraryFunction(type);
  if (shape) {
    const parameters = shape.parameters.map((one, index) => `${"ab"[index]}: ${typeText(one, writer)}`);
    return `(${parameters.join(", ")}) => ${typeText(shape.result, writer)}`;
  }
  const structural = STRUCTURAL_TYPES.get(type.name);
  const name = structural ? writer.imports.runtime(structural, false) : libraryName(type.name, writer, false);
  return name + argumentsText(typeArguments(type), writer);
}

function libraryName(name: string, { imports }: Writer, isValue: boolean): string {
  const rest = name.slice("java".length);
  if (providerOf(name) === "jree" || libraryFunction(library(name))) return imports.jree() + rest;
  return QUALIFIED.includes(name)
    ? imports.runtime("java") + rest
    : imports.runtime(simpleName(library(name)), isValue);
}

/** The TypeScript for a class as a value. */
export function classText(type: JavaType, writer: Writer): string {
  if (type.kind === "class") return writer.imports.sourceClass(type.declared, true);
  const { name } = type.kind === "library" ? type : OBJECT;
  return name === OBJECT.name ? writer.imports.runtime("JavaObject") : libraryName(name, writer, true);
}

/** A type in the prepared Java. The converter gets the primitive types right. */
export function javaType(type: JavaType, origin: JavaNode, writer: Writer): string {
  const text = typeText(type, writer);
  return type.kind === "primitive" ? type.name : writer.text(text, origin);
}

/**
 * JLS 5.1.10: jree's collections are invariant, so each wildcard in the type of a method's parameter becomes a type
 * parameter of the method. Gives these, and the parameter's type in terms of them.
 */
export function capturedTypes(parameter: JavaNode, writer: Writer): { declared: string[]; type?: string } {
  const syntax = parameter.find("type");
  const type = syntax?.is("generic_type") && !parameter.find("dimensions") ? typeFrom(syntax) : undefined;
  const isInvariant = type?.kind === "library" && providerOf(type.name) === "jree";
  if (!isInvariant || !parameter.parent.parent.is("method_declaration")) return { declared: [] };
  const declared: string[] = [];
  const args = syntax!.parts[1].parts.map((argument, index) => {
    const bound = typeText(type.args[index], writer);
    if (!argument.is("wildcard") || argument.child("super")) return bound;
    const { text } = parameter.get("name");
    const name = freeName(`${typeWord(text, 0)}${index === 0 ? "Element" : "Value"}`, (taken) =>
      writer.plan.identifiers.has(taken),
    );
    declared.push(`${name} extends ${bound}`);
    return name;
  });
  return { declared, type: `${libraryName(type.name, writer, false)}<${args.join(", ")}>` };
}

/** Java's type parameters stand for references only. */
export function typeParametersText(
  parameters: readonly JavaNode[],
  writer: Writer,
  more: readonly string[] = [],
): string {
  const texts = parameters.map((parameter) => {
    const bounds = boundsOf(parameter).length > 0 ? boundsOf(parameter) : [OBJECT];
    const bound = bounds.map((one) => (bounds.length > 1 ? supertypeText : typeText)(one, writer)).join(" & ");
    return `${simpleName({ kind: "variable", parameter })} extends ${bound}`;
  });
  return texts.length + more.length > 0 ? `<${[...texts, ...more].join(", ")}>` : "";
}

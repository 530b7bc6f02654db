// JLS 9.7.
import type { Annotation, ElementValue } from "../../syntax/tree";
import { resolveType } from "../names/resolveType";
import type { Scope } from "../names/scope";
import type { SourceClass } from "../names/sourceClass";
import { memoize } from "../memoize";
import { invalid } from "../problems";
import type { AnnotationUse, AnnotationValue } from "../resolved";
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../symbols";
import { ERROR, type Type } from "../types";
import { convertConstant } from "./constants";
import { typeAssigned } from "./expressions";
import { notConstant } from "./fields";

const uses = new WeakMap<Annotation, AnnotationUse>();

export function typeAnnotations(
  { annotations }: { readonly annotations: readonly Annotation[] },
  scope: Scope,
): readonly AnnotationUse[] {
  return annotations.map((node) => typeAnnotation(node, scope));
}

/** Those of a class from the catalogue are not recorded. */
export function annotationsOf(
  symbol: ClassSymbol | MethodSymbol | FieldSymbol | LocalSymbol,
): readonly AnnotationUse[] {
  const { declaration } = symbol;
  if (!declaration) return [];
  const holder =
    declaration.kind === "Variable" && declaration.parent.kind === "VariableDeclaration"
      ? declaration.parent
      : declaration;
  // Only a class from the sources has a declaration.
  return typeAnnotations(
    holder,
    symbol.kind === "class" ? (symbol as SourceClass).headerScope : (symbol.owner as SourceClass).bodyScope,
  );
}

export const defaultValueOf: (element: MethodSymbol) => AnnotationValue | undefined = memoize((element) => {
  const node = element.declaration?.defaultValue;
  return node && typeElementValue(node, element.result, (element.owner as SourceClass).bodyScope);
});

function typeAnnotation(node: Annotation, scope: Scope): AnnotationUse {
  if (uses.has(node)) return uses.get(node)!;
  const type = resolveType(node.typeNode, scope);
  const values = new Map<string, AnnotationValue>();
  const name =
    type.kind === "class" ? type.symbol.binaryName : (type.kind === "error" && type.cause) || node.typeNode.name;
  const use = { type, name, values, node };
  uses.set(node, use);
  // Nothing is known of a missing annotation's elements, so they are left as they are.
  if (type.kind !== "class") return use;
  if (type.symbol.classKind !== "annotation") invalid(node, `\`${type.symbol.name}\` is not an annotation`);
  const elements = type.symbol.methods;
  node.values.forEach((value, index) => {
    const element = elements.find((method) => method.name === node.names[index]);
    const expected =
      element?.result ?? invalid(value, `\`${type.symbol.name}\` has no element \`${node.names[index]}\``);
    values.set(node.names[index], typeElementValue(value, expected, scope));
  });
  for (const element of elements) {
    const value = values.get(element.name) ?? defaultValueOf(element);
    if (value) values.set(element.name, value);
  }
  return use;
}

function typeElementValue(node: ElementValue, type: Type, scope: Scope): AnnotationValue {
  if (type.kind === "array") {
    const elements = node.kind === "ElementArray" ? node.elements : [node];
    return { kind: "array", elements: elements.map((element) => typeElementValue(element, type.element, scope)) };
  }
  if (node.kind === "Annotation") return { kind: "annotation", annotation: typeAnnotation(node, scope) };
  if (node.kind === "ElementArray") {
    if (type !== ERROR) invalid(node, "this element is not an array");
    return { kind: "error" };
  }
  typeAssigned(node, type, scope);
  if (node.kind === "ClassLiteral") return { kind: "class", type: node.typeNode.type };
  const symbol = node.kind === "Name" || node.kind === "Select" ? node.symbol : undefined;
  if (symbol?.kind === "field" && symbol.isEnumConstant) return { kind: "enum", field: symbol };
  const value = convertConstant(node.constant, type);
  if (value !== undefined) return { kind: "constant", type, value };
  if (type.kind !== "error" && node.type.kind !== "error") notConstant(node);
  return { kind: "error" };
}

// From the types that are written to the types that they mean (JLS 6.5.5).
import type { NamedTypeNode, Node, TypeNode, TypeParameter, Variable } from "../../syntax/tree";
import { invalid, missingClass } from "../problems";
import { lub } from "../relations/lub";
import { isAccessible, memberClassesNamed } from "../relations/members";
import { asSuper, isSubclass } from "../relations/supertypes";
import type { ClassSymbol, PackageSymbol } from "../symbols";
import {
  arrayOf,
  type ClassType,
  classType,
  ERROR,
  type ErrorType,
  PRIMITIVES,
  type Type,
  type TypeVariable,
  UNBOUNDED,
  VOID,
  wildcard,
} from "../types";
import { OBJECT } from "../wellKnown";
import { missingType } from "./fileScope";
import { findType, missingAncestor, only } from "./lookup";
import type { Scope } from "./scope";

export type Named = ClassSymbol | TypeVariable | PackageSymbol | ErrorType;

export function resolveType(node: TypeNode, scope: Scope): Type {
  return (node.type = typeOf(node, scope));
}

export function variableType(typeNode: TypeNode, variable: Variable, scope: Scope): Type {
  return arrayOf(resolveType(typeNode, scope), variable.dimensions + Number(variable.isVarargs));
}

function typeOf(node: TypeNode, scope: Scope): Type {
  switch (node.kind) {
    case "PrimitiveType":
      return node.name === "void" ? VOID : PRIMITIVES[node.name];
    case "NamedType":
      return namedType(node, scope);
    case "ArrayType":
      return arrayOf(resolveType(node.element, scope));
    case "Wildcard":
      return node.bound ? wildcard(node.variance!, resolveArgument(node.bound, scope)) : UNBOUNDED;
    case "IntersectionType":
      return { kind: "intersection", parts: node.parts.map((part) => resolveType(part, scope)) };
    case "UnionType":
      return lub(node.parts.map((part) => resolveType(part, scope)));
    case "VarType":
      return invalid(node, "`var` is not allowed here", "Write the type.");
  }
}

export function resolveArgument(node: TypeNode, scope: Scope): Type {
  const type = resolveType(node, scope);
  return type.kind === "primitive" ? invalid(node, "a type argument cannot be primitive", "Use its box.") : type;
}

export function resolveBounds(nodes: readonly TypeParameter[], variables: readonly TypeVariable[], scope: Scope): void {
  nodes.forEach(({ bounds }, index) => {
    const parts = bounds.map((bound) => resolveArgument(bound, scope));
    let bound = parts[0];
    while (bound?.kind === "variable" && bound !== variables[index]) bound = bound.upper;
    if (bound === variables[index]) parts[0] = invalid(nodes[index], "a type variable cannot be its own bound");
    variables[index].upper = parts.length > 1 ? { kind: "intersection", parts } : (parts[0] ?? OBJECT);
  });
}

/** What `qualifier.name` names, where it is no variable. What is not found is taken for a package. */
export function memberNamed(qualifier: Named | undefined, name: string, scope: Scope, node: Node): Named | undefined {
  switch (qualifier?.kind) {
    case undefined:
      return findType(name, scope, node) ?? { kind: "package", name };
    case "package":
      return (
        scope.file.table.find(`${qualifier.name}.${name}`) ?? { kind: "package", name: `${qualifier.name}.${name}` }
      );
    case "class":
      return only(memberClassesNamed(qualifier, name), node, name);
    case "error":
      return qualifier.cause === undefined ? qualifier : missingType(`${qualifier.cause}.${name}`);
    case "variable":
      return undefined;
  }
}

/** The qualified name of a class that is not found. By convention, a package's name is not capitalised. */
export function causeOf(written: string, scope: Scope): string {
  const [first, ...rest] = written.split(".");
  return rest.length > 0 && first === first.toLowerCase() ? written : [scope.file.guessName(first), ...rest].join(".");
}

function writtenName({ qualifier, name }: NamedTypeNode): string {
  return qualifier ? `${writtenName(qualifier)}.${name}` : name;
}

function lookUp(node: NamedTypeNode, scope: Scope): Named {
  const qualifier = node.qualifier && lookUp(node.qualifier, scope);
  const found = memberNamed(qualifier, node.name, scope, node);
  if (found) return found;
  const missing = qualifier?.kind === "class" && missingAncestor(qualifier);
  return missing
    ? missingType(`${qualifier.qualifiedName}.${node.name}`)
    : invalid(node, `cannot find the class \`${writtenName(node)}\``);
}

/** Leaves the type arguments aside. */
export function resolveClassName(node: NamedTypeNode, scope: Scope): ClassSymbol | TypeVariable | ErrorType {
  const found = lookUp(node, scope);
  if (found.kind === "package") return missingClass(node, causeOf(found.name, scope), found.name);
  return found.kind === "error" && found.cause !== undefined ? missingClass(node, found.cause) : found;
}

function namedType(node: NamedTypeNode, scope: Scope): Type {
  const found = resolveClassName(node, scope);
  if (found.kind === "variable")
    return node.typeArguments ? invalid(node, "a type variable takes no type arguments") : found;
  if (found.kind === "error") {
    return node.typeArguments?.length
      ? { ...found, args: node.typeArguments.map((arg) => resolveArgument(arg, scope)) }
      : found;
  }
  checkClassAccess(node, found, scope);
  return applyArguments(node, found, outerTypeOf(node, found, scope), scope);
}

export function checkClassAccess(node: Node, symbol: ClassSymbol, scope: Scope): void {
  // Whether a protected class is inherited cannot be asked while supertypes are being resolved.
  if (!symbol.isProtected && !isAccessible(symbol, scope.owner)) {
    invalid(node, `the class \`${symbol.qualifiedName}\` is not accessible here`);
  }
}

export function applyArguments(
  node: NamedTypeNode,
  symbol: ClassSymbol,
  outer: ClassType | undefined,
  scope: Scope,
): Type {
  const args = node.typeArguments?.map((arg) => resolveArgument(arg, scope)) ?? [];
  const { length } = symbol.typeParameters;
  if (node.typeArguments && args.length !== length && !(args.length === 0 && node.parent.kind === "New")) {
    return invalid(node, `\`${symbol.name}\` takes ${length} type argument${length === 1 ? "" : "s"}`);
  }
  if (args.includes(ERROR)) return ERROR;
  const isRaw = length > 0 && args.length === 0;
  return classType(symbol, args, isRaw || outer === outer?.symbol.rawType ? undefined : outer);
}

/** The type of an inner class's enclosing instance, which gives it the type arguments of its outer class. */
export function outerTypeOf(node: NamedTypeNode, symbol: ClassSymbol, scope: Scope): ClassType | undefined {
  const outer = symbol.type.outer;
  if (!outer || symbol.isLocal) return outer;
  if (node.qualifier) return asSuper(resolveType(node.qualifier, scope), outer.symbol);
  for (let around: ClassSymbol | undefined = scope.owner; around; around = around.outer) {
    const isHeader = around === scope.owner && scope.entry?.kind === "header";
    if (!isHeader && isSubclass(around, outer.symbol)) return asSuper(around.type, outer.symbol);
  }
  return undefined;
}

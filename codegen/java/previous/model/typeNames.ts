// JLS 6.5.5: from the syntax of a type to the type.
import { memoize } from "../memoize";
import { installCommand, findPeer } from "../peers";
import { invalid, missing } from "../problems";
import { CLASS_BODIES, type JavaNode, TYPE_DECLARATIONS } from "../syntax/node";
import { declaredClass, enclosingClass, type JavaClass, withOuterClasses } from "./classes";
import { lineage, viewAs } from "./hierarchy";
import { providerOf } from "./library";
import { importsOf, packageOf, programOf, qualify } from "./program";
import {
  arrayOf,
  type ClassType,
  type JavaType,
  library,
  type LibraryType,
  OBJECT,
  primitive,
  selfType,
} from "./types";

export type NamedType = ClassType | LibraryType;

function raw(declared: JavaClass | undefined): ClassType | undefined {
  return declared && { kind: "class", declared, args: [] };
}

function libraryType(name: string): LibraryType | undefined {
  return providerOf(name) && library(name);
}

function declaredAmong(nodes: readonly JavaNode[], name: string): ClassType | undefined {
  const node = nodes.find((candidate) => candidate.is(...TYPE_DECLARATIONS) && candidate.get("name").text === name);
  return raw(node && declaredClass(node));
}

/** A member class, declared or inherited. */
export function memberType(owner: NamedType, name: string): NamedType | undefined {
  if (owner.kind === "library") return libraryType(`${owner.name}.${name}`);
  const own = declaredAmong(owner.declared.declarations, name);
  return (
    own ??
    lineage(owner.declared)
      .map(({ declarations }) => declaredAmong(declarations, name))
      .find(Boolean)
  );
}

export function typeInPackage(at: JavaNode, packageName: string, name: string): NamedType | undefined {
  return raw(programOf(at).findClass(packageName, name)) ?? libraryType(qualify(packageName, name));
}

export function qualifiedType(at: JavaNode, qualifiedName: string): NamedType | undefined {
  const dot = qualifiedName.lastIndexOf(".");
  return dot < 0 ? undefined : typeIn(at, qualifiedName.slice(0, dot), qualifiedName.slice(dot + 1));
}

function typeIn(at: JavaNode, packageOrClass: string, name: string): NamedType | undefined {
  const owner = qualifiedType(at, packageOrClass);
  return owner ? memberType(owner, name) : typeInPackage(at, packageOrClass, name);
}

/** What a simple type name means at a node. */
export function typeNamed(at: JavaNode, name: string): JavaType | undefined {
  for (let inner = at, scope = at.parent; scope; inner = scope, scope = scope.parent) {
    let found: JavaType | undefined;
    if (scope.is(...CLASS_BODIES)) found = memberType(raw(enclosingClass(inner))!, name);
    else if (scope.is("program", "block", "constructor_body", "switch_block_statement_group")) {
      found = declaredAmong(
        typeDeclarations(scope).filter(({ start }) => scope.is("program") || start <= at.start),
        name,
      );
    } else if (scope.is(...TYPE_DECLARATIONS, "method_declaration", "constructor_declaration")) {
      const parameter = scope
        .find("type_parameters")
        ?.parts.find((part) => part.child("type_identifier")!.text === name);
      found = parameter && { kind: "variable", parameter };
    }
    if (found) return found;
  }
  return importedType(at, name);
}

const typeDeclarations = memoize((scope: JavaNode) => scope.children.filter((child) => child.is(...TYPE_DECLARATIONS)));

function importedType(at: JavaNode, name: string): NamedType | undefined {
  const imports = importsOf(at.file);
  const single = imports.find((one) => !one.isOnDemand && one.name.endsWith(`.${name}`));
  if (single) return qualifiedType(at, single.name);
  const sibling = raw(programOf(at).findClass(packageOf(at.file), name));
  if (sibling) return sibling;
  for (const { name: scope } of [{ name: "java.lang" }, ...imports.filter((one) => one.isOnDemand)]) {
    const found = typeIn(at, scope, name);
    if (found) return found;
  }
  return /^\p{Lu}/u.test(name) ? raw(programOf(at).findClass(packageOf(at.file), name, true)) : undefined;
}

export function reportMissingClass(node: JavaNode): void {
  const name = importsOf(node.file).find((one) => one.name.endsWith(`.${node.text}`))?.name ?? node.text;
  const remedy = findPeer("jree")
    ? "Add its source under the package root, or use a class that one of them has."
    : `Add its source under the package root. For more of the JRE, run \`${installCommand("jree")}\`.`;
  missing(node, `\`${name}\` is not in the sources, and neither javashim nor jree has it`, remedy);
}

export function dimensionsOf(node: JavaNode | undefined): number {
  return node?.children.filter((child) => child.is("[")).length ?? 0;
}

/** The type that a type's syntax names. An unknown one is reported, and stands as Object. */
export const typeFrom = memoize((node: JavaNode): JavaType => {
  switch (node.type) {
    case "array_type":
      return arrayOf(typeFrom(node.get("element")), dimensionsOf(node.get("dimensions")));
    case "annotated_type":
      return typeFrom(node.parts.at(-1)!);
    case "wildcard":
      return node.child("extends") || node.child("super") ? typeFrom(node.parts.at(-1)!) : OBJECT;
    case "generic_type":
      return withArguments(node, typeFrom(node.parts[0]), node.parts[1].parts.map(typeFrom));
    case "type_identifier":
    case "scoped_type_identifier": {
      const type = typeOrPackage(node);
      if (typeof type !== "string") return withArguments(node, type, []);
      reportMissingClass(node);
      return OBJECT;
    }
    default:
      return primitive(node.text);
  }
}, OBJECT);

function typeOrPackage(node: JavaNode): JavaType | string {
  if (node.is("generic_type")) return typeFrom(node);
  if (node.is("type_identifier")) return typeNamed(node, node.text) ?? node.text;
  const [owner, name] = [typeOrPackage(node.parts[0]), node.parts.at(-1)!.text];
  if (typeof owner === "string") return typeInPackage(node, owner, name) ?? `${owner}.${name}`;
  return ((owner.kind === "class" || owner.kind === "library") && memberType(owner, name)) || node.text;
}

/** An inner class also takes the arguments of the class around it, which Java leaves unsaid. */
function withArguments(at: JavaNode, type: JavaType, args: JavaType[]): JavaType {
  if (args.some(({ kind }) => kind === "primitive")) invalid(at, "a type argument cannot be primitive");
  if (type.kind === "library") return { ...type, args };
  if (type.kind !== "class") return type;
  const { outer, isInner } = type.declared;
  if (!isInner || outer!.typeParameters.length === 0) return { ...type, args };
  const written = at.is("scoped_type_identifier") && at.parts[0].is("generic_type") ? [typeFrom(at.parts[0])] : [];
  const around = [...written, ...withOuterClasses(enclosingClass(at)).map(selfType)];
  const view = around.map((candidate) => viewAs(candidate, outer!)).find(Boolean);
  return { ...type, args: [...outer!.typeParameters.map((_, index) => view?.args[index] ?? OBJECT), ...args] };
}

export function boundsOf(parameter: JavaNode): JavaType[] {
  return parameter.child("type_bound")?.parts.map(typeFrom) ?? [];
}

/** JLS 4.6, but for type arguments, which comparisons ignore. */
export function erasure(type: JavaType): JavaType {
  if (type.kind === "array") return { kind: "array", element: erasure(type.element) };
  return type.kind === "variable" ? erasureOfVariable(type.parameter) : type;
}

const erasureOfVariable = memoize((parameter: JavaNode): JavaType => erasure(boundsOf(parameter)[0] ?? OBJECT), OBJECT);

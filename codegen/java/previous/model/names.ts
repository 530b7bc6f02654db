// JLS 6.5.2 and 6.5.6: what a name in an expression means.
import { memoize } from "../memoize";
import { CLASS_BODIES, isLabel, type JavaNode } from "../syntax/node";
import { enclosingClass, type JavaClass, type Member } from "./classes";
import { receiverType, typeOf } from "./expressionTypes";
import { lineage } from "./hierarchy";
import { hasLibraryMember } from "./library";
import { localIn } from "./locals";
import { findField, findMethods, ownMembers } from "./members";
import { importsOf, programOf } from "./program";
import { memberType, type NamedType, qualifiedType, typeInPackage, typeNamed } from "./typeNames";

export type Meaning =
  | { readonly kind: "local"; readonly variable: JavaNode }
  /** `via` is the enclosing class through which a simple name found the field. */
  | { readonly kind: "field"; readonly field: Member; readonly via?: JavaClass }
  /** A field of an array or a JRE class, or one whose owner is not known. A static one has its `owner`. */
  | { readonly kind: "other field"; readonly owner?: string }
  | { readonly kind: "type"; readonly type: NamedType }
  /** A package, or nothing at all. */
  | { readonly kind: "unknown"; readonly name: string };

/** Whether the node is a name that an expression uses, simple or qualified. */
export function isName(node: JavaNode): boolean {
  if (node.is("field_access")) return !node.get("field").is("this");
  if (!node.is("identifier") || ["name", "field", "parameters"].includes(node.field!)) return false;
  if (node.parent.is("method_reference")) return node.index === 0;
  return !isLabel(node) && !node.parent.is("inferred_parameters");
}

export const meaningOf = memoize(
  (node: JavaNode): Meaning => (node.is("identifier") ? (enumLabel(node) ?? simpleName(node)) : qualifiedName(node)),
  { kind: "unknown", name: "" },
);

/** The class that the node names, if it is a class's name rather than an expression. */
export function namedType(node: JavaNode): NamedType | undefined {
  const meaning = isName(node) ? meaningOf(node) : undefined;
  return meaning?.kind === "type" ? meaning.type : undefined;
}

function simpleName(node: JavaNode): Meaning {
  const name = node.text;
  for (let inner = node, scope = node.parent; scope; inner = scope, scope = scope.parent) {
    const variable = localIn(scope, inner, node, name);
    if (variable) return { kind: "local", variable };
    if (!scope.is(...CLASS_BODIES)) continue;
    const via = enclosingClass(inner)!;
    const field = findField(via, name);
    if (field) return { kind: "field", field, via };
  }
  const owner = staticImport(node, name, "field");
  if (owner) return staticField(owner, name)!;
  const type = typeNamed(node, name);
  return type?.kind === "class" || type?.kind === "library" ? { kind: "type", type } : { kind: "unknown", name };
}

/** JLS 7.5.3, 7.5.4: the class from which a static member of this name is imported. */
export function staticImport(at: JavaNode, name: string, kind: "field" | "method"): NamedType | undefined {
  const imports = importsOf(at.file).filter(({ isStatic }) => isStatic);
  const single = imports.filter((one) => !one.isOnDemand && one.name.endsWith(`.${name}`));
  const owners = [
    ...single.map((one) => one.name.slice(0, -name.length - 1)),
    ...imports.filter(({ isOnDemand }) => isOnDemand).map((one) => one.name),
  ];
  const has = (owner: NamedType): boolean => {
    if (owner.kind === "library") return hasLibraryMember(owner.name, name, true);
    return kind === "field" ? !!findField(owner.declared, name) : findMethods(owner.declared, name).length > 0;
  };
  return owners.map((owner) => qualifiedType(at, owner)).find((owner) => owner && has(owner));
}

function staticField(owner: NamedType, name: string): Meaning | undefined {
  const field = owner.kind === "class" ? findField(owner.declared, name) : undefined;
  if (field) return { kind: "field", field };
  const type = owner.kind === "class" || /^[A-Z].*[a-z]/.test(name) ? memberType(owner, name) : undefined;
  if (type) return { kind: "type", type };
  return owner.kind === "library" ? { kind: "other field", owner: owner.name } : undefined;
}

function qualifiedName(node: JavaNode): Meaning {
  const [object, name] = [node.get("object"), node.get("field").text];
  const unknown = { kind: "unknown", name: node.text } as const;
  const left = isName(object) && !node.children[2].is("super") ? meaningOf(object) : undefined;
  if (left?.kind === "type") return staticField(left.type, name) ?? unknown;
  if (left?.kind === "unknown") {
    const type = typeInPackage(node, left.name, name);
    return type ? { kind: "type", type } : { kind: "unknown", name: `${left.name}.${name}` };
  }
  const receiver = receiverType(node);
  if (receiver?.kind !== "class") return { kind: "other field" };
  const [field] = lineage(receiver.declared).flatMap((owner) => ownMembers(owner, "field", name));
  return field ? { kind: "field", field } : { kind: "other field" };
}

/** JLS 14.11.1: in a switch on an enum, a label is the bare name of a constant. */
function enumLabel(node: JavaNode): Meaning | undefined {
  if (!node.parent.is("switch_label")) return undefined;
  const selector = typeOf(node.ancestor("switch_expression")!.get("condition"));
  if (selector) return selector.kind === "class" ? staticField(selector, node.text) : undefined;
  if (simpleName(node).kind !== "unknown") return undefined;
  const owners = programOf(node).classes.filter((one) => one.isEnum && findField(one, node.text));
  return owners.length === 1 ? { kind: "field", field: findField(owners[0], node.text)! } : undefined;
}

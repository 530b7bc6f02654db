// Names in expressions (JLS 6.5.2 and 6.5.6), and field access (JLS 15.11).
import type { Expression, Name, Node, Select } from "../../syntax/tree";
import { findVariable, type FoundVariable, missingAround, only } from "../names/lookup";
import { causeOf, checkClassAccess, memberNamed, type Named } from "../names/resolveType";
import type { Scope } from "../names/scope";
import { invalid, missingClass, needs, wrongType } from "../problems";
import { capture } from "../relations/capture";
import { fieldsNamed, isAccessible } from "../relations/members";
import { fieldTypeIn } from "../relations/signatures";
import { upperBound } from "../relations/substitution";
import { classesOf, missingSupertypeOf } from "../relations/supertypes";
import type { PackageSymbol } from "../symbols";
import { type ErrorType, INT, type Type, typeText, unknownAfter } from "../types";
import { ARRAY_LENGTH } from "../wellKnown";
import { reportIfUnknown, typeValue } from "./expressions";

/** What stands before a dot. */
export interface Qualifier {
  readonly kind: "value" | "type";
  readonly type: Type;
}

type Meaning = Qualifier | PackageSymbol;

const value = (type: Type): Qualifier => ({ kind: "value", type });

/** Before capture. */
export function typeVariableUse(node: Name | Select, scope: Scope): Type {
  return (meaningOf(node, scope, true) as Qualifier).type;
}

export function typeQualifier(node: Expression, scope: Scope): Qualifier {
  const meaning = qualifierOrPackage(node, scope);
  if (meaning.kind !== "package") return meaning;
  node.type = notFound(node as Name | Select, meaning.name, scope);
  return value(node.type);
}

function qualifierOrPackage(node: Expression, scope: Scope): Meaning {
  if (node.kind !== "Name" && node.kind !== "Select") return value(typeValue(node, scope));
  const meaning = meaningOf(node, scope, false);
  if (meaning.kind === "package") return meaning;
  node.type = capture(meaning.type);
  return node.type === meaning.type ? meaning : value(node.type);
}

/** A name that turned out to be no variable, class or package. Its spelling tells what was meant. */
function notFound(node: Name | Select, written: string, scope: Scope): ErrorType {
  const parts = written.split(".");
  const [first] = parts;
  const classAt = parts.findIndex((part) => part[0] !== part[0].toLowerCase());
  const isQualifier = "target" in node.parent && node.parent.target === node && node.parent.kind !== "Assignment";
  const inherited = missingAround(scope) ?? scope.file.staticFields(first).missing;
  const isClassName =
    classAt >= 0 &&
    (isQualifier || classAt < parts.length - 1) &&
    !(inherited && parts[classAt] === parts[classAt].toUpperCase());
  if (!isClassName)
    return inherited ? needs(node, inherited, `\`${first}\``) : invalid(node, `cannot find the variable \`${first}\``);
  const className = parts.slice(0, classAt + 1).join(".");
  return unknownAfter(missingClass(node, causeOf(className, scope), className));
}

function meaningOf(node: Name | Select, scope: Scope, isVariable: boolean): Meaning {
  const { name } = node;
  if (node.kind === "Name") {
    const found = findVariable(name, scope, node);
    if (found) return value(useVariable(node, found, scope));
    return isVariable
      ? value(notFound(node, name, scope))
      : asMeaning(node, memberNamed(undefined, name, scope, node)!, scope);
  }
  const target = qualifierOrPackage(node.target, scope);
  if (target.kind === "package") {
    return isVariable
      ? value(notFound(node, `${target.name}.${name}`, scope))
      : asMeaning(node, memberNamed(target, name, scope, node)!, scope);
  }
  const field = useField(node, target, scope);
  if (field) return value(field);
  const { type } = target;
  const member =
    !isVariable && target.kind === "type" && type.kind === "class" && memberNamed(type.symbol, name, scope, node);
  if (member) return asMeaning(node, member, scope);
  return value(noMember(node, type, `cannot find the field \`${name}\` in ${typeText(type)}`));
}

/** A mistake, unless the member may be that of a missing class. */
export function noMember(node: Node & { readonly name: string }, site: Type, message: string): ErrorType {
  const missing = missingSupertypeOf(site);
  if (!missing) return invalid(node, message);
  return missing === site && !missing.isClass
    ? wrongType(node, [site], message)
    : needs(node, missing, `\`${node.name}\``);
}

function asMeaning(node: Name | Select, named: Named, scope: Scope): Meaning {
  if (named.kind === "variable") return { kind: "type", type: named };
  if (named.kind === "error")
    return value(named.cause === undefined ? named : unknownAfter(missingClass(node, named.cause)));
  node.symbol = named;
  if (named.kind === "package") return named;
  checkClassAccess(node, named, scope);
  return { kind: "type", type: named.rawType };
}

function useVariable(node: Name, { symbol, holder }: FoundVariable, scope: Scope): Type {
  node.symbol = symbol;
  node.constant = symbol.constant;
  if (symbol.kind === "local" || !holder || symbol.isStatic) return reportIfUnknown(node, symbol.type);
  node.receiver = holder;
  if (!scope.hasInstanceOf(holder)) invalid(node, `the field \`${node.name}\` needs an instance`);
  return fieldTypeIn(holder.type, symbol);
}

function useField(node: Select, { kind, type }: Qualifier, scope: Scope): Type | undefined {
  const { name, target } = node;
  if (name === "length" && kind === "value" && upperBound(type).kind === "array") {
    node.symbol = ARRAY_LENGTH;
    return INT;
  }
  const field = only([...new Set(classesOf(type).flatMap((symbol) => fieldsNamed(symbol, name)))], node, name);
  if (!field) return undefined;
  node.symbol = field;
  if (!isAccessible(field, scope.owner, target.kind === "Super" ? undefined : type))
    invalid(node, `the field \`${name}\` is not accessible here`);
  if (kind === "type") {
    node.constant = field.constant;
    if (!field.isStatic) invalid(node, `the field \`${name}\` needs an instance`);
  }
  return reportIfUnknown(node, fieldTypeIn(capture(upperBound(type)), field));
}

// The meaning of a simple name (JLS 6.4 and 6.5).
import type { Node } from "../../syntax/tree";
import { invalid, needs } from "../problems";
import { fieldsNamed, memberClassesNamed } from "../relations/members";
import { isOlder, preferOlder } from "../relations/releases";
import { missingSupertype } from "../relations/supertypes";
import type { ClassSymbol, FieldSymbol, LocalSymbol } from "../symbols";
import type { ErrorType, TypeVariable } from "../types";
import type { Scope } from "./scope";

export interface FoundVariable {
  readonly symbol: LocalSymbol | FieldSymbol;
  /** The enclosing class of which it is a member. */
  readonly holder?: ClassSymbol;
}

export function only<T>(found: readonly T[], node: Node, name: string): T | undefined {
  if (found.length > 1) invalid(node, `the name \`${name}\` is ambiguous`, "Qualify it.");
  return found[0];
}

export function findVariable(name: string, start: Scope, node: Node): FoundVariable | undefined {
  let newer: FoundVariable | undefined;
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const { entry } = scope;
    if (entry?.kind === "local" && entry.name === name) return { symbol: entry };
    if (entry?.kind !== "body") continue;
    const symbol = only(preferOlder(fieldsNamed(entry.symbol, name)), node, name);
    if (symbol?.isNewer) newer ??= { symbol, holder: entry.symbol };
    else if (symbol) return { symbol, holder: entry.symbol };
    // It may inherit a field of this name, which would hide those further out.
    if (missingSupertype(entry.symbol)) return newer;
  }
  const symbol = only(preferOlder(start.file.staticFields(name).members), node, name);
  return symbol && (isOlder(symbol) || !newer) ? { symbol } : newer;
}

export function findType(name: string, start: Scope, node: Node): ClassSymbol | TypeVariable | ErrorType | undefined {
  const isNamed = (candidate: { readonly name: string }): boolean => candidate.name === name;
  let newer: ClassSymbol | undefined;
  const passed: ClassSymbol[] = [];
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const { entry } = scope;
    if (!entry || entry.kind === "local") continue;
    if (entry.kind === "class" || entry.kind === "variable") {
      if (entry.name === name) return entry;
      continue;
    }
    const { symbol } = entry;
    if (symbol.declaration.typeParameters.some(isNamed)) return symbol.typeParameters.find(isNamed);
    const member = entry.kind === "body" ? only(preferOlder(memberClassesNamed(symbol, name)), node, name) : undefined;
    if (member?.isNewer) newer ??= member;
    else if (member) return unlessInherited(member, passed, node);
    if (entry.kind === "body") passed.push(symbol);
  }
  return only(start.file.classesNamed(name), node, name) ?? newer;
}

/** Code that names the class is refused if a nearer class may inherit one of that name. A signature may mention it. */
function unlessInherited(found: ClassSymbol, nearer: readonly ClassSymbol[], node: Node): ClassSymbol {
  const missing = nearer.includes(found) ? undefined : nearer.map(missingAncestor).find(Boolean);
  if (missing) needs(node, missing, `\`${found.name}\``);
  return found;
}

/** As `missingSupertype`, but it may be asked while supertypes are being resolved. */
export function missingAncestor(symbol: ClassSymbol): ErrorType | undefined {
  return symbol.parents.map((parent) => (parent.kind === "error" ? parent : missingAncestor(parent))).find(Boolean);
}

/** A missing supertype of an enclosing class, from which a name may be inherited. */
export function missingAround(scope: Scope): ErrorType | undefined {
  for (let symbol: ClassSymbol | undefined = scope.owner; symbol; symbol = symbol.outer) {
    const missing = missingSupertype(symbol);
    if (missing) return missing;
  }
  return undefined;
}

/** The local variable of this name that a new one may not shadow (JLS 6.4). */
export function localInSameBody(name: string, start: Scope): LocalSymbol | undefined {
  for (let scope: Scope | undefined = start; scope && scope.entry?.kind !== "body"; scope = scope.parent) {
    if (scope.entry?.kind === "local" && scope.entry.name === name) return scope.entry;
  }
  return undefined;
}

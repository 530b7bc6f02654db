import { isSource, symbolOf } from "../plan/classes";
import { usedFromOutside } from "../plan/uses";
import { as } from "../print/build";
import type { Expression } from "../print/tree";
import type { FieldSymbol, MethodSymbol } from "../types/index";
import type { ModuleScope, Scope, Value } from "./scope";

/** Whether only its own class uses a member. TypeScript has no word for a package, or for the classes of one file. */
export function isHidden({ plan }: ModuleScope, member: FieldSymbol | MethodSymbol): boolean {
  const { owner } = member;
  return (
    member.isPrivate &&
    !owner.isInterface &&
    !plan.units.get(owner.unit!)!.isExposed &&
    !usedFromOutside(plan).has(member)
  );
}

export function modifiersOf(scope: ModuleScope, member: FieldSymbol | MethodSymbol): string[] {
  return [...(isHidden(scope, member) ? ["private"] : []), ...(member.isStatic ? ["static"] : [])];
}

/**
 * JLS 6.6.2: a nested class may use a protected member of the JRE that the class around it inherits. In TypeScript it
 * is nested no longer, so the object gets a type of which the member, spelled by `declaration`, is public.
 */
export function unprotected(
  scope: Scope,
  object: Value,
  member: FieldSymbol | MethodSymbol,
  declaration: () => string,
): Expression {
  const isBarred = member.isProtected && !isSource(member.owner) && symbolOf(object.type) !== scope.owner;
  return isBarred ? as(as(object.code, "unknown"), `{ ${declaration()} }`) : object.code;
}

import { usedFromOutside } from "../plan/uses";
import type { FieldSymbol, MethodSymbol } from "../types/index";
import type { ModuleScope } from "./scope";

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

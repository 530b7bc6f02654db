import type { Node } from "../syntax/tree";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../types/index";
import type { Comments } from "./comments";
import { Locals, type ModuleScope, type Scope } from "./scope";

export interface ClassScope extends ModuleScope {
  readonly owner: ClassSymbol;
  readonly comments: Comments;
}

/** @param roots The code whose variables share one function. */
export function scopeOf(
  within: ClassScope,
  member: MethodSymbol | FieldSymbol | undefined,
  isStatic: boolean,
  roots: readonly (Node | undefined)[] = [member?.declaration],
): Scope {
  const locals = new Locals(
    within,
    roots.flatMap((root) => root ?? []),
  );
  return {
    ...within,
    member,
    isStatic,
    locals,
    pending: [],
    surroundings: undefined,
    result: undefined,
    yields: undefined,
  };
}

// A constant that Java names without its class, by a static import or by inheritance, keeps that short name:
// `const ALOAD: int = Opcodes.ALOAD`. V8 folds such a `const`, and never a member of an imported class.
import { layoutOf } from "../plan/layout";
import { memberNames } from "../plan/memberNames";
import { member } from "../print/build";
import type * as Java from "../syntax/tree";
import type { FieldSymbol } from "../types/index";
import { isTable, movedStatics } from "./classInitialization";
import type { Scope } from "./scope";
import { annotation, classValue } from "./types";

/** The module's own name for a field of another module, if it can have one. */
export function borrowedConstant(scope: Scope, field: FieldSymbol, at: Java.Node): string | undefined {
  const { plan, imports, borrowed } = scope;
  // A name in capitals hides no global that the pass uses.
  if (at.kind !== "Name" || scope.member?.kind !== "method" || !/^[A-Z][A-Z\d_]*$/.test(field.name)) return undefined;
  if (!borrowed.has(field) && isSettledAtLoad(scope, field)) {
    const value = member(classValue(scope, field.owner, at), memberNames(plan).of(field));
    borrowed.set(field, { name: imports.reserve(field.name), type: annotation(scope, field.type), value });
  }
  return borrowed.get(field)?.name;
}

/** Whether the field has its last value when this module loads, and reading it then can have no effect. */
function isSettledAtLoad({ plan, owner: user }: Scope, field: FieldSymbol): boolean {
  const layout = layoutOf(plan);
  const { owner, declaration } = field;
  if (layout.hostOf(owner.unit!) === layout.hostOf(user.unit!) || !layout.precedes(owner, user)) return false;
  if (field.constant !== undefined) return true;
  if (!field.isFinal || declaration?.kind !== "Variable" || movedStatics(plan, owner).has(field)) return false;
  const isPlain = isTable(field) || (declaration.initializer?.kind === "Literal" && field.type.kind !== "error");
  return isPlain && !layout.lazy.has(owner);
}

// V8 does not take `Hash.PRIME` for a constant inside `Hash`, but it does take a `const` of the module for one. So a
// hidden constant moves there, and another that the module's methods read has a `const` behind its member.
import { usesOf } from "../plan/uses";
import { variable } from "../print/build";
import type { Statement } from "../print/tree";
import type * as Java from "../syntax/tree";
import { walk } from "../syntax/walk";
import type { ClassSymbol, FieldSymbol } from "../types/index";
import { isHidden } from "./access";
import { into, placed } from "./expressions";
import { constant } from "./literals";
import { type ClassScope, scopeOf } from "./memberScope";
import type { ModuleScope } from "./scope";
import { annotation } from "./types";

/** Names the constants, and gives their declarations. */
export function moduleConstants(
  classes: readonly ClassSymbol[],
  scopeFor: (symbol: ClassSymbol) => ClassScope,
): Statement[] {
  const read = new Set(classes.flatMap(({ methods }) => methods.flatMap((method) => [...usesOf(method).members])));
  return classes.flatMap((symbol) =>
    symbol.declaration!.members.flatMap((node): Statement[] => {
      if (node.kind !== "VariableDeclaration") return [];
      const within = scopeFor(symbol);
      const fields = fieldsOf(node).filter(canBeNamed);
      if (!mayMove(within, node)) return fields.filter((one) => read.has(one)).map((one) => declare(within, one));
      const { comments } = within;
      const { start, end } = comments.spanAround(node);
      const [leading, declared] = [comments.gap(start, node.start), fields.map((one) => declare(within, one))];
      within.movedConstants.add(node);
      return [leading, ...comments.leftovers(node, symbol), ...declared, comments.gap(node.end, end)];
    }),
  );
}

function fieldsOf({ variables }: Java.VariableDeclaration): FieldSymbol[] {
  return variables.map(({ symbol }) => symbol as FieldSymbol);
}

function canBeNamed({ isStatic, constant: value, type, name }: FieldSymbol): boolean {
  return isStatic && value !== undefined && type.kind === "primitive" && /^[a-z]\w*$/i.test(name);
}

function mayMove(scope: ClassScope, node: Java.VariableDeclaration): boolean {
  return fieldsOf(node).every((field) => isHidden(scope, field) && canBeNamed(field) && canStandAbove(scope, field));
}

/** Whether the initialiser can be computed before the module's classes are there. */
function canStandAbove({ constants, plan }: ModuleScope, { declaration }: FieldSymbol): boolean {
  let isKnown = true;
  walk((declaration as Java.Variable).initializer!, (node) => {
    if (node.kind !== "Name" && node.kind !== "Select") return true;
    const field = node.symbol as FieldSymbol;
    isKnown &&= constants.has(field) || (field.kind === "field" && !plan.units.has(field.owner.unit!));
    return false;
  });
  return isKnown;
}

/** The name is in capitals, so it hides no global that the pass uses. */
function declare(within: ClassScope, field: FieldSymbol): Statement {
  const scope = scopeOf(within, field, true);
  const { initializer, nameStart } = field.declaration as Java.Variable;
  const value = canStandAbove(scope, field)
    ? placed(scope, into(scope, initializer!, field.type), nameStart, initializer!)
    : constant(scope, field.constant!, field.type).code;
  const name = scope.imports.reserve(field.name.replace(/([a-z])([A-Z])/g, "$1_$2").toUpperCase());
  scope.constants.set(field, name);
  return { ...variable("const", name, annotation(scope, field.type), value), at: nameStart };
}

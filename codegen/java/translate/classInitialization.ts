// JLS 12.4: the moment at which a class is initialised.
import { initializerName } from "../plan/addedNames";
import { activeInitializers } from "../plan/classes";
import { memoizePair } from "../plan/collections";
import { layoutOf, triggersOf } from "../plan/layout";
import { memberNames } from "../plan/memberNames";
import type { Plan } from "../plan/plan";
import { touchesLaterField } from "../plan/reach";
import { array, call, evaluate, invoke, member, text, word } from "../print/build";
import type { Expression, Statement } from "../print/tree";
import type * as Java from "../syntax/tree";
import { type ClassSymbol, type FieldSymbol, isClass } from "../types/index";
import { helper, type ModuleScope } from "./scope";

export type Initializer = FieldSymbol | Java.Initializer;

/** The static initialisers that leave their place, to run later or under a guard. */
export const movedStatics = memoizePair((plan: Plan, symbol: ClassSymbol): ReadonlySet<Initializer> => {
  const layout = layoutOf(plan);
  const active = activeInitializers(symbol, true);
  if (active.length === 0 || touchesLaterField(plan, symbol, true)) return new Set(active);
  const isLate = layout.lazy.has(symbol) || layout.waitsForFollowers(symbol) || layout.mayFailAtLoad(symbol);
  return new Set(isLate ? active.filter((one) => !isTable(one)) : []);
});

/** Whether the value is made of literals, so that nothing can tell when it is computed. */
export function isTable(initializer: Initializer): boolean {
  const isPlain = (node: Java.Expression | undefined): boolean => {
    if (node?.kind === "NewArray") return node.initializer ? isPlain(node.initializer) : node.lengths.every(isSize);
    if (node?.kind === "ArrayInitializer") return node.elements.every(isPlain);
    return node?.kind === "Cast" || node?.kind === "Unary" ? isPlain(node.operand) : node?.kind === "Literal";
  };
  const isSize = (length: Java.Expression): boolean => length.kind === "Literal";
  if (initializer.kind !== "field" || initializer.declaration!.kind !== "Variable") return false;
  let { type } = initializer;
  while (type.kind === "array") type = type.element;
  return (
    (type.kind === "primitive" || isClass(type, "java.lang.String")) && isPlain(initializer.declaration!.initializer)
  );
}

export function initializing({ plan, imports }: ModuleScope, symbol: ClassSymbol): Statement {
  return evaluate(invoke(word(imports.sourceClass(symbol, true)), initializerName(plan, symbol)));
}

/** The statements that initialise a class on its first use, if it or a supertype is lazy. */
export function firstUse(scope: ModuleScope, symbol: ClassSymbol): Statement[] {
  return triggersOf(scope.plan, symbol).map((one) => initializing(scope, one));
}

/** A failure at load must not show before the class is used. Its constants stay readable even then. */
export function guarded(scope: ModuleScope, symbol: ClassSymbol, initialize: Expression): Statement {
  const looksConstant = ({ isStatic, constant: value, type }: FieldSymbol): boolean =>
    isStatic && value === undefined && (type.kind === "primitive" || isClass(type, "java.lang.String"));
  const names = symbol.fields.filter(looksConstant).map((field) => text(memberNames(scope.plan).of(field)));
  const self = word(scope.imports.sourceClass(symbol, true));
  return evaluate(helper(scope, "initializeAtLoad", self, initialize, ...(names.length > 0 ? [array(names)] : [])));
}

/** What initialises a class once the subclasses are there that it makes instances of. */
export function afterFollowers(scope: ModuleScope, symbol: ClassSymbol): Statement[] {
  const layout = layoutOf(scope.plan);
  if (!layout.waitsForFollowers(symbol)) return [];
  const initialize = member(word(scope.imports.sourceClass(symbol, true)), initializerName(scope.plan, symbol));
  return [layout.mayFailAtLoad(symbol) ? guarded(scope, symbol, initialize) : evaluate(call(initialize))];
}

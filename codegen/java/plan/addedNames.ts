// The names of the members that Java does not have.
import { freeName } from "../../pass/emitted/overloadNames";
import { walk } from "../syntax/walk";
import type { ClassSymbol, LocalSymbol, MethodSymbol } from "../types/index";
import { sourceParent, withOuterClasses } from "./classes";
import { classNames } from "./classNames";
import { memoize, memoizePair } from "./collections";
import { initializedBefore, isLazy } from "./layout";
import { memberNames, parameterWords } from "./memberNames";
import type { Plan } from "./plan";
import { keepsOuter } from "./surroundings";

const namesLikeInit = memoize((plan: Plan): ReadonlySet<string> => {
  const names = new Set<string>();
  for (const unit of plan.units.keys()) {
    walk(unit, (node) => void ("name" in node && node.name.startsWith("init") && names.add(node.name)));
  }
  return names;
});

function nameOf(plan: Plan, symbol: ClassSymbol): string {
  return symbol.name || classNames(plan).get(symbol)!;
}

/** Whether no other named class of the sources is above or below this one. */
function standsAlone(plan: Plan, symbol: ClassSymbol): boolean {
  return !sourceParent(symbol) && plan.descendantsOf(symbol).every((one) => one === symbol || one.isAnonymous);
}

/** The static function that initialises a lazy class. */
export const initializerName = memoizePair((plan: Plan, symbol: ClassSymbol): string => {
  const above = initializedBefore(symbol).filter((one) => isLazy(plan, one));
  for (const other of above) initializerName(plan, other);
  const isSecond = above.some(({ isInterface }) => !isInterface);
  return memberNames(plan).reserve([symbol], true, `initialize${isSecond ? nameOf(plan, symbol) : ""}`);
});

/** The method that runs the instance initialisers. */
export const fieldsMethodName = memoizePair((plan: Plan, symbol: ClassSymbol): string =>
  memberNames(plan).reserve([symbol], false, `init${standsAlone(plan, symbol) ? "" : nameOf(plan, symbol)}Fields`),
);

/** The name that the constructors of a class share as methods, and which the one without parameters has. */
export const initName = memoizePair((plan: Plan, symbol: ClassSymbol): string => {
  const used = namesLikeInit(plan);
  const wanted = standsAlone(plan, symbol) && !used.has("init") ? "init" : `init${nameOf(plan, symbol)}`;
  return memberNames(plan).reserve(
    [symbol],
    false,
    freeName(wanted, (name) => used.has(name)),
  );
});

export const constructorName = memoizePair((plan: Plan, constructor: MethodSymbol): string => {
  const { owner } = constructor;
  const words = owner.constructors.length > 1 ? parameterWords(constructor) : "";
  return words ? memberNames(plan).reserve([owner], false, initName(plan, owner) + words) : initName(plan, owner);
});

const preparations = memoizePair((_plan: Plan, _symbol: ClassSymbol) => new Map<string, string>());

/** The static method that works out the arguments for a staged constructor, from the name of its `init` method. */
export function preparationName(plan: Plan, symbol: ClassSymbol, init: string): string {
  const known = preparations(plan, symbol);
  if (!known.has(init)) known.set(init, memberNames(plan).reserve([symbol], true, init.replace("init", "prepare")));
  return known.get(init)!;
}

const surroundingNames = memoizePair((plan: Plan, symbol: ClassSymbol) =>
  memoize((kept: ClassSymbol | LocalSymbol) =>
    memberNames(plan).reserve([symbol], false, kept.kind === "class" ? outerName(plan, symbol) : kept.name),
  ),
);

/** `this.outer2.outer` is easier to follow than `this.outer.outer`. */
function outerName(plan: Plan, symbol: ClassSymbol): string {
  const keepers = withOuterClasses(symbol.outer).filter((one) => keepsOuter(plan, one));
  return keepers.length === 0 ? "outer" : `outer${keepers.length + 1}`;
}

/** The field that holds the enclosing instance, or a captured variable. */
export function surroundingName(plan: Plan, symbol: ClassSymbol, kept: ClassSymbol | LocalSymbol): string {
  return surroundingNames(plan, symbol)(kept);
}

// The names of the members that Java does not have.
import type { ClassSymbol, LocalSymbol } from "../types/index";
import { withOuterClasses } from "./classes";
import { classNames } from "./classNames";
import { memoize, memoizePair } from "./collections";
import { initializedBefore, isLazy } from "./layout";
import { memberNames } from "./memberNames";
import type { Plan } from "./plan";
import { keepsOuter } from "./surroundings";

function nameOf(plan: Plan, symbol: ClassSymbol): string {
  return symbol.name || classNames(plan).get(symbol)!;
}

/** The static function that initialises a lazy class. */
export const initializerName = memoizePair((plan: Plan, symbol: ClassSymbol): string => {
  const above = initializedBefore(symbol).filter((one) => isLazy(plan, one));
  for (const other of above) initializerName(plan, other);
  const isSecond = above.some(({ isInterface }) => !isInterface);
  return memberNames(plan).reserve([symbol], true, `initialize${isSecond ? nameOf(plan, symbol) : ""}`);
});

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

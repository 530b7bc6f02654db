// JLS 8.1.3. Every class moves to the top of its module, so what it saw around it is handed to its constructor.
import type { ClassSymbol, LocalSymbol } from "../types/index";
import { codeOf, sourceParent, withOuterClasses } from "./classes";
import { closure, memoize, memoizePair } from "./collections";
import type { Plan } from "./plan";
import { usesOf } from "./uses";

const keepers = memoize((plan: Plan): ReadonlySet<ClassSymbol> => {
  const found = new Set<ClassSymbol>();
  for (const symbol of plan.classes) {
    for (const needed of codeOf(symbol).flatMap((code) => [...usesOf(code).instances])) {
      for (let one = symbol; one !== needed && one.outerInstance; one = one.outerInstance) found.add(one);
    }
  }
  return found;
});

/** Whether instances keep the enclosing instance. An inner class that never uses it does without. */
export function keepsOuter(plan: Plan, symbol: ClassSymbol): boolean {
  return keepers(plan).has(symbol);
}

function isInCode(symbol: ClassSymbol): boolean {
  return withOuterClasses(symbol).some(({ isLocal }) => isLocal);
}

/** The variables of enclosing code that a class uses, or hands on to the classes that it creates or extends. */
export const capturesOf = memoize((symbol: ClassSymbol): readonly LocalSymbol[] => {
  if (!isInCode(symbol)) return [];
  const served = (one: ClassSymbol): ClassSymbol[] =>
    [sourceParent(one) ?? [], ...codeOf(one).map((code) => [...usesOf(code).created])].flat().filter(isInCode);
  const used = [...closure([symbol], served)].flatMap(codeOf).flatMap((code) => [...usesOf(code).captured]);
  const { start, end } = symbol.declaration!;
  const isOutside = ({ declaration }: LocalSymbol): boolean => declaration.start < start || declaration.start >= end;
  const isInScope = ({ owner, declaration }: LocalSymbol): boolean =>
    withOuterClasses(symbol.outer).includes(owner) && declaration.start < start;
  return [...new Set(used)].filter((local) => isOutside(local) && isInScope(local));
});

/** The enclosing instance, by its class, and the captured variables: the constructor's first parameters. */
export const surroundingsOf = memoizePair((plan: Plan, symbol: ClassSymbol): readonly (ClassSymbol | LocalSymbol)[] => [
  ...(keepsOuter(plan, symbol) ? [symbol.outerInstance!] : []),
  ...capturesOf(symbol),
]);

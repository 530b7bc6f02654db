// What running a piece of code might run or touch in turn. It errs on the side of too much.
import { ancestorsOf, type ClassSymbol, type FieldSymbol, type MethodSymbol, overriddenBy } from "../types/index";
import { activeInitializers, type Code, isSource, nodeOf, sourceChain } from "./classes";
import { closure, groupBy, memoize, memoizePair } from "./collections";
import type { Plan } from "./plan";
import { usesOf } from "./uses";

export function reachOf(plan: Plan, start: readonly Code[]): Set<Code> {
  return closure(start, (code) => calleesOf(plan, code));
}

export function fieldsUsedBy(code: Code): FieldSymbol[] {
  return [...usesOf(code).members].filter((member) => member.kind === "field");
}

/** The constructors and initialisers that creating an instance runs. */
export function constructionCode(symbol: ClassSymbol): Code[] {
  return sourceChain(symbol).flatMap((one) => [...one.constructors, ...activeInitializers(one, false)]);
}

/** The instance methods that an object of this type may have, by name. Those that the JRE knows of are under none. */
const methodsAround = memoizePair((plan: Plan, symbol: ClassSymbol) => {
  const family = closure([symbol, ...plan.descendantsOf(symbol)], (one) => ancestorsOf(one).filter(isSource));
  const methods = [...family].flatMap((one) => one.methods.filter(({ isStatic }) => !isStatic));
  return groupBy<MethodSymbol, string | undefined>(methods, ({ name }) => name).set(
    undefined,
    methods.filter(isCallback),
  );
});

export const isCallback = memoize((method: MethodSymbol) => overriddenBy(method).some(({ owner }) => !isSource(owner)));

const calleesOf = memoizePair((plan: Plan, code: Code): ReadonlySet<Code> => {
  const { members, virtualCalls, created } = usesOf(code);
  return new Set([
    ...[...members].filter((member) => member.kind === "method"),
    ...virtualCalls.flatMap(({ name, on }) => methodsAround(plan, on).get(name) ?? []),
    ...[...created].flatMap(constructionCode),
  ]);
});

/** Whether an initialiser might touch a field that JavaScript, unlike Java, has not yet given its default. */
export function touchesLaterField(plan: Plan, symbol: ClassSymbol, isStatic: boolean): boolean {
  // What an earlier initialiser reaches has passed a stricter test already.
  const seen = new Set<Code>();
  return activeInitializers(symbol, isStatic).some((initializer) => {
    const { start } = nodeOf(initializer)!;
    const isLater = (field: FieldSymbol): boolean =>
      field.owner === symbol && field.isStatic === isStatic && field.declaration!.start >= start;
    const reached = closure([initializer as Code], (code) =>
      [...calleesOf(plan, code)].filter((one) => !seen.has(one)),
    );
    for (const code of reached) seen.add(code);
    return [...reached].some((code) => fieldsUsedBy(code).some(isLater));
  });
}

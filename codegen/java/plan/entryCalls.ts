import type { LibraryMember } from "../library/index";
import { ancestorsOf, type ClassSymbol, isSubclass } from "../types/index";
import { memoize } from "./collections";
import type { Plan } from "./plan";

/** The name by which a call that is not through `super` reaches a method of the JRE: Java's own, where that is exact. */
export function nameAtCall(plan: Plan, { name, entry }: LibraryMember): string {
  return entry && !incompleteEntries(plan).has(entry) ? entry : name;
}

/** A class that is both a List and a Deque inherits the entry `remove` of one, which lacks the other's overloads. */
const incompleteEntries = memoize((plan: Plan): ReadonlySet<string> => {
  const entriesOf = (symbol: ClassSymbol): readonly string[] => plan.library.classOf(symbol)?.entries ?? [];
  const joined = plan.classes.flatMap((symbol) => {
    const all = ancestorsOf(symbol).filter((one) => entriesOf(one).length > 0);
    const nearest = all.filter((one) => !all.some((other) => other !== one && isSubclass(other, one)));
    return nearest.flatMap(entriesOf).filter((name, at, names) => names.indexOf(name) !== at);
  });
  return new Set(joined);
});

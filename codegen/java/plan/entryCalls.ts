import type { LibraryMember } from "../library/index";
import { ancestorsOf, type ClassSymbol, isSubclass } from "../types/index";
import { isSource } from "./classes";
import { memoize } from "./collections";
import { entriesOf, methodsNamed } from "./overriding";
import type { Plan } from "./plan";

/** The name by which a call that is not through `super` reaches a method of the JRE: Java's own, where that is exact. */
export function nameAtCall(plan: Plan, { name, entry }: LibraryMember): string {
  return entry && !incompleteEntries(plan).has(entry) ? entry : name;
}

/** Where unrelated types of the JRE have one name, as List and Deque have `remove`, no entry knows all its overloads. */
const incompleteEntries = memoize((plan: Plan): ReadonlySet<string> => {
  const isIncomplete = (symbol: ClassSymbol, name: string): boolean => {
    const owners = methodsNamed(symbol, name).flatMap(({ owner }) => (isSource(owner) ? [] : owner));
    return !ancestorsOf(symbol).some((one) => !isSource(one) && owners.every((owner) => isSubclass(one, owner)));
  };
  return new Set(plan.classes.flatMap((one) => [...entriesOf(plan, one)].filter((name) => isIncomplete(one, name))));
});

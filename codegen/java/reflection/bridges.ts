// JLS 15.12.4.5: the methods that javac adds where an override has another erasure. Only reflection can see them.
import { isSource, sourceParent, symbolOf } from "../plan/classes";
import { memoizePair } from "../plan/collections";
import type { Plan } from "../plan/plan";
import { ancestorsOf, type ClassSymbol, erasure, implementationOf, isSubclass } from "../types/index";
import { type MethodSymbol, typeText } from "../types/index";

export interface Bridge {
  /** The method whose erasure it has. */
  readonly seen: MethodSymbol;
  readonly target: MethodSymbol;
}

function descriptorOf({ name, parameters, result }: MethodSymbol): string {
  return `${name} ${[result, ...parameters].map((type) => typeText(erasure(type), "qualified"))}`;
}

export const bridgesOf = memoizePair((_plan: Plan, symbol: ClassSymbol): readonly Bridge[] => {
  if (!isSource(symbol)) return [];
  const parent = symbolOf(symbol.superclass);
  const inherited = ancestorsOf(symbol)
    .filter((one) => one !== symbol)
    .flatMap(({ methods }) => methods.filter((one) => !one.isStatic && !one.isPrivate && !one.isNewer));
  const bridges = new Map<string, Bridge>();
  for (const seen of inherited) {
    const target = implementationOf(seen, symbol);
    const meetsHere = !target.owner.isInterface && parent !== undefined && !isSubclass(parent, seen.owner);
    const isBridged = descriptorOf(seen) !== descriptorOf(target) && (target.owner === symbol || meetsHere);
    const isPossible = !symbol.isInterface || !target.isAbstract;
    if ((isBridged && isPossible) || (seen === target && needsVisibility(symbol, target)))
      if (!bridges.has(descriptorOf(seen))) bridges.set(descriptorOf(seen), { seen, target });
  }
  return [...bridges.values()];
});

/** A public class gets a bridge for each public method that it inherits from one that is not. */
function needsVisibility(symbol: ClassSymbol, { owner, isPublic, isFinal, isAbstract }: MethodSymbol): boolean {
  const isFirstPublic = (one: ClassSymbol | undefined): boolean =>
    one !== undefined && !one.isPublic && (one === owner || isFirstPublic(sourceParent(one)));
  return symbol.isPublic && isPublic && !isFinal && !isAbstract && isFirstPublic(sourceParent(symbol));
}

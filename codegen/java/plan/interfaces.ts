// An interface is a mere type unless something needs it at run time.
import { ancestorsOf, type ClassSymbol, isSubclass } from "../types/index";
import { toldClasses } from "./arrays";
import { directSupertypes, isSource } from "./classes";
import { memoize, memoizePair } from "./collections";
import type { Plan } from "./plan";
import { allCode, usesOf, walkCode } from "./uses";

/** The classes in the program's casts, patterns and class literals. */
export const testedClasses = memoize(
  (plan: Plan): ReadonlySet<ClassSymbol> => new Set(allCode(plan).flatMap((code) => [...usesOf(code).tested])),
);

const lambdaTargets = memoize((plan: Plan): ReadonlySet<ClassSymbol> => {
  const targets = new Set<ClassSymbol>();
  for (const code of allCode(plan)) {
    walkCode(
      code,
      (node) => void ("functional" in node && node.functional && targets.add(node.functional.type.symbol)),
    );
  }
  return targets;
});

/** The runtime takes a class that says nothing for one of these if it has the method. */
const OPEN_INTERFACES = new Map([
  ["compareTo", "java.lang.Comparable"],
  ["close", "java.lang.AutoCloseable"],
  ["run", "java.lang.Runnable"],
  ["subSequence", "java.lang.CharSequence"],
]);

/** The interfaces of the JRE that the class would be mistaken for. Sorting tests for Comparable by itself. */
export function lookAlikesOf(plan: Plan, symbol: ClassSymbol): ClassSymbol[] {
  const members = ancestorsOf(symbol)
    .filter(isSource)
    .flatMap((one) => [...one.methods, ...one.fields]);
  return [...OPEN_INTERFACES]
    .filter(([name]) => members.some((one) => one.name === name && !one.isStatic))
    .map(([, binaryName]) => plan.jreClass(binaryName))
    .filter((one) => !isSubclass(symbol, one) && (one.name === "Comparable" || testedClasses(plan).has(one)));
}

/** Whether a class of the sources is a value in TypeScript. */
export const isReified = memoizePair((plan: Plan, symbol: ClassSymbol): boolean => {
  if (!symbol.isInterface) return true;
  const { fields, methods } = symbol;
  const inherited = ancestorsOf(symbol).filter((one) => one.isInterface && !isSource(one));
  return (
    fields.length > 0 ||
    methods.some(({ isAbstract }) => !isAbstract) ||
    testedClasses(plan).has(symbol) ||
    toldClasses(plan).has(symbol) ||
    directSupertypes(symbol).some((one) => isSource(one) && isReified(plan, one)) ||
    inherited.some(({ name }) => name === "Serializable" || name === "Cloneable") ||
    (lambdaTargets(plan).has(symbol) && (inherited.length > 0 || lookAlikesOf(plan, symbol).length > 0))
  );
});

/** Whether the program can tell one functional interface of the JRE from another. */
export const tellsFunctionsApart = memoize((plan: Plan): boolean =>
  [...testedClasses(plan)].some((one) => !isSource(one) && plan.library.classOf(one)?.functionMethod),
);

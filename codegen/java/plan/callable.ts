// The code that something can run. The rest blocks nothing, whatever it lacks. It still throws if it is reached after
// all, as a class that a `ServiceLoader` creates may be.
import type { Node } from "../syntax/tree";
import { enclosing, unitOf } from "../syntax/walk";
import { ancestorsOf, type ClassSymbol, type MethodSymbol, type Type } from "../types/index";
import { codeAround, type Runnable, stepsFrom } from "./callGraph";
import { codeOf, isSource, withOuterClasses } from "./classes";
import { closure, memoize } from "./collections";
import { methodGroups } from "./overriding";
import type { Plan } from "./plan";
import { usesOf } from "./uses";

/** Whether the code around a node can run. For the head of a class, whether any of its code can. */
export function canRun(plan: Plan, node: Node): boolean {
  const code = codeAround(node);
  if (code) return callable(plan).has(code);
  const symbol = (node.kind === "ClassDeclaration" ? node : enclosing(node, "ClassDeclaration"))?.symbol;
  return !symbol || !plan.units.has(unitOf(node)) || callable(plan).has(symbol) || isNamed(plan, symbol);
}

/** An interface is not initialised with the classes that implement it, but it is a part of them. */
function isNamed(plan: Plan, symbol: ClassSymbol): boolean {
  return symbol.isInterface || codeOf(symbol).some((code) => callable(plan).has(code));
}

const callable = memoize((plan: Plan): ReadonlySet<Runnable> =>
  closure(
    plan.classes.flatMap((symbol) => entriesOf(plan, symbol)),
    (from): Runnable[] => {
      const { calls, fields } = stepsFrom(plan, from);
      const named = [...calls, ...fields].map(({ target }) => target);
      if (from.kind === "class") return [...named, ...calledByJre(plan, from)];
      // The JRE initialises an enum that it is given the class of, and a lambda its interface.
      const { tested, named: others } = usesOf(from);
      return [...named, ...[...tested, ...others].filter(isSource)];
    },
  ),
);

/**
 * What can be called from outside the Java: a program's `main`, and all of a library that TypeScript can name.
 * A dependency is there only for the code that uses it.
 */
function entriesOf(plan: Plan, symbol: ClassSymbol): Runnable[] {
  if (withOuterClasses(symbol).some(({ isLocal }) => isLocal)) return [];
  const { isExposed, origin } = plan.units.get(symbol.unit!)!;
  if (origin === "sourcePath") return [];
  if (plan.isProgram) {
    const hasMain = symbol.unit === plan.program.units[0] && ancestorsOf(symbol).some((one) => mainsOf(one).length > 0);
    const mains = hasMain ? ancestorsOf(symbol).flatMap(mainsOf) : [];
    return [...(hasMain ? [symbol] : []), ...mains, ...(mains.some((one) => !one.isStatic) ? symbol.constructors : [])];
  }
  const isOffered = (method: MethodSymbol): boolean =>
    (isExposed || !method.isPrivate) && !isHookOfLacking(plan, method);
  return [symbol, ...codeOf(symbol).filter((code) => code.kind !== "method" || isOffered(code))];
}

function mainsOf(symbol: ClassSymbol): MethodSymbol[] {
  return isSource(symbol) ? symbol.methods.filter(({ name }) => name === "main") : [];
}

/** Overrides of the JRE's methods, and a record's accessors. */
function calledByJre(plan: Plan, symbol: ClassSymbol): MethodSymbol[] {
  const isCalled = (method: MethodSymbol): boolean =>
    symbol.classKind === "record" || (methodGroups(plan).overridden.has(method) && !isHookOfLacking(plan, method));
  return ancestorsOf(symbol).flatMap((one) => (isSource(one) ? one.methods.filter(isCalled) : []));
}

/** An override such as `writeExternal`, which only a part of the JRE that the runtime lacks has an argument for. */
function isHookOfLacking(plan: Plan, method: MethodSymbol): boolean {
  const hasNoValue = (type: Type): boolean =>
    type.kind === "class" &&
    !isSource(type.symbol) &&
    !plan.library.classOf(type.symbol) &&
    plan.descendantsOf(type.symbol).length === 0;
  const overridden = methodGroups(plan).overridden.get(method);
  return overridden?.every(({ method: other }) => other.parameters.some(hasNoValue)) ?? false;
}

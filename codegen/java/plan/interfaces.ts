// An interface is a mere type unless something needs it at run time.
import { reflectedClasses } from "../reflection/described";
import type { Call, Node } from "../syntax/tree";
import { isExpression } from "../syntax/walk";
import { ancestorsOf, type ClassSymbol, erasure, isSubclass, someType, type Type } from "../types/index";
import { toldClasses } from "./arrays";
import { directSupertypes, isSource, symbolOf } from "./classes";
import { memoize, memoizePair } from "./collections";
import {
  type Closure,
  closuresOf,
  hasDefaults,
  interfacesOf,
  isFunction,
  isFunctionType,
  isOffered,
  supertypesOf,
} from "./functions";
import { erasedClassesIn } from "./impliedClasses";
import type { Plan } from "./plan";
import { allCode, usesOf, walkCode } from "./uses";
import { overriddenMethods } from "./valueFlow";

/** The classes in the program's casts, patterns and class literals, and those that reflection can test for. */
export const testedClasses = memoize(
  (plan: Plan): ReadonlySet<ClassSymbol> =>
    new Set([
      ...allCode(plan).flatMap((code) => [...usesOf(code).tested, ...erasedClassesIn(plan, code)]),
      ...reflectedClasses(plan),
    ]),
);

/** The interfaces of the lambdas that are objects. */
const lambdaTargets = memoize(
  (plan: Plan): ReadonlySet<ClassSymbol> =>
    new Set(closuresOf(plan).flatMap((one) => (isFunction(plan, one) ? [] : interfacesOf(one)))),
);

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

/** Whether the program asks for the class of what may be a lambda, other than to compare it with that of `this`. */
export const asksLambdaClass = memoize((plan: Plan): boolean => {
  const isOwnClass = (node: Node): boolean =>
    node.kind === "ClassLiteral" || (node.kind === "Call" && (!node.target || node.target.kind === "This"));
  let asks = false;
  for (const code of allCode(plan)) {
    walkCode(code, (node) => {
      if ((node.kind !== "Call" && node.kind !== "MethodReference") || node.name !== "getClass") return;
      const { parent, target } = node;
      if (parent.kind === "Binary" && parent.operator !== "+" && [parent.left, parent.right].some(isOwnClass)) return;
      const symbol = target ? target.type && symbolOf(erasure(target.type)) : (node as Call).receiver;
      asks ||= symbol !== undefined && !symbol.superclass;
    });
  }
  return asks;
});

/** Whether the program could tell that a bare function is not an instance of just these interfaces. */
export function isMistakable(plan: Plan, interfaces: readonly ClassSymbol[]): boolean {
  const supertypes = new Set(interfaces.flatMap(ancestorsOf));
  const isMistaken = (one: ClassSymbol): boolean =>
    supertypes.has(one) !== (isFunctionType(plan, one) || (isSource(one) && isOffered(plan, one)));
  const isExposed = [...supertypes].some(
    (one) => exposedInterfaces(plan).has(one) || (isSource(one) && hasDefaults(one)),
  );
  return isExposed && (asksLambdaClass(plan) || testedInterfaces(plan).some(isMistaken));
}

/** The interfaces whose values the program tests, or holds as something wider that it might test. */
const exposedInterfaces = memoize((plan: Plan): ReadonlySet<ClassSymbol> => {
  const exposed = new Set<ClassSymbol>();
  const expose = (type: Type): void =>
    void someType(
      type,
      (part) => (part.kind === "class" && part.symbol.isInterface && exposed.add(part.symbol), false),
    );
  const exposeParts = (type: Type | undefined): void =>
    type?.kind === "class" ? type.args.forEach(expose) : type && expose(type);
  for (const { superclass, interfaces } of plan.classes) [superclass, ...interfaces].forEach(exposeParts);
  for (const code of allCode(plan)) {
    walkCode(code, (node) => {
      if (!isExpression(node) || !node.type) return;
      exposeParts(node.type);
      if ("invocation" in node && node.invocation?.method.name !== "requireNonNull")
        node.invocation?.typeArguments.forEach(expose);
      const { parent, slot } = node;
      const isAsked =
        parent.kind === "Cast" ||
        parent.kind === "InstanceOf" ||
        parent.kind.startsWith("Switch") ||
        ("name" in parent && parent.name === "getClass");
      const isWidened =
        parent.kind === "Conditional"
          ? !symbolOf(parent.type)?.isInterface
          : slot !== undefined && !symbolOf(slot)?.isInterface;
      if (isAsked || isWidened) expose(node.type);
    });
  }
  return exposed;
});

const testedInterfaces = memoize((plan: Plan): readonly ClassSymbol[] =>
  [...testedClasses(plan), ...toldClasses(plan)].filter(({ isInterface }) => isInterface),
);

/** Whether a lambda needs a class, as a bare function would give a wrong answer or run the wrong default method. */
export function needsClass(plan: Plan, closure: Closure): boolean {
  if (new Set(supertypesOf(closure).filter(hasDefaults)).size > 1) return true;
  return !staysInJre(plan, closure) && isMistakable(plan, interfacesOf(closure));
}

/** Whether it goes straight to a method of the JRE that can only call it. A comparator can be asked for again. */
function staysInJre(plan: Plan, closure: Closure): boolean {
  const { parent } = closure;
  const method = parent.kind === "Call" && parent.args.includes(closure) ? parent.invocation?.method : undefined;
  if (!method || isSource(method.owner) || method.owner.name === "Collector" || overriddenNames(plan).has(method.name))
    return false;
  const declared = symbolOf(method.parameters[(parent as Call).args.indexOf(closure)]);
  return declared !== undefined && isFunctionType(plan, declared) && declared.name !== "Comparator";
}

const overriddenNames = memoize((plan: Plan) => new Set([...overriddenMethods(plan)].map(({ name }) => name)));

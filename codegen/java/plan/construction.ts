// JLS 12.5: how the constructors of each class are written.
import type { ConstructorCall } from "../syntax/tree";
import { ancestorsOf, type ClassSymbol, erasure, isClass, type MethodSymbol } from "../types/index";
import { activeInitializers, type Code, creationOf, isSource, isThrowable, ownerOf } from "./classes";
import { sourceChain, sourceParent, symbolOf } from "./classes";
import { memoize, memoizePair } from "./collections";
import type { Plan } from "./plan";
import { constructionCode, fieldsUsedBy, isCallback, reachOf, touchesLaterField } from "./reach";
import { surroundingsOf } from "./surroundings";

export type Construction =
  /** `new C(…)`, with one constructor. */
  | "plain"
  /** `new C(…)`, with the constructors of an exception of the JRE. */
  | "inherited"
  /** `new C().init(…)`. Constructors are methods, which can be overloaded, call each other, and find all fields there. */
  | "twoSteps"
  /** `construct(C, C.prepare(…))`. As `twoSteps`, below a real constructor whose arguments must be worked out first. */
  | "staged";

export const constructionOf = memoizePair((plan: Plan, symbol: ClassSymbol): Construction => {
  const parent = sourceParent(symbol);
  const above = parent && constructionOf(plan, parent);
  if (above === "twoSteps" || above === "staged") return above;
  if (symbol.isInterface) return "plain";
  const family = plan.descendantsOf(symbol);
  if (!parent && family.some((one) => needsMethods(plan, one)))
    return superConstructorsOf(symbol).every(needsNoConstructor) ? "twoSteps" : "staged";
  const keepers = family.filter((one) => surroundingsOf(plan, one).length > 0);
  if (!parent && keepers.some(isCalledBackEarly)) return "staged";
  if (symbol.isLocal && keepers.some((one) => isCalledByParent(plan, one))) return "staged";
  return inheritsConstructors(plan, symbol) ? "inherited" : "plain";
});

export function explicitInvocation({ declaration }: MethodSymbol): ConstructorCall | undefined {
  const first = declaration?.body?.statements[0];
  return first?.kind === "ExpressionStatement" && first.expression.kind === "ConstructorCall"
    ? first.expression
    : undefined;
}

/** The constructors of the superclass that those of a class call. */
function superConstructorsOf(symbol: ClassSymbol): MethodSymbol[] {
  const invocations = symbol.isAnonymous
    ? [creationOf(symbol)!.invocation]
    : symbol.constructors.map((one) => (explicitInvocation(one) ?? one.implicitSuper)?.invocation);
  return invocations.flatMap((invocation) => invocation?.method ?? []).filter(({ owner }) => owner !== symbol);
}

/** Whether a constructor of the JRE can run before its arguments are known: Throwable's has a method for them. */
function needsNoConstructor({ owner, parameters }: MethodSymbol): boolean {
  if (owner.binaryName === "java.lang.Enum") return true;
  if (!isThrowable(owner)) return parameters.length === 0;
  const isUsual = parameters.every(
    (type) => isClass(type, "java.lang.String") || isClass(type, "java.lang.Throwable") || type.kind === "primitive",
  );
  const takesNumber = parameters.length !== 4 && parameters.some(({ kind }) => kind === "primitive");
  return isUsual && !takesNumber && owner.constructors.some((one) => one.parameters.length === 0);
}

function needsMethods(plan: Plan, symbol: ClassSymbol): boolean {
  return (symbol.constructors.length > 1 && !inheritsConstructors(plan, symbol)) || isSeenUnfinished(plan, symbol);
}

const reachOfConstruction = memoizePair((plan: Plan, symbol: ClassSymbol) => {
  const code = [...reachOf(plan, constructionCode(symbol))];
  const ownersOf = (all: readonly Code[]): Set<ClassSymbol> =>
    new Set(all.filter(({ isStatic }) => !isStatic).map(ownerOf));
  return { methodsOf: ownersOf(code), fieldsOf: ownersOf(code.flatMap(fieldsUsedBy)) };
});

/** Whether a superclass's constructor can reach the fields of this class. */
function isSeenUnfinished(plan: Plan, symbol: ClassSymbol): boolean {
  const parent = sourceParent(symbol);
  if (!parent) return false;
  const { methodsOf, fieldsOf } = reachOfConstruction(plan, parent);
  return fieldsOf.has(symbol) || (!symbol.isLocal && surroundingsOf(plan, symbol).length > 0 && methodsOf.has(symbol));
}

/** Whether a superclass's constructor can run code of this class. */
function isCalledByParent(plan: Plan, symbol: ClassSymbol): boolean {
  const parent = sourceParent(symbol);
  return parent !== undefined && reachOfConstruction(plan, parent).methodsOf.has(symbol);
}

/** Whether a constructor of the JRE can run code of the sources on an instance of this class. */
export const isCalledBackEarly = memoize((symbol: ClassSymbol): boolean => {
  const chain = sourceChain(symbol);
  return (
    superConstructorsOf(chain.at(-1)!).some(callsOverridable) && chain.some(({ methods }) => methods.some(isCallback))
  );
});

/** Whether the fields' defaults stand on the prototype, where such code finds them, and nothing resets them after it. */
export const keepsDefaultsOnPrototype = memoizePair(
  (plan: Plan, symbol: ClassSymbol): boolean =>
    !symbol.isInterface && plan.descendantsOf(symbol).some(isCalledBackEarly),
);

/** A collection that is made from another adds its elements one by one, and Random sets its seed. */
function callsOverridable({ owner, parameters }: MethodSymbol): boolean {
  const classes = parameters.flatMap((type) => symbolOf(erasure(type)) ?? []).flatMap(ancestorsOf);
  return [...classes.map(({ binaryName }) => binaryName), `new ${owner.binaryName}`].some((name) =>
    ["java.util.Collection", "java.util.Map", "new java.util.Random"].includes(name),
  );
}

/** An exception whose constructors only hand their parameters on can inherit those of its superclass instead. */
const inheritsConstructors = memoizePair((plan: Plan, symbol: ClassSymbol): boolean => {
  const parent = sourceParent(symbol);
  return (
    symbol.constructors.length > 1 &&
    (parent ? inheritsConstructors(plan, parent) : isThrowable(symbol)) &&
    symbol.constructors.every(onlyForwards) &&
    superConstructorsOf(symbol).every((one) => isSource(one.owner) || plan.library.methodOf(one)?.form === "new") &&
    surroundingsOf(plan, symbol).length === 0 &&
    activeInitializers(symbol, true).length === 0 &&
    !movesInitializers(plan, symbol)
  );
});

function onlyForwards(constructor: MethodSymbol): boolean {
  const call = explicitInvocation(constructor);
  const { parameterSymbols, declaration } = constructor;
  if (call?.keyword === "this" || declaration?.body?.statements.length !== (call ? 1 : 0)) return false;
  const passed = call?.args ?? [];
  return (
    passed.length === parameterSymbols.length &&
    passed.every((arg, index) => arg.kind === "Name" && arg.symbol === parameterSymbols[index])
  );
}

function movesInitializers(plan: Plan, symbol: ClassSymbol): boolean {
  const active = activeInitializers(symbol, false);
  const mustWait = surroundingsOf(plan, symbol).length > 0 || keepsDefaultsOnPrototype(plan, symbol);
  return (
    (mustWait && active.length > 0) ||
    active.some(({ kind }) => kind === "Initializer") ||
    touchesLaterField(plan, symbol, false)
  );
}

export function hasInitMethods(plan: Plan, symbol: ClassSymbol): boolean {
  const construction = constructionOf(plan, symbol);
  return construction === "twoSteps" || construction === "staged";
}

/** Whether the instance initialisers leave their place, to run where Java runs them, with every field there. */
export const defersInitializers = memoizePair((plan: Plan, symbol: ClassSymbol): boolean =>
  hasInitMethods(plan, symbol) ? activeInitializers(symbol, false).length > 0 : movesInitializers(plan, symbol),
);

// JLS 12.5. In Java all fields hold their defaults before any constructor runs. In JavaScript a class gets its fields
// when `super(…)` returns. Finds the classes for which the difference could show.
import { constructorCallOf, earlyTarget } from "../syntax/prologue";
import type { ConstructorCall, Expression } from "../syntax/tree";
import { enclosing } from "../syntax/walk";
import {
  ancestorsOf,
  type ClassSymbol,
  erasure,
  type FieldSymbol,
  type MethodSymbol,
  overriddenBy,
} from "../types/index";
import { activeInitializers, creationOf, isSource, isThrowable, ownerOf } from "./classes";
import { sourceChain, sourceParent, symbolOf } from "./classes";
import { memoize, memoizePair } from "./collections";
import type { Plan } from "./plan";
import { reachOnSelf, selfUseOf, usesLaterField } from "./reach";
import { surroundingsOf } from "./surroundings";
import { walkCode } from "./uses";

export function explicitInvocation({ declaration }: MethodSymbol): ConstructorCall | undefined {
  return constructorCallOf(declaration);
}

/** JLS 8.8.7: the field of the unfinished object that this target of an assignment is, if any. */
export function earlyField(target: Expression): FieldSymbol | undefined {
  const node = earlyTarget(target);
  const field = node?.symbol?.kind === "field" && !node.symbol.isStatic ? node.symbol : undefined;
  return field && field.owner === enclosing(node!, "ClassDeclaration")!.symbol ? field : undefined;
}

/** The fields that a constructor assigns before its `this(…)` or `super(…)`. */
export const earlyFieldsOf = memoize(({ constructors }: ClassSymbol): readonly FieldSymbol[] => {
  const fields = new Set<FieldSymbol | undefined>();
  for (const one of constructors.filter(explicitInvocation))
    walkCode(one, (node) => void (node.kind === "Assignment" && fields.add(earlyField(node.target))));
  return [...fields].filter((field) => field !== undefined);
});

/** The constructor that this one begins by calling. */
export function calledFirst(constructor: MethodSymbol): MethodSymbol | undefined {
  return (explicitInvocation(constructor) ?? constructor.implicitSuper)?.invocation?.method;
}

/** What the constructors and the instance initialisers of one class do with the unfinished object. */
const reachOfConstruction = memoizePair((plan: Plan, symbol: ClassSymbol) => {
  const code = reachOnSelf(plan, [...symbol.constructors, ...activeInitializers(symbol, false)]);
  const uses = code.map((one) => selfUseOf(plan, one));
  return {
    escapes: uses.some(({ escapes }) => escapes),
    methodsOf: new Set(code.map(ownerOf)),
    fieldsOf: new Set(uses.flatMap(({ fields }) => fields.map(({ owner }) => owner))),
  };
});

/**
 * Whether the fields of this class can be used while a superclass's constructor runs. Their defaults then stand on the
 * prototype, and nothing resets them afterwards.
 */
export const isSeenUnfinished = memoizePair((plan: Plan, symbol: ClassSymbol): boolean => {
  if (symbol.isInterface) return false;
  const isInner = surroundingsOf(plan, symbol).length > 0;
  const sees = (above: ClassSymbol): boolean => {
    const { escapes, methodsOf, fieldsOf } = reachOfConstruction(plan, above);
    return escapes || fieldsOf.has(symbol) || (isInner && methodsOf.has(symbol));
  };
  return sourceChain(symbol).slice(1).some(sees) || plan.descendantsOf(symbol).some(isCalledBackEarly);
});

/** Whether the enclosing instance, the captured variables and the early fields must be there before `super(…)` returns. */
export function lendsSurroundings(plan: Plan, symbol: ClassSymbol): boolean {
  return surroundingsOf(plan, symbol).length + earlyFieldsOf(symbol).length > 0 && isSeenUnfinished(plan, symbol);
}

/** Whether its constructor is the first that can give the instance what subclasses have lent. */
export const keepsLentFields = memoizePair(
  (plan: Plan, symbol: ClassSymbol): boolean =>
    !symbol.isInterface &&
    !sourceParent(symbol) &&
    plan.descendantsOf(symbol).some((one) => one !== symbol && lendsSurroundings(plan, one)),
);

/** Whether a constructor of the JRE can run code of the sources on an instance of this class. */
const isCalledBackEarly = memoize((symbol: ClassSymbol): boolean => {
  const chain = sourceChain(symbol);
  const root = chain.at(-1)!;
  const called = root.isAnonymous ? [creationOf(root)!.invocation?.method] : root.constructors.map(calledFirst);
  const callsAny = called.some((one) => one !== undefined && one.owner !== root && callsOverridable(one));
  const isCalled = (method: MethodSymbol): boolean =>
    (callsAny || (/^(fillInStackTrace|initCause)$/.test(method.name) && isThrowable(root))) &&
    overriddenBy(method).some(({ owner }) => !isSource(owner));
  return chain.some(({ methods }) => methods.some(isCalled));
});

/** A collection that is made from another adds its elements one by one, and Random sets its seed. */
function callsOverridable({ owner, parameters }: MethodSymbol): boolean {
  const classes = parameters.flatMap((type) => symbolOf(erasure(type)) ?? []).flatMap(ancestorsOf);
  return [...classes.map(({ binaryName }) => binaryName), `new ${owner.binaryName}`].some((name) =>
    ["java.util.Collection", "java.util.Map", "new java.util.Random"].includes(name),
  );
}

/** Whether the instance initialisers leave their place, to run in the constructor with every field there. */
export const defersInitializers = memoizePair((plan: Plan, symbol: ClassSymbol): boolean => {
  const active = activeInitializers(symbol, false);
  if (active.length === 0) return false;
  return (
    surroundingsOf(plan, symbol).length > 0 ||
    earlyFieldsOf(symbol).length > 0 ||
    isSeenUnfinished(plan, symbol) ||
    keepsLentFields(plan, symbol) ||
    active.some(({ kind }) => kind === "Initializer") ||
    usesLaterField(plan, symbol)
  );
});

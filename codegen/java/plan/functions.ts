// JLS 15.27.4: a lambda is a function, and an object stays itself. Decides which of the two each interface can meet.
import { reflectedClasses } from "../reflection/described";
import { questionsOf } from "../reflection/questions";
import type { Expression, Lambda, MethodReference } from "../syntax/tree";
import { isExpression } from "../syntax/walk";
import { ancestorsOf, type ClassSymbol, functionalMethod, implementationOf } from "../types/index";
import { type MethodSymbol, partsOf, someType, type Type } from "../types/index";
import { isObjectMethod, isSource, symbolOf, withOuterClasses } from "./classes";
import { memoize, memoizePair } from "./collections";
import type { Plan } from "./plan";
import { hasThreads } from "./threads";
import { allCode, walkCode } from "./uses";

export type Closure = Lambda | MethodReference;

/** What the values of a class or an interface are at run time. */
export type Form = "object" | "function" | "either";

/** Whether the runtime's type for an interface of the JRE is a function type. */
export function isFunctionType(plan: Plan, symbol: ClassSymbol): boolean {
  return !isSource(symbol) && plan.library.classOf(symbol)?.functionMethod !== undefined;
}

/** JLS 15.27.3: the functional interface, and the others of an intersection. */
export function interfacesOf(closure: Closure): ClassSymbol[] {
  const parts = partsOf(closure.type).flatMap((part) => symbolOf(part) ?? []);
  return [...new Set([closure.functional!.type.symbol, ...parts])].filter(({ isInterface }) => isInterface);
}

export function supertypesOf(closure: Closure): ClassSymbol[] {
  return interfacesOf(closure).flatMap((one) => ancestorsOf(one).filter(({ isInterface }) => isInterface));
}

function instanceMethodsOf(symbol: ClassSymbol): MethodSymbol[] {
  return symbol.methods.filter((one) => !one.isStatic && !isObjectMethod(one));
}

export function hasDefaults(symbol: ClassSymbol): boolean {
  return instanceMethodsOf(symbol).some(({ isAbstract }) => !isAbstract);
}

function isMarker(symbol: ClassSymbol): boolean {
  return ancestorsOf(symbol).every((one) => !one.isInterface || instanceMethodsOf(one).length === 0);
}

/** Whether a call of the function means the same method as whichever supertype it is held. */
const admitsFunctions = memoizePair((plan: Plan, symbol: ClassSymbol): boolean => {
  if (!isSource(symbol)) return isFunctionType(plan, symbol);
  const method = functionalMethod(symbol);
  if (!method || method.typeParameters.length > 0) return false;
  const agrees = (one: ClassSymbol): boolean =>
    admitsFunctions(plan, one) && implementationOf(functionalMethod(one)!, symbol).isAbstract;
  return ancestorsOf(symbol).every((one) => one === symbol || !one.isInterface || isMarker(one) || agrees(one));
});

/** Any other lambda is an object with a method from its creation on, as one for `Iterable` is. */
export function isFunction(plan: Plan, closure: Closure): boolean {
  const [functional, ...others] = interfacesOf(closure);
  return admitsFunctions(plan, functional) && others.every(isMarker);
}

export const closuresOf = memoize((plan: Plan): readonly Closure[] => {
  const closures: Closure[] = [];
  for (const code of allCode(plan))
    walkCode(code, (node) => void ("functional" in node && node.functional && closures.push(node)));
  return closures;
});

/** The types of the parameters that TypeScript code can give arguments for. */
const offeredTypes = memoize((plan: Plan): readonly Type[] =>
  plan.classes
    .filter((symbol) => !withOuterClasses(symbol).some(({ isLocal, isPrivate }) => isLocal || isPrivate))
    .flatMap(({ methods, constructors }) => [...methods, ...constructors])
    .filter(({ isPublic, isProtected }) => isPublic || isProtected)
    .flatMap(({ parameters, isVarargs }) =>
      parameters.map((type, at) =>
        isVarargs && at === parameters.length - 1 && type.kind === "array" ? type.element : type,
      ),
    ),
);

const offered = memoize((plan: Plan): ReadonlySet<ClassSymbol> => {
  const symbols = offeredTypes(plan).flatMap((type) => symbolOf(type) ?? []);
  return new Set([...new Set(symbols)].filter((one) => admitsFunctions(plan, one)).flatMap(ancestorsOf));
});

/** Whether a TypeScript caller can hand in a value of the interface, which may be of either form. */
export function isOffered(plan: Plan, symbol: ClassSymbol): boolean {
  return symbol.isInterface && offered(plan).has(symbol);
}

const withFunctions = memoize(
  (plan: Plan): ReadonlySet<ClassSymbol> =>
    new Set(closuresOf(plan).flatMap((one) => (isFunction(plan, one) ? supertypesOf(one) : []))),
);

const withObjects = memoize((plan: Plan): ReadonlySet<ClassSymbol> => {
  const found = new Set(plan.classes.filter((one) => !one.isInterface || hasDefaults(one)));
  if (questionsOf(plan).makesProxies) for (const symbol of reflectedClasses(plan)) found.add(symbol);
  // The JRE has such classes too, as IntSummaryStatistics.
  const noteOfJre = (type: Type): boolean => {
    const symbol = symbolOf(type);
    if (symbol && !isSource(symbol) && !isFunctionType(plan, symbol)) found.add(symbol);
    return false;
  };
  const types = new Set<Expression["type"]>();
  for (const code of allCode(plan)) walkCode(code, (node) => void (isExpression(node) && types.add(node.type)));
  for (const type of types) if (type) someType(type, noteOfJre);
  // An executor hands out its own tasks as Runnables.
  if (hasThreads(plan)) found.add(plan.jreClass("java.util.concurrent.FutureTask"));
  for (const closure of closuresOf(plan))
    if (!isFunction(plan, closure)) for (const one of interfacesOf(closure)) found.add(one);
  for (const type of offeredTypes(plan))
    someType(type, (part) => (part.kind === "class" && isSource(part.symbol) && found.add(part.symbol), false));
  return new Set([...found].flatMap(ancestorsOf));
});

export const formOf = memoizePair((plan: Plan, symbol: ClassSymbol): Form => {
  if (!symbol.isInterface || !admitsFunctions(plan, symbol)) return "object";
  if (isSource(symbol) && !withFunctions(plan).has(symbol) && !isOffered(plan, symbol)) return "object";
  return withObjects(plan).has(symbol) || (isSource(symbol) && isOffered(plan, symbol)) ? "either" : "function";
});

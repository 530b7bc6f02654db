// JLS 8.8.8. JavaScript has one constructor for all of Java's. Decides how that one tells which is meant.
import type { Expression } from "../syntax/tree";
import { walk } from "../syntax/walk";
import { type ClassSymbol, erasure, isClass, isSameType, type MethodSymbol, typeText } from "../types/index";
import { isSource } from "./classes";
import { memoize, memoizePair } from "./collections";
import { calledFirst, explicitInvocation } from "./construction";
import { isLazy } from "./layout";
import type { Plan } from "./plan";
import { surroundingsOf } from "./surroundings";

/** Whether TypeScript callers may list its variable arguments. Converted code passes the array. */
export function spreads({ isVarargs, isPublic, isProtected, owner }: MethodSymbol): boolean {
  return isVarargs && (isPublic || isProtected) && !owner.isLocal;
}

/** Whether the number of arguments is not enough to choose this constructor. */
export function hasLookAlikes(plan: Plan, constructor: MethodSymbol): boolean {
  const { owner, parameters } = constructor;
  const takesAsMany = (other: MethodSymbol): boolean =>
    other !== constructor && other.parameters.length === parameters.length;
  return (spreads(constructor) || owner.constructors.some(takesAsMany)) && !passesArgumentsOn(plan, owner);
}

/** The name by which a caller chooses the constructor: `int, String[]`. */
export const signatureOf = memoize((constructor: MethodSymbol): string => {
  const list = ({ parameters }: MethodSymbol, names: "simple" | "qualified"): string =>
    parameters.map((type) => typeText(erasure(type), names)).join(", ");
  const simple = list(constructor, "simple");
  const isShared = constructor.owner.constructors.some((one) => one !== constructor && list(one, "simple") === simple);
  return isShared ? list(constructor, "qualified") : simple;
});

/** The arguments of the call with which it begins, if it does nothing else and that call is well formed. */
function onlyArguments(constructor: MethodSymbol): readonly Expression[] | undefined {
  const call = explicitInvocation(constructor);
  const invocation = (call ?? constructor.implicitSuper)?.invocation;
  const isAlone = constructor.declaration?.body?.statements.length === (call ? 1 : 0);
  if (!invocation || invocation.isVarargs || !isAlone || call?.outer || constructor.isVarargs) return undefined;
  const args = call?.args ?? [];
  const isPassedOn = ({ type }: { type: Expression["type"] }, index: number): boolean => {
    const arg = args[index];
    const isItself = arg?.kind === "Name" && arg.symbol === constructor.parameterSymbols[index];
    return isItself && isSameType(type, invocation.parameters[index]);
  };
  return constructor.parameterSymbols.every(isPassedOn) ? args : undefined;
}

/** Whether each of several constructors only hands its arguments to the superclass's, which can choose as well. */
export const passesArgumentsOn = memoizePair((plan: Plan, symbol: ClassSymbol): boolean => {
  const passes = (constructor: MethodSymbol): boolean => {
    const target = calledFirst(constructor)!;
    if (onlyArguments(constructor)?.length !== constructor.parameters.length || target.owner === symbol) return false;
    // A Uint8Array for a `byte[]` would reach the superclass as it is.
    if (target.isVarargs || constructor.parameters.some(({ kind }) => kind === "array")) return false;
    if (!isSource(target.owner)) return plan.library.methodOf(target)?.form === "new";
    return surroundingsOf(plan, target.owner).length === 0 && !hasLookAlikes(plan, target);
  };
  return symbol.constructors.length > 1 && symbol.constructors.every(passes);
});

/** One constructor, and the values that the others give its last parameters. */
export interface WithDefaults {
  readonly main: MethodSymbol;
  /** By the index of the parameter. */
  readonly defaults: ReadonlyMap<number, { readonly value: Expression; readonly from: MethodSymbol }>;
}

/** Defined if all constructors but one only add arguments at the end, and agree on them. */
export const optionalParametersOf = memoizePair((plan: Plan, symbol: ClassSymbol): WithDefaults | undefined => {
  const [main, ...others] = symbol.constructors.toSorted((a, b) => b.parameters.length - a.parameters.length);
  if (!main || symbol.constructors.some(spreads)) return undefined;
  const defaults = new Map<number, { value: Expression; from: MethodSymbol }>();
  // The same name may be a parameter in one constructor and a field in another.
  const meaningOf = (value: Expression, from: MethodSymbol): string =>
    `${parametersIn(value, from)} ${symbol.unit!.text.slice(value.start, value.end)}`;
  for (const from of others) {
    const [args, target] = [onlyArguments(from), calledFirst(from)];
    if (!args || target?.owner !== symbol || args.length === from.parameters.length) return undefined;
    if ((from.isPublic || from.isProtected) && !main.isPublic && !main.isProtected) return undefined;
    for (let index = from.parameters.length; index < args.length; index++) {
      const [value, known] = [args[index], defaults.get(index)];
      const isSame = !known || meaningOf(known.value, known.from) === meaningOf(value, from);
      if (!isSame || !canBeDefault(plan, value, from, main)) return undefined;
      defaults.set(index, { value, from });
    }
  }
  return { main, defaults };
});

/** The indexes of the parameters that an expression names. */
function parametersIn(value: Expression, { parameterSymbols }: MethodSymbol): number[] {
  const found: number[] = [];
  walk(value, (node) => {
    const index = node.kind === "Name" ? parameterSymbols.findIndex((one) => one === node.symbol) : -1;
    if (index >= 0) found.push(index);
  });
  return found;
}

/** A default is computed before the constructor initialises its class, and among the main constructor's parameters. */
function canBeDefault(plan: Plan, value: Expression, from: MethodSymbol, main: MethodSymbol): boolean {
  const used = parametersIn(value, from);
  let isPlain = true;
  walk(value, (node) => {
    const mayKeep = ["Lambda", "MethodReference", "ClassDeclaration", "Assignment", "Update", "Variable"].includes(
      node.kind,
    );
    return (isPlain &&= !mayKeep);
  });
  const isAsGiven = (index: number): boolean => {
    const type = main.parameters[index];
    return type.kind === "primitive" || isClass(type, "java.lang.String");
  };
  const isFixed =
    value.constant !== undefined || value.type?.kind === "null" || (value.kind === "Name" && used.length > 0);
  const isEarly = isLazy(plan, main.owner) && main.owner.classKind !== "enum";
  return (isPlain || used.length === 0) && used.every(isAsGiven) && (isFixed || !isEarly);
}

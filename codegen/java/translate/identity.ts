// Members that stand for what the JVM knows of a class without being told.
import { directSupertypes, isSource, symbolOf } from "../plan/classes";
import { classNames } from "../plan/classNames";
import { isReified, testedClasses } from "../plan/interfaces";
import { methodsNamed } from "../plan/overriding";
import { BLANK_LINE, evaluate, invoke, returns, text, THIS } from "../print/build";
import type { Member, Statement } from "../print/tree";
import { ancestorsOf, type ClassSymbol, isSubclass } from "../types/index";
import type { ClassScope } from "./memberScope";
import { lacksSuperclass } from "./shownTypes";
import { classValue } from "./types";

/** The runtime takes a class that says nothing for one of these if it has the method. */
const OPEN_INTERFACES = new Map([
  ["compareTo", "java.lang.Comparable"],
  ["close", "java.lang.AutoCloseable"],
  ["run", "java.lang.Runnable"],
  ["subSequence", "java.lang.CharSequence"],
]);

/** The class's Java name, and its interfaces for `instanceof` and default methods. */
export function identityMembers(scope: ClassScope): Member[] {
  const { plan, owner } = scope;
  const { binaryName, name } = owner;
  const named = (key: string, value: string, modifiers: string[]): Member => ({
    kind: "field",
    modifiers: ["protected", "static", ...modifiers, "readonly"],
    name: JSON.stringify(key),
    type: "string",
    value: text(value),
  });
  const body = [...marks(scope), ...disclaimers(scope)];
  return [
    ...(binaryName === classNames(plan).get(owner) ? [] : [named("~name", binaryName, ["override"])]),
    ...(name.includes("$") ? [named("~simpleName", name, [])] : []),
    ...(body.length > 0 ? [{ kind: "static", body } as const] : []),
  ];
}

function marks(scope: ClassScope): Statement[] {
  const { plan, owner } = scope;
  const exists = (symbol: ClassSymbol): boolean => {
    const linked = isSource(symbol) ? undefined : plan.library.classOf(symbol);
    return linked ? linked.isValue && linked.module === "javashim" : isSource(symbol) && isReified(plan, symbol);
  };
  const nearest = (symbol: ClassSymbol): ClassSymbol[] =>
    directSupertypes(symbol)
      .filter(({ isInterface }) => isInterface)
      .flatMap((one) => (exists(one) ? [one] : nearest(one)));
  const parent = lacksSuperclass(plan, owner) ? undefined : symbolOf(owner.superclass);
  return [...new Set(nearest(owner))]
    .filter((one) => !parent || !isSubclass(parent, one))
    .map((one) => evaluate(invoke(classValue(scope, one, owner.declaration!), "mark", THIS)));
}

function disclaimers(scope: ClassScope): Statement[] {
  const { plan, owner } = scope;
  if (owner.isInterface) return [];
  return [...OPEN_INTERFACES].flatMap(([member, binaryName]) => {
    const symbol = plan.jreClass(binaryName);
    // Sorting tests for Comparable by itself.
    const isAsked = member === "compareTo" || testedClasses(plan).has(symbol);
    const resembles = isAsked && !isSubclass(owner, symbol) && hasMember(owner, member);
    return resembles ? [evaluate(invoke(classValue(scope, symbol, owner.declaration!), "disclaim", THIS))] : [];
  });
}

function hasMember(symbol: ClassSymbol, name: string): boolean {
  const fields = ancestorsOf(symbol)
    .filter(isSource)
    .flatMap((one) => one.fields);
  return [...methodsNamed(symbol, name), ...fields].some((one) => one.name === name && !one.isStatic);
}

/** JavaScript's `+` asks `valueOf` before `toString`. */
export function primitiveHint({ owner }: ClassScope): Member[] {
  const declares = [...owner.methods, ...owner.fields].some(({ name, isStatic }) => name === "valueOf" && !isStatic);
  if (!declares || (owner.isInterface && owner.methods.every(({ isAbstract }) => isAbstract))) return [];
  const body = [returns(invoke(THIS, "toString"))];
  return [
    BLANK_LINE,
    { kind: "method", modifiers: [], name: "[Symbol.toPrimitive]", parameters: [], result: "string", body },
  ];
}

// Members that stand for what the JVM knows of a class without being told.
import { directSupertypes, isSource, symbolOf } from "../plan/classes";
import { classNames } from "../plan/classNames";
import { isOffered } from "../plan/functions";
import { isReified, lookAlikesOf } from "../plan/interfaces";
import type { Plan } from "../plan/plan";
import { BLANK_LINE, evaluate, invoke, returns, text, THIS, TRUE } from "../print/build";
import type { Member, Statement } from "../print/tree";
import { type ClassSymbol, isSubclass } from "../types/index";
import type { ClassScope } from "./memberScope";
import { lacksSuperclass } from "./shownTypes";
import { classValue } from "./types";

const TAKES_FUNCTIONS: Member = {
  kind: "field",
  modifiers: ["protected", "static", "override", "readonly"],
  name: '"~takesFunctions"',
  type: "boolean",
  value: TRUE,
};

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
    ...(isOffered(plan, owner) ? [TAKES_FUNCTIONS] : []),
    ...(body.length > 0 ? [{ kind: "static", body } as const] : []),
  ];
}

/** The interfaces that exist at run time among these, and the nearest such above the others. */
export function existingInterfaces(plan: Plan, symbols: readonly ClassSymbol[]): ClassSymbol[] {
  const exists = (one: ClassSymbol): boolean =>
    isSource(one) ? isReified(plan, one) : plan.library.classOf(one)?.isValue === true;
  const nearest = symbols
    .filter(({ isInterface }) => isInterface)
    .flatMap((one) => (exists(one) ? [one] : existingInterfaces(plan, directSupertypes(one))));
  return [...new Set(nearest)];
}

function marks(scope: ClassScope): Statement[] {
  const { plan, owner } = scope;
  const parent = lacksSuperclass(plan, owner) ? undefined : symbolOf(owner.superclass);
  return existingInterfaces(plan, directSupertypes(owner))
    .filter((one) => !parent || !isSubclass(parent, one))
    .map((one) => evaluate(invoke(classValue(scope, one, owner.declaration!), "mark", THIS)));
}

function disclaimers(scope: ClassScope): Statement[] {
  const { plan, owner } = scope;
  return lookAlikesOf(plan, owner).map((one) =>
    evaluate(invoke(classValue(scope, one, owner.declaration!), "disclaim", THIS)),
  );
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

// Methods that lead from one name to another, where the methods that Java takes for one could not share a name.
import { isSource, libraryBase, sourceParent } from "../plan/classes";
import { groupBy } from "../plan/collections";
import { isReified } from "../plan/interfaces";
import {
  entriesOf,
  libraryOverloads,
  meetsEntry,
  methodGroups,
  methodsNamed,
  namesMeetingIn,
} from "../plan/overriding";
import { as, BLANK_LINE, invoke, member, prefix, returns, SUPER, THIS, throws, when } from "../print/build";
import type { Member, Statement } from "../print/tree";
import { ancestorsOf, functionalMethod, implementationOf, isSubclass, type MethodSymbol } from "../types/index";
import { BOOLEAN, isSameType, LONG, type Type } from "../types/index";
import { facades } from "./facades";
import { forwarded } from "./firstCall";
import { stubbed, unsupported } from "./gaps";
import { type ClassScope, scopeOf } from "./memberScope";
import { ARGS, type Overload, routesOf } from "./overloadTests";
import { type Scope, unconverted } from "./scope";
import { functionMethodOf } from "./shownTypes";
import { classValue } from "./types";
import { ANY_ARGUMENTS, nameIn, overloadOf, signatureOf, unpacked, noOverload } from "./signatures";

export function dispatchers(within: ClassScope): Member[] {
  const scope = scopeOf(within, undefined, false);
  const named = [...new Set([...namesMeetingIn(within.owner), ...entriesOf(within.plan, within.owner)])].flatMap(
    (name) => {
      const methods = methodsNamed(within.owner, name).filter(({ isPrivate }) => !isPrivate);
      if (methods.length === 0) return [];
      return [...bridges(scope, methods), ...sharedNames(scope, methods), ...facades(scope, name)];
    },
  );
  const fault = stubbed.get(within.owner.declaration!);
  const stub = (one: Member): Member =>
    fault && one.kind === "method" && one.body
      ? { ...one, body: [throws(unconverted(scope, [fault], "method"))] }
      : one;
  return [...functionMethods(scope), ...named.map(stub)];
}

/** A class is no function, so it cannot inherit the abstract method of a function type, and declares it itself. */
function functionMethods(scope: Scope): Member[] {
  const { plan, owner } = scope;
  const types = ancestorsOf(owner).filter((one) => functionMethodOf(plan, one.rawType));
  const open = types
    .map((one) => implementationOf(functionalMethod(one)!, owner))
    .filter((one) => one.isAbstract && !isSource(one.owner));
  const modifiers = isReified(plan, owner) ? ["abstract"] : [];
  return [...groupBy(open, ({ name }) => name)].map(([name, [method]]) => ({
    ...signatureOf(scope, name, overloadOf(scope, method), false),
    modifiers,
  }));
}

/** Whether this class is the first in which a call of the method ends under another name. */
function isRedirectedHere(scope: Scope, method: MethodSymbol): boolean {
  const { owner } = scope;
  const target = implementationOf(method, owner);
  const [from, to] = [nameIn(scope, method), nameIn(scope, target)];
  if (!from || !to || from === to || (target.isAbstract && (owner.isInterface || isSource(method.owner)))) return false;
  const parent = sourceParent(owner);
  return !parent || !isSubclass(parent, method.owner) || nameIn(scope, implementationOf(method, parent)) !== to;
}

/** One method implements two that could not share a name. */
function bridges(scope: Scope, methods: readonly MethodSymbol[]): Member[] {
  const groups = methodGroups(scope.plan);
  const mayDiffer = (one: MethodSymbol): boolean => groups.isBridged(one) || groups.overridden.has(one);
  const redirected = methods.filter((one) => !one.isStatic && mayDiffer(one) && isRedirectedHere(scope, one));
  return [...groupBy(redirected, (one) => nameIn(scope, one)!)].flatMap(([name, [method]]) => {
    const target = implementationOf(method, scope.owner);
    const signature = signatureOf(scope, name, overloadOf(scope, target), false);
    return [
      BLANK_LINE,
      { ...signature, body: [returns(invoke(THIS, nameIn(scope, target)!, ...signature.parameters.map(forwarded)))] },
    ];
  });
}

/** Unrelated types of the JRE can have one name for different methods, as IntConsumer and LongConsumer have `accept`. */
function sharedNames(scope: Scope, methods: readonly MethodSymbol[]): Member[] {
  const { plan, owner } = scope;
  const parent = sourceParent(owner);
  const meetsEntryHere = (method: MethodSymbol): boolean =>
    !owner.isInterface &&
    meetsEntry(plan, owner, method) &&
    !(parent && isSubclass(parent, method.owner) && meetsEntry(plan, parent, method));
  const shared = methods.filter(
    (one) => !isSource(one.owner) && !one.isStatic && (isRedirectedHere(scope, one) || meetsEntryHere(one)),
  );
  return [...groupBy(shared, (one) => nameIn(scope, one)!)].flatMap(([name, [first]]): Member[] => {
    const overloads = libraryOverloads(plan, owner, first).map((one) => overloadOf(scope, one));
    const signatures = overloads.map((one) => ({
      ...signatureOf(scope, name, one, isSource(implementationOf(one.method, owner).owner)),
      ...(plan.library.methodOf(one.method, owner)!.givesThis && { result: "this" }),
    }));
    const body = choices(scope, name, overloads);
    // This tells the runtime that the method is a whole entry, and not a hand-written override of one.
    const mark: Member = {
      kind: "method",
      modifiers: [],
      name: `"~entry ${name}"`,
      parameters: [],
      result: "void",
      body: [],
    };
    return [
      BLANK_LINE,
      ...signatures,
      { kind: "method", modifiers: [], name, parameters: ANY_ARGUMENTS, result: "any", body },
      ...(entriesOf(plan, owner).has(name) ? [mark] : []),
    ];
  });
}

function choices(scope: Scope, name: string, overloads: readonly Overload[]): Statement[] {
  const targetOf = ({ method }: Overload): MethodSymbol => implementationOf(method, scope.owner);
  const hasName = (one: Overload): boolean => nameIn(scope, one.method) === name;
  const { routes } = routesOf(scope, overloads);
  const isLost = (one: Overload): boolean =>
    !routes.some(({ method }) => method === one.method) ||
    overloads.some((other) => other !== one && hasName(other) && differOnlyInNumbers(one, other));
  const lost = overloads.find((one) => hasName(one) && isSource(targetOf(one).owner) && isLost(one));
  if (lost) {
    const what = `an override of one of several methods \`${name}\` of the JRE that look alike at run time`;
    const cause = unsupported(targetOf(lost).declaration!, what, "Give each of the interfaces a class of its own.");
    return [throws(unconverted(scope, [cause], "method"))];
  }
  const steps = routes.flatMap((route) => {
    const target = targetOf(route);
    const next = nameIn(scope, hasName(route) ? target : route.method)!;
    if (next !== name) return when(route.test, returns(invoke(THIS, next, ...unpacked(route))));
    return target.isAbstract ? [] : when(route.test, fallBack(scope, name, route, target));
  });
  const unrouted = overloads.find((one) => hasName(one) && !targetOf(one).isAbstract && isLost(one));
  return [...steps, unrouted ? fallBack(scope, name, unrouted, targetOf(unrouted)) : noOverload(scope, name)];
}

/** A whole double cannot be told from an int. */
function differOnlyInNumbers({ parameters: own }: Overload, { parameters: others }: Overload): boolean {
  const isNumber = (type: Type): boolean => type.kind === "primitive" && type !== LONG && type !== BOOLEAN;
  const isAlike = (type: Type, at: number): boolean =>
    isSameType(type, others[at]) || [type, others[at]].every(isNumber);
  return own.length === others.length && own.every(isAlike);
}

function fallBack(scope: Scope, name: string, { parameters }: Overload, target: MethodSymbol): Statement {
  const base = libraryBase(scope.owner);
  if (base && isSubclass(base, target.owner))
    return returns(invoke(SUPER, name, prefix("...", as(ARGS, `[${parameters.map(() => "never").join(", ")}]`))));
  const prototype = member(classValue(scope, target.owner, scope.owner.declaration!), "prototype");
  return returns(invoke(member(prototype, name), "apply", THIS, as(ARGS, "never")));
}

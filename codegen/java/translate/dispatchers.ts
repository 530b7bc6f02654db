// Methods that lead from one name to another: from the JRE's name, or from Java's in a natural API, to an overload's own.
import { isSource, libraryBase, sourceParent } from "../plan/classes";
import { groupBy } from "../plan/collections";
import { isReified } from "../plan/interfaces";
import { libraryOverloads, methodGroups, methodsNamed, namesMeetingIn } from "../plan/overriding";
import { as, BLANK_LINE, invoke, member, prefix, returns, SUPER, THIS, when } from "../print/build";
import type { Member, Statement } from "../print/tree";
import { ancestorsOf, functionalMethod, implementationOf, isSubclass, type MethodSymbol } from "../types/index";
import { facades } from "./facades";
import { forwarded } from "./firstCall";
import { type ClassScope, scopeOf } from "./memberScope";
import { ARGS, type Overload, routesOf } from "./overloadTests";
import { type Scope } from "./scope";
import { functionMethodOf } from "./shownTypes";
import { classValue } from "./types";
import { ANY_ARGUMENTS, nameIn, overloadOf, signatureOf, unpacked, noOverload } from "./signatures";

export function dispatchers(within: ClassScope): Member[] {
  const scope = scopeOf(within, undefined, false);
  const named = namesMeetingIn(within.owner).flatMap((name) => {
    const methods = methodsNamed(within.owner, name).filter(({ isPrivate }) => !isPrivate);
    if (methods.length === 0) return [];
    return [...bridges(scope, methods), ...libraryDispatchers(scope, methods), ...facades(scope, name)];
  });
  return [...functionMethods(scope), ...named];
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

/** The runtime has one method for several overloads. Those that the sources override are sent on from there. */
function libraryDispatchers(scope: Scope, methods: readonly MethodSymbol[]): Member[] {
  const { plan, owner } = scope;
  const redirected = methods.filter((one) => !isSource(one.owner) && !one.isStatic && isRedirectedHere(scope, one));
  return [...groupBy(redirected, (one) => nameIn(scope, one)!)].flatMap(([name, [first]]) => {
    const overloads = libraryOverloads(plan, owner, first).map((one) => overloadOf(scope, one));
    const targetOf = ({ method }: Overload): MethodSymbol => implementationOf(method, owner);
    const inherited = overloads.find((one) => !isSource(targetOf(one).owner) && !targetOf(one).isAbstract);
    const { routes } = routesOf(scope, overloads);
    const lastOwn = routes.findLastIndex((route) => isSource(targetOf(route).owner));
    const steps = routes.slice(0, lastOwn + 1).flatMap((route, at) => {
      const target = targetOf(route);
      if (isSource(target.owner))
        return [when(route.test, returns(invoke(THIS, nameIn(scope, target)!, ...unpacked(route))))];
      const hidesLater = routes
        .slice(at + 1, lastOwn + 1)
        .some((later) => later.hasRest || later.parameters.length === route.parameters.length);
      return hidesLater && !target.isAbstract ? [when(route.test, fallBack(scope, name, route, target))] : [];
    });
    const last = inherited ? fallBack(scope, name, inherited, targetOf(inherited)) : noOverload(scope, name);
    const signatures = overloads.map((one) => ({
      ...signatureOf(scope, name, one, isSource(targetOf(one).owner)),
      ...(plan.library.methodOf(one.method, owner)!.givesThis && { result: "this" }),
    }));
    return [
      BLANK_LINE,
      ...signatures,
      { kind: "method", modifiers: [], name, parameters: ANY_ARGUMENTS, result: "any", body: [...steps, last] },
    ];
  });
}

function fallBack(scope: Scope, name: string, { parameters }: Overload, target: MethodSymbol): Statement {
  const base = libraryBase(scope.owner);
  if (base && isSubclass(base, target.owner))
    return returns(invoke(SUPER, name, prefix("...", as(ARGS, `[${parameters.map(() => "never").join(", ")}]`))));
  const prototype = member(classValue(scope, target.owner, scope.owner.declaration!), "prototype");
  return returns(invoke(member(prototype, name), "apply", THIS, as(ARGS, "never")));
}

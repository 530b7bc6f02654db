// Java's own name for overloads and for variable arguments, by which TypeScript code calls them. Converted code does not.
import { isSource, sourceParent } from "../plan/classes";
import { groupBy } from "../plan/collections";
import { isReified } from "../plan/interfaces";
import { memberNames } from "../plan/memberNames";
import { optionalParameters } from "../plan/optionalParameters";
import { distinctIn, haveSameSignature, methodsNamed } from "../plan/overriding";
import { binary, BLANK_LINE, block, call, index, invoke, member, returns, THIS, when, word } from "../print/build";
import type { Expression, Member, Method, Statement } from "../print/tree";
import { type ClassSymbol, isSameType, type MethodSymbol, signatureIn, type Type } from "../types/index";
import { collected } from "./arrays";
import { withTag } from "./comments";
import { castTo } from "./conversions";
import { ARGS, type Overload, routesOf } from "./overloadTests";
import type { Scope } from "./scope";
import { ANY_ARGUMENTS, noOverload, overloadOf, signatureOf } from "./signatures";
import { classValue } from "./types";

/** The facades of this name that the class needs: one for its instance methods, and one for its static ones. */
export function facades(scope: Scope, name: string): Member[] {
  const { plan, owner } = scope;
  const names = memberNames(plan);
  return [...groupBy(offeredBy(scope, owner, name), ({ isStatic }) => isStatic)].flatMap(([isStatic, methods]) => {
    if (methods.some((one) => names.of(one) === name) || (!isStatic && inheritsFacade(scope, methods))) return [];
    const overloads = overloadsOf(scope, methods);
    const signatures = signaturesOf(scope, overloads);
    const [only] = overloads;
    if (!isReified(plan, owner)) return overloads.length > 1 || names.spreads(only.method) ? signatures : [];
    // Converted code would not call a subclass's override.
    const above = withTag(BLANK_LINE, "@sealed");
    if (overloads.length === 1) {
      const args = signatures[0].parameters.map((one) => word(one.name.replace("...", "")));
      return [above, { ...signatures[0], body: [forward(scope, only, args)] }];
    }
    const [modifiers, body] = [isStatic ? ["static"] : [], choices(scope, overloads)];
    return [above, ...signatures, { kind: "method", modifiers, name, parameters: ANY_ARGUMENTS, result: "any", body }];
  });
}

/** The signatures under Java's name of the instance methods that a class inherits. */
export function facadeSignatures(scope: Scope, name: string): Method[] {
  const methods = offeredBy(scope, scope.owner, name).filter(({ isStatic }) => !isStatic);
  return signaturesOf(scope, overloadsOf(scope, methods));
}

/** An overload without parameters may keep Java's name. It then leads to the others as well. */
export function withFacade(scope: Scope, method: MethodSymbol, own: Method): Member[] {
  if (memberNames(scope.plan).facadeOf(method) !== own.name) return [own];
  const others = offeredBy(scope, scope.owner, own.name).filter(
    (one) => one !== method && one.isStatic === method.isStatic,
  );
  const overloads = overloadsOf(scope, others);
  const choosing = when(binary(member(ARGS, "length"), ">", word("0")), block(choices(scope, overloads)));
  return [
    { ...own, body: undefined },
    ...signaturesOf(scope, overloads),
    { ...own, parameters: ANY_ARGUMENTS, body: [choosing, ...own.body!] },
  ];
}

function offeredBy({ plan }: Scope, symbol: ClassSymbol, name: string): MethodSymbol[] {
  const isOffered = (method: MethodSymbol): boolean =>
    isSource(method.owner) &&
    !(method.isStatic && method.owner.isInterface && method.owner !== symbol) &&
    memberNames(plan).facadeOf(method) !== undefined;
  return distinctIn(symbol, methodsNamed(symbol, name).filter(isOffered));
}

/** Whether the superclass's facade has the same overloads, with the same results. */
function inheritsFacade(scope: Scope, methods: readonly MethodSymbol[]): boolean {
  const { owner } = scope;
  const parent = sourceParent(owner);
  if (!parent || owner.interfaces.length > 0) return false;
  const inherited = offeredBy(scope, parent, methods[0].name).filter(({ isStatic }) => !isStatic);
  const resultOf = (method: MethodSymbol): Type => signatureIn(owner.type, method).result;
  const isAlike = (a: MethodSymbol, b: MethodSymbol): boolean =>
    haveSameSignature(owner, a, b) && isSameType(resultOf(a), resultOf(b));
  return owner.isLocal || methods.every((method) => inherited.some((other) => isAlike(method, other)));
}

function overloadsOf(scope: Scope, methods: readonly MethodSymbol[]): Overload[] {
  const names = memberNames(scope.plan);
  return methods.map((one) => ({ ...overloadOf(scope, one), hasRest: one.isVarargs || names.spreads(one) }));
}

function signaturesOf(scope: Scope, overloads: readonly Overload[]): Method[] {
  const { routes, ambiguous } = routesOf(scope, overloads);
  return [...routes, ...ambiguous].map((one) => signatureOf(scope, one.method.name, one, true));
}

function choices(scope: Scope, overloads: readonly Overload[]): Statement[] {
  const steps = routesOf(scope, overloads).routes.map((route) => {
    const restFrom = (at: number): Expression => (at === 0 ? ARGS : invoke(ARGS, "slice", word(`${at}`)));
    const defaults = optionalParameters(scope.plan).defaultsOf(route.method);
    const args = route.parameters.map((type, at, { length }) => {
      if (route.hasRest && at === length - 1) return restFrom(at);
      const arg = index(ARGS, word(`${at}`));
      // The pass cannot know that the test has seen this argument, for a parameter that could do without.
      return defaults[at] && type.kind === "primitive" ? castTo(scope, arg, type).code : arg;
    });
    return when(route.test, forward(scope, route, args));
  });
  return [...steps, noOverload(scope, overloads[0].method.name)];
}

/** @param args The last is a JavaScript array if the overload has variable arguments. */
function forward(scope: Scope, { method, parameters, hasRest }: Overload, args: readonly Expression[]): Statement {
  const at = scope.owner.declaration!;
  const passed = hasRest ? args.with(-1, collected(scope, args.at(-1)!, parameters.at(-1)!, at)) : args;
  const holder = method.isStatic ? classValue(scope, method.owner, at) : THIS;
  return returns(call(member(holder, memberNames(scope.plan).of(method)), passed));
}

// An overload that only calls a longer one with constants is left out, and the longer one gets optional parameters.
import { questionsOf } from "../reflection/questions";
import { Flag } from "../syntax/flags";
import type { Call, Expression } from "../syntax/tree";
import { walk, withoutParentheses } from "../syntax/walk";
import { type Constant, functionalMethod, isSameType, type MethodSymbol, type Type } from "../types/index";
import { isSource } from "./classes";
import { memoize } from "./collections";
import { methodGroups, methodsNamed } from "./overriding";
import type { Plan } from "./plan";
import { allCode, walkCode } from "./uses";

export interface Default {
  readonly value: Constant | null;
  readonly type: Type;
}

/** By the index of the parameter. */
type Defaults = readonly (Default | undefined)[];

export class OptionalParameters {
  private readonly targets = new Map<MethodSymbol, MethodSymbol>();
  private readonly defaults = new Map<readonly MethodSymbol[], Defaults>();

  constructor(private readonly plan: Plan) {
    const forwarders = plan.classes.flatMap(({ methods }) => methods.filter(forwardingCall));
    const longestFirst = forwarders.sort((a, b) => b.parameters.length - a.parameters.length);
    for (const method of longestFirst) if (!this.targets.has(method)) this.tryToLeaveOut(method);
  }

  /** The overload that stands for this one, if it is left out. */
  targetOf(method: MethodSymbol): MethodSymbol | undefined {
    return this.targets.get(method);
  }

  defaultsOf(method: MethodSymbol): Defaults {
    return this.defaults.get(methodGroups(this.plan).of(method)) ?? [];
  }

  /** A call may reach any override, so each of them must forward in the same way. */
  private tryToLeaveOut(method: MethodSymbol): void {
    const { plan } = this;
    const groups = methodGroups(plan);
    const called = forwardingCall(method)!.invocation!.method;
    const target = this.targets.get(called) ?? called;
    const [short, next, long] = [method, called, target].map((one) => groups.of(one));
    const defaults = [...this.defaultsOf(target)];
    const forwardsAlike = (one: MethodSymbol): boolean => {
      const call = forwardingCall(one);
      if (!call || groups.of(call.invocation!.method) !== next) return false;
      return call.args.every((arg, at) => {
        if (at < one.parameters.length) return true;
        const own = defaultOf(arg)!;
        const known = (defaults[at] ??= own);
        return Object.is(known.value, own.value) && (own.value === null || known.type === own.type);
      });
    };
    const canBeLeftOut = (one: MethodSymbol): boolean =>
      (one.isAbstract || forwardsAlike(one)) &&
      !calledThroughSuper(plan).has(one) &&
      methodsNamed(one.owner, one.name).some((other) => groups.of(other) === long);
    if (![...short, ...long].every((one) => isPlain(plan, one, target)) || !short.every(canBeLeftOut)) return;
    this.defaults.set(long, defaults);
    for (const one of short) this.targets.set(one, target);
  }
}

export const optionalParameters = memoize((plan: Plan) => new OptionalParameters(plan));

/** Whether it is declared like the target, and no bridge, lambda or method of the JRE has to do with it. */
function isPlain(plan: Plan, method: MethodSymbol, target: MethodSymbol): boolean {
  const groups = methodGroups(plan);
  const { owner, parameters } = method;
  const isDeclaredAlike =
    method.declaration !== undefined &&
    method.typeParameters.length === 0 &&
    !method.isVarargs &&
    method.isPublic === target.isPublic &&
    method.isPrivate === target.isPrivate &&
    method.isStatic === target.isStatic &&
    (owner === target.owner || !method.isStatic) &&
    parameters.every((type, at) => isSameType(type, target.parameters[at]));
  const mayBeLambda = method.isAbstract && plan.descendantsOf(owner).some((one) => functionalMethod(one));
  const mayBeProxied = owner.isInterface && questionsOf(plan).makesProxies;
  return (
    isDeclaredAlike && !mayBeLambda && !mayBeProxied && !groups.overridden.has(method) && !groups.isBridged(method)
  );
}

/** The body's one call, if it hands the parameters and then literals to an overload, on the same object. */
function forwardingCall(method: MethodSymbol): Call | undefined {
  const [only, ...others] = method.declaration?.body?.statements ?? [];
  const value = only?.kind === "Return" ? only.value : only?.kind === "ExpressionStatement" && only.expression;
  if (!value || value.kind !== "Call" || others.length > 0 || method.flags & Flag.synchronized) return undefined;
  const { target, invocation, args } = value;
  if (!invocation || invocation.isVarargs || args.length <= method.parameters.length) return undefined;
  const called = invocation.method;
  const isOverload = isSource(called.owner) && methodsNamed(method.owner, method.name).includes(called);
  const isOnThis = !target || (target.kind === "This" && !target.qualifier);
  const isPassedOn = (arg: Expression, at: number): boolean =>
    at < method.parameters.length
      ? arg.kind === "Name" && arg.symbol === method.parameterSymbols[at]
      : !!defaultOf(arg);
  return isOverload && isOnThis && isSameType(method.result, invocation.result) && args.every(isPassedOn)
    ? value
    : undefined;
}

/** A named constant is none, since its name would be lost. */
function defaultOf(argument: Expression): Default | undefined {
  const node = withoutParentheses(argument);
  if (node.type.kind === "null") return node.kind === "Literal" ? { value: null, type: node.type } : undefined;
  if (node.kind === "Cast" && defaultOf(node.operand)?.value === null) return defaultOf(node.operand);
  let isNamed = false;
  walk(node, ({ kind }) => void (isNamed ||= kind === "Name"));
  return node.constant === undefined || isNamed ? undefined : { value: node.constant, type: node.type };
}

/** `super.f()` goes on to the longer overload of the object's own class, which `super.f` with a default would not. */
const calledThroughSuper = memoize((plan: Plan): ReadonlySet<MethodSymbol> => {
  const called = new Set<MethodSymbol>();
  for (const code of allCode(plan)) {
    walkCode(code, (node) => {
      if ((node.kind === "Call" || node.kind === "MethodReference") && node.target?.kind === "Super" && node.invocation)
        called.add(node.invocation.method);
    });
  }
  return called;
});

// JLS 15.12.4.2: the arguments of a call, each converted for its parameter.
import { isSource } from "../plan/classes";
import { isNonNull } from "../plan/nullness";
import { array, as, prefix } from "../print/build";
import type { Expression, Trivia } from "../print/tree";
import type * as Java from "../syntax/tree";
import { type ArrayType, erasure, type Invocation, type Type } from "../types/index";
import { told } from "./arrays";
import { convert, retype } from "./conversions";
import { expression } from "./expressions";
import { present, rejectsNull, takesCauseOnly } from "./nulls";
import { helper, type Scope, type Value } from "./scope";
import { ANY, type Bindings, instantiate, isSame, seenAs, showArgument, shown } from "./shownTypes";
import { written } from "./types";

export interface Argument extends Value {
  readonly lead?: Trivia;
  readonly node?: Java.Expression;
}

/** @param from Where the text before the first argument starts. */
export function argumentsOf(scope: Scope, args: readonly Java.Expression[], from: number): Argument[] {
  return args.map((node, index) => {
    const lead = scope.comments.between(index === 0 ? from : args[index - 1].end, node.start);
    return { ...expression(scope, node), lead, node };
  });
}

/** The shown types for the method's own type parameters. */
export function typeArgumentsOf({ plan }: Scope, { method, typeArguments }: Invocation): Type[] {
  return method.typeParameters.map((parameter, index) =>
    typeArguments[index] ? showArgument(plan, typeArguments[index], parameter) : ANY,
  );
}

/** The bindings of the receiver's class, with those of the method. */
export function bindingsFor(scope: Scope, invocation: Invocation, ofClass: Bindings | undefined): Bindings {
  const { typeParameters } = invocation.method;
  const own = typeArgumentsOf(scope, invocation).map((type, index) => [typeParameters[index], type] as const);
  return new Map([...(ofClass ?? []), ...own]);
}

/** @param spreads Whether it is a method of the JRE that is given its variable arguments one by one. */
export function passed(
  scope: Scope,
  { method, parameters, isVarargs }: Invocation,
  bindings: Bindings,
  args: readonly Argument[],
  spreads = false,
): Expression[] {
  const { plan } = scope;
  const targets = method.parameters.map((type) => instantiate(shown(plan, type), bindings));
  const last = parameters.length - 1;
  const codes = args.map((arg, index): Expression => {
    const isElement = isVarargs && index >= last;
    const [slot, target] = [parameters, targets].map((types) =>
      isElement ? (types[last] as ArrayType).element : types[index],
    );
    const isWider =
      !isSource(method.owner) && !isElement && exceedsBound(scope, arg, method.parameters[index], bindings);
    let { code } = isWider ? retype(scope, arg, shown(plan, erasure(slot))) : convert(scope, arg, slot, target);
    if (index === last && rejectsNull(method, index))
      code = arg.node ? present(scope, arg.node, code) : helper(scope, "nonNull", code);
    return arg.lead?.length ? { ...code, lead: arg.lead } : code;
  });
  if (takesCauseOnly(scope, method) && !(args[0].node && isNonNull(plan, args[0].node)))
    return [prefix("...", helper(scope, "causeOnly", codes[0]))];
  if (spreads === isVarargs) return codes;
  if (isVarargs) {
    const packed = as(array(codes.slice(last)), written(scope, targets[last]));
    return [...codes.slice(0, last), told(scope, packed, erasure(parameters[last]), scope.owner.declaration!)];
  }
  const whole = args[last].type.kind === "null" ? as(codes[last], written(scope, targets[last])) : codes[last];
  return codes.with(last, prefix("...", whole));
}

/** The runtime declares a `List<? super T>` as a `List<T>`. Whether the argument is a collection of anything else. */
function exceedsBound({ plan }: Scope, { type }: Value, parameter: Type, bindings: Bindings): boolean {
  if (parameter.kind !== "class" || !/\.(Collection|List|ReferenceQueue)$/.test(parameter.symbol.binaryName))
    return false;
  const bound = lowerBoundIn(parameter.args[0]);
  const element = seenAs(plan, type, parameter.symbol)?.args[0];
  return !!bound && !!element && !isSame(element, instantiate(shown(plan, bound), bindings), true);
}

/** The `T` of `? super T`, and of `? extends Comparable<? super T>`. */
function lowerBoundIn(type: Type | undefined): Type | undefined {
  if (type?.kind !== "wildcard") return undefined;
  return type.variance === "super"
    ? type.bound
    : lowerBoundIn(type.bound?.kind === "class" ? type.bound.args[0] : undefined);
}

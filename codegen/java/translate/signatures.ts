// The signatures of methods as members of the current class, for the members that are added to it.
import { isSource } from "../plan/classes";
import { memberNames } from "../plan/memberNames";
import { hasRestParameter } from "../plan/varargs";
import { index, invoke, prefix, text, throws, word } from "../print/build";
import type { Expression, Method, Parameter, Statement } from "../print/tree";
import { type MethodSymbol, signatureIn } from "../types/index";
import { ARGS, type Overload } from "./overloadTests";
import { isLenient, lenientType, plainRest } from "./parameters";
import { helper, type Scope } from "./scope";
import { annotation, inSignatureOf, letter, typeParameterTexts } from "./types";

export const ANY_ARGUMENTS: readonly Parameter[] = [
  { name: "...args", type: "any[]", lead: ["/* typed by the signatures above */"] },
];

export function nameIn({ plan, owner }: Scope, method: MethodSymbol): string | undefined {
  return isSource(method.owner) ? memberNames(plan).of(method) : plan.library.methodOf(method, owner)?.name;
}

export function overloadOf({ plan, owner }: Scope, method: MethodSymbol): Overload {
  const hasRest = isSource(method.owner)
    ? hasRestParameter(plan, method)
    : plan.library.methodOf(method, owner)!.spreads;
  return {
    method,
    parameters: method.isStatic ? method.parameters : signatureIn(owner.type, method).parameters,
    hasRest,
  };
}

export function parameterList(
  within: Scope,
  { method, parameters, hasRest }: Overload,
  isOffered: boolean,
): Parameter[] {
  const scope = method.isConstructor ? within : inSignatureOf(within, method);
  const added = parameters.length - method.parameters.length;
  return parameters.map((type, at) => {
    const symbol = method.parameterSymbols[at - added];
    const name = at < added ? "outer" : symbol ? within.locals.nameOf(symbol) : letter(at);
    if (hasRest && at === parameters.length - 1) return plainRest(scope, name, type);
    return {
      name,
      type: (isOffered && isLenient(method) && lenientType(scope, type)) || annotation(scope, type),
    };
  });
}

export function signatureOf(within: Scope, name: string, overload: Overload, isOffered: boolean): Method {
  const { method } = overload;
  const scope = inSignatureOf(within, method);
  return {
    kind: "method",
    modifiers: method.isStatic ? ["static"] : [],
    name,
    typeParameters: typeParameterTexts(scope, method.typeParameters),
    parameters: parameterList(within, overload, isOffered),
    result: annotation(scope, method.isStatic ? method.result : signatureIn(within.owner.type, method).result),
  };
}

/** The arguments for an overload, out of `args`. */
export function unpacked({ parameters, hasRest }: Overload): Expression[] {
  const rest = (at: number): Expression => prefix("...", at === 0 ? ARGS : invoke(ARGS, "slice", word(`${at}`)));
  return parameters.map((_, at) => (hasRest && at === parameters.length - 1 ? rest(at) : index(ARGS, word(`${at}`))));
}

export function noOverload(scope: Scope, name: string): Statement {
  return throws(helper(scope, "noOverload", text(name), ARGS));
}

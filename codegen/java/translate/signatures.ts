// The signatures of methods as members of the current class, for the members that are added to it.
import { isSource } from "../plan/classes";
import { memberNames } from "../plan/memberNames";
import { optionalParameters } from "../plan/optionalParameters";
import { index, invoke, prefix, text, throws, word } from "../print/build";
import type { Expression, Method, Parameter, Statement } from "../print/tree";
import { type MethodSymbol, signatureIn } from "../types/index";
import { ARGS, type Overload } from "./overloadTests";
import { isLenient, lenientType, plainRest } from "./parameters";
import { helper, type Scope } from "./scope";
import { annotation, inSignatureOf, letter, typeParameterTexts, type TypeScope } from "./types";

export const ANY_ARGUMENTS: readonly Parameter[] = [
  { name: "...args", type: "any[]", lead: ["/* typed by the signatures above */"] },
];

export function nameIn({ plan, owner }: Pick<Scope, "plan" | "owner">, method: MethodSymbol): string | undefined {
  if (isSource(method.owner)) return memberNames(plan).of(method);
  const link = plan.library.methodOf(method, owner);
  return link?.nameWithArray ?? link?.name;
}

export function overloadOf({ owner }: Scope, method: MethodSymbol): Overload {
  return {
    method,
    parameters: method.isStatic ? method.parameters : signatureIn(owner.type, method).parameters,
    hasRest: false,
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
      type: (isOffered && isLenient(method) && lenientType(type)) || annotation(scope, type),
    };
  });
}

export function signatureOf(within: Scope, name: string, overload: Overload, isOffered: boolean): Method {
  const { method } = overload;
  const scope = inSignatureOf(within, method);
  const parameters = parameterList(within, overload, isOffered);
  return {
    kind: "method",
    modifiers: method.isStatic ? ["static"] : [],
    name,
    typeParameters: typeParameterTexts(scope, method.typeParameters),
    parameters:
      name === method.name && memberNames(scope.plan).facadeOf(method)
        ? parameters
        : optionally(scope, method, parameters),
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

/** For a signature without a body: marks the parameters that have a default. */
export function optionally({ plan }: TypeScope, method: MethodSymbol, parameters: Parameter[]): Parameter[] {
  const defaults = optionalParameters(plan).defaultsOf(method);
  return parameters.map((one, at) => (defaults[at] ? { ...one, name: `${one.name}?` } : one));
}

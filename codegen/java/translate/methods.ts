// JLS 8.4.
import { isObjectMethod, libraryBase, sourceChain } from "../plan/classes";
import { isReified } from "../plan/interfaces";
import { memberNames } from "../plan/memberNames";
import { optionalParameters } from "../plan/optionalParameters";
import { methodGroups, methodsNamed } from "../plan/overriding";
import { hasThreads } from "../plan/threads";
import { NULL, THIS, throws } from "../print/build";
import type { Gap, Member, Method, Parameter, Statement } from "../print/tree";
import { Flag } from "../syntax/flags";
import { erasure, isSubclass, type MethodSymbol, overriddenBy } from "../types/index";
import { isHidden, modifiersOf } from "./access";
import { withoutDocs, withTag } from "./comments";
import { convert } from "./conversions";
import { classLiteral } from "./expressions";
import { withFacade } from "./facades";
import { constant } from "./literals";
import { nameIn, optionally } from "./signatures";
import { unsupported } from "./gaps";
import { firstUse } from "./classInitialization";
import { type ClassScope, scopeOf } from "./memberScope";
import { underMonitor } from "./monitors";
import { parametersOf } from "./parameters";
import { type Scope, unconverted } from "./scope";
import { isObject, lacksSuperclass, resultType, shown } from "./shownTypes";
import { statementsOf } from "./statements";
import { typeParameterTexts, written } from "./types";

/** @param leading The comments above it. */
export function methodMembers(within: ClassScope, method: MethodSymbol, leading: Gap): Member[] {
  const { plan, owner } = within;
  // An abstract `equals` would hide the one that every implementing class inherits.
  if (method.isAbstract && owner.isInterface && isObjectMethod(method) && isReified(plan, owner)) return [leading];
  if (optionalParameters(plan).targetOf(method))
    return [leading, ...within.comments.leftovers(method.declaration!, owner)].map(withoutDocs);
  const scope = { ...scopeOf(within, method, method.isStatic), result: resultType(plan, method) };
  const name = memberNames(plan).of(method);
  const { parameters, opening } = parametersOf(scope, method, method.parameterSymbols);
  const abstract = method.isAbstract ? ["abstract"] : [];
  const own: Method = {
    kind: "method",
    modifiers: isReified(plan, owner)
      ? [...modifiersOf(scope, method), ...abstract, ...overrideModifier(scope, method)]
      : [],
    name,
    typeParameters: typeParameterTexts(scope, method.typeParameters),
    parameters: method.isAbstract ? optionally(scope, method, parameters) : withDefaults(scope, method, parameters),
    result: written(scope, scope.result),
    body: method.isAbstract ? undefined : bodyOf(scope, method, opening),
    at: method.declaration!.nameStart,
  };
  const leftovers = scope.comments.leftovers(method.declaration!, owner);
  const above: Gap = {
    kind: "gap",
    trivia: [
      ...leading.trivia.slice(0, leftovers.length > 0 ? -1 : undefined),
      ...leftovers.flatMap(({ trivia }) => trivia),
    ],
  };
  return [
    name === method.name ? above : withTag(above, `@javaName ${method.name}`),
    ...withLooseSignature(scope, method, own).flatMap((one) => withFacade(scope, method, one)),
  ];
}

/**
 * TypeScript refuses some of Java's overrides: that of a generic method by its erasure (JLS 8.4.2), one whose result is
 * of a missing class, and those of methods to which the runtime gives wider types than Java's.
 * A second signature lets them pass.
 */
function withLooseSignature({ plan, owner }: Scope, method: MethodSymbol, own: Method): Method[] {
  const isWider = (other: MethodSymbol): boolean => {
    const link = plan.library.methodOf(other, owner);
    const isErased = other.typeParameters.length > method.typeParameters.length;
    const hasLostResult = isObject(shown(plan, method.result)) && !isObject(shown(plan, other.result));
    return (
      nameIn({ plan, owner }, other) === own.name &&
      (isErased || hasLostResult || !!link?.takesAnyType || !!link?.givesThis)
    );
  };
  if (!overriddenBy(method).some(isWider)) return [own];
  const signature = { ...own, parameters: own.parameters.map(({ name, type }) => ({ name, type })), body: undefined };
  const parameters = [{ name: "...args", type: "any[]", lead: ["/* for what it overrides */"] }];
  return [signature, { ...signature, typeParameters: [], parameters, result: "any" }, ...(own.body ? [own] : [])];
}

function withDefaults(scope: Scope, method: MethodSymbol, parameters: readonly Parameter[]): Parameter[] {
  const defaults = optionalParameters(scope.plan).defaultsOf(method);
  return parameters.map((parameter, at) => {
    if (!defaults[at]) return parameter;
    const { value, type } = defaults[at];
    const given = value === null ? { code: NULL, type } : constant(scope, value, type);
    return { ...parameter, value: convert(scope, given, method.parameters[at]).code };
  });
}

function bodyOf(scope: Scope, method: MethodSymbol, opening: readonly Statement[]): Statement[] {
  const node = method.declaration!;
  if (method.flags & Flag.native || !node.body)
    return [throws(unconverted(scope, [unsupported(node, "a native method", "Give it a body in Java.")], "method"))];
  const initializing = method.isStatic && !isHidden(scope, method) ? firstUse(scope, method.owner) : [];
  const body = statementsOf(scope, node.body);
  if (!(node.modifiers & Flag.synchronized) || !hasThreads(scope.plan)) return [...initializing, ...opening, ...body];
  // JLS 8.4.3.6.
  const lock = scope.isStatic ? classLiteral(scope, erasure(scope.owner.type), node) : THIS;
  return [...initializing, ...opening, ...underMonitor(scope, lock, body)];
}

export function overrideModifier({ plan, owner }: ClassScope, method: MethodSymbol): string[] {
  const names = memberNames(plan);
  const name = names.of(method);
  const isInChain = (other: MethodSymbol): boolean =>
    sourceChain(owner).includes(other.owner, 1) && other.isStatic === method.isStatic && names.of(other) === name;
  const base = lacksSuperclass(plan, owner) ? undefined : libraryBase(owner);
  const isOfBase = (methodGroups(plan).overridden.get(method) ?? []).some(
    ({ method: other }) => base && isSubclass(base, other.owner) && nameIn({ plan, owner }, other) === name,
  );
  return isOfBase || methodsNamed(owner, method.name).some(isInChain) ? ["override"] : [];
}

// JLS 8.8, 12.5: a constructor as a constructor, as a method, or as a method with a static one that prepares its call.
import { fieldsMethodName, initName, preparationName, surroundingName } from "../plan/addedNames";
import { creationOf, isSource, sourceParent, symbolOf } from "../plan/classes";
import { constructionOf, defersInitializers, explicitInvocation } from "../plan/construction";
import { triggersOf } from "../plan/layout";
import { keepsOuter, surroundingsOf } from "../plan/surroundings";
import {
  array,
  arrow,
  as,
  assign,
  call,
  create,
  evaluate,
  invoke,
  member,
  returns,
  SUPER,
  THIS,
  word,
} from "../print/build";
import { prefix } from "../print/build";
import type { Expression, Gap, Member, Parameter, Statement } from "../print/tree";
import type { Node } from "../syntax/tree";
import {
  canCompleteNormally,
  type ClassSymbol,
  type ClassType,
  INT,
  type JavaProblem,
  type LocalSymbol,
} from "../types/index";
import type { MethodSymbol } from "../types/index";
import { argumentsOf } from "./arguments";
import { withTag } from "./comments";
import { capturedArguments, constructorArguments, evaluatingOuter, forwardsToParent, initMethodOf } from "./creation";
import { missing } from "./gaps";
import { firstUse } from "./initializers";
import { type ClassScope, scopeOf } from "./memberScope";
import { parametersOf, plainRest } from "./parameters";
import { componentAssignments } from "./records";
import { attempt, failing, runtime, type Scope, unconverted } from "./scope";
import { allParametersOf, lacksSuperclass, seenAs, shown } from "./shownTypes";
import { statementsOf } from "./statements";
import { annotation, argumentTexts, classValue, typeParameterTexts, written } from "./types";
import { hasRestParameter } from "../plan/varargs";

/** The call with which a constructor begins. */
interface FirstCall {
  readonly target: MethodSymbol | undefined;
  readonly args: readonly Expression[];
  /** What must run before it. */
  readonly before: readonly Statement[];
  readonly at?: number;
}

/** A constructor in parts, which each kind of construction puts together in its own way. */
interface Parts {
  readonly scope: Scope;
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** The parameters as the body knows them, once `opening` has run. */
  readonly locals: readonly Parameter[];
  readonly opening: readonly Statement[];
  readonly first: FirstCall;
  /** The fields for the surroundings, with the parameters that hold them. Empty if another constructor sets them. */
  readonly kept: readonly (readonly [string, Expression])[];
  readonly body: readonly Statement[];
  readonly canComplete: boolean;
}

/** Whether a class that declares no constructor needs one all the same. */
export function needsConstructor({ plan, owner }: ClassScope): boolean {
  if (owner.isInterface || forwardsToParent(plan, owner)) return false;
  const parent = sourceParent(owner);
  const [implicit] = owner.constructors;
  return (
    owner.isAnonymous ||
    owner.classKind === "record" ||
    constructionOf(plan, owner) !== "plain" ||
    surroundingsOf(plan, owner).length > 0 ||
    defersInitializers(plan, owner) ||
    missingSuperclass(plan, owner) !== undefined ||
    (owner.classKind !== "enum" &&
      triggersOf(plan, owner).some((one) => !parent || !triggersOf(plan, parent).includes(one))) ||
    (parent !== undefined && (keepsOuter(plan, parent) || implicit.implicitSuper?.invocation.isVarargs === true))
  );
}

export function missingSuperclass(plan: ClassScope["plan"], symbol: ClassSymbol): JavaProblem | undefined {
  const { superclass, declaration } = symbol;
  const at = declaration!.superclass ?? declaration!;
  if (superclass?.kind === "error") return missing(at, superclass.cause ?? "its superclass");
  return !sourceParent(symbol) && lacksSuperclass(plan, symbol)
    ? missing(at, symbolOf(superclass)!.qualifiedName)
    : undefined;
}

/**
 * @param constructor Undefined for an anonymous class.
 * @param initializers The instance initialisers, where they run in the constructor itself.
 */
export function constructorMembers(
  within: ClassScope,
  constructor: MethodSymbol | undefined,
  leading: Gap,
  initializers: readonly Statement[],
): Member[] {
  const { plan, owner } = within;
  const construction = constructionOf(plan, owner);
  if (construction === "inherited") return [leading, ...within.comments.leftovers(constructor!.declaration!, owner)];
  const parts = partsOf(within, constructor, initializers);
  const above = [
    leading,
    ...(constructor?.declaration ? within.comments.leftovers(constructor.declaration, owner) : []),
  ];
  const at = constructor?.declaration?.nameStart ?? owner.declaration!.start;
  if (construction === "plain") return [...above, { ...plainConstructor(parts), at }];
  const shared = initName(plan, owner);
  if (parts.name !== shared) above.push(withTag(above.pop()!, `@javaName ${shared}`));
  return [
    ...above,
    ...(construction === "twoSteps" ? [initMethod(parts)] : stagedMethods(parts)).map((one) => ({ ...one, at })),
  ];
}

function partsOf(within: ClassScope, constructor: MethodSymbol | undefined, initializers: readonly Statement[]): Parts {
  const { plan, owner } = within;
  const construction = constructionOf(plan, owner);
  const node = constructor?.declaration;
  const base = scopeOf(within, constructor, false, [node, ...owner.declaration!.components]);
  const surroundings = new Map(
    surroundingsOf(plan, owner).map((one) => [one, base.locals.fresh(one.kind === "class" ? "outer" : one.name)]),
  );
  // A constructor has no type parameters of its own in TypeScript, so they are out of scope and their bounds stand in.
  const scope: Scope = {
    ...base,
    member: constructor && withoutTypeParameters(constructor),
    surroundings,
    result: construction === "twoSteps" ? "this" : undefined,
  };
  const leading = [...surroundings].map(([kept, name]) => ({ name, type: annotation(scope, kept.type) }));
  const isEnum = construction === "plain" && seenAs(plan, owner.rawType, plan.jreClass("java.lang.Enum"));
  const identity = isEnum
    ? [
        { name: scope.locals.fresh("name"), type: "string" },
        { name: scope.locals.fresh("ordinal"), type: annotation(scope, INT) },
      ]
    : [];
  const own = constructor ? parametersOf(scope, constructor, constructor.parameterSymbols) : forwardedParameters(scope);
  const call = constructor ? firstCall(scope, constructor) : forwardingCall(scope, own.parameters);
  const isChained = call.target?.owner === owner;
  const setsFields = defersInitializers(plan, owner) && !isChained;
  const fields =
    construction === "plain" ? initializers : [evaluate(invoke(THIS, setsFields ? fieldsMethodName(plan, owner) : ""))];
  const explicit = constructor && explicitInvocation(constructor);
  const written = node?.body ? statementsOf(scope, node.body, explicit && node.body.statements[0]) : [];
  const named = (symbol: LocalSymbol): Parameter => ({
    name: scope.locals.nameOf(symbol),
    type: annotation(scope, symbol.type),
  });
  const isRetyped = own.opening.length > 0 && constructor;
  return {
    scope,
    name: construction === "plain" ? "constructor" : initMethodOf(plan, owner, constructor!),
    parameters: [...identity, ...leading, ...own.parameters],
    locals: [...leading, ...(isRetyped ? constructor.parameterSymbols.map(named) : own.parameters)],
    opening: [...(isEnum || owner.classKind === "enum" ? [] : firstUse(scope, owner)), ...own.opening],
    first: { ...call, args: [...identity.map(({ name }) => word(name)), ...call.args] },
    kept: isChained ? [] : [...surroundings].map(([kept, name]) => [surroundingName(plan, owner, kept), word(name)]),
    body: [...(setsFields ? fields : []), ...written, ...(constructor ? componentAssignments(scope, constructor) : [])],
    canComplete: !node?.body || canCompleteNormally(node.body),
  };
}

function withoutTypeParameters(constructor: MethodSymbol): MethodSymbol {
  return constructor.typeParameters.length === 0
    ? constructor
    : Object.create(constructor, { typeParameters: { value: [] } });
}

function firstCall(scope: Scope, constructor: MethodSymbol): FirstCall {
  const { plan, owner } = scope;
  const explicit = explicitInvocation(constructor);
  const invocation = (explicit ?? constructor.implicitSuper)?.invocation;
  const target = invocation?.method;
  const node: Node = explicit ?? constructor.declaration ?? owner.declaration!;
  const lacking = explicit?.keyword === "this" ? undefined : missingSuperclass(plan, owner);
  if (lacking) return { target: undefined, args: [], before: [failing(unconverted(scope, [lacking], "class"))] };
  const translate = (): FirstCall => {
    if (!invocation) return { target, args: [], before: [] };
    const outer =
      explicit?.keyword === "this"
        ? owner.outerInstance
        : (explicit?.outer ?? (explicit ?? constructor.implicitSuper!).outerInstance);
    const site = { node, invocation, outer, args: explicit ? argumentsOf(scope, explicit.args, explicit.start) : [] };
    const args = constructorArguments(scope, site, superTypeOf(scope, target!.owner));
    const check = evaluatingOuter(scope, site, THIS);
    return {
      target,
      args,
      before: [...scope.pending, ...(check.kind === "binary" ? [evaluate(check.left)] : [])],
      at: node.start,
    };
  };
  const instead = (problems: readonly JavaProblem[]): FirstCall => {
    const any = target ?? symbolOf(owner.superclass)?.constructors[0];
    const count = any ? any.parameters.length + (isSource(any.owner) ? surroundingsOf(plan, any.owner).length : 0) : 0;
    const isPlain = constructionOf(plan, owner) === "plain";
    const args = isPlain ? Array.from({ length: count }, () => as(word("undefined"), "never")) : [];
    return { target: undefined, args, before: [failing(unconverted(scope, problems, "statement"))] };
  };
  const gap = explicit ? [scope.comments.gap(constructor.declaration!.body!.start, explicit.start)] : [];
  const first = attempt(scope, explicit?.parent ?? node, translate, instead);
  return { ...first, before: [...gap, ...first.before] };
}

function superTypeOf({ plan, owner }: Scope, symbol: ClassSymbol): ClassType {
  return seenAs(plan, shown(plan, owner.type), symbol) ?? symbol.rawType;
}

/** An anonymous class takes the enclosing instance and the arguments that its superclass's constructor does. */
function forwardedParameters(scope: Scope): { parameters: Parameter[]; opening: Statement[] } {
  const { plan, owner, locals } = scope;
  const { method, parameters: types } = creationOf(owner)!.invocation!;
  const hasOuter = isSource(method.owner) && keepsOuter(plan, method.owner);
  const outerType = hasOuter ? (superTypeOf(scope, method.owner).outer ?? method.owner.outerInstance!.type) : undefined;
  const hasRest = isSource(method.owner) ? hasRestParameter(plan, method) : plan.library.methodOf(method)?.spreads;
  const parameters = types.map((type, index) => {
    const name = locals.fresh(method.parameterSymbols[index]?.name ?? "argument");
    return hasRest && index === types.length - 1
      ? plainRest(scope, name, type)
      : { name, type: annotation(scope, type) };
  });
  const outer = outerType ? [{ name: locals.fresh("outer"), type: annotation(scope, outerType) }] : [];
  return { parameters: [...outer, ...parameters], opening: [] };
}

function forwardingCall(scope: Scope, parameters: readonly Parameter[]): FirstCall {
  const { method } = creationOf(scope.owner)!.invocation!;
  if (missingSuperclass(scope.plan, scope.owner)) return { target: undefined, args: [], before: [] };
  const args = parameters.map(forwarded);
  const outer = args.splice(0, parameters.length - method.parameters.length);
  return { target: method, args: [...outer, ...capturedArguments(scope, method.owner), ...args], before: [] };
}

export function forwarded({ name }: Parameter): Expression {
  return name.startsWith("...") ? prefix("...", word(name.slice(3))) : word(name);
}

function keeping({ kept }: Parts): Statement[] {
  return kept.map(([field, value]) => assign(member(THIS, field), value));
}

function plainConstructor(parts: Parts): Member {
  const { parameters, opening, first, body } = parts;
  const statements = [
    ...opening,
    ...first.before,
    { ...evaluate(call(SUPER, first.args)), at: first.at },
    ...keeping(parts),
    ...body,
  ];
  return { kind: "method", modifiers: [], name: "constructor", parameters, body: statements };
}

function initMethod(parts: Parts): Member {
  const { scope, name, parameters, opening, first, body, canComplete } = parts;
  const { target, args, before, at } = first;
  const other =
    target && isSource(target.owner)
      ? initMethodOf(scope.plan, target.owner, target)
      : args.length > 0 && "initThrowable";
  const invocation = other ? [{ ...evaluate(invoke(THIS, other, ...args)), at }] : [];
  const statements = [
    ...opening,
    ...keeping(parts),
    ...before,
    ...invocation,
    ...body,
    ...(canComplete ? [returns(THIS)] : []),
  ];
  return { kind: "method", modifiers: [], name, parameters, result: "this", body: statements };
}

/** The static method works out the arguments for the real constructor, and notes the bodies that are to follow it. */
function stagedMethods({ scope, name, parameters, locals, opening, first, kept, body }: Parts): Member[] {
  const { plan, owner } = scope;
  const { target, args, before } = first;
  const isPrepared = target && isSource(target.owner) && constructionOf(plan, target.owner) === "staged";
  let steps = isPrepared
    ? call(
        member(
          classValue(scope, target.owner, owner.declaration!),
          preparationName(plan, target.owner, initMethodOf(plan, target.owner, target)),
        ),
        args,
        argumentTexts(scope, superTypeOf(scope, target.owner)),
      )
    : create(runtime(scope, "Construction"), [array(args)]);
  if (kept.length > 0) steps = invoke(steps, "keeping", { kind: "object", properties: kept });
  const self = scope.locals.fresh("self");
  const finish = arrow(
    [{ name: self, type: written(scope, shown(plan, owner.type)) }],
    invoke(word(self), name, ...locals.map(forwarded)),
  );
  return [
    {
      kind: "method",
      modifiers: ["static"],
      name: preparationName(plan, owner, name),
      typeParameters: typeParameterTexts(scope, allParametersOf(owner)),
      parameters,
      result: scope.imports.runtime("Construction", false),
      body: [...opening, ...before, returns(invoke(steps, "andThen", finish))],
    },
    { kind: "gap", trivia: ["\n", "\n"] },
    { kind: "method", modifiers: [], name, parameters: locals, result: "void", body },
  ];
}

// JLS 8.8, 12.5: a constructor as a constructor, as a method, or as a method with a static one that prepares its call.
import { fieldsMethodName, initName, preparationName, surroundingName } from "../plan/addedNames";
import { isSource, sourceParent } from "../plan/classes";
import { constructionOf, defersInitializers, explicitInvocation } from "../plan/construction";
import { isLazy } from "../plan/layout";
import { keepsOuter, surroundingsOf } from "../plan/surroundings";
import {
  array,
  arrow,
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
import type { Expression, Gap, Member, Parameter, Statement } from "../print/tree";
import { canCompleteNormally, INT, type LocalSymbol } from "../types/index";
import type { MethodSymbol } from "../types/index";
import { withTag } from "./comments";
import { forwardsToParent, initMethodOf } from "./creation";
import { firstUse } from "./classInitialization";
import { type ClassScope, scopeOf } from "./memberScope";
import { parametersOf } from "./parameters";
import { componentAssignments } from "./records";
import { runtime, type Scope } from "./scope";
import { allParametersOf, seenAs, shown } from "./shownTypes";
import { statementsOf } from "./statements";
import { annotation, argumentTexts, classValue, typeParameterTexts, written } from "./types";
import {
  type FirstCall,
  missingSuperclass,
  firstCall,
  superTypeOf,
  forwardedParameters,
  forwardingCall,
  forwarded,
} from "./firstCall";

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
    (isLazy(plan, owner) && (owner.classKind !== "enum" || owner.isAnonymous)) ||
    (parent !== undefined && (keepsOuter(plan, parent) || implicit.implicitSuper?.invocation.isVarargs === true))
  );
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
    opening: [...(owner.classKind === "enum" && !owner.isAnonymous ? [] : firstUse(scope, owner)), ...own.opening],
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

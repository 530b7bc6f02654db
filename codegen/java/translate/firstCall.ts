// JLS 8.8.7.1, 15.9.5.1: the call of another constructor with which each one begins, written or implied.
import { creationOf, isSource, sourceParent, symbolOf } from "../plan/classes";
import { explicitInvocation } from "../plan/construction";
import { keepsOuter, surroundingsOf } from "../plan/surroundings";
import { as, evaluate, THIS, word } from "../print/build";
import { prefix } from "../print/build";
import type { Expression, Parameter, Statement } from "../print/tree";
import { aroundCall } from "../syntax/prologue";
import type { Node } from "../syntax/tree";
import { type ClassSymbol, type ClassType, type JavaProblem } from "../types/index";
import type { MethodSymbol } from "../types/index";
import { argumentsOf } from "./arguments";
import { choosingArguments } from "./constructorChoice";
import { capturedArguments, constructorArguments, evaluatingOuter, formArgument, ownArguments } from "./creation";
import { missing } from "./gaps";
import { type ClassScope } from "./memberScope";
import { plainRest } from "./parameters";
import { attempt, failing, type Scope, unconverted } from "./scope";
import { lacksSuperclass, seenAs, shown } from "./shownTypes";
import { sequence } from "./statements";
import { annotation } from "./types";

/** The call with which a constructor begins. */
export interface FirstCall {
  readonly target: MethodSymbol | undefined;
  /** For `this(…)`, only those that Java has. */
  readonly args: readonly Expression[];
  /** Those above it. */
  readonly comments: readonly Statement[];
  /** What must run before it. */
  readonly before: readonly Statement[];
  readonly at?: number;
}

const NO_VALUE = as(word("undefined"), "never");

export function missingSuperclass(plan: ClassScope["plan"], symbol: ClassSymbol): JavaProblem | undefined {
  const { superclass, declaration } = symbol;
  const at = declaration!.superclass ?? declaration!;
  if (superclass?.kind === "error") return missing(at, superclass.cause ?? "its superclass");
  return !sourceParent(symbol) && lacksSuperclass(plan, symbol)
    ? missing(at, symbolOf(superclass)!.qualifiedName)
    : undefined;
}

export function firstCall(scope: Scope, constructor: MethodSymbol): FirstCall {
  const { plan, owner } = scope;
  const explicit = explicitInvocation(constructor);
  const invocation = (explicit ?? constructor.implicitSuper)?.invocation;
  const target = invocation?.method;
  const node: Node = explicit ?? constructor.declaration ?? owner.declaration!;
  const lacking = explicit?.keyword === "this" ? undefined : missingSuperclass(plan, owner);
  const { declaration } = constructor;
  const [statements] = explicit ? aroundCall(declaration!) : [[]];
  const prologue = explicit ? sequence(scope, statements, declaration!.body!.start, explicit.start) : [];
  const [comments, early] = statements.length > 0 ? [[], prologue] : [prologue, []];
  if (lacking)
    return {
      target: undefined,
      args: [],
      comments,
      before: [...early, failing(unconverted(scope, [lacking], "class"))],
    };
  const translate = (): FirstCall => {
    if (!invocation) return { target, args: [], comments, before: [] };
    const outer = explicit?.outer ?? (explicit ?? constructor.implicitSuper!).outerInstance;
    const site = { node, invocation, outer, args: explicit ? argumentsOf(scope, explicit.args, explicit.start) : [] };
    const args = (target!.owner === owner ? ownArguments : constructorArguments)(
      scope,
      site,
      superTypeOf(scope, target!.owner),
    );
    const check = evaluatingOuter(scope, site, THIS);
    return {
      target,
      args,
      comments,
      before: [...early, ...scope.pending, ...(check.kind === "binary" ? [evaluate(check.left)] : [])],
      at: node.start,
    };
  };
  const instead = (problems: readonly JavaProblem[]): FirstCall => {
    const any = target?.owner === owner || !target ? symbolOf(owner.superclass)?.constructors[0] : target;
    const added = any && isSource(any.owner) ? surroundingsOf(plan, any.owner).length : 0;
    const count = any && owner.classKind !== "enum" ? any.parameters.length + added : 0;
    const args = Array.from({ length: count }, () => NO_VALUE);
    return {
      target: undefined,
      args,
      comments,
      before: [...early, failing(unconverted(scope, problems, "statement"))],
    };
  };
  return attempt(scope, explicit?.parent ?? node, translate, instead);
}

export function superTypeOf({ plan, owner }: Scope, symbol: ClassSymbol): ClassType {
  return seenAs(plan, shown(plan, owner.type), symbol) ?? symbol.rawType;
}

/** An anonymous class takes the enclosing instance and the arguments that its superclass's constructor does. */
export function forwardedParameters(scope: Scope): Parameter[] {
  const { plan, owner, locals } = scope;
  const { method, parameters: types } = creationOf(owner)!.invocation!;
  const hasOuter = isSource(method.owner) && keepsOuter(plan, method.owner);
  const outerType = hasOuter ? (superTypeOf(scope, method.owner).outer ?? method.owner.outerInstance!.type) : undefined;
  const hasRest = !isSource(method.owner) && plan.library.methodOf(method)?.spreads;
  const parameters = types.map((type, index) => {
    const name = locals.fresh(method.parameterSymbols[index]?.name ?? "argument");
    return hasRest && index === types.length - 1
      ? plainRest(scope, name, type)
      : { name, type: annotation(scope, type) };
  });
  const outer = outerType ? [{ name: locals.fresh("outer"), type: annotation(scope, outerType) }] : [];
  return [...outer, ...parameters];
}

export function forwardingCall(scope: Scope, parameters: readonly Parameter[]): FirstCall {
  const { method } = creationOf(scope.owner)!.invocation!;
  if (missingSuperclass(scope.plan, scope.owner)) return { target: undefined, args: [], comments: [], before: [] };
  // The creation is refused, so any constructor that the runtime has will do for TypeScript.
  const isLinked = (one: MethodSymbol): boolean => scope.plan.library.methodOf(one)?.form === "new";
  const standIn =
    method.owner.superclass && !scope.plan.library.methodOf(method) && method.owner.constructors.find(isLinked);
  if (standIn) return { target: undefined, args: standIn.parameters.map(() => NO_VALUE), comments: [], before: [] };
  const args = parameters.map(forwarded);
  const outer = args.splice(0, parameters.length - method.parameters.length);
  const added = [...capturedArguments(scope, method.owner), ...formArgument(scope.plan, method)];
  return {
    target: method,
    args: [...outer, ...added, ...choosingArguments(scope, method, args)],
    comments: [],
    before: [],
  };
}

export function forwarded({ name }: Parameter): Expression {
  return name.startsWith("...") ? prefix("...", word(name.slice(3))) : word(name);
}

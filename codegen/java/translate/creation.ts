// JLS 15.9: `new`, enum constants and anonymous classes.
import { isSource } from "../plan/classes";
import { defersInitializers, isSeenUnfinished } from "../plan/construction";
import { isLazy } from "../plan/layout";
import type { Plan } from "../plan/plan";
import { capturesOf, keepsOuter, surroundingsOf } from "../plan/surroundings";
import { binary, call, create, member, text, word } from "../print/build";
import type { Expression } from "../print/tree";
import type * as Java from "../syntax/tree";
import type { ClassSymbol, ClassType, Invocation, MethodSymbol, Type } from "../types/index";
import { type Argument, argumentsOf, passed } from "./arguments";
import { initializing, needsInitializing } from "./classInitialization";
import { choosingArguments } from "./constructorChoice";
import { convert } from "./conversions";
import { expression } from "./expressions";
import { describeMethod, missing, refuse } from "./gaps";
import { isInert } from "./inert";
import { instance, local } from "./names";
import { helper, runtime, type Scope, type Value } from "./scope";
import { ANY, bindingsOf, instantiate, seenAs, shown } from "./shownTypes";
import { argumentTexts, classValue } from "./types";

/** A call of a constructor. */
export interface ConstructorSite {
  readonly node: Java.Node;
  readonly invocation: Invocation;
  /** Gives the enclosing instance, for a class that has one. */
  readonly outer: Java.Expression | ClassSymbol | undefined;
  readonly args: readonly Argument[];
}

export function creation(scope: Scope, node: Java.New): Value {
  const outer = node.outer ?? node.outerInstance;
  const operands = node.outer ? [node.outer, ...node.args] : node.args;
  const site = { node, invocation: node.invocation!, outer, args: argumentsOf(scope, node.args, node.typeNode.end) };
  return created(
    scope,
    site,
    node.body?.symbol.type ?? node.type,
    [],
    operands.some((one) => !isInert(scope, one)),
  );
}

export function enumConstant(scope: Scope, node: Java.EnumConstant): Expression {
  const ordinal = (node.parent as Java.ClassDeclaration).constants.indexOf(node);
  const site = {
    node,
    invocation: node.invocation!,
    outer: undefined,
    args: argumentsOf(scope, node.args, node.nameStart),
  };
  const identity = [text(node.name), word(String(ordinal))];
  return { ...created(scope, site, node.body?.symbol.type ?? scope.owner.type, identity).code, at: node.start };
}

/** An anonymous class needs a constructor only to keep its surroundings, or to run its initialisers. */
export function forwardsToParent(plan: Plan, symbol: ClassSymbol): boolean {
  const isIdle = surroundingsOf(plan, symbol).length === 0 && !defersInitializers(plan, symbol);
  const setsFields = symbol.fields.length > 0 && isSeenUnfinished(plan, symbol);
  return symbol.isAnonymous && isIdle && !setsFields && !isLazy(plan, symbol);
}

export function created(
  scope: Scope,
  site: ConstructorSite,
  javaType: Type,
  identity: readonly Expression[] = [],
  argumentsHaveEffects = false,
): Value {
  const { plan } = scope;
  const { node } = site;
  const { symbol } = javaType as ClassType;
  if (!isSource(symbol)) return createdByRuntime(scope, site, javaType as ClassType);
  const type = shown(plan, javaType) as ClassType;
  const args = symbol.isAnonymous ? anonymousArguments(scope, site, type) : constructorArguments(scope, site, type);
  const typeArguments = argumentTexts(scope, type);
  // JLS 15.9.4: the class is initialised before the arguments are evaluated.
  const isEarly = argumentsHaveEffects && needsInitializing(scope, symbol);
  const holder = isEarly ? initializing(scope, symbol) : classValue(scope, symbol, node);
  const code = create(holder, [...identity, ...args], typeArguments);
  return { code: evaluatingOuter(scope, site, code), type };
}

/** A class that does without its enclosing instance must still be given one that is not null. */
export function evaluatingOuter(scope: Scope, { outer, invocation }: ConstructorSite, code: Expression): Expression {
  if (!outer || outer.kind === "class" || keepsOuter(scope.plan, invocation.method.owner)) return code;
  return binary(helper(scope, "nonNull", expression(scope, outer).code), ",", code);
}

function outerArgument(scope: Scope, { node, outer, invocation }: ConstructorSite, type: ClassType): Expression[] {
  const { plan } = scope;
  const { owner } = invocation.method;
  if (!isSource(owner) || !keepsOuter(plan, owner)) return [];
  const around = outer ?? owner.outerInstance!;
  const value = around.kind === "class" ? instance(scope, around, node) : expression(scope, around);
  const wanted = instantiate(shown(plan, owner.outerInstance!.type), bindingsOf(type));
  const { code } = convert(scope, value, wanted, wanted);
  return [around.kind === "class" ? code : helper(scope, "nonNull", code)];
}

export function capturedArguments(scope: Scope, symbol: ClassSymbol): Expression[] {
  return isSource(symbol) ? capturesOf(symbol).map((variable) => local(scope, variable).code) : [];
}

/** The written arguments, for a constructor of the shown type's class. */
export function ownArguments(scope: Scope, { node, invocation, args }: ConstructorSite, type: ClassType): Expression[] {
  const { method } = invocation;
  // A constructor has no type parameters in TypeScript: their bounds stand for them.
  const bindings = new Map([...bindingsOf(type), ...method.typeParameters.map((one) => [one, ANY] as const)]);
  if (isSource(method.owner) || !method.owner.superclass) return passed(scope, invocation, bindings, args);
  const link = scope.plan.library.methodOf(method);
  if (!link) refuse(missingConstructor(scope, node, method));
  return passed(scope, invocation, bindings, args, link.spreads);
}

/** Where a static method of the runtime stands for a constructor, a subclass calls the overload that takes its name. */
export function formArgument(plan: Plan, constructor: MethodSymbol): Expression[] {
  const link = isSource(constructor.owner) ? undefined : plan.library.methodOf(constructor);
  return link?.form === "static" ? [text(link.name)] : [];
}

/** The enclosing instance, the captured variables, and the written arguments. */
export function constructorArguments(scope: Scope, site: ConstructorSite, type: ClassType): Expression[] {
  const { method } = site.invocation;
  const added = [...capturedArguments(scope, method.owner), ...formArgument(scope.plan, method)];
  return [...outerArgument(scope, site, type), ...added, ...chosenArguments(scope, site, type)];
}

function chosenArguments(scope: Scope, site: ConstructorSite, type: ClassType): readonly Expression[] {
  const { node, invocation } = site;
  return choosingArguments(scope, invocation.method, ownArguments(scope, site, type), "args" in node ? node.args : []);
}

/** Its own surroundings, then what it hands to its superclass, but for variables that it has captured too. */
function anonymousArguments(scope: Scope, site: ConstructorSite, type: ClassType): Expression[] {
  const { plan } = scope;
  const { symbol } = type;
  const { owner } = site.invocation.method;
  const parent = seenAs(plan, type, owner) ?? owner.rawType;
  return [
    ...(keepsOuter(plan, symbol) ? [instance(scope, symbol.outerInstance!, site.node).code] : []),
    ...capturedArguments(scope, symbol),
    ...outerArgument(scope, site, parent),
    ...(forwardsToParent(plan, symbol)
      ? [...formArgument(plan, site.invocation.method), ...chosenArguments(scope, site, parent)]
      : ownArguments(scope, site, parent)),
  ];
}

function missingConstructor({ plan }: Scope, node: Java.Node, method: MethodSymbol): ReturnType<typeof missing> {
  return missing(node, plan.library.classOf(method.owner) ? describeMethod(method) : method.owner.qualifiedName);
}

function createdByRuntime(scope: Scope, { node, invocation, args }: ConstructorSite, javaType: ClassType): Value {
  const { plan, imports } = scope;
  const { method } = invocation;
  const type = shown(plan, javaType) as ClassType;
  if (!method.owner.superclass) return { code: create(runtime(scope, "JavaObject")), type };
  const link = plan.library.methodOf(method);
  if (!link) refuse(missingConstructor(scope, node, method));
  const holder = word(imports.library(link.holder, true));
  const values = passed(scope, invocation, bindingsOf(type), args, link.spreads);
  const typeArguments = argumentTexts(scope, type);
  if (link.form === "new") return { code: create(holder, values, typeArguments), type };
  return {
    code: call(
      member(holder, link.name),
      values,
      link.typeParameterCount === typeArguments.length ? typeArguments : [],
    ),
    type,
  };
}

// JLS 8.8, 12.5: the one constructor that stands for all of a class's.
import { surroundingName } from "../plan/addedNames";
import { sourceParent } from "../plan/classes";
import {
  calledFirst,
  defersInitializers,
  isSeenUnfinished,
  keepsLentFields,
  lendsSurroundings,
} from "../plan/construction";
import {
  hasLookAlikes,
  optionalParametersOf,
  passesArgumentsOn,
  type WithDefaults,
} from "../plan/constructorOverloads";
import { isLazy } from "../plan/layout";
import { memberNames } from "../plan/memberNames";
import { keepsOuter, surroundingsOf } from "../plan/surroundings";
import { assign, BLANK_LINE, call, comment, evaluate, member, SUPER, THIS, variable, word } from "../print/build";
import type { Expression, Gap, Member, Method, Parameter, Statement } from "../print/tree";
import type * as Java from "../syntax/tree";
import { walk } from "../syntax/walk";
import { INT, isSubclass, type LocalSymbol, type MethodSymbol } from "../types/index";
import { isHidden } from "./access";
import { firstCreation } from "./classInitialization";
import { overloadsOf } from "./constructorChoice";
import { anonymousParts, assembled, type Assembly, type Parts, partsOf, scopeIn } from "./constructorParts";
import { forwardsToParent } from "./creation";
import { earlyDeclarations, earlyValues } from "./earlyFields";
import { into } from "./expressions";
import { missingSuperclass } from "./firstCall";
import { withPending } from "./initializers";
import { type ClassScope, scopeOf } from "./memberScope";
import { OverloadedConstructors, spreadAs } from "./overloadedConstructors";
import { ARGS } from "./overloadTests";
import { attempt, helper, type Scope, unconverted } from "./scope";
import { shown } from "./shownTypes";
import { ANY_ARGUMENTS, parameterList } from "./signatures";
import { annotation } from "./types";

/** Whether a class that declares no constructor needs one all the same. */
function needsConstructor({ plan, owner }: ClassScope): boolean {
  if (owner.isInterface || forwardsToParent(plan, owner)) return false;
  const parent = sourceParent(owner);
  return (
    owner.isAnonymous ||
    owner.classKind === "record" ||
    surroundingsOf(plan, owner).length > 0 ||
    defersInitializers(plan, owner) ||
    keepsLentFields(plan, owner) ||
    unsetFields({ plan, owner }).length > 0 ||
    missingSuperclass(plan, owner) !== undefined ||
    (isLazy(plan, owner) && owner.classKind !== "enum") ||
    (parent !== undefined && (keepsOuter(plan, parent) || calledFirst(owner.constructors[0])?.isVarargs === true))
  );
}

/**
 * @param comments Those above each constructor that is declared.
 * @param initializers The instance initialisers that have left their place.
 */
export function constructorMembers(
  within: ClassScope,
  comments: ReadonlyMap<MethodSymbol, Gap>,
  initializers: readonly Statement[],
): Member[] {
  const { plan, owner } = within;
  if (comments.size === 0 && !needsConstructor(within)) return [];
  const optional = optionalParametersOf(plan, owner);
  const isOverloaded = !owner.isAnonymous && !optional;
  const { scope, identity, leading } = sharedScope(within, isOverloaded);
  const isPrivate = plan.descendantsOf(owner).length === 1 && owner.constructors.every((one) => isHidden(scope, one));
  const head = (parameters: readonly Parameter[], constructor?: MethodSymbol): Method => ({
    kind: "method",
    modifiers: isPrivate && !owner.isAnonymous ? ["private"] : [],
    name: "constructor",
    parameters: [...identity, ...leading, ...parameters],
    at: constructor?.declaration?.nameStart ?? owner.declaration!.start,
  });
  const whole = (assembly: Assembly, constructor?: MethodSymbol): Method => ({
    ...head(assembly.parameters, constructor),
    body: bodyOf(scope, assembly, identity, initializers),
  });
  const above = (one: MethodSymbol): Gap[] => [
    comments.get(one) ?? BLANK_LINE,
    ...(one.declaration ? within.comments.leftovers(one.declaration, owner) : []),
  ];
  if (owner.isAnonymous) return [BLANK_LINE, whole(assembled(anonymousParts(scope)))];
  if (optional) {
    const { main } = optional;
    const constructor = whole(withDefaults(scope, optional), main);
    return [...[...owner.constructors.filter((one) => one !== main), main].flatMap(above), constructor];
  }
  const isPassing = passesArgumentsOn(plan, owner);
  const parts = new Map<MethodSymbol, Parts>(
    isPassing ? [] : owner.constructors.map((one) => [one, partsOf(scope, one)]),
  );
  const assembly = isPassing ? passingOn(scope) : new OverloadedConstructors(scope, parts).assemble();
  const signatures = overloadsOf(owner).flatMap((overload) => {
    const { method } = overload;
    const parameters = parameterList(scopeIn(scope, method), overload, true);
    const commented = parameters.map((one, at) => ({ ...one, lead: parts.get(method)?.parameters[at].lead }));
    return [...above(method), head(commented, method)];
  });
  const takesName = owner.constructors.some((one) => hasLookAlikes(plan, one));
  const named = takesName ? [head([{ name: "chosen", type: scope.imports.runtime("Overload", false) }])] : [];
  return [...signatures, ...named, whole(assembly)];
}

/** The scope of all the constructors' variables, with the parameters that come before Java's. */
function sharedScope(
  within: ClassScope,
  isOverloaded: boolean,
): { scope: Scope; identity: Parameter[]; leading: Parameter[] } {
  const { plan, owner } = within;
  const roots = [
    ...owner.constructors.flatMap(({ declaration }) => declaration ?? []),
    ...owner.declaration!.components,
  ];
  const base = scopeOf(within, undefined, false, roots);
  const { locals } = base;
  if (isOverloaded) reserveArgs(base, roots);
  const surroundings = new Map(
    surroundingsOf(plan, owner).map((one) => [one, locals.fresh(one.kind === "class" ? "outer" : one.name)]),
  );
  const scope = { ...base, surroundings };
  const leading = [...surroundings].map(([kept, name]) => ({ name, type: annotation(scope, kept.type) }));
  if (!isSubclass(owner, plan.jreClass("java.lang.Enum"))) return { scope, leading, identity: [] };
  const identity = [
    { name: locals.fresh("name"), type: "string" },
    { name: locals.fresh("ordinal"), type: annotation(scope, INT) },
  ];
  return { scope, leading, identity };
}

/** Keeps the name `args` for the rest parameter. */
function reserveArgs({ locals, owner }: Scope, roots: readonly Java.Node[]): void {
  locals.fresh("args");
  const namesakes = new Set<LocalSymbol>(owner.constructors.flatMap(({ parameterSymbols }) => parameterSymbols));
  for (const root of roots)
    walk(
      root,
      (node) => void (node.kind === "Variable" && node.symbol?.kind === "local" && namesakes.add(node.symbol)),
    );
  for (const symbol of namesakes) if (symbol.name === "args") locals.rename(symbol, locals.fresh("_args"));
}

function withDefaults(scope: Scope, { main, defaults }: WithDefaults): Assembly {
  const assembly = assembled(partsOf(scope, main));
  const parameters = assembly.parameters.map((parameter, at): Parameter => {
    if (!defaults.has(at)) return parameter;
    const { value, from } = defaults.get(at)!;
    const inner = scopeIn(scope, from);
    from.parameterSymbols.forEach((symbol, index) => scope.locals.rename(symbol, assembly.parameters[index].name));
    const type = main.parameters[at];
    const translate = (): Expression => withPending(inner, into(inner, value, shown(scope.plan, type)), type);
    return {
      ...parameter,
      value: attempt(inner, value.parent.parent, translate, (all) => unconverted(inner, all, "statement")),
    };
  });
  return { ...assembly, parameters };
}

function passingOn({ owner }: Scope): Assembly {
  const args = [spreadAs(ARGS, owner.constructors[0].parameters.length)];
  return { parameters: ANY_ARGUMENTS, before: [], superCall: { args }, body: [] };
}

function bodyOf(
  scope: Scope,
  { before, superCall, body }: Assembly,
  identity: readonly Parameter[],
  initializers: readonly Statement[],
): Statement[] {
  const { plan, owner } = scope;
  const kept = [...scope.surroundings!].map(([one, name]) => [surroundingName(plan, owner, one), word(name)] as const);
  const [early, isLent] = [earlyValues(scope), lendsSurroundings(plan, owner)];
  const args = [...identity.map(({ name }) => word(name)), ...superCall.args];
  const invocation = { ...evaluate(call(SUPER, args)), at: superCall.at };
  // A field that every instance has from the start keeps V8's shapes alike.
  const unset = unsetFields(scope).map((name) => assign(member(THIS, name), member(THIS, name)));
  return [
    ...(owner.classKind === "enum" && !owner.isAnonymous ? [] : firstCreation(scope, owner)),
    ...earlyDeclarations(scope),
    ...before,
    ...(isLent ? lending(scope, [...kept, ...early], invocation) : [invocation]),
    ...(keepsLentFields(plan, owner) ? [evaluate(helper(scope, "keepLentFields", THIS))] : []),
    ...[...kept, ...(isLent ? [] : early)].map(([field, value]) => assign(member(THIS, field), value)),
    ...(unset.length > 0 ? [comment("// The default, or what the superclass's constructor has set."), ...unset] : []),
    ...initializers,
    ...body,
  ];
}

/** The fields that may have no value but the default on the prototype. */
function unsetFields({ plan, owner }: Pick<ClassScope, "plan" | "owner">): string[] {
  if (!isSeenUnfinished(plan, owner)) return [];
  return owner.fields
    .filter(
      ({ isStatic, isFinal, declaration }) => !isStatic && !isFinal && !(declaration as Java.Variable).initializer,
    )
    .map((field) => memberNames(plan).of(field));
}

function lending(
  scope: Scope,
  properties: readonly (readonly [string, Expression])[],
  superCall: Statement,
): Statement[] {
  const takeBack = scope.locals.fresh("takeBack");
  return [
    variable(
      "const",
      takeBack,
      "() => void",
      helper(scope, "lendFields", word("new.target"), { kind: "object", properties }),
    ),
    { kind: "try", body: [superCall], finalizer: [evaluate(call(word(takeBack)))] },
  ];
}

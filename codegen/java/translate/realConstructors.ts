// The real constructor of a class whose own are methods. In a natural API it calls the one that the arguments choose.
import { constructorName, preparationName } from "../plan/addedNames";
import { sourceChain, sourceParent, symbolOf } from "../plan/classes";
import { constructionOf } from "../plan/construction";
import { surroundingsOf } from "../plan/surroundings";
import { hasRestParameter } from "../plan/varargs";
import { as, binary, BLANK_LINE, call, evaluate, index, invoke, member, prefix, returns, SUPER } from "../print/build";
import { THIS, variable, when, word } from "../print/build";
import type { Expression, Member, Parameter, Statement } from "../print/tree";
import { missingSuperclass } from "./firstCall";
import { takesBlank } from "./creation";
import { ANY_ARGUMENTS, noOverload, parameterList, unpacked } from "./signatures";
import { type ClassScope, scopeOf } from "./memberScope";
import { ARGS, type Route, routesOf } from "./overloadTests";
import { runtime, type Scope } from "./scope";
import { classValue } from "./types";

const FIRST = index(ARGS, word("0"));
const STEPS = word("steps");

export function realConstructor(within: ClassScope): Member[] {
  const { plan, owner } = within;
  const scope = scopeOf(within, undefined, false);
  const parent = sourceParent(owner);
  if (takesBlank(plan, owner)) return owner.isLocal ? [] : overloaded(scope, blankParameter(scope), inTwoSteps);
  if (constructionOf(plan, owner) !== "staged") return [];
  const steps = { name: "steps", type: scope.imports.runtime("Construction", false) };
  if (plan.isNatural && !sourceChain(owner).some(({ isLocal }) => isLocal)) return overloaded(scope, steps, staged);
  const isRoot = !parent || constructionOf(plan, parent) !== "staged";
  return isRoot ? [BLANK_LINE, constructorWith([steps], [superCall(scope)])] : [];
}

function blankParameter({ imports }: Scope): Parameter {
  return { name: "unfinished", type: `typeof ${imports.runtime("blank")}` };
}

function constructorWith(parameters: readonly Parameter[], body?: readonly Statement[]): Member {
  return { kind: "method", modifiers: [], name: "constructor", parameters, body };
}

/** @param own The parameter by which converted code says that it will finish the instance itself. */
function overloaded(
  scope: Scope,
  own: Parameter,
  bodyOf: (scope: Scope, routes: readonly Route[]) => Statement[],
): Member[] {
  const { plan, owner } = scope;
  const around = surroundingsOf(plan, owner).map(({ type }) => type);
  const overloads = owner.constructors
    .filter(({ isPrivate }) => !isPrivate)
    .map((method) => ({
      method,
      parameters: [...around, ...method.parameters],
      hasRest: hasRestParameter(plan, method),
    }));
  const { routes } = routesOf(scope, overloads);
  const signatures = routes.map((route) => constructorWith(parameterList(scope, route, true)));
  return [BLANK_LINE, ...signatures, constructorWith([own]), constructorWith(ANY_ARGUMENTS, bodyOf(scope, routes))];
}

function inTwoSteps(scope: Scope, routes: readonly Route[]): Statement[] {
  const { plan, owner } = scope;
  const blank = runtime(scope, "blank");
  return [
    evaluate(call(SUPER, sourceParent(owner) ? [blank] : [])),
    when(binary(FIRST, "===", blank), returns()),
    ...routes.map((route) =>
      when(route.test, returns(invoke(THIS, constructorName(plan, route.method), ...unpacked(route)))),
    ),
    noOverload(scope, `new ${owner.name}`),
  ];
}

function staged(scope: Scope, routes: readonly Route[]): Statement[] {
  const { plan, owner } = scope;
  const prepared = (route: Route): Expression =>
    invoke(
      classValue(scope, owner, owner.declaration!),
      preparationName(plan, owner, constructorName(plan, route.method)),
      ...unpacked(route),
    );
  const choice = routes.reduceRight<Statement>(
    (rest, route) => when(route.test, evaluate(binary(STEPS, "=", prepared(route))), rest),
    noOverload(scope, `new ${owner.name}`),
  );
  return [
    variable("let", "steps", scope.imports.runtime("Construction", false), FIRST),
    when(prefix("!", binary(FIRST, "instanceof", runtime(scope, "Construction"))), { kind: "block", body: [choice] }),
    sourceParent(owner) ? evaluate(call(SUPER, [STEPS])) : superCall(scope),
    when(binary(STEPS, "!==", FIRST), evaluate(invoke(STEPS, "finish", THIS))),
  ];
}

/** The arguments are right, but their number is known only at run time. TypeScript is told that of one overload. */
function superCall({ plan, owner }: Scope): Statement {
  const parent = symbolOf(owner.superclass);
  if (!parent || missingSuperclass(plan, owner)) return evaluate(call(SUPER));
  const added = parent.declaration ? surroundingsOf(plan, parent).length : 0;
  const known = parent.constructors.find((one) => parent.declaration || plan.library.methodOf(one)?.form === "new");
  const types = Array.from({ length: added + (known?.parameters.length ?? 0) }, () => "never");
  return evaluate(call(SUPER, [prefix("...", as(member(STEPS, "superArguments"), `[${types.join(", ")}]`))]));
}

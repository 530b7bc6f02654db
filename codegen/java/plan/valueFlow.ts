// Where the values of each variable and the results of each method come from, and where they are used.
import type { Expression } from "../syntax/tree";
import { withoutParentheses } from "../syntax/walk";
import { type FieldSymbol, type LocalSymbol, type MethodSymbol, overriddenBy } from "../types/index";
import { addTo, memoize } from "./collections";
import type { Plan } from "./plan";
import { allCode, walkCode } from "./uses";

export type Variable = LocalSymbol | FieldSymbol;
export type Holder = Variable | MethodSymbol;

export function variableOf(expression: Expression | undefined): Variable | undefined {
  const node = expression && withoutParentheses(expression);
  const symbol = node?.kind === "Name" || node?.kind === "Select" ? node.symbol : undefined;
  return symbol?.kind === "local" || symbol?.kind === "field" ? symbol : undefined;
}

const flowOf = memoize((plan: Plan) => {
  const [given, mentions] = [new Map<Holder, Expression[]>(), new Map<Holder, Expression[]>()];
  for (const code of allCode(plan)) {
    walkCode(code, (node) => {
      if (node.kind === "Variable" && node.initializer) addTo(given, node.symbol, node.initializer);
      else if (node.kind === "Return" && node.value && node.jumpTarget?.kind === "MethodDeclaration")
        addTo(given, node.jumpTarget.symbol, node.value);
      else if (node.kind === "Assignment" && variableOf(node.target))
        addTo(given, variableOf(node.target)!, node.operator === "=" ? node.value : node);
      else if ((node.kind === "Name" || node.kind === "Select") && variableOf(node))
        addTo(mentions, variableOf(node)!, node);
      else if ((node.kind === "Call" || node.kind === "MethodReference") && node.invocation)
        addTo(mentions, node.invocation.method, node);
    });
  }
  return { given, mentions };
});

/** What a variable is initialised with or assigned, or what a method returns. Arguments are not among them. */
export function valuesGivenTo(plan: Plan, holder: Holder): readonly Expression[] {
  return flowOf(plan).given.get(holder) ?? [];
}

/** The names of a variable, or the calls of and references to a method. */
export function mentionsOf(plan: Plan, holder: Holder): readonly Expression[] {
  return flowOf(plan).mentions.get(holder) ?? [];
}

export const overriddenMethods = memoize(
  (plan: Plan): ReadonlySet<MethodSymbol> =>
    new Set(plan.classes.flatMap(({ methods }) => methods.flatMap(overriddenBy))),
);

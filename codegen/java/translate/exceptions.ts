// JLS 14.20.
import { binary, block, evaluate, joined, NULL, prefix, throws, variable, when, word } from "../print/build";
import type { Expression, Statement } from "../print/tree";
import type * as Java from "../syntax/tree";
import { walk } from "../syntax/walk";
import type { ClassSymbol, LocalSymbol } from "../types/index";
import { fitted } from "./conversions";
import { expression } from "./expressions";
import { helper, type Scope } from "./scope";
import { shown } from "./shownTypes";
import { statementsOf } from "./statements";
import { annotation, classValue, hasValue } from "./types";
import { declarator, mentions } from "./variables";

export function tryStatement(scope: Scope, node: Java.Try): Statement[] {
  const body = withResources(scope, node.resources, node.body);
  const handler = handlerOf(scope, node);
  const finalizer = node.finalizer && statementsOf(scope, node.finalizer);
  return [handler || finalizer ? { kind: "try", body, handler, finalizer } : block(body)];
}

/** Nothing can throw an instance of a class that is missing. */
function caughtClasses(scope: Scope, { parameter }: Java.Catch): ClassSymbol[] {
  const written = parameter.typeNode!;
  return (written.kind === "UnionType" ? written.parts : [written]).flatMap(({ type }) =>
    type.kind === "class" && hasValue(scope, type.symbol) ? [type.symbol] : [],
  );
}

/** The clauses become one `catch`, which throws again what none of them takes. */
function handlerOf(scope: Scope, node: Java.Try): { name: string; body: Statement[] } | undefined {
  const { locals } = scope;
  const clauses = node.catches.filter((clause) => caughtClasses(scope, clause).length > 0);
  if (clauses.length === 0) return undefined;
  const symbols = clauses.map(({ parameter }) => parameter.symbol as LocalSymbol);
  const canShare = clauses.every(
    (clause, index) => symbols[index].name === symbols[0].name && staysNarrowed(scope, clause),
  );
  const name = canShare ? locals.nameOf(symbols[0]) : locals.fresh("thrown");
  const thrown = word(name);
  const branches = clauses.map((clause, index) => {
    const symbol = symbols[index];
    const tests = caughtClasses(scope, clause).map((one) =>
      binary(thrown, "instanceof", classValue(scope, one, clause)),
    );
    if (canShare) locals.rename(symbol, name);
    const own = (): Statement =>
      variable(symbol.isAssigned ? "let" : "const", locals.nameOf(symbol), annotation(scope, symbol.type), thrown);
    const opening = canShare || !mentions(clause.body, symbol) ? [] : [own()];
    return { test: joined("||", tests), body: [...opening, ...statementsOf(scope, clause.body)] };
  });
  const [only] = branches;
  if (branches.length === 1) return { name, body: [when(prefix("!", only.test), throws(thrown)), ...only.body] };
  return {
    name,
    body: [branches.reduceRight<Statement>((rest, { test, body }) => when(test, block(body), rest), throws(thrown))],
  };
}

/** Whether TypeScript keeps the type that `instanceof` gives the variable, wherever the clause uses it. */
function staysNarrowed(scope: Scope, clause: Java.Catch): boolean {
  const symbol = clause.parameter.symbol as LocalSymbol;
  let isCaptured = false;
  walk(clause.body, (node) => {
    const isFunction = node.kind === "Lambda" || node.kind === "MethodReference" || node.kind === "SwitchExpression";
    isCaptured ||= isFunction && mentions(node, symbol);
    return !isFunction;
  });
  return (
    !isCaptured && !symbol.isAssigned && (caughtClasses(scope, clause).length === 1 || !mentions(clause.body, symbol))
  );
}

/** JLS 14.20.3. */
function withResources(scope: Scope, [resource, ...others]: Java.Try["resources"], body: Java.Block): Statement[] {
  if (!resource) return statementsOf(scope, body);
  const { locals } = scope;
  const value =
    resource.kind === "Variable"
      ? declarator(scope, resource)
      : { name: locals.fresh("resource"), value: expression(scope, resource).code };
  const type = shown(scope.plan, resource.kind === "Variable" ? resource.symbol.type : resource.type);
  const closeable = fitted(
    scope,
    { code: word(value.name), type },
    scope.plan.jreClass("java.lang.AutoCloseable").type,
  );
  const [failure, thrown] = [locals.fresh("failure"), locals.fresh("thrown")];
  const throwable = scope.plan.jreClass("java.lang.Throwable");
  const remember: Expression = binary(word(failure), "=", word(thrown));
  const isJava = binary(word(thrown), "instanceof", classValue(scope, throwable, resource));
  return [
    { kind: "variables", keyword: "const", declarators: [value], at: resource.start },
    variable("let", failure, annotation(scope, throwable.type), NULL),
    {
      kind: "try",
      body: withResources(scope, others, body),
      handler: { name: thrown, body: [when(isJava, evaluate(remember)), throws(word(thrown))] },
      finalizer: [evaluate(helper(scope, "closeResource", closeable.code, word(failure)))],
    },
  ];
}

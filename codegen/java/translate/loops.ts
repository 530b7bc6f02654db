// JLS 14.14.
import { isSource, symbolOf } from "../plan/classes";
import { variable, word } from "../print/build";
import type { Expression, Statement } from "../print/tree";
import type * as Java from "../syntax/tree";
import { type ArrayType, erasure, type LocalSymbol } from "../types/index";
import { convert, fitted, read } from "./conversions";
import { expression, inSequence } from "./expressions";
import { missing, refuse } from "./gaps";
import { seenWith } from "./names";
import { operand } from "./operators";
import type { Scope, Value } from "./scope";
import { ANY, isSame, seenAs, shown } from "./shownTypes";
import { nested, opened } from "./statements";
import { annotation } from "./types";
import { declarator } from "./variables";

export function forLoop(scope: Scope, { initializers, condition, updates, body }: Java.For): Statement {
  const effects = (all: readonly Java.Statement[]): Expression | undefined =>
    inSequence(all.map((one) => expression(scope, (one as Java.ExpressionStatement).expression).code));
  const [first] = initializers;
  return {
    kind: "for",
    first:
      first?.kind === "VariableDeclaration"
        ? { kind: "variables", keyword: "let", declarators: first.variables.map((one) => declarator(scope, one)) }
        : effects(initializers),
    test: condition && operand(scope, condition),
    update: effects(updates),
    body: nested(scope, body),
  };
}

/** JLS 14.14.2: each element is converted to the type of the loop's variable. */
export function forEach(scope: Scope, node: Java.ForEach): Statement {
  const symbol = node.variable.symbol as LocalSymbol;
  const name = scope.locals.nameOf(symbol);
  const keyword = symbol.isAssigned ? "let" : "const";
  const { code: items, type } = elementsOf(scope, node.iterable);
  if (isSame(type, shown(scope.plan, symbol.type)) && node.elementType.kind === symbol.type.kind)
    return { kind: "forOf", variable: variable(keyword, name), items, body: nested(scope, node.body) };
  const item = scope.locals.fresh("item");
  const { code } = convert(scope, read(scope, { code: word(item), type }, node.elementType), symbol.type);
  const body = opened(scope, [variable(keyword, name, annotation(scope, symbol.type), code)], node.body);
  return { kind: "forOf", variable: variable("const", item), items, body };
}

/** What is iterated over, with the shown type of its elements. */
function elementsOf(scope: Scope, node: Java.Expression): Value {
  const { plan } = scope;
  const value = expression(scope, node);
  const erased = erasure(node.type);
  if (erased.kind === "array") {
    const { code, type } = value.type.kind === "array" ? value : fitted(scope, value, shown(plan, erased));
    return { code, type: (type as ArrayType).element };
  }
  const symbol = symbolOf(erased)!;
  if (!isSource(symbol) && symbol.superclass && !plan.library.classOf(symbol))
    refuse(missing(node, symbol.qualifiedName));
  const iterable = plan.jreClass("java.lang.Iterable");
  const { code, type } = seenWith(scope, value, node.type, iterable);
  return { code, type: seenAs(plan, type, iterable)?.args[0] ?? ANY };
}

// JLS 14.14.
import { isSource, symbolOf } from "../plan/classes";
import { elementCast } from "../plan/erasure";
import { assign, binary, index, member, single, variable, word } from "../print/build";
import type { Expression, Statement } from "../print/tree";
import type * as Java from "../syntax/tree";
import { type ArrayType, erasure, INT, isSameType, isSubtype, type LocalSymbol } from "../types/index";
import { convert, fitted } from "./conversions";
import { readChecked } from "./erasure";
import { expression, inSequence, into } from "./expressions";
import { missing, refuse } from "./gaps";
import { isInert } from "./inert";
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
  const cast = elementCast(scope.plan, node);
  if (!cast && isSame(type, shown(scope.plan, symbol.type)) && node.elementType.kind === symbol.type.kind)
    return { kind: "forOf", variable: variable(keyword, name), items, body: nested(scope, node.body) };
  const item = scope.locals.fresh("item");
  const { code } = convert(
    scope,
    readChecked(scope, { code: word(item), type }, node.elementType, cast, node),
    symbol.type,
  );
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

/**
 * `Arrays.setAll(a, i -> …)` on a new array, as the loop that it stands for. In the runtime's loop, which all callers
 * share, V8 cannot inline the function.
 */
export function fillingLoop(scope: Scope, node: Java.Expression): Statement | undefined {
  if (node.kind !== "Call" || node.name !== "setAll" || node.invocation!.method.owner.binaryName !== "java.util.Arrays")
    return undefined;
  const [target, generator] = node.args;
  const array = target.kind === "Name" && target.symbol?.kind === "local" ? target.symbol : undefined;
  const creation = array?.declaration.initializer;
  const isNew = creation?.kind === "NewArray" && !array!.isAssigned && isSameType(creation.type, array!.type);
  if (
    !isNew ||
    (node.target && !isInert(scope, node.target)) ||
    generator.kind !== "Lambda" ||
    generator.body.kind === "Block"
  )
    return undefined;
  const counter = generator.parameters[0].symbol as LocalSymbol;
  const { element } = creation.type as ArrayType;
  if (counter.isAssigned || !isSubtype(generator.functional!.result, element)) return undefined;
  const inner = { ...scope, pending: [] };
  const [items, name] = [expression(scope, target).code, scope.locals.nameOf(counter)];
  const store = assign(index(items, word(name)), into(inner, generator.body, shown(scope.plan, element), element));
  return {
    kind: "for",
    first: variable("let", name, annotation(scope, INT), word("0")),
    test: binary(word(name), "<", member(items, "length")),
    update: { kind: "postfix", operator: "++", operand: word(name) },
    body: single([...inner.pending, store]),
  };
}

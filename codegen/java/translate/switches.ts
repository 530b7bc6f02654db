// JLS 14.11, 15.28: every form of switch becomes JavaScript's one.
import { arrow, as, assign, binary, block, breaks, call, joined, NULL, returns, throws, TRUE } from "../print/build";
import { variable, word } from "../print/build";
import type { Clause, Expression, Gap, Statement } from "../print/tree";
import type * as Java from "../syntax/tree";
import { enclosing, isPattern, withoutParentheses } from "../syntax/walk";
import { canCompleteNormally, type LocalSymbol, type Type, unboxed } from "../types/index";
import { convert } from "./conversions";
import { expression, into } from "./expressions";
import { operand } from "./operators";
import { declareBinding, matching } from "./patterns";
import { helper, type Scope, type Value } from "./scope";
import { shown } from "./shownTypes";
import { sequence, statementsOf } from "./statements";
import { written } from "./types";
import { outlivesItsGroup } from "./variables";

type AnySwitch = Java.Switch | Java.SwitchExpression;

/** A switch expression amid others gets a function of its own, from which no jump can lead out. */
export function switchValue(outer: Scope, node: Java.SwitchExpression): Value {
  const type = shown(outer.plan, node.type);
  const scope = { ...outer, pending: [] };
  const code = returnedSwitch(scope, node, type, node.type);
  return { code: call(arrow([], [...scope.pending, code], written(scope, type))), type };
}

/** The value of a `yield`, converted to the type of its switch and then for the slot. */
function yielded(
  scope: Scope,
  { value }: Java.Yield,
  node: Java.SwitchExpression,
  target: Type,
  slot: Type,
): Expression {
  if (node.type === slot || node.type.kind !== "primitive") return into(scope, value, target, slot);
  return convert(scope, convert(scope, expression(scope, value), node.type), slot, target).code;
}

export function returnedSwitch(
  scope: Scope,
  node: Java.SwitchExpression,
  target: Type,
  slot: Type = target,
): Statement {
  return switchStatement(
    { ...scope, yields: (inner, one) => [returns(yielded(inner, one, node, target, slot))] },
    node,
  );
}

export function assignedSwitch(scope: Scope, node: Java.SwitchExpression, place: Expression, slot: Type): Statement {
  let label: string | undefined;
  const yields = (inner: Scope, one: Java.Yield): Statement[] => {
    const isDirect = enclosing(one, "SwitchExpression", "Switch", "While", "Do", "For", "ForEach") === node;
    const value = yielded(inner, one, node, shown(scope.plan, slot), slot);
    return [assign(place, value), breaks(isDirect ? undefined : (label ??= scope.locals.fresh("choosing")))];
  };
  const body = switchStatement({ ...scope, yields }, node);
  return label ? { kind: "labeled", label, body } : body;
}

export function switchStatement(scope: Scope, node: AnySwitch): Statement {
  const { cases } = node;
  const labels = cases.flatMap((one) => one.labels);
  const hasNull = labels.some((label) => !isPattern(label) && label.type.kind === "null");
  const isTested = hasNull || labels.some(isPattern);
  for (const one of cases.flatMap(({ body }) => body)) {
    if (one.kind !== "VariableDeclaration") continue;
    for (const { symbol } of one.variables.filter(outlivesItsGroup)) declareBinding(scope, symbol as LocalSymbol);
  }
  const subject = isTested ? subjectOf(scope, node.selector, hasNull) : undefined;
  const given = subject ? TRUE : operand(scope, node.selector);
  // TypeScript would allow no label but the literal itself.
  const selector = typeof node.selector.constant === "string" && !subject ? as(given, "string") : given;
  const labelsOf = (one: Java.SwitchCase): Expression[] =>
    subject
      ? tests(scope, one, subject, node.selector.type)
      : one.labels.map((label) => constantLabel(scope, label as Java.Expression, node.selector.type));
  let end = node.selector.end;
  const clauses = cases.flatMap((one): (Clause | Gap)[] => {
    const gap = scope.comments.gap(end, one.start);
    end = one.end;
    const all = [...labelsOf(one), ...(one.isDefault ? [undefined] : [])];
    const body = bodyOf(scope, one, node);
    return [
      gap,
      ...all.map((label, index): Clause => ({ kind: "clause", label, body: index === all.length - 1 ? body : [] })),
    ];
  });
  clauses.push(scope.comments.gap(end, node.end));
  const isTotal = cases.some(({ isDefault }) => isDefault) || (node.kind === "Switch" && !isTested);
  if (isTotal) return { kind: "switch", selector, clauses };
  // JLS 15.28.2: only a null within a record gets here.
  const otherwise: Clause = { kind: "clause", label: undefined, body: [throws(helper(scope, "noMatch"))] };
  const fallsOut = node.kind === "Switch" && !cases.at(-1)?.isRule;
  return { kind: "switch", selector, clauses: fallsOut ? [otherwise, ...clauses] : [...clauses, otherwise] };
}

function subjectOf(scope: Scope, selector: Java.Expression, takesNull: boolean): Value {
  const { code, type } = expression(scope, selector);
  const name = scope.locals.fresh("subject");
  const value = takesNull || type.kind === "primitive" ? code : helper(scope, "nonNull", code);
  scope.pending.push(variable("const", name, written(scope, type), value));
  return { code: word(name), type };
}

function constantLabel(scope: Scope, label: Java.Expression, selector: Type): Expression {
  const primitive = unboxed(selector);
  return primitive ? into(scope, label, primitive, primitive) : expression(scope, label).code;
}

/** The labels of a `switch (true)`, which JavaScript tries in order, with the default last. */
function tests(scope: Scope, { labels, guard }: Java.SwitchCase, subject: Value, type: Type): Expression[] {
  const alternatives = labels.map((label): Expression => {
    if (isPattern(label)) return joined("&&", matching(scope, subject, type, label, label.kind === "TypePattern"));
    if (withoutParentheses(label).type.kind === "null") return binary(subject.code, "===", NULL);
    const isEqual = binary(subject.code, "===", constantLabel(scope, label, type));
    return type.kind !== "primitive" && unboxed(type)
      ? binary(binary(subject.code, "!==", NULL), "&&", isEqual)
      : isEqual;
  });
  return guard
    ? [binary(joined("||", alternatives), "&&", convert(scope, expression(scope, guard), unboxed(guard.type)!).code)]
    : alternatives;
}

function bodyOf(scope: Scope, node: Java.SwitchCase, parent: AnySwitch): Statement[] {
  const [first] = node.body;
  const leaves = node.isRule && parent.kind === "Switch" && canCompleteNormally(first) ? [breaks()] : [];
  if (node.body.length === 1 && first.kind === "Block") return [block([...statementsOf(scope, first), ...leaves])];
  const from = (node.guard ?? node.labels.at(-1))?.end ?? node.start;
  return [...sequence(scope, node.body, from, node.end), ...leaves];
}

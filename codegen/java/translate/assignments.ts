// JLS 15.14, 15.15, 15.26.
import { isCheckedStore } from "../plan/arrays";
import { earlyField } from "../plan/construction";
import { valueCast } from "../plan/erasure";
import { binary, word } from "../print/build";
import type { Expression } from "../print/tree";
import type * as Java from "../syntax/tree";
import { withoutParentheses } from "../syntax/walk";
import { BOOLEAN, INT } from "../types/index";
import { element } from "./arrays";
import { checking } from "./casts";
import { exactly } from "./conversions";
import { earlyVariable } from "./earlyFields";
import { expression, into, placed, stored } from "./expressions";
import { variableAt } from "./names";
import { operand, widened } from "./operators";
import { helper, type Scope, temporary, type Value } from "./scope";
import { ANY, shown } from "./shownTypes";
import { annotation } from "./types";

function place(scope: Scope, target: Java.Expression): Value {
  const node = withoutParentheses(target) as Java.Name | Java.Select | Java.Index;
  const early = earlyField(node);
  if (early) return { code: word(earlyVariable(scope, early)), type: shown(scope.plan, early.type) };
  const { code, type } = node.kind === "Index" ? element(scope, node) : variableAt(scope, node);
  return { code: { ...code, at: node.start }, type };
}

/** Changes a place that is read too. The pass must know its box, and erasure's cast comes first. */
function changing(scope: Scope, target: Java.Expression, change: (place: Expression) => Expression): Value {
  const node = withoutParentheses(target);
  const own = shown(scope.plan, target.type);
  const typed = (value: Value): Value => (value.type === ANY ? exactly(scope, value, own) : value);
  const { code, type } = place(scope, target);
  const cast = valueCast(scope.plan, node);
  if (!cast || code.kind !== "member") {
    const changed = typed({ code, type });
    return { code: change(changed.code), type: changed.type };
  }
  const held =
    node.kind === "Select" && code.object.kind !== "word"
      ? temporary(scope, "holder", annotation(scope, node.target.type))
      : undefined;
  const read = held ? { ...code, object: binary(held, "=", code.object) } : code;
  const changed = typed({ code: held ? { ...code, object: held } : code, type });
  return { code: binary(checking(scope, read, cast, node), ",", change(changed.code)), type: changed.type };
}

export function update(scope: Scope, { operator, operand: target, isPrefix }: Java.Update): Value {
  return changing(scope, target, (place) => ({ kind: isPrefix ? "prefix" : "postfix", operator, operand: place }));
}

export function assignment(scope: Scope, node: Java.Assignment): Value {
  const { target, operator, value } = node;
  if (operator !== "=") {
    const right = (code: Expression): Expression =>
      operator === "^=" && value.type === BOOLEAN ? widened(code) : code;
    return changing(scope, target, (place) =>
      binary(place, operator, placed(scope, right(operand(scope, value)), target.end, value)),
    );
  }
  const inner = withoutParentheses(target);
  const type = shown(scope.plan, target.type);
  if (inner.kind === "Index" && isCheckedStore(scope.plan, target, value)) {
    const args = [expression(scope, inner.array).code, into(scope, inner.index, INT, INT), into(scope, value, type)];
    return { code: helper(scope, "storeElement", ...args), type };
  }
  const slot = place(scope, target);
  const converted = (inner.kind === "Index" ? into : stored)(scope, value, slot.type, target.type);
  const code = placed(scope, converted, target.end, value);
  const result = { code: binary(slot.code, "=", code), type: slot.type };
  return slot.type === ANY && node.parent.kind !== "ExpressionStatement" ? exactly(scope, result, type) : result;
}

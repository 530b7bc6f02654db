// JLS 15.14, 15.15, 15.26.
import { isCheckedStore } from "../plan/arrays";
import { binary } from "../print/build";
import type * as Java from "../syntax/tree";
import { withoutParentheses } from "../syntax/walk";
import { INT } from "../types/index";
import { element } from "./arrays";
import { exactly } from "./conversions";
import { expression, into, placed, stored } from "./expressions";
import { hasEffects, needsInitializing, variableAt } from "./names";
import { operand } from "./operators";
import { helper, type Scope, temporary, type Value } from "./scope";
import { ANY, shown } from "./shownTypes";
import { written } from "./types";

function place(scope: Scope, target: Java.Expression): Value {
  const node = withoutParentheses(target) as Java.Name | Java.Select | Java.Index;
  const { code, type } = node.kind === "Index" ? element(scope, node) : variableAt(scope, node);
  return { code: { ...code, at: node.start }, type };
}

/** A place that is read too, and whose box the pass must therefore know. */
function changedPlace(scope: Scope, target: Java.Expression): Value {
  const value = place(scope, target);
  return value.type === ANY ? exactly(scope, value, shown(scope.plan, target.type)) : value;
}

export function update(scope: Scope, { operator, operand: target, isPrefix }: Java.Update): Value {
  const { code, type } = changedPlace(scope, target);
  return { code: { kind: isPrefix ? "prefix" : "postfix", operator, operand: code }, type };
}

export function assignment(scope: Scope, node: Java.Assignment): Value {
  const { target, operator, value } = node;
  if (operator !== "=") {
    const { code, type } = changedPlace(scope, target);
    return { code: binary(code, operator, placed(scope, operand(scope, value), target.end, value)), type };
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
  const field = "symbol" in inner && inner.symbol?.kind === "field" ? inner.symbol : undefined;
  if (field?.isStatic && needsInitializing(scope, field.owner) && hasEffects(value)) {
    // JLS 12.4.1: the class is initialised when the field is assigned, and so after the value is computed.
    const held = temporary(scope, "value", written(scope, type));
    return { code: binary(binary(held, "=", code), ",", binary(slot.code, "=", held)), type };
  }
  const result = { code: binary(slot.code, "=", code), type: slot.type };
  return slot.type === ANY && node.parent.kind !== "ExpressionStatement" ? exactly(scope, result, type) : result;
}

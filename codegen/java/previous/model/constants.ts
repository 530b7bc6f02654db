import { memoize } from "../memoize";
import type { JavaNode } from "../syntax/node";
import type { Member } from "./classes";
import { memberType } from "./members";
import { isName, meaningOf } from "./names";
import { isType, STRING } from "./types";

const OPERATIONS = [
  "parenthesized_expression",
  "unary_expression",
  "binary_expression",
  "operator_chain",
  "ternary_expression",
];

/** JLS 4.12.4: a constant variable, which needs no initialisation of its class. */
export const isConstant = memoize((field: Member): boolean => {
  const value = field.kind === "field" && field.isFinal ? field.node.find("value") : undefined;
  if (!value) return false;
  return (memberType(field).kind === "primitive" || isType(memberType(field), STRING)) && isConstantExpression(value);
}, false);

/** JLS 15.29. A local variable counts as a constant if `withLocals` is set. */
export function isConstantExpression(node: JavaNode, withLocals = false): boolean {
  if (node.is(...OPERATIONS)) return node.parts.every((part) => isConstantExpression(part, withLocals));
  if (node.is("cast_expression")) return isConstantExpression(node.get("value"), withLocals);
  if (!isName(node))
    return node.is("true", "false") || (node.type.endsWith("_literal") && !node.is("null_literal", "class_literal"));
  const meaning = meaningOf(node);
  if (meaning.kind === "field") return isConstant(meaning.field);
  return meaning.kind === "local" ? withLocals : meaning.kind === "other field" && meaning.owner !== undefined;
}

import { CLASS_BODIES, type JavaNode } from "../syntax/node";

const STATEMENT_HOLDERS = ["block", "constructor_body", "switch_block_statement_group", "labeled_statement"];

/** The grammar has one node for the switch statement and the switch expression. */
export function isSwitchStatement(node: JavaNode): boolean {
  const { parent, field } = node;
  if (!node.is("switch_expression")) return false;
  if (parent.is("expression_statement")) return !parent.parent.is("switch_rule");
  return parent.is(...STATEMENT_HOLDERS) || (parent.type.endsWith("_statement") && BODIES.includes(field!));
}

const BODIES = ["body", "consequence", "alternative"];

/** The switch expression to which a `yield`, or the expression after an arrow, gives its value. */
export function yieldTarget(statement: JavaNode): JavaNode | undefined {
  let target = statement.ancestor("switch_expression");
  if (statement.is("expression_statement")) {
    return statement.parent.is("switch_rule") && !isSwitchStatement(target!) ? target : undefined;
  }
  while (target && isSwitchStatement(target)) target = target.ancestor("switch_expression");
  return target;
}

/** JLS 15.28.1: the result expressions. */
export function switchResults(node: JavaNode): JavaNode[] {
  return node
    .descendants((part) => part.is(...CLASS_BODIES))
    .filter((part) => part.is("yield_statement", "expression_statement") && yieldTarget(part) === node)
    .map((statement) => statement.parts[0]);
}

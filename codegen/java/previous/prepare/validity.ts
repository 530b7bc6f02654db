// What javac refuses, but the pass and the type check would let through. Each check reports only what is certain.
import { isConstantExpression } from "../model/constants";
import { typeOf } from "../model/expressionTypes";
import { endsAbruptly } from "../model/locals";
import { writtenType } from "../model/members";
import { targetType } from "../model/targetTypes";
import { BOOLEAN, isType, library, primitive, VOID } from "../model/types";
import { invalid } from "../problems";
import { isAssigned, type JavaNode } from "../syntax/node";
import { usesOfVariable } from "./variables";

const CONDITIONALS = ["if_statement", "while_statement", "do_statement", "for_statement", "ternary_expression"];

export function checkValidity(node: JavaNode): void {
  if (node.field === "condition" && node.parent.is(...CONDITIONALS)) checkCondition(node);
  if (node.is("block", "constructor_body", "switch_block_statement_group")) checkFlow(node);
  if (node.is("local_variable_declaration")) node.all("declarator").forEach(checkAssigned);
  if (node.type.endsWith("point_literal")) checkFloatSlot(node.parent.is("unary_expression") ? node.parent : node);
}

function checkCondition(condition: JavaNode): void {
  const type = typeOf(condition);
  if (type && type.kind !== "variable" && !isType(type, BOOLEAN) && !isType(type, library("java.lang.Boolean"))) {
    invalid(condition, "a condition must be a boolean");
  }
}

/** JLS 14.22, 8.4.7. */
function checkFlow(block: JavaNode): void {
  const { parts, parent } = block;
  const unreachable = parts.find((_, index) => index > 0 && endsAbruptly(parts[index - 1]));
  if (unreachable) invalid(unreachable, "this statement is unreachable");
  if (parent.is("method_declaration") && !isType(writtenType(parent.get("name")), VOID) && surelyCompletes(block)) {
    invalid(parent.get("name"), "the method must return a value on every path");
  }
}

function surelyCompletes(statement: JavaNode | undefined): boolean {
  if (!statement) return true;
  if (statement.is("block")) return surelyCompletes(statement.parts.at(-1));
  if (statement.is("if_statement"))
    return [statement.get("consequence"), statement.find("alternative")].some(surelyCompletes);
  const condition = statement.is("while_statement", "for_statement") ? statement.find("condition") : undefined;
  if (condition) return !isConstantExpression(condition, true);
  return (
    statement.is("enhanced_for_statement", "local_variable_declaration") ||
    (statement.is("expression_statement") && !statement.child("switch_expression"))
  );
}

/** JLS 16, for a variable that nothing assigns. */
function checkAssigned(declarator: JavaNode): void {
  const uses = usesOfVariable(declarator.get("name"));
  const isSet = (use: JavaNode): boolean => isAssigned(use) && !use.parent.is("update_expression");
  if (!declarator.find("value") && uses.length > 0 && !uses.some(isSet))
    invalid(uses[0], `\`${uses[0].text}\` might not have been assigned`);
}

/** JLS 5.2. The pass reads such a literal as a float, since the converter drops the suffix from unprepared Java. */
function checkFloatSlot(value: JavaNode): void {
  const isSlot = value.parent.is(
    "variable_declarator",
    "assignment_expression",
    "return_statement",
    "array_initializer",
  );
  if (isSlot && isType(typeOf(value), primitive("double")) && isType(targetType(value), primitive("float"))) {
    invalid(value, "a double does not fit a float", "Add the suffix `f`.");
  }
}

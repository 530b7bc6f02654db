// JLS 14.11, 15.28. The converter knows only the old switch statement, skips what follows a `default`, and crashes on
// most labels. So every form becomes the old one, and each label a string that stands for it.
import { isInScope, localType, typeOf } from "../model/expressionTypes";
import { endsAbruptly } from "../model/locals";
import { isSwitchStatement, yieldTarget } from "../model/switches";
import { targetType } from "../model/targetTypes";
import { library } from "../model/types";
import { unsupported } from "../problems";
import { type JavaNode, unparenthesized } from "../syntax/node";
import { isInSequence } from "./statements";
import { classText, javaType, typeText } from "./types";
import { outlivesItsGroup } from "./variables";
import type { Rules, Writer } from "./writer";

export const switchRules: Rules = {
  switch_expression(node, writer) {
    if (isSwitchStatement(node)) return switchStatement(node, writer);
    const target = targetType(node);
    const type = target && isInScope(target, node) ? target : typeOf(node);
    if (!type)
      unsupported(
        node,
        "a switch expression whose type is not evident",
        "Assign it to a variable with a declared type.",
      );
    const result = writer.aside(`: ${type && typeText(type, writer)}`, node, "attached");
    return writer.template(node, ["(", ")()"], [`() ${result} -> {\n${switchStatement(node, writer)}\n}`]);
  },
  yield_statement: (node, writer) => `return ${writer.write(node.parts[0])};`,
  expression_statement(node, writer) {
    if (isSwitchStatement(node.parts[0])) return writer.write(node.parts[0]);
    return yieldTarget(node) ? `return ${writer.write(node.parts[0])};` : undefined;
  },
  switch_label(node, writer) {
    if (node.child("default")) return `case "${writer.text("", node, "defaultLabel")}"`;
    return node.parts.map((value) => `case "${writer.bypass(value)}"`).join(": ");
  },
  switch_rule(node, writer) {
    const [label, body] = node.parts;
    const goesOn = isSwitchStatement(node.parent.parent) && !endsAbruptly(body);
    const gap = writer.gap(node.child("->")!, body);
    return `${writer.write(label)}:${gap}${writer.write(body)}${goesOn ? " break;" : ""}`;
  },
};

/** `return switch …` needs no function around the switch. */
export function returnedSwitch(node: JavaNode, writer: Writer): string | undefined {
  const value = node.parts[0] && unparenthesized(node.parts[0]);
  if (!value?.is("switch_expression")) return undefined;
  return isInSequence(node) ? switchStatement(value, writer) : `{\n${switchStatement(value, writer)}\n}`;
}

/** A switch expression gives its value by `return`. */
function switchStatement(node: JavaNode, writer: Writer): string {
  const [condition, body] = [node.get("condition").parts[0], node.get("body")];
  const contents = body.parts.flatMap(({ parts }) => parts);
  const labels = contents.filter((part) => part.is("switch_label"));
  const selector = writer.write(condition);
  const variables = contents
    .flatMap((statement) => statement.all("declarator"))
    .map((declarator) => declarator.get("name"));
  const shared = variables.filter(outlivesItsGroup).map((variable) => {
    const type = localType(variable);
    if (!type) unsupported(variable, "a `var` that later cases of the switch use", "Give it a type.");
    writer.renamed.set(variable, writer.freshName(variable.text));
    return `${type && javaType(type, variable, writer)} ${writer.text(writer.variableName(variable), variable)};`;
  });
  const statement = `switch (${selector})${writer.gap(node.get("condition"), body)}${writer.write(body)}`;
  if (isSwitchStatement(node)) {
    writer.pending!.push(...shared);
    return statement;
  }
  const error = (): string => writer.text(classText(library("java.lang.IncompatibleClassChangeError"), writer), node);
  return [
    ...shared,
    statement,
    ...(labels.some((label) => label.child("default")) ? [] : [`throw new ${error()}();`]),
  ].join("\n");
}

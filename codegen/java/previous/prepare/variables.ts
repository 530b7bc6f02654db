import { groupBy, memoize } from "../memoize";
import { parameterName, parametersOf } from "../model/classes";
import { isConstantExpression } from "../model/constants";
import { localType } from "../model/expressionTypes";
import { localIn } from "../model/locals";
import { writtenType } from "../model/members";
import { isName, meaningOf } from "../model/names";
import { INT, isType } from "../model/types";
import { invalid, unsupported } from "../problems";
import type { JavaFile } from "../syntax/file";
import { CLASS_BODIES, isAssigned, isInert, type JavaNode } from "../syntax/node";
import { valueOf } from "./arrays";
import { capturedTypes, javaType, typedArray, typeText } from "./types";
import type { Rules, Writer } from "./writer";

export const variableRules: Rules = {
  /** The converter drops `final`, and takes `int a, b[]` for two ints. */
  local_variable_declaration(node, writer) {
    const declarators = node.all("declarator");
    const [first, ...others] = declarators.map((declarator) => declaration(declarator.get("name"), writer));
    if (node.field !== "init") return [first, ...others].join("\n");
    if (new Set(declarators.map((declarator) => declarator.find("dimensions")?.text)).size > 1) {
      unsupported(node, "a loop with variables of different array types", "Declare them before the loop.");
    }
    const untyped = others.map((text) => text.slice(text.indexOf(" ")));
    return `${[first, ...untyped].map((text) => text.slice(0, -1)).join(",")};`;
  },
};

const usesByVariable = memoize((file: JavaFile) =>
  groupBy(
    file.root.descendants(isInert).filter((node) => node.is("identifier") && isName(node)),
    (node) => {
      const meaning = meaningOf(node);
      return meaning.kind === "local" ? meaning.variable : undefined;
    },
  ),
);

export function usesOfVariable(variable: JavaNode): JavaNode[] {
  return usesByVariable(variable.file).get(variable) ?? [];
}

/** JLS 6.3: the scope of a variable declared in a switch group spans later groups, which skip its declaration. */
export function outlivesItsGroup(variable: JavaNode): boolean {
  const group = variable.parent.parent.parent;
  return group.is("switch_block_statement_group") && usesOfVariable(variable).some((use) => !group.contains(use));
}

/** ` = value`, or nothing for a declarator without one. */
export function initializerOf(declarator: JavaNode, writer: Writer): string {
  const value = declarator.find("value");
  return value ? ` =${writer.gap(declarator.child("=")!, value)}${valueOf(value, writer)}` : "";
}

function declaration(variable: JavaNode, writer: Writer): string {
  const type = writtenType(variable);
  const initializer = initializerOf(variable.parent, writer);
  if (outlivesItsGroup(variable))
    return initializer && `${writer.text(writer.variableName(variable), variable)}${initializer};`;
  return `${type ? javaType(type, variable, writer) : "var"} ${declaredName(variable, writer)}${initializer};`;
}

/** The placeholder that declares a variable, which tells the repairs whether it is to be `const`. */
export function declaredName(variable: JavaNode, writer: Writer, annotation = ""): string {
  checkUnique(variable);
  const holder = variable.parent.is("variable_declarator") ? variable.parent.parent : variable.parent;
  const value = variable.parent.find("value");
  const assignment = usesOfVariable(variable).find(isAssigned);
  if (assignment && value && holder.has("final"))
    invalid(assignment, `the final variable \`${variable.text}\` cannot be assigned`);
  // To the pass a `const` is `final`, and a constant int can be narrowed and changes the type of `?:` (JLS 5.2, 15.25).
  const wouldBecomeConstant =
    !holder.has("final") && value && isType(localType(variable), INT) && isConstantExpression(value, true);
  const isConst = value && !assignment && (!wouldBecomeConstant || holder.is("enhanced_for_statement"));
  return writer.text(writer.variableName(variable) + annotation, variable, isConst ? "constVariable" : "text");
}

/** JLS 6.4: a local variable may not shadow another. */
function checkUnique(variable: JavaNode): void {
  for (let inner = variable, scope = variable.parent; !scope.is(...CLASS_BODIES); inner = scope, scope = scope.parent) {
    if (localIn(scope, inner, variable, variable.text))
      invalid(variable, `the variable \`${variable.text}\` is declared twice`);
  }
}

/** Whether an array variable is used for more than its length and its elements' values. */
export function mayChangeArray(variable: JavaNode): boolean {
  return usesOfVariable(variable).some((use) => {
    if (use.parent.is("array_access")) return isAssigned(use.parent);
    return !use.parent.is("field_access", "enhanced_for_statement", "binary_expression");
  });
}

/** The parameter list of a method or constructor, and the statements that must open its body. */
export function parameters(node: JavaNode, writer: Writer, leading: readonly string[] = []): [string, string[]] {
  const opening: string[] = [];
  const texts = parametersOf(node).map((parameter) => {
    const variable = parameterName(parameter);
    const type = writtenType(variable)!;
    const layout = writer.gap(parameter.parent.children[parameter.index - 1], parameter);
    if (type.kind !== "array" || !parameter.is("spread_parameter")) {
      const captured = capturedTypes(parameter, writer).type;
      const typed = captured ? writer.text(captured, parameter) : javaType(type, parameter, writer);
      return `${layout}${typed} ${declaredName(variable, writer)}`;
    }
    // A rest parameter is a JavaScript array, where Java's code expects a typed one.
    const typed = typedArray(type.element);
    let name = writer.variableName(variable);
    if (typed && mayChangeArray(variable)) {
      const rest = writer.freshName(`${name}List`);
      const copy = writer.text(`${typed}.from(${rest})`, variable);
      opening.push(`${javaType(type, parameter, writer)} ${writer.text(name, variable)} = ${copy};`);
      name = rest;
    }
    const element = typeText({ kind: "array", element: type.element }, writer);
    const text = typed ? typeText(type.element, writer) : element.slice(0, -2);
    return `${layout}${writer.text(text, parameter)}... ${writer.text(name, variable)}`;
  });
  return [`(${[...leading, ...texts].join(",")})`, opening];
}

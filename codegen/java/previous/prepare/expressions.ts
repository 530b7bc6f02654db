import { isConstantExpression } from "../model/constants";
import { typeOf } from "../model/expressionTypes";
import { libraryFunction } from "../model/library";
import { typeFrom } from "../model/typeNames";
import { isType, type JavaType, library, OBJECT, primitive, STRING } from "../model/types";
import { differs, invalid, unsupported } from "../problems";
import { type JavaNode, unparenthesized } from "../syntax/node";
import { checkJreeTypeTest } from "./jree";
import { classText, javaType, typedArray, typeText } from "./types";
import type { Rules, Writer } from "./writer";

const STRICT: Readonly<Record<string, string>> = { "==": "===", "!=": "!==" };
const BOXES: Readonly<Record<string, string>> = {
  boolean: "Boolean",
  byte: "Byte",
  short: "Short",
  char: "Character",
  int: "Integer",
  long: "Long",
  float: "Float",
  double: "Double",
};

export const expressionRules: Rules = {
  cast_expression: cast,
  instanceof_expression: instanceOf,
  binary_expression(node) {
    const isComparison = node.get("operator").text in STRICT;
    if (isComparison && node.parts.every((part) => isType(typeOf(part), STRING)) && !isConstantExpression(node)) {
      differs(node, "strings are compared by their content here, where Java compares identity", "Use `equals`.");
    }
    return undefined;
  },
  /** The converter recurses once for each operator, so a long chain goes through it as a list. */
  operator_chain(node, writer) {
    const operators = node.children.filter((child) => !child.isNamed).map(({ text }) => ` ${STRICT[text] ?? text} `);
    const operands = node.parts.map((part) => {
      const before = node.children.slice(Math.max(0, part.index - 2), part.index + 1);
      return (
        before
          .slice(1)
          .map((child, index) => writer.gap(before[index], child))
          .join("") + writer.write(part)
      );
    });
    return writer.template(node, ["", ...operators, ""], operands);
  },
  class_literal(node, writer) {
    const type = typeFrom(node.parts[0]);
    if (type.kind === "array" || (type.kind === "primitive" && !BOXES[type.name])) {
      unsupported(node, "the class literal of an array or of void", "Compare `getClass()` of two values instead.");
    }
    const box = type.kind === "primitive" && library(`java.lang.${BOXES[type.name]}`);
    return writer.text(box ? `${classText(box, writer)}.TYPE` : `${classText(type, writer)}.class`, node);
  },
};

/** JLS 15.16: a cast binds tighter than any operator, and `as` does not. */
export function asOperand(node: JavaNode, text: string): string {
  const operations = [
    "binary_expression",
    "operator_chain",
    "unary_expression",
    "instanceof_expression",
    "method_reference",
  ];
  return node.parent.is(...operations) || ["object", "array"].includes(node.field!) ? `(${text})` : text;
}

function cast(node: JavaNode, writer: Writer): string {
  const [type, value] = [typeFrom(node.get("type")), node.get("value")];
  if (unparenthesized(value).is("lambda_expression", "method_reference")) return writer.write(value);
  checkJreeTypeTest(node, type);
  const as = (target: JavaType, operand: string): string =>
    writer.isBypassing ? `${operand} as ${typeText(target, writer)}` : `(${javaType(target, node, writer)}) ${operand}`;
  let operand = writer.write(value);
  if (value.is("unary_expression", "update_expression", "switch_expression")) operand = `(${operand})`;
  // `1.1 as float` is the literal 1.1f, which is rounded once.
  if (isType(type, primitive("float")) && isDoubleLiteral(value)) operand = as(primitive("double"), operand);
  return asOperand(node, as(type, operand));
}

function isDoubleLiteral(node: JavaNode): boolean {
  if (node.is("parenthesized_expression", "unary_expression")) return isDoubleLiteral(node.parts[0]);
  return node.type.endsWith("point_literal") && isType(typeOf(node), primitive("double"));
}

/** JLS 15.20.2. A pattern's variable is declared before the statement, and assigned when the test succeeds. */
function instanceOf(node: JavaNode, writer: Writer): string {
  const [left, type, variable] = [node.get("left"), typeFrom(node.get("right")), node.find("name")];
  const array = type.kind === "array" ? typedArray(type.element) : undefined;
  if (type.kind === "primitive" || type.kind === "variable") invalid(node, "`instanceof` needs a class");
  if ((type.kind === "array" && !array) || libraryFunction(type)) {
    unsupported(node, "`instanceof` with this type, which leaves no trace at run time,", "Wrap the value in a class.");
  }
  checkJreeTypeTest(node, type);
  const test = (value: string): string => `${value} instanceof ${writer.text(array ?? classText(type, writer), node)}`;
  if (!variable) return test(writer.write(left));
  if (!writer.pending) {
    unsupported(variable, "a pattern variable outside a statement", "Use a method, or a lambda with a block.");
    return "true";
  }
  const declare = (name: string, declared: JavaType): string => {
    writer.pending!.push(`${javaType(declared, node, writer)} ${writer.text(name, variable)};`);
    return writer.text(name, variable);
  };
  const isRival = (other: JavaNode): boolean =>
    other !== variable &&
    other.field === "name" &&
    !other.parent.is("method_invocation") &&
    other.text === variable.text;
  if (node.ancestor("method_declaration", "class_body", "enum_body", "interface_body")!.descendants().some(isRival)) {
    writer.renamed.set(variable, writer.freshName(variable.text));
  }
  const name = declare(writer.variableName(variable), type);
  const subject = left.is("identifier") ? writer.write(left) : declare(writer.freshName("subject"), OBJECT);
  const first = left.is("identifier") ? subject : `(${subject} = ${writer.write(left)})`;
  const matched = `${test(first)} && (${name} = (${javaType(type, node, writer)}) ${subject}) != null`;
  return node.parent.is("parenthesized_expression") ? matched : `(${matched})`;
}

// JLS 15.10: the converter loses the sizes of `new int[2][3]`, and the type of `new int[] {…}`.
import { typeOf } from "../model/expressionTypes";
import { targetType } from "../model/targetTypes";
import { BOOLEAN, isType, type JavaType, sameErasure } from "../model/types";
import type { JavaNode } from "../syntax/node";
import { asOperand } from "./expressions";
import { javaType, typedArray, typeText } from "./types";
import type { Rules, Writer } from "./writer";

/** From this many nodes on, a table of plain values goes around the converter, which would take minutes. */
const LARGE_TABLE = 500;
const BRACKETS: Readonly<Record<string, string>> = { "{": "[", "}": "]" };
const PLAIN_NODES = [
  "array_initializer",
  "cast_expression",
  "unary_expression",
  "parenthesized_expression",
  "identifier",
  "field_access",
  "true",
  "false",
];

export const arrayRules: Rules = {
  array_creation_expression(node, writer) {
    const type = typeOf(node)!;
    const value = node.find("value");
    const sizes = node.parts.filter((part) => part.is("dimensions_expr"));
    if (!value)
      return newArray(
        node,
        type,
        sizes.map(({ parts }) => writer.write(parts.at(-1)!)),
        writer,
      );
    const literal = valueOf(value, writer);
    const slot = node.parent.is("argument_list", "ternary_expression", "cast_expression")
      ? undefined
      : targetType(node);
    return slot && sameErasure(slot, type) ? literal : asOperand(node, `(${javaType(type, node, writer)}) ${literal}`);
  },
  array_initializer(node, writer) {
    if (writer.isBypassing) return writer.children(node, ({ type }) => BRACKETS[type]);
    const parts = node.descendants();
    return parts.length > LARGE_TABLE && parts.every(isPlain) ? writer.bypass(node) : undefined;
  },
};

/** Whether the node is written the same in both languages, once its names, literals and casts are. */
function isPlain(node: JavaNode): boolean {
  if (node.is("binary_expression")) return !["==", "!="].includes(node.get("operator").text);
  return node.is(...PLAIN_NODES) || /_(literal|type|fragment|sequence)$/.test(node.type);
}

/** A variable's initialiser as an expression, which a bare `{…}` is not. The converter drops the `new Object[]`. */
export function valueOf(initializer: JavaNode, writer: Writer): string {
  const text = writer.write(initializer);
  return text.startsWith("{") ? `new Object[]${text}` : text;
}

export function newArray(node: JavaNode, type: JavaType, sizes: readonly string[], writer: Writer): string {
  const element = sizes.reduce((outer) => (outer.kind === "array" ? outer.element : outer), type);
  const typed = typedArray(element);
  if (sizes.length === 1)
    return `new ${writer.text(typed ?? `Array<${typeText(element, writer)}>`, node)}(${sizes[0]})`;
  const helper = `${writer.imports.runtime("newArray")}<${typeText(type, writer)}>`;
  const innermost = typed ?? (isType(element, BOOLEAN) ? "false" : "null");
  return `${writer.text(helper, node)}(${writer.text(innermost, node)}, ${sizes.join(", ")})`;
}

// V8 does not take `Hash.PRIME` for a constant inside `Hash`, which makes long arithmetic on it several times slower.
// So a long constant that its module computes with is declared as a `const` of that module.
import { memoize } from "../memoize";
import type { Member } from "../model/classes";
import { isConstant } from "../model/constants";
import { memberType } from "../model/members";
import { isName, meaningOf } from "../model/names";
import { isType, primitive } from "../model/types";
import type { JavaNode } from "../syntax/node";
import { typeText } from "./types";
import type { Writer } from "./writer";

function isOperand({ parent }: JavaNode): boolean {
  return parent.is("binary_expression", "operator_chain") || (parent.is("assignment_expression") && !parent.child("="));
}

/** Whether the value needs nothing else to be loaded, cannot throw, and is written alike in TypeScript. */
function isMadeOfLiterals(value: JavaNode): boolean {
  const isPlain = (node: JavaNode): boolean =>
    node.type.endsWith("_integer_literal") ||
    node.is("unary_expression", "parenthesized_expression") ||
    (node.is("binary_expression") && !node.get("operator").is("/", "%"));
  return value.descendants().every(isPlain);
}

function constantUsedAt(node: JavaNode): Member | undefined {
  const meaning = isName(node) && isOperand(node) ? meaningOf(node) : undefined;
  if (meaning?.kind !== "field") return undefined;
  const { field } = meaning;
  const isLong = field.isStatic && isConstant(field) && isType(memberType(field), primitive("long"));
  return isLong && /^[a-z]\w*$/i.test(field.name) && isMadeOfLiterals(field.node.get("value")) ? field : undefined;
}

/** The name of the `const` for each field that has one. It is in capitals, so it hides no global that the pass uses. */
export const longConstants = memoize(({ sources, imports }: Writer): ReadonlyMap<Member, string> => {
  const used = new Set(sources.flatMap(({ root }) => root.descendants()).flatMap((node) => constantUsedAt(node) ?? []));
  const own = [...used].filter(({ node }) => sources.includes(node.file));
  own.sort((a, b) => sources.indexOf(a.node.file) - sources.indexOf(b.node.file) || a.node.start - b.node.start);
  const inCapitals = (name: string): string => name.replace(/([a-z])([A-Z])/g, "$1_$2").toUpperCase();
  return new Map(own.map((field) => [field, imports.reserve(inCapitals(field.name))]));
});

/** The declarations, for the top of the module. */
export function writeLongConstants(writer: Writer): string {
  const lines = [...longConstants(writer)].map(([field, name]) => {
    const text = `const ${name}: ${typeText(memberType(field), writer)} = ${writer.bypass(field.node.get("value"))};`;
    return `/*${writer.placeholders.add(text, undefined, "text", true)}*/`;
  });
  return lines.join("\n");
}

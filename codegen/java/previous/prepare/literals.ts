// JLS 3.10: the converter drops the `f` and `d` suffixes, and copies spellings that TypeScript lacks.
import { Double, Float } from "../../../../runtime";
import { withoutJavaEscapes } from "../../../pass/emitted/tokenFaults";
import { invalid } from "../problems";
import type { JavaNode } from "../syntax/node";
import { asOperand } from "./expressions";
import type { Rules, Writer } from "./writer";

export const literalRules: Rules = {
  decimal_integer_literal: integer,
  hex_integer_literal: integer,
  octal_integer_literal: integer,
  binary_integer_literal: integer,
  decimal_floating_point_literal: floatingPoint,
  hex_floating_point_literal: floatingPoint,
  character_literal(node, writer) {
    const text = checkedEscapes(node, node.text);
    if (text.slice(1, -1).replace(/\\(x..|u....|.)/g, "x").length !== 1)
      invalid(node, "a char literal holds one character");
    return writer.text(asOperand(node, `${text} as ${writer.imports.runtime("char", false)}`), node);
  },
  string_literal: (node, writer) =>
    writer.text(checkedEscapes(node, node.text.startsWith('"""') ? textBlock(node.text) : node.text), node),
};

function integer(node: JavaNode, writer: Writer): string {
  const isLong = /l$/i.test(node.text);
  const digits = node.text
    .replace(/l$/i, "")
    .replace(/_+/g, "_")
    .replace(/^0_?(?=\d)/, "0o");
  const bits = isLong ? 64n : 32n;
  const isNegated = node.parent.is("unary_expression") && node.parent.children[0].is("-");
  const limit = /^0./.test(digits) ? 2n ** bits : 2n ** (bits - 1n) + (isNegated ? 1n : 0n);
  if (/^0o.*[89]/.test(digits)) invalid(node, "an octal literal has the digits 0 to 7");
  else if (BigInt(digits.replaceAll("_", "")) >= limit)
    invalid(node, `the number is too large for ${isLong ? "a long" : "an int"}`);
  return writer.text(digits + (isLong ? "n" : ""), node);
}

function floatingPoint(node: JavaNode, writer: Writer): string {
  const isFloat = /f$/i.test(node.text);
  const isHex = node.is("hex_floating_point_literal");
  const plain = node.text.replaceAll("_", "");
  if (isHex && !/p/i.test(plain)) {
    invalid(node, "a hexadecimal floating-point literal needs an exponent");
    return "0";
  }
  const value = isFloat ? Float.parseFloat(plain) : Double.parseDouble(plain);
  const isZero = !/[1-9a-f]/i.test(plain.replace(isHex ? /p.*/i : /[edf].*/i, ""));
  if (value === Infinity || (value === 0 && !isZero)) invalid(node, "the number is out of range for its type");
  let text = isHex
    ? String(value)
    : node.text
        .replace(/[fd]$/i, "")
        .replace(/_+/g, "_")
        .replace(/^0[0_]*(?=\d)/, "");
  if (!/[.e]/i.test(text)) text += ".0";
  return writer.text(isFloat ? asOperand(node, `${text} as ${writer.imports.runtime("float", false)}`) : text, node);
}

function checkedEscapes(node: JavaNode, literal: string): string {
  for (const [escape] of literal.matchAll(/\\(u[\da-f]{4}|.)/gis)) {
    if (!/^\\([btnfrs"'\\0-7]|u....)$/.test(escape)) invalid(node, `\`${escape}\` is not an escape sequence`);
  }
  return withoutJavaEscapes(literal);
}

/** JLS 3.10.6: the string literal that a text block stands for, still with Java's escapes. */
function textBlock(block: string): string {
  const lines = block.slice(block.indexOf("\n") + 1, -3).split("\n");
  const significant = lines.filter((line, index) => line.trim() !== "" || index === lines.length - 1);
  const indent = significant.reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  const content = lines.map((line) => line.slice(indent).trimEnd()).join("\n");
  const spelled: Record<string, string> = { "\\\n": "", "\n": "\\n", '"': '\\"' };
  return `"${content.replace(/\\.|["\n]/gs, (found) => spelled[found] ?? found)}"`;
}

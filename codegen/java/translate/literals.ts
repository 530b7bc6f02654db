// JLS 3.10, in the spellings by which the pass knows each type.
import { binary, NULL as NULL_WORD, prefix, text, word } from "../print/build";
import type { Expression } from "../print/tree";
import type { Literal } from "../syntax/tree";
import { CHAR, type Constant, DOUBLE, FLOAT, INT, NULL, type Type } from "../types/index";
import { castTo } from "./conversions";
import type { Scope, Value } from "./scope";

export function literal(scope: Scope, node: Literal): Value {
  const { literalKind, value, type } = node;
  if (value === null) return { code: NULL_WORD, type: NULL };
  if (literalKind === "int" || literalKind === "long") {
    const digits = node.text
      .replace(/l$/i, "")
      .replace(/_+/g, "_")
      .replace(/^0_?(?=\d)/, "0o");
    return { code: word(literalKind === "long" ? `${digits}n` : digits), type };
  }
  if ((literalKind !== "float" && literalKind !== "double") || /^0x/i.test(node.text))
    return constant(scope, value, type);
  const digits = node.text
    .replace(/[fd]$/i, "")
    .replace(/_+/g, "_")
    .replace(/^0[0_]*(?=\d)/, "");
  return literalKind === "float" ? castTo(scope, decimal(digits), FLOAT) : { code: decimal(digits), type };
}

/** Without a point or an exponent, the pass would read an int. */
function decimal(digits: string): Expression {
  return word(/[.e]/i.test(digits) ? digits : `${digits}.0`);
}

/** The value of a constant expression, where its name cannot be used. */
export function constant(scope: Scope, value: Constant, type: Type): Value {
  if (typeof value === "string") return { code: text(value), type };
  if (typeof value === "boolean" || type.kind !== "primitive") return { code: word(String(value)), type };
  if (type === CHAR) return castTo(scope, text(String.fromCharCode(Number(value))), CHAR);
  const isNegative = value < 0 || Object.is(value, -0);
  const size = magnitude(isNegative ? -value : value, type);
  const code = isNegative ? prefix("-", size) : size;
  return typeof value === "bigint" || type === INT || type === DOUBLE ? { code, type } : castTo(scope, code, type);
}

function magnitude(value: number | bigint, type: Type): Expression {
  if (typeof value === "bigint") return word(`${value}n`);
  if (type !== FLOAT && type !== DOUBLE) return word(String(value));
  return Number.isFinite(value) ? decimal(String(value)) : binary(word(value > 0 ? "1.0" : "0.0"), "/", word("0.0"));
}

// JLS 3.10.1 and 3.10.2.
import { parseFloat32, parseFloat64 } from "../../../runtime/numbers/parseFloat";
import type { Token } from "./lexer";
import { SyntaxProblem } from "./syntaxProblem";
import type { Literal } from "./tree";

type NumberLiteral = Pick<Literal, "literalKind" | "value">;

const INTEGER = /^(?:0|[1-9]\d*|0[0-7]+|0x[\da-f]+|0b[01]+)$/;
const DECIMAL = /^([\d.]+)(?:e[-+]?\d+)?[fd]?$/;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f.]+)p[-+]?\d+[fd]?$/;

/** The least int and long may be written in decimal only after a minus. */
export function numberLiteral(token: Token, isNegated: boolean): NumberLiteral {
  if (/^(?:0|[1-9]\d{0,8})$/.test(token.text)) return { literalKind: "int", value: Number(token.text) };
  const written = token.text.toLowerCase();
  const isHex = written.startsWith("0x");
  const strayUnderscore = isHex ? /[^\da-f_]_|_(?![\da-f_])/ : /[^\d_]_|_(?![\d_])/;
  if (strayUnderscore.test(written)) throw malformed(token);
  const text = written.replaceAll("_", "");
  return (isHex ? /p/ : /[.efd]/).test(text) ? floating(text, token) : integer(text, token, isNegated);
}

function malformed(token: Token): SyntaxProblem {
  return new SyntaxProblem(`syntax error: \`${token.text}\` is not a number`, token);
}

function integer(text: string, token: Token, isNegated: boolean): NumberLiteral {
  const isLong = text.endsWith("l");
  const digits = isLong ? text.slice(0, -1) : text;
  if (!INTEGER.test(digits)) throw malformed(token);
  const value = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  const bits = isLong ? 64 : 32;
  const limit = digits[0] === "0" ? 1n << BigInt(bits) : (1n << BigInt(bits - 1)) + (isNegated ? 1n : 0n);
  if (value >= limit) {
    const message = `\`${token.text}\` is too large for ${isLong ? "a long" : "an int"}`;
    throw new SyntaxProblem(message, token, isLong ? "Use a BigInteger." : "Add the suffix `L`.");
  }
  const wrapped = BigInt.asIntN(bits, value);
  return isLong ? { literalKind: "long", value: wrapped } : { literalKind: "int", value: Number(wrapped) };
}

function floating(text: string, token: Token): NumberLiteral {
  const literalKind = text.endsWith("f") ? "float" : "double";
  const significand = (text.startsWith("0x") ? HEXADECIMAL : DECIMAL).exec(text)?.[1];
  if (!significand) throw malformed(token);
  const value = literalKind === "float" ? parseFloat32(text) : parseFloat64(text);
  if (value === Infinity || (value === 0 && /[^0.]/.test(significand))) {
    throw new SyntaxProblem(`\`${token.text}\` is out of range for a ${literalKind}`, token);
  }
  return { literalKind, value };
}

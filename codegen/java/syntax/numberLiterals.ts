// JLS 3.10.1 and 3.10.2.
import type { Token } from "./lexer";
import { SyntaxProblem } from "./syntaxProblem";
import type { Literal } from "./tree";

type NumberLiteral = Pick<Literal, "literalKind" | "value">;

const INTEGER = /^(?:0|[1-9]\d*|0[0-7]+|0x[\da-f]+|0b[01]+)$/;
const DECIMAL = /^(\d*)\.?(\d*)(?:e([-+]?\d+))?$/;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([-+]?\d+)$/;
const FORMATS = { float: { bits: 24, minExponent: -149 }, double: { bits: 53, minExponent: -1074 } };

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
  const digits = text.replace(/[fd]$/, "");
  const isHex = digits.startsWith("0x");
  const parts = (isHex ? HEXADECIMAL : DECIMAL).exec(digits);
  if (!parts) throw malformed(token);
  const [, whole, fraction, written = "0"] = parts;
  const significand = BigInt((isHex ? "0x" : "") + whole + fraction);
  if (significand === 0n) return { literalKind, value: 0 };
  const exponent = Number(written) - fraction.length * (isHex ? 4 : 1);
  // Far out of range, the power itself would be too large to compute.
  const isHopeless = Math.abs(exponent) > 1200 + 4 * digits.length;
  const scale = isHopeless ? 0n : (isHex ? 2n : 10n) ** BigInt(Math.abs(exponent));
  const [numerator, denominator] = exponent < 0 ? [significand, scale] : [significand * scale, 1n];
  const exact = isHopeless ? 0 : nearest(numerator, denominator, FORMATS[literalKind]);
  const value = literalKind === "float" ? Math.fround(exact) : exact;
  if (value === 0 || value === Infinity) {
    throw new SyntaxProblem(`\`${token.text}\` is out of range for a ${literalKind}`, token);
  }
  return { literalKind, value };
}

/** Rounds a fraction once, half to even. Going through a double would round a float twice. */
function nearest(numerator: bigint, denominator: bigint, { bits, minExponent }: typeof FORMATS.float): number {
  const lengthOf = (value: bigint): number => value.toString(2).length;
  for (let exponent = Math.max(lengthOf(numerator) - lengthOf(denominator) - bits, minExponent); ; exponent++) {
    const top = exponent < 0 ? numerator << BigInt(-exponent) : numerator;
    const bottom = exponent < 0 ? denominator : denominator << BigInt(exponent);
    const quotient = top / bottom;
    if (lengthOf(quotient) > bits) continue;
    const twiceRest = (top % bottom) * 2n;
    const roundsUp = twiceRest > bottom || (twiceRest === bottom && quotient % 2n === 1n);
    // In two steps, since the least powers of two are not normal numbers.
    const half = Math.trunc(exponent / 2);
    return Number(roundsUp ? quotient + 1n : quotient) * powerOfTwo(half) * powerOfTwo(exponent - half);
  }
}

function powerOfTwo(exponent: number): number {
  const power = Number(1n << BigInt(Math.abs(exponent)));
  return exponent < 0 ? 1 / power : power;
}

// JLS 15.29: the values of constant expressions.
import type { float } from "../../../../runtime/primitives";
import { doubleToString, floatToString } from "../../../../runtime/numbers/floatText";
import type { BinaryOperator, Unary } from "../../syntax/tree";
import type { Constant } from "../resolved";
import { BOOLEAN, BYTE, CHAR, DOUBLE, FLOAT, INT, LONG, SHORT, type Type } from "../types";
import { STRING } from "../wellKnown";

export function mayBeConstant(type: Type): boolean {
  return type.kind === "primitive" || type === STRING;
}

/** Undefined unless the type is one that such a constant can have. */
export function convertConstant(value: Constant | undefined, type: Type): Constant | undefined {
  if (typeof value === "string") return type === STRING ? value : undefined;
  if (typeof value === "boolean") return type === BOOLEAN ? value : undefined;
  if (value === undefined || type.kind !== "primitive" || type === BOOLEAN) return undefined;
  if (type === DOUBLE) return Number(value);
  if (type === FLOAT) return Math.fround(typeof value === "bigint" ? roundedToOdd(value) : value);
  if (type === LONG) return typeof value === "bigint" ? value : saturatedLong(value);
  const int =
    typeof value === "bigint"
      ? Number(BigInt.asIntN(32, value))
      : Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;
  return type === BYTE ? (int << 24) >> 24 : type === SHORT ? (int << 16) >> 16 : type === CHAR ? int & 0xffff : int;
}

/** A double that rounds to the same float as the long does: its last bit stands for all that are dropped. */
function roundedToOdd(value: bigint): number {
  const isExact = value === BigInt.asIntN(53, value) || (value & 0x7ffn) === 0n;
  return Number(isExact ? value : (value & ~0x7ffn) | 0x800n);
}

function saturatedLong(value: number): bigint {
  if (Math.abs(value) < 2 ** 63) return BigInt(Math.trunc(value));
  return value > 0 ? 2n ** 63n - 1n : value < 0 ? -(2n ** 63n) : 0n;
}

export function constantText(value: Constant, type: Type): string {
  if (type === CHAR) return String.fromCharCode(value as number);
  return type === FLOAT
    ? floatToString(value as float)
    : type === DOUBLE
      ? doubleToString(value as number)
      : String(value);
}

export function foldUnary(operator: Unary["operator"], value: Constant, type: Type): Constant {
  if (operator === "!") return !value;
  if (typeof value === "bigint")
    return BigInt.asIntN(64, operator === "-" ? -value : operator === "~" ? ~value : value);
  const result = operator === "-" ? -value : operator === "~" ? ~value : +value;
  return type === INT ? result | 0 : result;
}

/** The operands have been converted to `type`. A division by zero is no constant. */
export function foldBinary(operator: BinaryOperator, a: Constant, b: Constant, type: Type): Constant | undefined {
  switch (operator) {
    case "==":
      return a === b;
    case "!=":
      return a !== b;
    case "<":
      return a < b;
    case ">":
      return a > b;
    case "<=":
      return a <= b;
    case ">=":
      return a >= b;
  }
  if (type === BOOLEAN) return operator === "^" ? a !== b : operator[0] === "&" ? a && b : a || b;
  if (type === FLOAT || type === DOUBLE) return convertConstant(foldFloating(operator, a as number, b as number), type);
  const bits = type === LONG ? 64 : 32;
  const exact = foldIntegral(operator, BigInt(a), BigInt(b), bits);
  return exact === undefined ? undefined : convertConstant(BigInt.asIntN(bits, exact), type);
}

function foldFloating(operator: BinaryOperator, a: number, b: number): number {
  return operator === "+"
    ? a + b
    : operator === "-"
      ? a - b
      : operator === "*"
        ? a * b
        : operator === "/"
          ? a / b
          : a % b;
}

function foldIntegral(operator: BinaryOperator, a: bigint, b: bigint, bits: number): bigint | undefined {
  const distance = b & BigInt(bits - 1);
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return b === 0n ? undefined : a / b;
    case "%":
      return b === 0n ? undefined : a % b;
    case "<<":
      return a << distance;
    case ">>":
      return a >> distance;
    case ">>>":
      return BigInt.asUintN(bits, a) >> distance;
    case "&":
      return a & b;
    case "|":
      return a | b;
    default:
      return a ^ b;
  }
}

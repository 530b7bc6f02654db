// Integer arithmetic for Math. A long is a bigint and an int a number, so the first operand selects the overload.
import { ArithmeticException } from "../java/lang/exceptions";
import type { int, long } from "../primitives";
import { nonZero } from "./integerOperations";

export type Integral = int | long;

/** A product too large to be an exact number is also far too large for an int, so the test is safe for it. */
export function exactInt(value: number): int {
  if ((value | 0) !== value) throw new ArithmeticException("integer overflow");
  return value | 0;
}

export function exactLong(value: bigint): long {
  if (BigInt.asIntN(64, value) !== value) throw new ArithmeticException("long overflow");
  return value;
}

export function addExact(x: Integral, y: Integral): Integral {
  return typeof x === "bigint" ? exactLong(x + BigInt(y)) : exactInt(x + (y as int));
}

export function multiplyExact(x: Integral, y: Integral): Integral {
  return typeof x === "bigint" ? exactLong(x * BigInt(y)) : exactInt(x * (y as int));
}

export function floorModInt(x: int, y: int): int {
  const remainder = (x % nonZero(y)) | 0;
  return remainder !== 0 && remainder < 0 !== y < 0 ? remainder + y : remainder;
}

export function floorModLong(x: long, y: long): long {
  const remainder = x % nonZero(y);
  return remainder !== 0n && remainder < 0n !== y < 0n ? remainder + y : remainder;
}

export function floorDivLong(x: long, y: long): long {
  return BigInt.asIntN(64, (x - floorModLong(x, y)) / y);
}

/** The quotient, rounded as a function of `Math` would. It does not overflow, so it may lie beyond its type. */
export function divide(x: Integral, y: Integral, rounding: "trunc" | "floor" | "ceil"): Integral {
  if (typeof x !== "bigint") return Math[rounding](x / nonZero(y as int)) + 0;
  const divisor = nonZero(BigInt(y));
  if (rounding === "trunc") return x / divisor;
  return (x - floorModLong(x, rounding === "floor" ? divisor : -divisor)) / divisor;
}

export function exact(value: Integral): Integral {
  return typeof value === "bigint" ? exactLong(value) : exactInt(value);
}

export function unsigned(value: Integral): bigint {
  return typeof value === "bigint" ? BigInt.asUintN(64, value) : BigInt(value >>> 0);
}

/** The value as an unsigned number of the type of `model`. */
export function exactUnsigned(value: bigint, model: Integral): Integral {
  const isLong = typeof model === "bigint";
  if (value >> (isLong ? 64n : 32n)) throw new ArithmeticException(`unsigned ${isLong ? "long" : "integer"} overflow`);
  return isLong ? BigInt.asIntN(64, value) : Number(value) | 0;
}

/** Above 64, only the exponent's parity matters: the power is 0, 1 or -1, or else too large for a long anyway. */
export function boundedPower(base: bigint, exponent: int): bigint {
  if (exponent < 0) throw new ArithmeticException("negative exponent");
  return base ** BigInt(exponent > 64 ? 64 + (exponent & 1) : exponent);
}

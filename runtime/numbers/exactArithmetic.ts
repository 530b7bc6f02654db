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

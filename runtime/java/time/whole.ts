// Java counts days and seconds in longs. A bigint is slow, and nearly every count fits a number.
import { longToDouble } from "../../lowering/longs";
import { exactLong } from "../../numbers/exactArithmetic";
import type { int, long } from "../../primitives";

/** A long, held as a number if and only if it is a safe integer. So `===` and `<` work on any two. */
export type Whole = number | bigint;

const { isSafeInteger } = Number;
export const MAX_LONG = 0x7fff_ffff_ffff_ffffn;
export const MIN_LONG = -0x8000_0000_0000_0000n;

export function wholeOf(value: long): Whole {
  const rounded = longToDouble(value);
  return isSafeInteger(rounded) ? rounded : value;
}

/** @throws ArithmeticException if no long holds it, as `sum`, `difference` and `product` do. */
function exact(value: bigint): Whole {
  return wholeOf(exactLong(value));
}

export function sum(a: Whole, b: Whole): Whole {
  return typeof a === "number" && typeof b === "number" && isSafeInteger(a + b) ? a + b : exact(BigInt(a) + BigInt(b));
}

export function difference(a: Whole, b: Whole): Whole {
  return typeof a === "number" && typeof b === "number" && isSafeInteger(a - b) ? a - b : exact(BigInt(a) - BigInt(b));
}

export function product(a: Whole, b: Whole): Whole {
  // Adding zero turns -0 into 0.
  if (typeof a === "number" && typeof b === "number" && isSafeInteger(a * b)) return a * b + 0;
  return exact(BigInt(a) * BigInt(b));
}

/** Java's `a + b`, which overflows silently. */
export function wrappedSum(a: Whole, b: Whole): Whole {
  if (typeof a === "number" && typeof b === "number" && isSafeInteger(a + b)) return a + b;
  return wholeOf(BigInt.asIntN(64, BigInt(a) + BigInt(b)));
}

/** For the least long this is one more than a long holds, which the divisions below take. */
export function negative(a: Whole): Whole {
  return typeof a === "number" ? 0 - a : -a;
}

/** Java's `a / divisor`. */
export function quotient(a: Whole, divisor: number): Whole {
  return typeof a === "number" ? Math.trunc(a / divisor) + 0 : wholeOf(a / BigInt(divisor));
}

/** Java's `a % divisor`. */
export function remainder(a: Whole, divisor: number): number {
  return typeof a === "number" ? a - Math.trunc(a / divisor) * divisor : Number(a % BigInt(divisor));
}

export function floorDiv(a: Whole, divisor: number): Whole {
  if (typeof a === "number") return Math.floor(a / divisor);
  return wholeOf((a - BigInt(floorMod(a, divisor))) / BigInt(divisor));
}

export function floorMod(a: Whole, divisor: number): number {
  const rest = remainder(a, divisor);
  return rest < 0 ? rest + divisor : rest;
}

export function compare(a: Whole, b: Whole): int {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Java's `(int) a`. */
export function lowInt(a: Whole): int {
  return typeof a === "number" ? a | 0 : Number(BigInt.asIntN(32, a));
}

/** `Long.hashCode`. */
export function hashOf(a: Whole): int {
  return lowInt(a) ^ lowInt(floorDiv(a, 2 ** 32));
}

/** Subtracts by adding. The least long has no negative, so it takes two steps. */
export function subtracted<T>(from: T, amount: long, add: (to: T, amount: Whole) => T): T {
  const whole = wholeOf(amount);
  return whole === MIN_LONG ? add(add(from, MAX_LONG), 1) : add(from, negative(whole));
}

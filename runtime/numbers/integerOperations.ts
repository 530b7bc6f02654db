// Operations that read the same for an int and a long.
import { ArithmeticException } from "../java/lang/exceptions";
import type { int } from "../primitives";

/** -1, 0 or 1. */
export function compareIntegers<T extends number | bigint>(x: T, y: T): int {
  return x < y ? -1 : x > y ? 1 : 0;
}

/** Java prints in radix 10 when given one outside 2..36. */
export function integerToString(value: number | bigint, radix: int): string {
  return radix === 10 || !(radix >= 2 && radix <= 36) ? `${value}` : value.toString(radix);
}

export function nonZero<T extends number | bigint>(divisor: T): T {
  if (!divisor) throw new ArithmeticException("/ by zero");
  return divisor;
}

import { isBitwise, isShift, type Operator } from "../syntax/operators";
import type { Primitive } from "./javaType";

export type Integral = "byte" | "short" | "char" | "int" | "long";

const RANK: Readonly<Record<Primitive, number>> = {
  boolean: NaN,
  byte: 1,
  short: 2,
  char: 2,
  int: 3,
  long: 4,
  float: 5,
  double: 6,
};

export function isIntegral(name: Primitive): name is Integral {
  return RANK[name] <= RANK.long;
}

/** byte, short, char and int: what promotes to int. */
export function isIntLike(name: Primitive): name is Exclude<Integral, "long"> {
  return RANK[name] <= RANK.int;
}

/** JLS 5.1.1, 5.1.2: identity or widening. */
export function widensTo(from: Primitive, to: Primitive): boolean {
  return from === to || (to !== "char" && RANK[from] < RANK[to]);
}

/** Whether widening leaves the JavaScript value as it is: no rounding, and no change to or from bigint. */
export function widensInPlace(from: Primitive, to: Primitive): boolean {
  if (from === to) return true;
  return widensTo(from, to) && from !== "long" && to !== "long" && !(from === "int" && to === "float");
}

/** JLS 5.6: numeric promotion of one or two operands. */
export function promote(left: Primitive, right: Primitive = "int"): Primitive {
  const wider = RANK[left] > RANK[right] ? left : right;
  return isIntLike(wider) ? "int" : wider;
}

/** JLS 15.17 to 15.22: the type of `left op right`, unless Java forbids it. */
export function operationType(operator: Operator, left: Primitive, right: Primitive): Primitive | undefined {
  if (left === "boolean" || right === "boolean") return left === right && isBitwise(operator) ? left : undefined;
  if ((isShift(operator) || isBitwise(operator)) && !(isIntegral(left) && isIntegral(right))) return undefined;
  return isShift(operator) ? promote(left) : promote(left, right);
}

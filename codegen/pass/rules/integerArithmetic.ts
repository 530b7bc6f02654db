import type { Operator } from "../syntax/operators";
import { PRIMITIVES } from "../types/javaType";
import type { Lowering } from "./lowering";
import { asCall, inline, type Operation } from "./operation";
import { settle, settleOperand } from "./primitiveConversion";
import {
  bitwise,
  EXACT_IN_DOUBLE,
  hasZero,
  negated,
  product,
  quotient,
  RANGES,
  remainder,
  sum,
  within,
  type Range,
} from "./range";
import { amend, call, rangeOf, type Value } from "./value";

export type Width = "int" | "long";

/** Past this, an unsettled long is wrapped anyway, so that no bigint grows without bound. */
const UNSETTLED_LONGS: Range = { min: -1n << 192n, max: 1n << 192n };

type Rule = (lowering: Lowering, operation: Operation, width: Width) => Value;

/** JLS 15.17, 15.18.2, 15.22.1 on operands promoted to `width`. Results may be unsettled. */
export const INTEGER_RULES: Readonly<Partial<Record<Operator, Rule>>> = {
  "+": additive,
  "-": additive,
  "*": (lowering, operation, width) => (width === "int" ? multiplyInts : multiplyLongs)(lowering, operation),
  "/": divide,
  "%": divide,
  "&": combineBits,
  "|": combineBits,
  "^": combineBits,
};

/** Wrapping commutes with `+`, `-` and `*`, so it can wait for as long as the value stays a whole number. */
export function whole(lowering: Lowering, value: Value): Value {
  const isTooLarge = value.range && !within(value.range, UNSETTLED_LONGS);
  return value.flaw === "fraction" || isTooLarge ? settle(lowering, value) : value;
}

function additive(lowering: Lowering, operation: Operation, width: Width): Value {
  let left = whole(lowering, operation.left);
  let right = whole(lowering, operation.right);
  const isSum = operation.operator === "+";
  const resultRange = (): Range => sum(rangeOf(left), isSum ? rangeOf(right) : negated(rangeOf(right)));
  if (width === "int" && !within(resultRange(), EXACT_IN_DOUBLE))
    [left, right] = [settle(lowering, left), settle(lowering, right)];
  // Only -0 + -0 and -0 - 0 give -0.
  const keepsSign = left.flaw === "negative-zero" && (isSum ? right.flaw !== undefined : hasZero(rangeOf(right)));
  return amend(inline(operation, left, right, width), {
    range: resultRange(),
    flaw: keepsSign ? left.flaw : undefined,
  });
}

function multiplyInts(lowering: Lowering, operation: Operation): Value {
  const { left, right } = operation;
  const [a, b] = [rangeOf(left), rangeOf(right)];
  const range = product(a, b);
  if (!within(range, RANGES.int) || left.flaw === "fraction" || right.flaw === "fraction") {
    lowering.count("arithmetic");
    return asCall(operation, `${lowering.names.global("Math")}.imul`, left, right, "int");
  }
  const mayBeNegativeZero = left.flaw ?? right.flaw ?? ((hasZero(a) && b.min < 0n) || (hasZero(b) && a.min < 0n));
  return amend(inline(operation, left, right, "int"), { range, flaw: mayBeNegativeZero ? "negative-zero" : undefined });
}

function multiplyLongs(lowering: Lowering, operation: Operation): Value {
  const left = whole(lowering, operation.left);
  const right = whole(lowering, operation.right);
  return amend(inline(operation, left, right, "long"), { range: product(rangeOf(left), rangeOf(right)) });
}

/** JLS 15.17.2, 15.17.3. The quotient of two ints is never so near a whole number that a double rounds onto it. */
function divide(lowering: Lowering, operation: Operation, width: Width): Value {
  const left = settleOperand(lowering, operation.left);
  let right = settleOperand(lowering, operation.right);
  const [a, b] = [rangeOf(left), rangeOf(right)];
  if (hasZero(b) && !right.isNonZero) {
    lowering.count("arithmetic");
    right = call(lowering.names.runtime("divisor"), [right], PRIMITIVES[width]);
  }
  const value = inline(operation, left, right, width);
  if (operation.operator === "/")
    return amend(value, { range: quotient(a, b), flaw: width === "int" ? "fraction" : undefined });
  return amend(value, { range: remainder(a, b), flaw: width === "int" && a.min < 0n ? "negative-zero" : undefined });
}

function combineBits(_lowering: Lowering, operation: Operation, width: Width): Value {
  const { left, right, operator } = operation;
  const [a, b] = [left, right].map(width === "int" ? wrappedRange : rangeOf);
  return amend(inline(operation, left, right, width), { range: bitwise(operator === "&", a, b) });
}

/** The range of an int after JavaScript's bit operators have wrapped it. */
export function wrappedRange(value: Value): Range {
  const range = rangeOf(value);
  return within(range, RANGES.int) ? range : RANGES.int;
}

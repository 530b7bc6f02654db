import { Precedence } from "../edits/precedence";
import { primitiveOf, PRIMITIVES } from "../types/javaType";
import { whole, wrappedRange, type Width } from "./integerArithmetic";
import type { Lowering } from "./lowering";
import { asCall, inline, type Operation } from "./operation";
import { convertPrimitive, settle, truncate } from "./primitiveConversion";
import { exactly, RANGES, shiftedLeft, shiftedRight, spanning, UNSIGNED, within, type Range } from "./range";
import { amend, call, enclosed, infix, integer, rangeOf, type Value } from "./value";

const COUNTS: Readonly<Record<Width, Range>> = { int: { min: 0n, max: 31n }, long: { min: 0n, max: 63n } };

/** JLS 15.19: the left operand alone gives the width, and the count is taken modulo that width. */
export function shift(lowering: Lowering, operation: Operation, width: Width): Value {
  const { left, right, operator } = operation;
  const counts = countRange(right, width);
  const operand = within(rangeOf(left), RANGES[width]) ? rangeOf(left) : RANGES[width];
  const rightRange = shiftedRight(operator === ">>>" && operand.min < 0n ? UNSIGNED[width] : operand, counts);
  if (width === "long" && (right.literal ?? right.constantName) !== undefined)
    return shiftLongByConstant(lowering, operation, counts, rightRange);

  // JavaScript masks the count of an int shift itself, and the helpers mask theirs.
  const count = primitiveOf(right.type) === "long" ? convertPrimitive(lowering, right, "int") : right;
  if (width === "long") return shiftLongByVariable(lowering, operation, count, counts, rightRange);
  const range = operator === "<<" ? shiftedLeft(wrappedRange(left), counts) : rightRange;
  return amend(inline(operation, left, count, "int"), {
    range: operator === "<<" && !within(range, RANGES.int) ? RANGES.int : range,
  });
}

function shiftLongByConstant(lowering: Lowering, operation: Operation, counts: Range, rightRange: Range): Value {
  const { operator, right } = operation;
  let count = integer(counts.min, "long");
  if (right.constantName) count = amend(count, { code: [count.code, ` /* ${right.constantName} */`] });
  else if (within(rangeOf(right), COUNTS.long)) count = convertPrimitive(lowering, right, "long");
  if (operator === "<<") {
    const left = whole(lowering, operation.left);
    return amend(inline(operation, left, count, "long"), { range: shiftedLeft(rangeOf(left), counts) });
  }
  // Only right under `asIntN` or `asUintN` does V8 make `>>` a machine shift. Elsewhere, that of Node 20 can crash on it.
  lowering.count("arithmetic");
  const left = truncate(lowering, operation.left, operator === ">>" ? "asIntN" : "asUintN");
  const between = operator === ">>" ? operation.between : " >> ";
  return amend(infix(left, between, count, Precedence.Shift, PRIMITIVES.long), { range: rightRange });
}

/** V8 has no fast bigint shift by a variable, but it has a fast multiplication. */
function shiftLongByVariable(
  lowering: Lowering,
  operation: Operation,
  count: Value,
  counts: Range,
  rightRange: Range,
): Value {
  const { names } = lowering;
  lowering.count("arithmetic");
  if (operation.operator !== "<<") {
    const helper = names.runtime(operation.operator === ">>" ? "shiftRight" : "shiftRightUnsigned");
    return amend(asCall(operation, helper, settle(lowering, operation.left), count, "long"), {
      range: within(rightRange, RANGES.long) ? rightRange : undefined,
    });
  }
  const left = enclosed(whole(lowering, operation.left));
  const power = call(names.runtime("powerOfTwo"), [count], PRIMITIVES.long);
  const range = shiftedLeft(rangeOf(left), counts);
  // The power for 63 is negative, as `1L << 63` is.
  const withSign = counts.max === 63n ? spanning(range.min, range.max, -range.min, -range.max) : range;
  return amend(infix(left, " * ", power, Precedence.Multiplicative, PRIMITIVES.long), {
    range: withSign,
    operands: undefined,
  });
}

function countRange(count: Value, width: Width): Range {
  const range = rangeOf(count);
  if (range.min === range.max) return exactly(range.min & COUNTS[width].max);
  return within(range, COUNTS[width]) ? range : COUNTS[width];
}

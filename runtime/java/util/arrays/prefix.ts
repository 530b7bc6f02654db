import type { int } from "../../../primitives";
import type { JavaArray } from "../../lang/arrayTypes";
import { nonNull } from "../../lang/nonNull";
import type { BinaryOperator, DoubleBinaryOperator, IntBinaryOperator, LongBinaryOperator } from "../function/index";
import { checkRange } from "./elements";
import { checkElement } from "../../../conversion/arrays";

/** Replaces each element by the combination of all up to it. It runs in sequence. */
export function parallelPrefix(array: Int32Array, combine: IntBinaryOperator): void;
export function parallelPrefix(array: Int32Array, from: int, to: int, combine: IntBinaryOperator): void;
export function parallelPrefix(array: BigInt64Array, combine: LongBinaryOperator): void;
export function parallelPrefix(array: BigInt64Array, from: int, to: int, combine: LongBinaryOperator): void;
export function parallelPrefix(array: Float64Array, combine: DoubleBinaryOperator): void;
export function parallelPrefix(array: Float64Array, from: int, to: int, combine: DoubleBinaryOperator): void;
export function parallelPrefix<T>(array: T[], combine: BinaryOperator<T>): void;
export function parallelPrefix<T>(array: T[], from: int, to: int, combine: BinaryOperator<T>): void;
export function parallelPrefix(array: JavaArray, ...args: unknown[]): void {
  const combine = nonNull(args.pop()) as BinaryOperator<unknown>;
  const [from = 0, to = nonNull(array).length] = args as int[];
  checkRange(nonNull(array), from, to);
  for (let i = from + 1; i < to; i++) array[i] = checkElement(array as unknown[], combine(array[i - 1], array[i]));
}

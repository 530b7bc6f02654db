import type { int } from "../../../primitives";
import type { JavaArray } from "../../lang/arrayTypes";
import { nonNull } from "../../lang/nonNull";
import type {
  BinaryOperatorLike,
  DoubleBinaryOperatorLike,
  IntBinaryOperatorLike,
  LongBinaryOperatorLike,
} from "../function/like";
import { checkRange, operatorFor } from "./elements";
import { checkElement } from "../../../conversion/arrays";

/** Replaces each element by the combination of all up to it. It runs in sequence. */
export function parallelPrefix(array: Int32Array, combine: IntBinaryOperatorLike): void;
export function parallelPrefix(array: Int32Array, from: int, to: int, combine: IntBinaryOperatorLike): void;
export function parallelPrefix(array: BigInt64Array, combine: LongBinaryOperatorLike): void;
export function parallelPrefix(array: BigInt64Array, from: int, to: int, combine: LongBinaryOperatorLike): void;
export function parallelPrefix(array: Float64Array, combine: DoubleBinaryOperatorLike): void;
export function parallelPrefix(array: Float64Array, from: int, to: int, combine: DoubleBinaryOperatorLike): void;
export function parallelPrefix<T>(array: T[], combine: BinaryOperatorLike<T>): void;
export function parallelPrefix<T>(array: T[], from: int, to: int, combine: BinaryOperatorLike<T>): void;
export function parallelPrefix(array: JavaArray, ...args: unknown[]): void {
  const combine = operatorFor(nonNull(array), args.pop() as object | null);
  const [from = 0, to = array.length] = args as int[];
  checkRange(array, from, to);
  for (let i = from + 1; i < to; i++) array[i] = checkElement(array as unknown[], combine(array[i - 1], array[i]));
}

import type { int } from "../../../primitives";
import { isJavaArray } from "../../../reference";
import { elementTypeOf, type JavaArray } from "../../lang/arrayTypes";
import type { ComparatorLike } from "../comparators";
import { elementsOf } from "./elements";
import { firstDifference, isWhole, operandsOf } from "./pairs";

/** Whether two arrays, or two ranges, hold equal elements. NaN equals NaN, and -0.0 differs from 0.0. */
export function equals(a: Int8Array | null, b: Int8Array | null): boolean;
export function equals(a: Int8Array | null, from: int, to: int, b: Int8Array | null, bFrom: int, bTo: int): boolean;
export function equals(a: Int16Array | null, b: Int16Array | null): boolean;
export function equals(a: Int16Array | null, from: int, to: int, b: Int16Array | null, bFrom: int, bTo: int): boolean;
export function equals(a: Uint16Array | null, b: Uint16Array | null): boolean;
export function equals(a: Uint16Array | null, from: int, to: int, b: Uint16Array | null, bFrom: int, bTo: int): boolean;
export function equals(a: Int32Array | null, b: Int32Array | null): boolean;
export function equals(a: Int32Array | null, from: int, to: int, b: Int32Array | null, bFrom: int, bTo: int): boolean;
export function equals(a: BigInt64Array | null, b: BigInt64Array | null): boolean;
export function equals(
  a: BigInt64Array | null,
  from: int,
  to: int,
  b: BigInt64Array | null,
  bFrom: int,
  bTo: int,
): boolean;
export function equals(a: Float32Array | null, b: Float32Array | null): boolean;
export function equals(
  a: Float32Array | null,
  from: int,
  to: int,
  b: Float32Array | null,
  bFrom: int,
  bTo: int,
): boolean;
export function equals(a: Float64Array | null, b: Float64Array | null): boolean;
export function equals(
  a: Float64Array | null,
  from: int,
  to: int,
  b: Float64Array | null,
  bFrom: int,
  bTo: int,
): boolean;
export function equals(a: boolean[] | null, b: boolean[] | null): boolean;
export function equals(a: boolean[] | null, from: int, to: int, b: boolean[] | null, bFrom: int, bTo: int): boolean;
export function equals<T>(a: T[] | null, b: T[] | null): boolean;
export function equals<T>(a: T[] | null, from: int, to: int, b: T[] | null, bFrom: int, bTo: int): boolean;
export function equals<T>(a: T[] | null, b: T[] | null, order: ComparatorLike<T> | null): boolean;
export function equals<T>(
  a: T[] | null,
  from: int,
  to: int,
  b: T[] | null,
  bFrom: int,
  bTo: int,
  order: ComparatorLike<T> | null,
): boolean;
export function equals(...args: unknown[]): boolean {
  if (isWhole(args) && (args[0] === args[1] || !args[0] || !args[1])) return args[0] === args[1];
  const operands = operandsOf(args);
  return operands.a.length === operands.b.length && firstDifference(operands) < 0;
}

/** As `equals`, but compares the content of nested arrays. */
export function deepEquals<T, U>(a: T[] | null, b: U[] | null): boolean {
  return isDeeplyEqual(a, b);
}

/** `Objects.deepEquals`. */
export function isDeeplyEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isJavaArray(a) || !isJavaArray(b)) return elementsOf([]).equal(a, b);
  const [left, right] = [a as JavaArray, b as JavaArray];
  if (left.length !== right.length || elementTypeOf(left) !== elementTypeOf(right)) return false;
  const equal = elementTypeOf(left) === "object" ? isDeeplyEqual : elementsOf(left).equal;
  return firstDifference({ a: left, b: right, equal }) < 0;
}

/** The first index at which two arrays or ranges differ, or one ends; -1 if they are equal. */
export function mismatch(a: Int8Array | null, b: Int8Array | null): int;
export function mismatch(a: Int8Array | null, from: int, to: int, b: Int8Array | null, bFrom: int, bTo: int): int;
export function mismatch(a: Int16Array | null, b: Int16Array | null): int;
export function mismatch(a: Int16Array | null, from: int, to: int, b: Int16Array | null, bFrom: int, bTo: int): int;
export function mismatch(a: Uint16Array | null, b: Uint16Array | null): int;
export function mismatch(a: Uint16Array | null, from: int, to: int, b: Uint16Array | null, bFrom: int, bTo: int): int;
export function mismatch(a: Int32Array | null, b: Int32Array | null): int;
export function mismatch(a: Int32Array | null, from: int, to: int, b: Int32Array | null, bFrom: int, bTo: int): int;
export function mismatch(a: BigInt64Array | null, b: BigInt64Array | null): int;
export function mismatch(
  a: BigInt64Array | null,
  from: int,
  to: int,
  b: BigInt64Array | null,
  bFrom: int,
  bTo: int,
): int;
export function mismatch(a: Float32Array | null, b: Float32Array | null): int;
export function mismatch(a: Float32Array | null, from: int, to: int, b: Float32Array | null, bFrom: int, bTo: int): int;
export function mismatch(a: Float64Array | null, b: Float64Array | null): int;
export function mismatch(a: Float64Array | null, from: int, to: int, b: Float64Array | null, bFrom: int, bTo: int): int;
export function mismatch(a: boolean[] | null, b: boolean[] | null): int;
export function mismatch(a: boolean[] | null, from: int, to: int, b: boolean[] | null, bFrom: int, bTo: int): int;
export function mismatch<T>(a: T[] | null, b: T[] | null): int;
export function mismatch<T>(a: T[] | null, from: int, to: int, b: T[] | null, bFrom: int, bTo: int): int;
export function mismatch<T>(a: T[] | null, b: T[] | null, order: ComparatorLike<T> | null): int;
export function mismatch<T>(
  a: T[] | null,
  from: int,
  to: int,
  b: T[] | null,
  bFrom: int,
  bTo: int,
  order: ComparatorLike<T> | null,
): int;
export function mismatch(...args: unknown[]): int {
  const operands = operandsOf(args);
  const { a, b } = operands;
  const index = firstDifference(operands);
  return index < 0 && a.length !== b.length ? Math.min(a.length, b.length) : index;
}

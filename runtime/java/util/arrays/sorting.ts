import type { byte, char, double, float, int, long, short } from "../../../primitives";
import type { JavaArray } from "../../lang/arrayTypes";
import { nonNull } from "../../lang/nonNull";
import { type ComparatorLike, orderOf } from "../comparators";
import { checkRange, elementsOf } from "./elements";
import { timSort } from "./timSort";

type Order = ComparatorLike<unknown> | null | undefined;

/** Sorts the array, or a range of it. References keep their order when equal; -0.0 precedes 0.0, and NaN is last. */
export function sort(array: Int8Array | null): void;
export function sort(array: Int8Array | null, from: int, to: int): void;
export function sort(array: Int16Array | null): void;
export function sort(array: Int16Array | null, from: int, to: int): void;
export function sort(array: Uint16Array | null): void;
export function sort(array: Uint16Array | null, from: int, to: int): void;
export function sort(array: Int32Array | null): void;
export function sort(array: Int32Array | null, from: int, to: int): void;
export function sort(array: BigInt64Array | null): void;
export function sort(array: BigInt64Array | null, from: int, to: int): void;
export function sort(array: Float32Array | null): void;
export function sort(array: Float32Array | null, from: int, to: int): void;
export function sort(array: Float64Array | null): void;
export function sort(array: Float64Array | null, from: int, to: int): void;
export function sort<T>(array: T[] | null): void;
export function sort<T>(array: T[] | null, from: int, to: int): void;
export function sort<T>(array: T[] | null, order: ComparatorLike<T> | null): void;
export function sort<T>(array: T[] | null, from: int, to: int, order: ComparatorLike<T> | null): void;
export function sort(array: JavaArray | null, ...args: unknown[]): void {
  const target = nonNull(array);
  const [from, to, order] = (args.length < 2 ? [0, target.length, ...args] : args) as [int, int, Order];
  checkRange(target, from, to);
  const { compare } = elementsOf(target);
  if (Array.isArray(target)) timSort(target, order ? orderOf(order) : compare, from, to);
  else target.subarray(from, to).sort();
}

/** The index of `key` in a sorted array or range, or else `-(insertion point) - 1`. */
export function binarySearch(array: Int8Array | null, key: byte): int;
export function binarySearch(array: Int8Array | null, from: int, to: int, key: byte): int;
export function binarySearch(array: Int16Array | null, key: short): int;
export function binarySearch(array: Int16Array | null, from: int, to: int, key: short): int;
export function binarySearch(array: Uint16Array | null, key: char): int;
export function binarySearch(array: Uint16Array | null, from: int, to: int, key: char): int;
export function binarySearch(array: Int32Array | null, key: int): int;
export function binarySearch(array: Int32Array | null, from: int, to: int, key: int): int;
export function binarySearch(array: BigInt64Array | null, key: long): int;
export function binarySearch(array: BigInt64Array | null, from: int, to: int, key: long): int;
export function binarySearch(array: Float32Array | null, key: float): int;
export function binarySearch(array: Float32Array | null, from: int, to: int, key: float): int;
export function binarySearch(array: Float64Array | null, key: double): int;
export function binarySearch(array: Float64Array | null, from: int, to: int, key: double): int;
export function binarySearch<T>(array: T[] | null, key: T | null): int;
export function binarySearch<T>(array: T[] | null, from: int, to: int, key: T | null): int;
export function binarySearch<T>(array: T[] | null, key: T | null, order: ComparatorLike<T> | null): int;
export function binarySearch<T>(
  array: T[] | null,
  from: int,
  to: int,
  key: T | null,
  order: ComparatorLike<T> | null,
): int;
export function binarySearch(array: JavaArray | null, ...args: unknown[]): int {
  const sorted = nonNull(array);
  const [from, to, key, order] = (args.length < 3 ? [0, sorted.length, ...args] : args) as [int, int, unknown, Order];
  checkRange(sorted, from, to);
  const compare = order ? orderOf(order) : elementsOf(sorted).compare;
  let low = from;
  for (let high = to - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    const sign = compare(sorted[middle], key);
    if (sign === 0) return middle;
    if (sign < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

import type { int } from "../../../primitives";
import type { JavaArray } from "../../lang/arrayTypes";
import type { ComparatorLike } from "../comparators";
import { elementsOf, nullsFirst } from "./elements";
import { isWhole, operandsOf } from "./pairs";

type Compare = (left: unknown, right: unknown) => int;

function lexicographic(args: unknown[], naturalOrder: (array: JavaArray) => Compare): int {
  if (isWhole(args) && (args[0] === args[1] || !args[0] || !args[1])) return nullsFirst(args[0], args[1], () => 0);
  const { a, b, order = naturalOrder(a) } = operandsOf(args);
  for (let i = 0; i < a.length && i < b.length; i++) {
    const sign = a[i] === b[i] && Array.isArray(a) ? 0 : order(a[i], b[i]);
    if (sign !== 0) return sign;
  }
  return a.length - b.length;
}

function unsignedOrder(array: JavaArray): Compare {
  const bits = 8 * (array as Int8Array).BYTES_PER_ELEMENT;
  const unsigned = (value: unknown): bigint => BigInt.asUintN(bits, BigInt(value as number));
  return (left, right) => {
    const difference = Number(unsigned(left) - unsigned(right));
    return bits < 32 ? difference : Math.sign(difference);
  };
}

/** Orders two arrays or ranges by their first differing elements, or else by length. Null comes first. */
export function compare(a: Int8Array | null, b: Int8Array | null): int;
export function compare(a: Int8Array | null, from: int, to: int, b: Int8Array | null, bFrom: int, bTo: int): int;
export function compare(a: Int16Array | null, b: Int16Array | null): int;
export function compare(a: Int16Array | null, from: int, to: int, b: Int16Array | null, bFrom: int, bTo: int): int;
export function compare(a: Uint16Array | null, b: Uint16Array | null): int;
export function compare(a: Uint16Array | null, from: int, to: int, b: Uint16Array | null, bFrom: int, bTo: int): int;
export function compare(a: Int32Array | null, b: Int32Array | null): int;
export function compare(a: Int32Array | null, from: int, to: int, b: Int32Array | null, bFrom: int, bTo: int): int;
export function compare(a: BigInt64Array | null, b: BigInt64Array | null): int;
export function compare(
  a: BigInt64Array | null,
  from: int,
  to: int,
  b: BigInt64Array | null,
  bFrom: int,
  bTo: int,
): int;
export function compare(a: Float32Array | null, b: Float32Array | null): int;
export function compare(a: Float32Array | null, from: int, to: int, b: Float32Array | null, bFrom: int, bTo: int): int;
export function compare(a: Float64Array | null, b: Float64Array | null): int;
export function compare(a: Float64Array | null, from: int, to: int, b: Float64Array | null, bFrom: int, bTo: int): int;
export function compare(a: boolean[] | null, b: boolean[] | null): int;
export function compare(a: boolean[] | null, from: int, to: int, b: boolean[] | null, bFrom: int, bTo: int): int;
export function compare<T>(a: T[] | null, b: T[] | null): int;
export function compare<T>(a: T[] | null, from: int, to: int, b: T[] | null, bFrom: int, bTo: int): int;
export function compare<T>(a: T[] | null, b: T[] | null, order: ComparatorLike<T> | null): int;
export function compare<T>(
  a: T[] | null,
  from: int,
  to: int,
  b: T[] | null,
  bFrom: int,
  bTo: int,
  order: ComparatorLike<T> | null,
): int;
export function compare(...args: unknown[]): int {
  return lexicographic(args, (array) => {
    const order = elementsOf(array).compare;
    return Array.isArray(array) ? (left, right) => nullsFirst(left, right, order) : order;
  });
}

/** As `compare`, with the elements read as unsigned. */
export function compareUnsigned(a: Int8Array | null, b: Int8Array | null): int;
export function compareUnsigned(
  a: Int8Array | null,
  from: int,
  to: int,
  b: Int8Array | null,
  bFrom: int,
  bTo: int,
): int;
export function compareUnsigned(a: Int16Array | null, b: Int16Array | null): int;
export function compareUnsigned(
  a: Int16Array | null,
  from: int,
  to: int,
  b: Int16Array | null,
  bFrom: int,
  bTo: int,
): int;
export function compareUnsigned(a: Int32Array | null, b: Int32Array | null): int;
export function compareUnsigned(
  a: Int32Array | null,
  from: int,
  to: int,
  b: Int32Array | null,
  bFrom: int,
  bTo: int,
): int;
export function compareUnsigned(a: BigInt64Array | null, b: BigInt64Array | null): int;
export function compareUnsigned(
  a: BigInt64Array | null,
  from: int,
  to: int,
  b: BigInt64Array | null,
  bFrom: int,
  bTo: int,
): int;
export function compareUnsigned(...args: unknown[]): int {
  return lexicographic(args, unsignedOrder);
}

import type { int } from "../../../primitives";
import { ArrayIndexOutOfBoundsException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import type { Spliterator } from "../Spliterator";
import { arraySpliterator } from "./IndexSpliterator";
import { doubleSpliterator, intSpliterator, longSpliterator } from "./primitives";

/** A plain spliterator on a range of an array, which must be within it. */
export function rangeSpliterator<T>(
  array: ArrayLike<T>,
  traits: int,
  from = 0,
  to = nonNull(array).length,
): Spliterator<T> {
  const { length } = nonNull(array);
  if (from > to) throw new ArrayIndexOutOfBoundsException(`origin(${from}) > fence(${to})`);
  if (from < 0 || to > length) throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
  return arraySpliterator(array, traits, from, to);
}

/** A spliterator of the type that Java gives for the array's. */
export function typedSpliterator(array: ArrayLike<unknown>, traits: int, from?: int, to?: int): Spliterator<unknown> {
  const plain = rangeSpliterator(array, traits, from, to) as Spliterator<never>;
  if (Array.isArray(array)) return plain;
  const tag = (array as Int32Array | Float64Array | BigInt64Array)[Symbol.toStringTag];
  return (tag === "Int32Array" ? intSpliterator : tag === "Float64Array" ? doubleSpliterator : longSpliterator)(plain);
}

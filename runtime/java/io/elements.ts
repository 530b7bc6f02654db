import type { int } from "../../primitives";
import { copyUnits } from "../lang/strings/codeUnits";

export type PrimitiveArray =
  Int8Array | Uint16Array | Int16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;

/** Copies between different arrays of one type, within bounds that the caller has checked. */
export function copyElements<A extends PrimitiveArray>(source: A, from: int, target: A, to: int, count: int): void {
  // Below this count, a loop beats the cost of creating a view.
  if (count < 48) for (let i = 0; i < count; i++) target[to + i] = source[from + i];
  else target.set(source.subarray(from, from + count) as never, to);
}

/** The array itself if it has this length, or else a copy at least twice as long. */
export function withRoom<A extends PrimitiveArray>(array: A, length: int): A {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: int) => A)(Math.max(length, array.length * 2));
  larger.set(array as never);
  return larger;
}

export function unitsOf(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  copyUnits(text, units, 0);
  return units;
}

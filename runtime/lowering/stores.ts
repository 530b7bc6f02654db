// JLS 15.26.1: `array[index] = value`, checked. Each kind of array has a function of its own, since V8 makes an access
// fast only where it has seen one kind. Reading the element first is free, and reading the length is not.
import { refuseIndex } from "./arrayChecks";

/** Stores into a `byte[]`, or throws ArrayIndexOutOfBoundsException. */
export function storeByte(array: Int8Array, index: number, value: number): void {
  if (array[index] === undefined) refuseIndex(array, index);
  array[index] = value;
}

/** Stores into a `short[]`, or throws ArrayIndexOutOfBoundsException. */
export function storeShort(array: Int16Array, index: number, value: number): void {
  if (array[index] === undefined) refuseIndex(array, index);
  array[index] = value;
}

/** Stores into a `char[]`, or throws ArrayIndexOutOfBoundsException. */
export function storeChar(array: Uint16Array, index: number, value: number): void {
  if (array[index] === undefined) refuseIndex(array, index);
  array[index] = value;
}

/** Stores into a `int[]`, or throws ArrayIndexOutOfBoundsException. */
export function storeInt(array: Int32Array, index: number, value: number): void {
  if (array[index] === undefined) refuseIndex(array, index);
  array[index] = value;
}

/** Stores into a `long[]`, or throws ArrayIndexOutOfBoundsException. */
export function storeLong(array: BigInt64Array, index: number, value: bigint): void {
  if (array[index] === undefined) refuseIndex(array, index);
  array[index] = value;
}

/** Stores into a `float[]`, or throws ArrayIndexOutOfBoundsException. */
export function storeFloat(array: Float32Array, index: number, value: number): void {
  if (array[index] === undefined) refuseIndex(array, index);
  array[index] = value;
}

/** Stores into a `double[]`, or throws ArrayIndexOutOfBoundsException. */
export function storeDouble(array: Float64Array, index: number, value: number): void {
  if (array[index] === undefined) refuseIndex(array, index);
  array[index] = value;
}

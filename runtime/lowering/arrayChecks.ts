import { nullPointer } from "../boxing";
import { OutOfMemoryError } from "../java/lang/errors";
import { ArrayIndexOutOfBoundsException, NegativeArraySizeException } from "../java/lang/exceptions";
import type { int } from "../primitives";

/**
 * JLS 15.10.4: `index`, wrapped to an int, if an array of this length has it.
 * It takes the length and not the array, so that each call site sees one kind of array and stays fast.
 */
export function checkIndex(index: number, length: number): int {
  // In this form it is short enough for V8 to inline whatever the size of the caller.
  const wrapped = index >>> 0;
  if (wrapped < length) return wrapped;
  return outOfBounds(index, length);
}

/** JLS 15.10.4, for the right of `array[index] ??`: the null that the array holds there, unless the index is bad. */
export function checkElement<T>(array: ArrayLike<T>, index: number): T {
  return array[checkIndex(index, array.length)];
}

/** JLS 15.26.1: checks an index after the value to store is known, and gives that value. A null array has no length. */
export function checkStore<T>(index: number, length: number | undefined, value: T): T {
  return index >>> 0 < (length ?? nullPointer()) ? value : outOfBounds(index, length!);
}

/** The longest array that HotSpot makes. An engine may make a longer one. */
export const MAX_ARRAY_SIZE = 0x7ffffffd;

/** JLS 15.10.2: `size`, unless it is negative or no array can have it. */
export function checkSize(size: number): int {
  return size < 0 || size > MAX_ARRAY_SIZE ? refuseSize(size) : size;
}

function refuseSize(size: number): never {
  throw size < 0
    ? new NegativeArraySizeException(`${size}`)
    : new OutOfMemoryError("Requested array size exceeds VM limit");
}

export function refuseIndex(array: ArrayLike<unknown>, index: number): never {
  return outOfBounds(index, array.length);
}

/** Fails as accesses to adjacent elements, from `first` upwards, do when they leave the array. */
export function runOutOfBounds(first: number, length: number): never {
  return outOfBounds(first >>> 0 < length ? length : first, length);
}

function outOfBounds(index: number, length: number): never {
  throw new ArrayIndexOutOfBoundsException(`Index ${index | 0} out of bounds for length ${length}`);
}

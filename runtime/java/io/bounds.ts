import type { int, long } from "../../primitives";
import { IndexOutOfBoundsException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException, NullPointerException } from "../lang/Throwable";

export function isOutside(offset: int, count: int, length: int): boolean {
  return offset < 0 || count < 0 || offset + count > length;
}

/** Some of Java's classes name the range that they refuse. */
export function checkRange(offset: int, count: int, length: int): void {
  if (!isOutside(offset, count, length)) return;
  throw new IndexOutOfBoundsException(`Range [${offset}, ${offset} + ${count}) out of bounds for length ${length}`);
}

/** Others give no message. */
export function checkRangeBriefly(offset: int, count: int, length: int): void {
  if (isOutside(offset, count, length)) throw new IndexOutOfBoundsException();
}

/** `checkRange` for an array that may be null. */
export function checkRangeIn<A extends { length: int }>(array: A | null, offset: int, count: int): asserts array is A {
  checkRange(offset, count, nonNull(array).length);
}

/** `checkRangeBriefly` for an array that may be null. */
export function checkRangeBrieflyIn<A extends { length: int }>(
  array: A | null,
  offset: int,
  count: int,
): asserts array is A {
  checkRangeBriefly(offset, count, nonNull(array).length);
}

export function checkFromTo(from: int, to: int, length: int): void {
  if (!isOutside(from, to - from, length)) return;
  throw new IndexOutOfBoundsException(`Range [${from}, ${to}) out of bounds for length ${length}`);
}

/** A count given as a long, held within bounds. */
export function clamp(count: long, lowest: int, highest: int): int {
  return Math.max(lowest, Math.min(Number(count), highest));
}

/** For an argument whose name Java gives when it is null. */
export function required<T>(value: T | null | undefined, name: string): T {
  if (value === null || value === undefined) throw new NullPointerException(name);
  return value;
}

/** The size of the buffer of a buffered stream, reader or writer. */
export function checkBufferSize(size: int): int {
  if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
  return size;
}

/** How many bytes are available in all. On the JVM, a negative count from the stream below passes for a huge one. */
export function saturatedSum(held: int, below: int): int {
  return below < 0 ? 0x7fffffff : Math.min(held + below, 0x7fffffff);
}

// The failures that collections have in common, with the JVM's messages.
import type { int } from "../../../primitives";
import { AbstractMethodError, OutOfMemoryError } from "../../lang/errors";
import { IndexOutOfBoundsException, UnsupportedOperationException } from "../../lang/exceptions";
import { IllegalArgumentException, IllegalStateException } from "../../lang/Throwable";
import { ConcurrentModificationException, NoSuchElementException } from "../exceptions";

export function unsupported(): never {
  throw new UnsupportedOperationException();
}

export function noSuchElement(): never {
  throw new NoSuchElementException();
}

export function illegalState(): never {
  throw new IllegalStateException();
}

export function concurrentModification(): never {
  throw new ConcurrentModificationException();
}

/** For the abstract overloads of a method whose other overloads have a body. */
export function abstractOverload(name: string): never {
  throw new AbstractMethodError(`The class does not define this overload of ${name}`);
}

/** V8 makes a full array half as long again, and ends the process if that passes 2^27 elements. */
export const MAX_ELEMENTS = 89_000_000;

/** For an array that is about to grow to this size. */
export function checkRoom(size: number): void {
  if (size > MAX_ELEMENTS) throw new OutOfMemoryError("Java heap space");
}

export function outOfBounds(index: int, length: int): never {
  throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

export function badPosition(index: int, size: int): never {
  throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${size}`);
}

/** A position lies between elements, so it may equal the size. */
export function checkPosition(index: int, size: int): void {
  if (index < 0 || index > size) badPosition(index, size);
}

export function checkSubList(from: int, to: int, size: int): void {
  if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
  if (to > size) throw new IndexOutOfBoundsException(`toIndex = ${to}`);
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
}

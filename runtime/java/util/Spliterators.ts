// `java.util.Spliterators`, as a module so that a bundle holds only the methods it calls.
import type { int, long, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import type { Collection } from "./Collection";
import { Iterator } from "./Iterator";
import type { IteratorOfDouble, IteratorOfInt, IteratorOfLong } from "./PrimitiveIterator";
import type { Spliterator, SpliteratorOfDouble, SpliteratorOfInt, SpliteratorOfLong } from "./Spliterator";
import { arraySpliterator } from "./spliterators/IndexSpliterator";
import {
  collectionSpliterator,
  IteratorSpliterator,
  sizedUnlessConcurrent,
  unsizedSpliterator,
} from "./spliterators/IteratorSpliterator";
import { typedSpliterator } from "./spliterators/ofArrays";
import {
  DoubleIterator,
  doubleSpliterator,
  IntIterator,
  intSpliterator,
  LongIterator,
  longSpliterator,
  plainIterator,
  plainOf,
} from "./spliterators/primitives";
import { SpliteratorIterator } from "./spliterators/SpliteratorIterator";

export * from "./spliterators/abstractSpliterators";

export function emptySpliterator<T>(): Spliterator<T> {
  return arraySpliterator([], 0);
}

export function spliterator(array: Int32Array, characteristics: int): SpliteratorOfInt;
export function spliterator(array: Int32Array, from: int, to: int, characteristics: int): SpliteratorOfInt;
export function spliterator(array: BigInt64Array, characteristics: int): SpliteratorOfLong;
export function spliterator(array: BigInt64Array, from: int, to: int, characteristics: int): SpliteratorOfLong;
export function spliterator(array: Float64Array, characteristics: int): SpliteratorOfDouble;
export function spliterator(array: Float64Array, from: int, to: int, characteristics: int): SpliteratorOfDouble;
export function spliterator<T>(array: Reference[], characteristics: int): Spliterator<T>;
export function spliterator<T>(array: Reference[], from: int, to: int, characteristics: int): Spliterator<T>;
export function spliterator<T>(elements: Collection<T>, characteristics: int): Spliterator<T>;
export function spliterator<T>(iterator: Iterator<T>, size: long, characteristics: int): Spliterator<T>;
export function spliterator(source: object, ...args: (int | long)[]): Spliterator<unknown> {
  const traits = args.pop() as int;
  if ("length" in nonNull(source) && !("iterator" in source) && !(source instanceof Iterator)) {
    return typedSpliterator(source as unknown[], traits, ...(args as int[]));
  }
  if (args.length === 0) return collectionSpliterator(source as Collection<unknown>, sizedUnlessConcurrent(traits));
  return sized(source as Iterator<unknown>, args[0] as long, traits);
}

function sized<T>(source: Iterator<T>, size: long, traits: int): Spliterator<T> {
  const measure = (): long => size;
  return new IteratorSpliterator(() => source, measure, sizedUnlessConcurrent(traits));
}

export function spliteratorUnknownSize<T>(source: Iterator<T>, characteristics: int): Spliterator<T> {
  return unsizedSpliterator(source, characteristics);
}

export function iterator<T>(source: Spliterator<T>): Iterator<T> {
  return new SpliteratorIterator(source);
}

export function emptyIntSpliterator(): SpliteratorOfInt {
  return intSpliterator(emptySpliterator());
}

/** @javaName spliterator */
export function spliteratorOfInts(source: IteratorOfInt, size: long, characteristics: int): SpliteratorOfInt {
  const plain = plainIterator(source, () => source.nextInt());
  return intSpliterator(sized(plain, size, characteristics));
}

/** @javaName spliteratorUnknownSize */
export function spliteratorOfIntsUnknownSize(source: IteratorOfInt, characteristics: int): SpliteratorOfInt {
  const plain = plainIterator(source, () => source.nextInt());
  return intSpliterator(unsizedSpliterator(plain, characteristics));
}

/** @javaName iterator */
export function iteratorOfInts(source: SpliteratorOfInt): IteratorOfInt {
  return new IntIterator(iterator(plainOf(source)));
}

export function emptyLongSpliterator(): SpliteratorOfLong {
  return longSpliterator(emptySpliterator());
}

/** @javaName spliterator */
export function spliteratorOfLongs(source: IteratorOfLong, size: long, characteristics: int): SpliteratorOfLong {
  const plain = plainIterator(source, () => source.nextLong());
  return longSpliterator(sized(plain, size, characteristics));
}

/** @javaName spliteratorUnknownSize */
export function spliteratorOfLongsUnknownSize(source: IteratorOfLong, characteristics: int): SpliteratorOfLong {
  const plain = plainIterator(source, () => source.nextLong());
  return longSpliterator(unsizedSpliterator(plain, characteristics));
}

/** @javaName iterator */
export function iteratorOfLongs(source: SpliteratorOfLong): IteratorOfLong {
  return new LongIterator(iterator(plainOf(source)));
}

export function emptyDoubleSpliterator(): SpliteratorOfDouble {
  return doubleSpliterator(emptySpliterator());
}

/** @javaName spliterator */
export function spliteratorOfDoubles(source: IteratorOfDouble, size: long, characteristics: int): SpliteratorOfDouble {
  const plain = plainIterator(source, () => source.nextDouble());
  return doubleSpliterator(sized(plain, size, characteristics));
}

/** @javaName spliteratorUnknownSize */
export function spliteratorOfDoublesUnknownSize(source: IteratorOfDouble, characteristics: int): SpliteratorOfDouble {
  const plain = plainIterator(source, () => source.nextDouble());
  return doubleSpliterator(unsizedSpliterator(plain, characteristics));
}

/** @javaName iterator */
export function iteratorOfDoubles(source: SpliteratorOfDouble): IteratorOfDouble {
  return new DoubleIterator(iterator(plainOf(source)));
}

// For the classes of the runtime that give streams.
import type { double, int, long } from "../../../primitives";
import { NONNULL, ORDERED } from "../spliterators/characteristics";
import { DoubleStream } from "./DoubleStream";
import { IntStream } from "./IntStream";
import { LongStream } from "./LongStream";
import { pulled } from "./pipeline/sources";
import { Stream } from "./Stream";

/** A stream that reads a JavaScript iterable, such as a generator, only as far as it needs. */
export function streamOf<T>(elements: Iterable<T>): Stream<T> {
  return new Stream(pulled(elements, ORDERED | NONNULL));
}

export function intStreamOf(elements: Iterable<int>): IntStream {
  return new IntStream(pulled(elements));
}

export function longStreamOf(elements: Iterable<long>): LongStream {
  return new LongStream(pulled(elements));
}

export function doubleStreamOf(elements: Iterable<double>): DoubleStream {
  return new DoubleStream(pulled(elements));
}

import type { int } from "../../../primitives";
import type { Spliterator, SpliteratorOfDouble, SpliteratorOfInt, SpliteratorOfLong } from "../Spliterator";
import { IMMUTABLE, ORDERED } from "../spliterators/characteristics";
import { rangeSpliterator, typedSpliterator } from "../spliterators/ofArrays";
import { DoubleStream } from "../stream/DoubleStream";
import { IntStream } from "../stream/IntStream";
import { LongStream } from "../stream/LongStream";
import { Pipeline } from "../stream/pipeline/Pipeline";
import { Stream } from "../stream/Stream";
import { elementTypeOf, type JavaArray } from "../../lang/arrayTypes";

export function spliterator(array: Int32Array): SpliteratorOfInt;
export function spliterator(array: Int32Array, from: int, to: int): SpliteratorOfInt;
export function spliterator(array: BigInt64Array): SpliteratorOfLong;
export function spliterator(array: BigInt64Array, from: int, to: int): SpliteratorOfLong;
export function spliterator(array: Float64Array): SpliteratorOfDouble;
export function spliterator(array: Float64Array, from: int, to: int): SpliteratorOfDouble;
export function spliterator<T>(array: T[]): Spliterator<T>;
export function spliterator<T>(array: T[], from: int, to: int): Spliterator<T>;
export function spliterator(array: JavaArray, from?: int, to?: int): Spliterator<unknown> {
  return typedSpliterator(array, ORDERED | IMMUTABLE, from, to);
}

export function stream(array: Int32Array): IntStream;
export function stream(array: Int32Array, from: int, to: int): IntStream;
export function stream(array: BigInt64Array): LongStream;
export function stream(array: BigInt64Array, from: int, to: int): LongStream;
export function stream(array: Float64Array): DoubleStream;
export function stream(array: Float64Array, from: int, to: int): DoubleStream;
export function stream<T>(array: T[]): Stream<T>;
export function stream<T>(array: T[], from: int, to: int): Stream<T>;
export function stream(array: JavaArray, from?: int, to?: int): object {
  const pipeline = Pipeline.of(rangeSpliterator(array as never[], ORDERED | IMMUTABLE, from, to));
  const type = elementTypeOf(array);
  if (type === "int") return new IntStream(pipeline);
  return type === "long"
    ? new LongStream(pipeline)
    : type === "double"
      ? new DoubleStream(pipeline)
      : new Stream(pipeline);
}

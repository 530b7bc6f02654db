import { asFunction } from "../../../conversion/asFunction";
import type { double, int, long } from "../../../primitives";
import { Integer } from "../../lang/Integer";
import type { IntConsumer } from "../function/index";
import type {
  IntFunctionLike,
  IntPredicateLike,
  IntSupplierLike,
  IntToDoubleFunctionLike,
  IntToLongFunctionLike,
  IntUnaryOperatorLike,
} from "../function/like";
import { OptionalDouble, OptionalInt } from "../primitiveOptionals";
import type { IteratorOfInt } from "../PrimitiveIterator";
import type { SpliteratorOfInt } from "../Spliterator";
import { NONNULL } from "../spliterators/characteristics";
import { IntIterator, intSpliterator } from "../spliterators/primitives";
import { SpliteratorIterator } from "../spliterators/SpliteratorIterator";
import { IntSummaryStatistics } from "../statistics/IntSummaryStatistics";
import { IntStreamBuilder } from "./builders";
import { DoubleStream } from "./DoubleStream";
import { LongStream } from "./LongStream";
import { NumericStream } from "./NumericStream";
import { spliteratorOf } from "./pipeline/PulledSpliterator";
import * as sources from "./pipeline/sources";
import { map } from "./pipeline/stages";
import { Stream } from "./Stream";

/** A lazy sequence of ints. */
export class IntStream extends NumericStream<int, Integer, IntStream, OptionalInt, Int32Array, "applyAsInt"> {
  protected static override readonly "~name": string = "java.util.stream.IntStream";

  static readonly Builder = IntStreamBuilder;

  static builder(): IntStreamBuilder {
    return new IntStreamBuilder((elements) => new IntStream(sources.gathered(elements)));
  }

  static empty(): IntStream {
    return new IntStream(sources.empty());
  }

  static of(element: int): IntStream;
  static of(...elements: int[]): IntStream;
  static of(...elements: int[]): IntStream {
    return new IntStream(sources.elements(elements));
  }

  /** @javaName of */
  static ofArray(elements: Int32Array): IntStream {
    return new IntStream(sources.elements(elements));
  }

  static iterate(seed: int, next: IntUnaryOperatorLike): IntStream;
  static iterate(seed: int, hasNext: IntPredicateLike, next: IntUnaryOperatorLike): IntStream;
  static iterate(seed: int, ...steps: sources.Steps<int, "applyAsInt">): IntStream {
    return new IntStream(sources.iterate(seed, steps, "applyAsInt", NONNULL));
  }

  static generate(supplier: IntSupplierLike): IntStream {
    return new IntStream(sources.generate(asFunction(supplier, "getAsInt")));
  }

  static range(from: int, to: int): IntStream {
    return new IntStream(sources.intRange(from, to));
  }

  static rangeClosed(from: int, to: int): IntStream {
    return new IntStream(sources.intRange(from, to + 1));
  }

  static concat(left: IntStream, right: IntStream): IntStream {
    return new IntStream(sources.concat(sources.pipelineOf(left), sources.pipelineOf(right)));
  }

  protected "~applyAs"(): "applyAsInt" {
    return "applyAsInt";
  }

  protected "~optional"(value: int | undefined): OptionalInt {
    return value === undefined ? OptionalInt.empty() : OptionalInt.of(value);
  }

  protected "~array"(elements: int[]): Int32Array {
    return new Int32Array(elements);
  }

  iterator(): IteratorOfInt {
    return new IntIterator(new SpliteratorIterator(spliteratorOf(this["~pipeline"])));
  }

  spliterator(): SpliteratorOfInt {
    return intSpliterator(spliteratorOf(this["~pipeline"]));
  }

  boxed(): Stream<Integer> {
    return new Stream(this["~pipeline"].with(map((value) => Integer.valueOf(value), 0)));
  }

  mapToObj<U>(convert: IntFunctionLike<U>): Stream<U> {
    return new Stream(this["~pipeline"].with(map(asFunction(convert, "apply"))));
  }

  mapToLong(convert: IntToLongFunctionLike): LongStream {
    return new LongStream(this["~pipeline"].with(map(asFunction(convert, "applyAsLong"))));
  }

  mapToDouble(convert: IntToDoubleFunctionLike): DoubleStream {
    return new DoubleStream(this["~pipeline"].with(map(asFunction(convert, "applyAsDouble"))));
  }

  asLongStream(): LongStream {
    return new LongStream(this["~pipeline"].with(map<int, long>(BigInt, 0)));
  }

  asDoubleStream(): DoubleStream {
    return new DoubleStream(this["~pipeline"].with(map<int, double>(Number, 0)));
  }

  sum(): int {
    return this.reduceFrom(0, (left, right) => (left + right) | 0);
  }

  min(): OptionalInt {
    return this.reduceBy(Math.min);
  }

  max(): OptionalInt {
    return this.reduceBy(Math.max);
  }

  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return statistics.getCount() > 0n ? OptionalDouble.of(statistics.getAverage()) : OptionalDouble.empty();
  }

  summaryStatistics(): IntSummaryStatistics {
    const statistics = new IntSummaryStatistics();
    this.forEach((value) => statistics.accept(value));
    return statistics;
  }
}

export declare namespace IntStream {
  type Builder = IntStreamBuilder;
  type IntMapMultiConsumer = (value: int, downstream: IntConsumer) => void;
}

import { asFunction } from "../../../conversion/asFunction";
import type { double, long } from "../../../primitives";
import { Long } from "../../lang/Long";
import type { LongConsumer } from "../function/index";
import type {
  LongFunctionLike,
  LongPredicateLike,
  LongSupplierLike,
  LongToDoubleFunctionLike,
  LongToIntFunctionLike,
  LongUnaryOperatorLike,
} from "../function/like";
import { OptionalDouble, OptionalLong } from "../primitiveOptionals";
import type { IteratorOfLong } from "../PrimitiveIterator";
import type { SpliteratorOfLong } from "../Spliterator";
import { DISTINCT, NONNULL } from "../spliterators/characteristics";
import { LongIterator, longSpliterator } from "../spliterators/primitives";
import { SpliteratorIterator } from "../spliterators/SpliteratorIterator";
import { LongSummaryStatistics } from "../statistics/LongSummaryStatistics";
import { LongStreamBuilder } from "./builders";
import { DoubleStream } from "./DoubleStream";
import { IntStream } from "./IntStream";
import { NumericStream } from "./NumericStream";
import { spliteratorOf } from "./pipeline/PulledSpliterator";
import * as sources from "./pipeline/sources";
import { map } from "./pipeline/stages";
import { Stream } from "./Stream";

/** A lazy sequence of longs. */
export class LongStream extends NumericStream<long, Long, LongStream, OptionalLong, BigInt64Array, "applyAsLong"> {
  protected static override readonly "~name": string = "java.util.stream.LongStream";

  static readonly Builder = LongStreamBuilder;

  static builder(): LongStreamBuilder {
    return new LongStreamBuilder((elements) => new LongStream(sources.gathered(elements)));
  }

  static empty(): LongStream {
    return new LongStream(sources.empty());
  }

  static of(element: long): LongStream;
  static of(...elements: long[]): LongStream;
  static of(...elements: long[]): LongStream {
    return new LongStream(sources.elements(elements));
  }

  /** @javaName of */
  static ofArray(elements: BigInt64Array): LongStream {
    return new LongStream(sources.elements(elements));
  }

  static iterate(seed: long, next: LongUnaryOperatorLike): LongStream;
  static iterate(seed: long, hasNext: LongPredicateLike, next: LongUnaryOperatorLike): LongStream;
  static iterate(seed: long, ...steps: sources.Steps<long, "applyAsLong">): LongStream {
    return new LongStream(sources.iterate(seed, steps, "applyAsLong", NONNULL));
  }

  static generate(supplier: LongSupplierLike): LongStream {
    return new LongStream(sources.generate(asFunction(supplier, "getAsLong")));
  }

  static range(from: long, to: long): LongStream {
    return new LongStream(sources.longRange(from, to));
  }

  static rangeClosed(from: long, to: long): LongStream {
    return new LongStream(sources.longRange(from, to + 1n));
  }

  static concat(left: LongStream, right: LongStream): LongStream {
    return new LongStream(sources.concat(sources.pipelineOf(left), sources.pipelineOf(right)));
  }

  protected "~applyAs"(): "applyAsLong" {
    return "applyAsLong";
  }

  protected "~optional"(value: long | undefined): OptionalLong {
    return value === undefined ? OptionalLong.empty() : OptionalLong.of(value);
  }

  protected "~array"(elements: long[]): BigInt64Array {
    return new BigInt64Array(elements);
  }

  iterator(): IteratorOfLong {
    return new LongIterator(new SpliteratorIterator(spliteratorOf(this["~pipeline"])));
  }

  spliterator(): SpliteratorOfLong {
    return longSpliterator(spliteratorOf(this["~pipeline"]));
  }

  boxed(): Stream<Long> {
    return new Stream(this["~pipeline"].with(map((value) => Long.valueOf(value), 0)));
  }

  mapToObj<U>(convert: LongFunctionLike<U>): Stream<U> {
    return new Stream(this["~pipeline"].with(map(asFunction(convert, "apply"))));
  }

  mapToInt(convert: LongToIntFunctionLike): IntStream {
    return new IntStream(this["~pipeline"].with(map(asFunction(convert, "applyAsInt"))));
  }

  mapToDouble(convert: LongToDoubleFunctionLike): DoubleStream {
    return new DoubleStream(this["~pipeline"].with(map(asFunction(convert, "applyAsDouble"))));
  }

  asDoubleStream(): DoubleStream {
    return new DoubleStream(this["~pipeline"].with(map<long, double>(Number, DISTINCT)));
  }

  sum(): long {
    return this.reduceFrom(0n, (left, right) => BigInt.asIntN(64, left + right));
  }

  min(): OptionalLong {
    return this.reduceBy((left, right) => (right < left ? right : left));
  }

  max(): OptionalLong {
    return this.reduceBy((left, right) => (right > left ? right : left));
  }

  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return statistics.getCount() > 0n ? OptionalDouble.of(statistics.getAverage()) : OptionalDouble.empty();
  }

  summaryStatistics(): LongSummaryStatistics {
    const statistics = new LongSummaryStatistics();
    this.forEach((value) => statistics.accept(value));
    return statistics;
  }
}

export declare namespace LongStream {
  type Builder = LongStreamBuilder;
  type LongMapMultiConsumer = (value: long, downstream: LongConsumer) => void;
}

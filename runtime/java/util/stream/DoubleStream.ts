import { asFunction } from "../../../conversion/asFunction";
import type { double } from "../../../primitives";
import { Double } from "../../lang/Double";
import type { DoubleConsumer } from "../function/index";
import type {
  DoubleFunctionLike,
  DoublePredicateLike,
  DoubleSupplierLike,
  DoubleToIntFunctionLike,
  DoubleToLongFunctionLike,
  DoubleUnaryOperatorLike,
} from "../function/like";
import { OptionalDouble } from "../primitiveOptionals";
import type { IteratorOfDouble } from "../PrimitiveIterator";
import type { SpliteratorOfDouble } from "../Spliterator";
import { NONNULL } from "../spliterators/characteristics";
import { DoubleIterator, doubleSpliterator } from "../spliterators/primitives";
import { SpliteratorIterator } from "../spliterators/SpliteratorIterator";
import { DoubleSummaryStatistics } from "../statistics/DoubleSummaryStatistics";
import { DoubleStreamBuilder } from "./builders";
import { IntStream } from "./IntStream";
import { LongStream } from "./LongStream";
import { NumericStream } from "./NumericStream";
import { spliteratorOf } from "./pipeline/PulledSpliterator";
import * as sources from "./pipeline/sources";
import { map } from "./pipeline/stages";
import { Stream } from "./Stream";

/** A lazy sequence of doubles. */
export class DoubleStream extends NumericStream<
  double,
  Double,
  DoubleStream,
  OptionalDouble,
  Float64Array,
  "applyAsDouble"
> {
  protected static override readonly "~name": string = "java.util.stream.DoubleStream";

  static readonly Builder = DoubleStreamBuilder;

  static builder(): DoubleStreamBuilder {
    return new DoubleStreamBuilder((elements) => new DoubleStream(sources.gathered(elements)));
  }

  static empty(): DoubleStream {
    return new DoubleStream(sources.empty());
  }

  static of(element: double): DoubleStream;
  static of(...elements: double[]): DoubleStream;
  static of(...elements: double[]): DoubleStream {
    return new DoubleStream(sources.elements(elements));
  }

  /** @javaName of */
  static ofArray(elements: Float64Array): DoubleStream {
    return new DoubleStream(sources.elements(elements));
  }

  static iterate(seed: double, next: DoubleUnaryOperatorLike): DoubleStream;
  static iterate(seed: double, hasNext: DoublePredicateLike, next: DoubleUnaryOperatorLike): DoubleStream;
  static iterate(seed: double, ...steps: sources.Steps<double, "applyAsDouble">): DoubleStream {
    return new DoubleStream(sources.iterate(seed, steps, "applyAsDouble", NONNULL));
  }

  static generate(supplier: DoubleSupplierLike): DoubleStream {
    return new DoubleStream(sources.generate(asFunction(supplier, "getAsDouble")));
  }

  static concat(left: DoubleStream, right: DoubleStream): DoubleStream {
    return new DoubleStream(sources.concat(sources.pipelineOf(left), sources.pipelineOf(right)));
  }

  protected "~applyAs"(): "applyAsDouble" {
    return "applyAsDouble";
  }

  protected "~optional"(value: double | undefined): OptionalDouble {
    return value === undefined ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  protected "~array"(elements: double[]): Float64Array {
    return new Float64Array(elements);
  }

  iterator(): IteratorOfDouble {
    return new DoubleIterator(new SpliteratorIterator(spliteratorOf(this["~pipeline"])));
  }

  spliterator(): SpliteratorOfDouble {
    return doubleSpliterator(spliteratorOf(this["~pipeline"]));
  }

  boxed(): Stream<Double> {
    return new Stream(this["~pipeline"].with(map((value) => Double.valueOf(value), 0)));
  }

  mapToObj<U>(convert: DoubleFunctionLike<U>): Stream<U> {
    return new Stream(this["~pipeline"].with(map(asFunction(convert, "apply"))));
  }

  mapToInt(convert: DoubleToIntFunctionLike): IntStream {
    return new IntStream(this["~pipeline"].with(map(asFunction(convert, "applyAsInt"))));
  }

  mapToLong(convert: DoubleToLongFunctionLike): LongStream {
    return new LongStream(this["~pipeline"].with(map(asFunction(convert, "applyAsLong"))));
  }

  sum(): double {
    return this.summaryStatistics().getSum();
  }

  min(): OptionalDouble {
    return this.reduceBy(Math.min);
  }

  max(): OptionalDouble {
    return this.reduceBy(Math.max);
  }

  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return statistics.getCount() > 0n ? OptionalDouble.of(statistics.getAverage()) : OptionalDouble.empty();
  }

  summaryStatistics(): DoubleSummaryStatistics {
    const statistics = new DoubleSummaryStatistics();
    this.forEach((value) => statistics.accept(value));
    return statistics;
  }
}

export declare namespace DoubleStream {
  type Builder = DoubleStreamBuilder;
  type DoubleMapMultiConsumer = (value: double, downstream: DoubleConsumer) => void;
}

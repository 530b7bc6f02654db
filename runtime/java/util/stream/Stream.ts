import { asFunction } from "../../../conversion/asFunction";
import { declareEntries } from "../../../conversion/entries";
import type { Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import type { List } from "../Collection";
import { type ComparatorLike, naturalOrder } from "../comparators";
import type { Consumer, DoubleConsumer, IntConsumer, LongConsumer } from "../function/index";
import type {
  BiConsumerLike,
  BiFunctionLike,
  BinaryOperatorLike,
  FunctionLike,
  IntFunctionLike,
  PredicateLike,
  SupplierLike,
  ToDoubleFunctionLike,
  ToIntFunctionLike,
  ToLongFunctionLike,
  UnaryOperatorLike,
} from "../function/like";
import { immutableList } from "../immutable/ImmutableList";
import type { Iterator } from "../Iterator";
import { Optional } from "../Optional";
import type { Spliterator } from "../Spliterator";
import { SpliteratorIterator } from "../spliterators/SpliteratorIterator";
import { StreamBuilder } from "./builders";
import { Characteristics } from "./Characteristics";
import type { Collector } from "./Collector";
import { DoubleStream } from "./DoubleStream";
import type { Gatherer } from "./Gatherer";
import { IntStream } from "./IntStream";
import { LongStream } from "./LongStream";
import { PipedStream } from "./PipedStream";
import { gathering } from "./pipeline/gathering";
import { spliteratorOf } from "./pipeline/PulledSpliterator";
import * as sources from "./pipeline/sources";
import * as stages from "./pipeline/stages";
import { collect, first, fold, reduce, toArray, toGeneratedArray } from "./pipeline/terminals";
import { timSort } from "../arrays/timSort";

function optional<T>(value: T | undefined): Optional<T> {
  return value === undefined ? Optional.empty() : Optional.of(value);
}

/** A lazy sequence of references. */
export class Stream<out T> extends PipedStream<T, T, Stream<T>> {
  protected static override readonly "~name": string = "java.util.stream.Stream";

  static readonly Builder = StreamBuilder;

  static {
    declareEntries(this, {
      sorted: ["sortedNaturally", "sortedBy"],
      toArray: ["toObjectArray", "toArrayWith"],
      reduce: ["reduceBy", "reduceFrom", "reduceInto"],
      collect: ["collectWith", "collectInto"],
    });
  }

  static builder<T>(): StreamBuilder<T> {
    return new StreamBuilder<T>((elements) => new Stream(sources.gathered(elements)));
  }

  static empty<T>(): Stream<T> {
    return new Stream(sources.empty());
  }

  static of<T>(element: T): Stream<T>;
  static of<T>(...elements: T[]): Stream<T>;
  static of<T>(...elements: T[]): Stream<T> {
    return Stream.ofArray(elements);
  }

  /** @javaName of */
  static ofArray<T>(elements: T[]): Stream<T> {
    return new Stream(sources.elements(elements));
  }

  static ofNullable<T>(element: T | null): Stream<T> {
    return element === null ? Stream.empty() : Stream.of(element);
  }

  static iterate<T>(seed: T, next: UnaryOperatorLike<T>): Stream<T>;
  static iterate<T>(seed: T, hasNext: PredicateLike<T>, next: UnaryOperatorLike<T>): Stream<T>;
  static iterate<T>(seed: T, ...steps: sources.Steps<T, "apply">): Stream<T> {
    return new Stream(sources.iterate(seed, steps, "apply"));
  }

  static generate<T>(supplier: SupplierLike<T>): Stream<T> {
    return new Stream(sources.generate(asFunction(supplier, "get")));
  }

  static concat<T>(left: Stream<T>, right: Stream<T>): Stream<T> {
    return new Stream(sources.concat(sources.pipelineOf(left), sources.pipelineOf(right)));
  }

  iterator(): Iterator<T> {
    return new SpliteratorIterator(this.spliterator());
  }

  spliterator(): Spliterator<T> {
    return spliteratorOf(this["~pipeline"]);
  }

  map<R>(convert: FunctionLike<T, R>): Stream<R> {
    return new Stream(this["~pipeline"].with(stages.map(asFunction(convert, "apply"))));
  }

  flatMap<R>(expand: FunctionLike<T, Stream<R>>): Stream<R> {
    return new Stream(this["~pipeline"].with(stages.flatMap(expand)));
  }

  mapMulti<R>(expand: BiConsumerLike<T, Consumer<R>>): Stream<R> {
    return new Stream(this["~pipeline"].with(stages.mapMulti(expand)));
  }

  gather<R>(gatherer: Gatherer<T, unknown, R>): Stream<R> {
    return new Stream(this["~pipeline"].with(gathering(gatherer)));
  }

  mapToInt(convert: ToIntFunctionLike<T>): IntStream {
    return new IntStream(this["~pipeline"].with(stages.map(asFunction(convert, "applyAsInt"))));
  }

  flatMapToInt(expand: FunctionLike<T, IntStream>): IntStream {
    return new IntStream(this["~pipeline"].with(stages.flatMap(expand)));
  }

  mapMultiToInt(expand: BiConsumerLike<T, IntConsumer>): IntStream {
    return new IntStream(this["~pipeline"].with(stages.mapMulti(expand)));
  }

  mapToLong(convert: ToLongFunctionLike<T>): LongStream {
    return new LongStream(this["~pipeline"].with(stages.map(asFunction(convert, "applyAsLong"))));
  }

  flatMapToLong(expand: FunctionLike<T, LongStream>): LongStream {
    return new LongStream(this["~pipeline"].with(stages.flatMap(expand)));
  }

  mapMultiToLong(expand: BiConsumerLike<T, LongConsumer>): LongStream {
    return new LongStream(this["~pipeline"].with(stages.mapMulti(expand)));
  }

  mapToDouble(convert: ToDoubleFunctionLike<T>): DoubleStream {
    return new DoubleStream(this["~pipeline"].with(stages.map(asFunction(convert, "applyAsDouble"))));
  }

  flatMapToDouble(expand: FunctionLike<T, DoubleStream>): DoubleStream {
    return new DoubleStream(this["~pipeline"].with(stages.flatMap(expand)));
  }

  mapMultiToDouble(expand: BiConsumerLike<T, DoubleConsumer>): DoubleStream {
    return new DoubleStream(this["~pipeline"].with(stages.mapMulti(expand)));
  }

  distinct(): Stream<T> {
    return this["~with"](stages.distinct(this["~pipeline"].traits));
  }

  /** @entry */
  sorted(): Stream<T>;
  sorted(order: ComparatorLike<T>): Stream<T>;
  sorted(order?: ComparatorLike<T>): Stream<T> {
    return order === undefined ? this.sortedNaturally() : this.sortedBy(order);
  }

  /** @javaName sorted */
  sortedNaturally(): Stream<T> {
    return this["~with"](stages.sortedNaturally(this["~pipeline"].traits, (all) => timSort(all, naturalOrder)));
  }

  /** @javaName sorted */
  sortedBy(order: ComparatorLike<T>): Stream<T> {
    return this["~with"](stages.sortedBy(asFunction(order, "compare")));
  }

  /** @entry */
  toArray(): Reference[];
  toArray<A>(generator: IntFunctionLike<A[]>): A[];
  toArray(generator?: IntFunctionLike<Reference[]>): unknown[] {
    return generator === undefined ? this.toObjectArray() : this.toArrayWith(generator);
  }

  /** @javaName toArray */
  toObjectArray(): Reference[] {
    return toArray(this["~pipeline"]) as Reference[];
  }

  /** @javaName toArray */
  toArrayWith<A extends Reference>(generator: IntFunctionLike<A[]>): A[] {
    return toGeneratedArray(this["~pipeline"], generator) as A[];
  }

  toList(): List<T> {
    return immutableList(toArray(this["~pipeline"]), true);
  }

  /** @entry */
  reduce(combine: BinaryOperatorLike<T>): Optional<T>;
  reduce(identity: T, combine: BinaryOperatorLike<T>): T;
  reduce<U>(identity: U, add: BiFunctionLike<U, T, U>, combine: BinaryOperatorLike<U>): U;
  reduce<U>(
    ...args: [BinaryOperatorLike<T>] | [T, BinaryOperatorLike<T>] | [U, BiFunctionLike<U, T, U>, BinaryOperatorLike<U>]
  ): Optional<T> | T | U {
    if (args.length === 1) return this.reduceBy(...args);
    return args.length === 2 ? this.reduceFrom(...args) : this.reduceInto(...args);
  }

  /** @javaName reduce */
  reduceBy(combine: BinaryOperatorLike<T>): Optional<T> {
    return optional(reduce(this["~pipeline"], asFunction(combine, "apply")));
  }

  /** @javaName reduce */
  reduceFrom(identity: T, combine: BinaryOperatorLike<T>): T {
    return fold(this["~pipeline"], identity, asFunction(combine, "apply"));
  }

  /** @javaName reduce */
  reduceInto<U>(identity: U, add: BiFunctionLike<U, T, U>, combine: BinaryOperatorLike<U>): U {
    nonNull(combine);
    return fold(this["~pipeline"], identity, asFunction(add, "apply"));
  }

  /** @entry */
  collect<R, A>(collector: Collector<T, A, R>): R;
  collect<R>(create: SupplierLike<R>, add: BiConsumerLike<R, T>, combine: BiConsumerLike<R, R>): R;
  collect<R>(...args: [Collector<T, unknown, R>] | [SupplierLike<R>, BiConsumerLike<R, T>, BiConsumerLike<R, R>]): R {
    return args.length === 1 ? this.collectWith(...args) : this.collectInto(...args);
  }

  /** @javaName collect */
  collectWith<R, A>(collector: Collector<T, A, R>): R {
    const container = collect(this["~pipeline"], nonNull(collector).supplier(), collector.accumulator());
    const isResult = collector.characteristics().contains(Characteristics.IDENTITY_FINISH);
    return isResult
      ? (container as unknown as R)
      : asFunction<FunctionLike<A, R>>(collector.finisher(), "apply")(container);
  }

  /** @javaName collect */
  collectInto<R>(create: SupplierLike<R>, add: BiConsumerLike<R, T>, combine: BiConsumerLike<R, R>): R {
    nonNull(combine);
    return collect(this["~pipeline"], create, add);
  }

  min(order: ComparatorLike<T>): Optional<T> {
    const compare = asFunction(order, "compare");
    return this.reduceBy((left, right) => (compare(left, right) <= 0 ? left : right));
  }

  max(order: ComparatorLike<T>): Optional<T> {
    const compare = asFunction(order, "compare");
    return this.reduceBy((left, right) => (compare(left, right) >= 0 ? left : right));
  }

  findFirst(): Optional<T> {
    return optional(first(this["~pipeline"]));
  }

  findAny(): Optional<T> {
    return this.findFirst();
  }
}

export declare namespace Stream {
  type Builder<T> = StreamBuilder<T>;
}

import type { Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import type { List } from "../Collection";
import type { Comparator } from "../Comparator";
import { naturalOrder } from "../comparators";
import type {
  BiConsumer,
  BiFunction,
  BinaryOperator,
  Consumer,
  DoubleConsumer,
  Function,
  IntConsumer,
  IntFunction,
  LongConsumer,
  Predicate,
  Supplier,
  ToDoubleFunction,
  ToIntFunction,
  ToLongFunction,
  UnaryOperator,
} from "../function/index";
import { immutableList } from "../immutable/ImmutableList";
import type { Iterator } from "../Iterator";
import { Optional } from "../Optional";
import type { Spliterator } from "../Spliterator";
import { SpliteratorIterator } from "../spliterators/SpliteratorIterator";
import { StreamBuilder } from "./builders";
import { Characteristics } from "./Characteristics";
import type { Collector } from "./Collector";
import { DoubleStream } from "./DoubleStream";
import { IntStream } from "./IntStream";
import { LongStream } from "./LongStream";
import { PipedStream } from "./PipedStream";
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

  static iterate<T>(seed: T, next: UnaryOperator<T>): Stream<T>;
  static iterate<T>(seed: T, hasNext: Predicate<T>, next: UnaryOperator<T>): Stream<T>;
  static iterate<T>(seed: T, ...steps: sources.Steps<T>): Stream<T> {
    return new Stream(sources.iterate(seed, steps));
  }

  static generate<T>(supplier: Supplier<T>): Stream<T> {
    return new Stream(sources.generate(supplier));
  }

  static concat<T>(left: Stream<T>, right: Stream<T>): Stream<T> {
    return new Stream(sources.concat(nonNull(left)["~pipeline"], nonNull(right)["~pipeline"]));
  }

  iterator(): Iterator<T> {
    return new SpliteratorIterator(this.spliterator());
  }

  spliterator(): Spliterator<T> {
    return spliteratorOf(this["~pipeline"]);
  }

  map<R>(convert: Function<T, R>): Stream<R> {
    return new Stream(this["~pipeline"].with(stages.map(convert)));
  }

  flatMap<R>(expand: Function<T, Stream<R>>): Stream<R> {
    return new Stream(this["~pipeline"].with(stages.flatMap(expand)));
  }

  mapMulti<R>(expand: BiConsumer<T, Consumer<R>>): Stream<R> {
    return new Stream(this["~pipeline"].with(stages.mapMulti(expand)));
  }

  mapToInt(convert: ToIntFunction<T>): IntStream {
    return new IntStream(this["~pipeline"].with(stages.map(convert)));
  }

  flatMapToInt(expand: Function<T, IntStream>): IntStream {
    return new IntStream(this["~pipeline"].with(stages.flatMap(expand)));
  }

  mapMultiToInt(expand: BiConsumer<T, IntConsumer>): IntStream {
    return new IntStream(this["~pipeline"].with(stages.mapMulti(expand)));
  }

  mapToLong(convert: ToLongFunction<T>): LongStream {
    return new LongStream(this["~pipeline"].with(stages.map(convert)));
  }

  flatMapToLong(expand: Function<T, LongStream>): LongStream {
    return new LongStream(this["~pipeline"].with(stages.flatMap(expand)));
  }

  mapMultiToLong(expand: BiConsumer<T, LongConsumer>): LongStream {
    return new LongStream(this["~pipeline"].with(stages.mapMulti(expand)));
  }

  mapToDouble(convert: ToDoubleFunction<T>): DoubleStream {
    return new DoubleStream(this["~pipeline"].with(stages.map(convert)));
  }

  flatMapToDouble(expand: Function<T, DoubleStream>): DoubleStream {
    return new DoubleStream(this["~pipeline"].with(stages.flatMap(expand)));
  }

  mapMultiToDouble(expand: BiConsumer<T, DoubleConsumer>): DoubleStream {
    return new DoubleStream(this["~pipeline"].with(stages.mapMulti(expand)));
  }

  distinct(): Stream<T> {
    return this["~with"](stages.distinct(this["~pipeline"].traits));
  }

  sorted(): Stream<T>;
  sorted(order: Comparator<T>): Stream<T>;
  sorted(order?: Comparator<T>): Stream<T> {
    if (order !== undefined) return this["~with"](stages.sortedBy(order));
    return this["~with"](stages.sortedNaturally(this["~pipeline"].traits, (all) => timSort(all, naturalOrder)));
  }

  toArray(): Reference[];
  toArray<A>(generator: IntFunction<A[]>): A[];
  toArray(generator?: IntFunction<unknown[]>): unknown[] {
    return generator === undefined ? toArray(this["~pipeline"]) : toGeneratedArray(this["~pipeline"], generator);
  }

  toList(): List<T> {
    return immutableList(toArray(this["~pipeline"]), true);
  }

  reduce(combine: BinaryOperator<T>): Optional<T>;
  reduce(identity: T, combine: BinaryOperator<T>): T;
  reduce<U>(identity: U, add: BiFunction<U, T, U>, combine: BinaryOperator<U>): U;
  reduce(start: T | BinaryOperator<T>, add?: BinaryOperator<T>, combine = add): T | Optional<T> {
    if (add === undefined) return optional(reduce(this["~pipeline"], start as BinaryOperator<T>));
    nonNull(combine);
    return fold(this["~pipeline"], start as T, add);
  }

  collect<R, A>(collector: Collector<T, A, R>): R;
  collect<R>(create: Supplier<R>, add: BiConsumer<R, T>, combine: BiConsumer<R, R>): R;
  collect<R>(how: Collector<T, R, R> | Supplier<R>, add?: BiConsumer<R, T>, combine?: BiConsumer<R, R>): R {
    if (add !== undefined) {
      nonNull(combine);
      return collect(this["~pipeline"], how as Supplier<R>, add);
    }
    const collector = nonNull(how) as Collector<T, R, R>;
    const container = collect(this["~pipeline"], collector.supplier(), collector.accumulator());
    const isResult = collector.characteristics().contains(Characteristics.IDENTITY_FINISH);
    return isResult ? container : collector.finisher()(container);
  }

  min(order: Comparator<T>): Optional<T> {
    nonNull(order);
    return this.reduce((left, right) => (order(left, right) <= 0 ? left : right));
  }

  max(order: Comparator<T>): Optional<T> {
    nonNull(order);
    return this.reduce((left, right) => (order(left, right) >= 0 ? left : right));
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

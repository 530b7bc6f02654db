import { JavaInterface } from "../../../conversion/interfaces";
import type { double, int, long } from "../../../primitives";
import { illegalState } from "../collections/checks";
import { Consumer, DoubleConsumer, IntConsumer, LongConsumer } from "../function/index";
import type { ConsumerLike, DoubleConsumerLike, IntConsumerLike, LongConsumerLike } from "../function/like";
import type { DoubleStream } from "./DoubleStream";
import type { IntStream } from "./IntStream";
import type { LongStream } from "./LongStream";
import type { Stream } from "./Stream";

/** Gathers the elements of a stream, once. */
abstract class Gatherer<T, S> extends JavaInterface {
  #elements: T[] | null = [];
  readonly #finish: (elements: T[]) => S;

  /** For the runtime's own use. */
  constructor(finish: (elements: T[]) => S) {
    super();
    this.#finish = finish;
  }

  accept(element: T): void {
    (this.#elements ?? illegalState()).push(element);
  }

  add(element: T): this {
    this.accept(element);
    return this;
  }

  build(): S {
    const elements = this.#elements ?? illegalState();
    this.#elements = null;
    return this.#finish(elements);
  }
}

export class StreamBuilder<T> extends Gatherer<T, Stream<T>> {
  protected static override readonly "~name": string = "java.util.stream.Stream$Builder";

  static {
    Consumer.mark(this);
  }
}
export interface StreamBuilder<T> {
  andThen(after: ConsumerLike<T>): Consumer<T>;
}

export class IntStreamBuilder extends Gatherer<int, IntStream> {
  protected static override readonly "~name": string = "java.util.stream.IntStream$Builder";

  static {
    IntConsumer.mark(this);
  }
}
export interface IntStreamBuilder {
  andThen(after: IntConsumerLike): IntConsumer;
}

export class LongStreamBuilder extends Gatherer<long, LongStream> {
  protected static override readonly "~name": string = "java.util.stream.LongStream$Builder";

  static {
    LongConsumer.mark(this);
  }
}
export interface LongStreamBuilder {
  andThen(after: LongConsumerLike): LongConsumer;
}

export class DoubleStreamBuilder extends Gatherer<double, DoubleStream> {
  protected static override readonly "~name": string = "java.util.stream.DoubleStream$Builder";

  static {
    DoubleConsumer.mark(this);
  }
}
export interface DoubleStreamBuilder {
  andThen(after: DoubleConsumerLike): DoubleConsumer;
}

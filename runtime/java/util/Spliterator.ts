import { JavaInterface } from "../../conversion/interfaces";
import type { double, int, long } from "../../primitives";
import { Double } from "../lang/Double";
import { Integer } from "../lang/Integer";
import { Long } from "../lang/Long";
import { illegalState } from "./collections/checks";
import type { Comparator } from "./Comparator";
import { DoubleConsumer, IntConsumer, LongConsumer } from "./function/consumers";
import type { ConsumerLike, DoubleConsumerLike, IntConsumerLike, LongConsumerLike } from "./function/like";
import * as traits from "./spliterators/characteristics";
import { boxing } from "./spliterators/boxing";

/** A pass over elements that knows something about them, and may hand a part of them to another. */
export abstract class Spliterator<out T> extends JavaInterface {
  protected static override readonly "~name": string = "java.util.Spliterator";

  static readonly ORDERED: int = traits.ORDERED;
  static readonly DISTINCT: int = traits.DISTINCT;
  static readonly SORTED: int = traits.SORTED;
  static readonly SIZED: int = traits.SIZED;
  static readonly NONNULL: int = traits.NONNULL;
  static readonly IMMUTABLE: int = traits.IMMUTABLE;
  static readonly CONCURRENT: int = traits.CONCURRENT;
  static readonly SUBSIZED: int = traits.SUBSIZED;

  static get OfPrimitive(): typeof SpliteratorOfPrimitive {
    return SpliteratorOfPrimitive;
  }

  static get OfInt(): typeof SpliteratorOfInt {
    return SpliteratorOfInt;
  }

  static get OfLong(): typeof SpliteratorOfLong {
    return SpliteratorOfLong;
  }

  static get OfDouble(): typeof SpliteratorOfDouble {
    return SpliteratorOfDouble;
  }

  abstract tryAdvance(action: ConsumerLike<T>): boolean;
  abstract trySplit(): Spliterator<T> | null;
  abstract estimateSize(): long;
  abstract characteristics(): int;

  forEachRemaining(action: ConsumerLike<T>): void {
    while (this.tryAdvance(action));
  }

  getExactSizeIfKnown(): long {
    return this.characteristics() & traits.SIZED ? this.estimateSize() : -1n;
  }

  hasCharacteristics(characteristics: int): boolean {
    return (this.characteristics() & characteristics) === characteristics;
  }

  getComparator(): Comparator<T> | null {
    return illegalState();
  }
}

export declare namespace Spliterator {
  type OfPrimitive<T, C, S extends Spliterator<T>> = SpliteratorOfPrimitive<T, C, S>;
  type OfInt = SpliteratorOfInt;
  type OfLong = SpliteratorOfLong;
  type OfDouble = SpliteratorOfDouble;
}

/** A spliterator that can give its elements without boxing them. */
export abstract class SpliteratorOfPrimitive<T, C, S extends Spliterator<T>> extends Spliterator<T> {
  protected static override readonly "~name": string = "java.util.Spliterator$OfPrimitive";

  abstract override trySplit(): S | null;

  /** @javaName tryAdvance */
  abstract tryAdvancePrimitive(action: C): boolean;

  /** @javaName forEachRemaining */
  forEachRemainingPrimitive(action: C): void {
    while (this.tryAdvancePrimitive(action));
  }
}

/** A spliterator of ints. */
export abstract class SpliteratorOfInt extends SpliteratorOfPrimitive<Integer, IntConsumerLike, SpliteratorOfInt> {
  protected static override readonly "~name": string = "java.util.Spliterator$OfInt";

  tryAdvance(action: ConsumerLike<Integer>): boolean {
    return this.tryAdvancePrimitive(boxing(action, IntConsumer, (value: int) => Integer.valueOf(value)));
  }

  override forEachRemaining(action: ConsumerLike<Integer>): void {
    this.forEachRemainingPrimitive(boxing(action, IntConsumer, (value: int) => Integer.valueOf(value)));
  }
}

/** A spliterator of longs. */
export abstract class SpliteratorOfLong extends SpliteratorOfPrimitive<Long, LongConsumerLike, SpliteratorOfLong> {
  protected static override readonly "~name": string = "java.util.Spliterator$OfLong";

  tryAdvance(action: ConsumerLike<Long>): boolean {
    return this.tryAdvancePrimitive(boxing(action, LongConsumer, (value: long) => Long.valueOf(value)));
  }

  override forEachRemaining(action: ConsumerLike<Long>): void {
    this.forEachRemainingPrimitive(boxing(action, LongConsumer, (value: long) => Long.valueOf(value)));
  }
}

/** A spliterator of doubles. */
export abstract class SpliteratorOfDouble extends SpliteratorOfPrimitive<
  Double,
  DoubleConsumerLike,
  SpliteratorOfDouble
> {
  protected static override readonly "~name": string = "java.util.Spliterator$OfDouble";

  tryAdvance(action: ConsumerLike<Double>): boolean {
    return this.tryAdvancePrimitive(boxing(action, DoubleConsumer, (value: double) => Double.valueOf(value)));
  }

  override forEachRemaining(action: ConsumerLike<Double>): void {
    this.forEachRemainingPrimitive(boxing(action, DoubleConsumer, (value: double) => Double.valueOf(value)));
  }
}

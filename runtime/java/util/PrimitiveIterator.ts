import { asFunction } from "../../conversion/asFunction";
import type { double, int, long } from "../../primitives";
import { Double } from "../lang/Double";
import { Integer } from "../lang/Integer";
import { Long } from "../lang/Long";
import { DoubleConsumer, IntConsumer, LongConsumer } from "./function/consumers";
import type { ConsumerLike, DoubleConsumerLike, IntConsumerLike, LongConsumerLike } from "./function/like";
import { Iterator } from "./Iterator";
import { boxing } from "./spliterators/boxing";

/** An iterator that can give its elements without boxing them. */
export abstract class PrimitiveIterator<T, C> extends Iterator<T> {
  protected static override readonly "~name": string = "java.util.PrimitiveIterator";

  static get OfInt(): typeof IteratorOfInt {
    return IteratorOfInt;
  }

  static get OfLong(): typeof IteratorOfLong {
    return IteratorOfLong;
  }

  static get OfDouble(): typeof IteratorOfDouble {
    return IteratorOfDouble;
  }

  /** @javaName forEachRemaining */
  abstract forEachRemainingPrimitive(action: C): void;
}

export declare namespace PrimitiveIterator {
  type OfInt = IteratorOfInt;
  type OfLong = IteratorOfLong;
  type OfDouble = IteratorOfDouble;
}

/** An iterator of ints. */
export abstract class IteratorOfInt extends PrimitiveIterator<Integer, IntConsumerLike> {
  protected static override readonly "~name": string = "java.util.PrimitiveIterator$OfInt";

  abstract nextInt(): int;

  next(): Integer {
    return Integer.valueOf(this.nextInt());
  }

  override forEachRemaining(action: ConsumerLike<Integer>): void {
    this.forEachRemainingPrimitive(boxing(action, IntConsumer, (value: int) => Integer.valueOf(value)));
  }

  /** @javaName forEachRemaining */
  forEachRemainingPrimitive(action: IntConsumerLike): void {
    const accept = asFunction(action, "accept");
    while (this.hasNext()) accept(this.nextInt());
  }
}

/** An iterator of longs. */
export abstract class IteratorOfLong extends PrimitiveIterator<Long, LongConsumerLike> {
  protected static override readonly "~name": string = "java.util.PrimitiveIterator$OfLong";

  abstract nextLong(): long;

  next(): Long {
    return Long.valueOf(this.nextLong());
  }

  override forEachRemaining(action: ConsumerLike<Long>): void {
    this.forEachRemainingPrimitive(boxing(action, LongConsumer, (value: long) => Long.valueOf(value)));
  }

  /** @javaName forEachRemaining */
  forEachRemainingPrimitive(action: LongConsumerLike): void {
    const accept = asFunction(action, "accept");
    while (this.hasNext()) accept(this.nextLong());
  }
}

/** An iterator of doubles. */
export abstract class IteratorOfDouble extends PrimitiveIterator<Double, DoubleConsumerLike> {
  protected static override readonly "~name": string = "java.util.PrimitiveIterator$OfDouble";

  abstract nextDouble(): double;

  next(): Double {
    return Double.valueOf(this.nextDouble());
  }

  override forEachRemaining(action: ConsumerLike<Double>): void {
    this.forEachRemainingPrimitive(boxing(action, DoubleConsumer, (value: double) => Double.valueOf(value)));
  }

  /** @javaName forEachRemaining */
  forEachRemainingPrimitive(action: DoubleConsumerLike): void {
    const accept = asFunction(action, "accept");
    while (this.hasNext()) accept(this.nextDouble());
  }
}

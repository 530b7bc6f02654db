import type { double, int, long } from "../../primitives";
import { Double } from "../lang/Double";
import { Integer } from "../lang/Integer";
import { Long } from "../lang/Long";
import { nonNull } from "../lang/nonNull";
import type { Consumer, DoubleConsumer, IntConsumer, LongConsumer } from "./function/index";
import { Iterator } from "./Iterator";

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
export abstract class IteratorOfInt extends PrimitiveIterator<Integer, IntConsumer> {
  protected static override readonly "~name": string = "java.util.PrimitiveIterator$OfInt";

  abstract nextInt(): int;

  next(): Integer {
    return Integer.valueOf(this.nextInt());
  }

  override forEachRemaining(action: Consumer<Integer>): void {
    nonNull(action);
    this.forEachRemainingPrimitive((value) => action(Integer.valueOf(value)));
  }

  /** @javaName forEachRemaining */
  forEachRemainingPrimitive(action: IntConsumer): void {
    nonNull(action);
    while (this.hasNext()) action(this.nextInt());
  }
}

/** An iterator of longs. */
export abstract class IteratorOfLong extends PrimitiveIterator<Long, LongConsumer> {
  protected static override readonly "~name": string = "java.util.PrimitiveIterator$OfLong";

  abstract nextLong(): long;

  next(): Long {
    return Long.valueOf(this.nextLong());
  }

  override forEachRemaining(action: Consumer<Long>): void {
    nonNull(action);
    this.forEachRemainingPrimitive((value) => action(Long.valueOf(value)));
  }

  /** @javaName forEachRemaining */
  forEachRemainingPrimitive(action: LongConsumer): void {
    nonNull(action);
    while (this.hasNext()) action(this.nextLong());
  }
}

/** An iterator of doubles. */
export abstract class IteratorOfDouble extends PrimitiveIterator<Double, DoubleConsumer> {
  protected static override readonly "~name": string = "java.util.PrimitiveIterator$OfDouble";

  abstract nextDouble(): double;

  next(): Double {
    return Double.valueOf(this.nextDouble());
  }

  override forEachRemaining(action: Consumer<Double>): void {
    nonNull(action);
    this.forEachRemainingPrimitive((value) => action(Double.valueOf(value)));
  }

  /** @javaName forEachRemaining */
  forEachRemainingPrimitive(action: DoubleConsumer): void {
    nonNull(action);
    while (this.hasNext()) action(this.nextDouble());
  }
}

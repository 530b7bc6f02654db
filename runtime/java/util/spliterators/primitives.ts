// Inside the runtime, primitives go through plain spliterators and iterators. These adapt them to Java's types.
import type { double, int, long } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { SimpleIterator } from "../collections/iterators";
import type { Comparator } from "../Comparator";
import type { ConsumerLike } from "../function/like";
import type { Iterator } from "../Iterator";
import { IteratorOfDouble, IteratorOfInt, IteratorOfLong } from "../PrimitiveIterator";
import {
  type Spliterator,
  SpliteratorOfDouble,
  SpliteratorOfInt,
  SpliteratorOfLong,
  type SpliteratorOfPrimitive,
} from "../Spliterator";
import { BaseSpliterator } from "./BaseSpliterator";

abstract class PrimitiveSpliterator<P> extends JavaObject {
  constructor(readonly plain: Spliterator<P>) {
    super();
  }

  tryAdvancePrimitive(action: ConsumerLike<P>): boolean {
    return this.plain.tryAdvance(action);
  }

  forEachRemainingPrimitive(action: ConsumerLike<P>): void {
    this.plain.forEachRemaining(action);
  }

  trySplit(): this | null {
    const part = this.plain.trySplit();
    return part && new (this.constructor as new (plain: Spliterator<P>) => this)(part);
  }

  estimateSize(): long {
    return this.plain.estimateSize();
  }

  characteristics(): int {
    return this.plain.characteristics();
  }

  getComparator(): Comparator<unknown> | null {
    return this.plain.getComparator();
  }
}

export type OfPrimitive<P> = SpliteratorOfPrimitive<unknown, ConsumerLike<P>, Spliterator<unknown>>;

class PlainSpliterator<P> extends BaseSpliterator<P> {
  constructor(private readonly source: OfPrimitive<P>) {
    super(source.characteristics());
  }

  override tryAdvance(action: ConsumerLike<P>): boolean {
    return this.source.tryAdvancePrimitive(action);
  }

  override forEachRemaining(action: ConsumerLike<P>): void {
    this.source.forEachRemainingPrimitive(action);
  }

  override trySplit(): Spliterator<P> | null {
    const part = this.source.trySplit();
    return part && plainOf(part as OfPrimitive<P>);
  }

  override estimateSize(): long {
    return this.source.estimateSize();
  }

  override getComparator(): Comparator<P> | null {
    return this.source.getComparator();
  }
}

export function plainOf<P>(source: OfPrimitive<P>): Spliterator<P> {
  return source instanceof PrimitiveSpliterator ? source.plain : new PlainSpliterator(nonNull(source));
}

export function plainIterator<P>(source: Iterator<unknown>, next: () => P): Iterator<P> {
  nonNull(source);
  return new SimpleIterator(() => source.hasNext(), next);
}

class IntSpliterator extends PrimitiveSpliterator<int> {
  static {
    SpliteratorOfInt.mark(this);
  }
}

export function intSpliterator(plain: Spliterator<int>): SpliteratorOfInt {
  // The mark supplies the rest.
  return new IntSpliterator(plain) as unknown as SpliteratorOfInt;
}

export class IntIterator extends IteratorOfInt {
  constructor(private readonly plain: Iterator<int>) {
    super();
  }

  hasNext(): boolean {
    return this.plain.hasNext();
  }

  nextInt(): int {
    return this.plain.next();
  }

  override forEachRemainingPrimitive(action: ConsumerLike<int>): void {
    this.plain.forEachRemaining(action);
  }
}

class LongSpliterator extends PrimitiveSpliterator<long> {
  static {
    SpliteratorOfLong.mark(this);
  }
}

export function longSpliterator(plain: Spliterator<long>): SpliteratorOfLong {
  // The mark supplies the rest.
  return new LongSpliterator(plain) as unknown as SpliteratorOfLong;
}

export class LongIterator extends IteratorOfLong {
  constructor(private readonly plain: Iterator<long>) {
    super();
  }

  hasNext(): boolean {
    return this.plain.hasNext();
  }

  nextLong(): long {
    return this.plain.next();
  }

  override forEachRemainingPrimitive(action: ConsumerLike<long>): void {
    this.plain.forEachRemaining(action);
  }
}

class DoubleSpliterator extends PrimitiveSpliterator<double> {
  static {
    SpliteratorOfDouble.mark(this);
  }
}

export function doubleSpliterator(plain: Spliterator<double>): SpliteratorOfDouble {
  // The mark supplies the rest.
  return new DoubleSpliterator(plain) as unknown as SpliteratorOfDouble;
}

export class DoubleIterator extends IteratorOfDouble {
  constructor(private readonly plain: Iterator<double>) {
    super();
  }

  hasNext(): boolean {
    return this.plain.hasNext();
  }

  nextDouble(): double {
    return this.plain.next();
  }

  override forEachRemainingPrimitive(action: ConsumerLike<double>): void {
    this.plain.forEachRemaining(action);
  }
}

import { asFunction } from "../../../conversion/asFunction";
import type { int, long } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import type { Collection } from "../Collection";
import type { Comparator } from "../Comparator";
import type { Consumer } from "../function/index";
import type { ConsumerLike } from "../function/like";
import type { Iterator } from "../Iterator";
import type { Spliterator } from "../Spliterator";
import { BaseSpliterator } from "./BaseSpliterator";
import { CONCURRENT, SIZED, SUBSIZED, UNKNOWN_SIZE } from "./characteristics";
import { IndexSpliterator } from "./IndexSpliterator";

/** Splits a source that can only be read in order, by copying ever larger batches off its front. */
export class Batches {
  private last = 0;

  constructor(public remaining: long) {}

  take<T>(advance: (action: Consumer<T>) => boolean, traits: int, order: Comparator<T> | null): Spliterator<T> | null {
    if (this.remaining <= 1n) return null;
    const limit = Math.min(this.last + 1024, Number(this.remaining), 2 ** 25);
    const batch: T[] = [];
    while (batch.length < limit && advance((element) => batch.push(element)));
    if (batch.length === 0) return null;
    this.last = batch.length;
    if (this.remaining !== UNKNOWN_SIZE) this.remaining -= BigInt(batch.length);
    return new IndexSpliterator(() => ({ from: 0, to: batch.length, at: (index) => batch[index] }), traits, order);
  }
}

/** A spliterator on an iterator. It binds late: the iterator and the size are asked for on first use. */
export class IteratorSpliterator<T> extends BaseSpliterator<T> {
  private iterator: Iterator<T> | undefined;
  private readonly batches = new Batches(0n);

  constructor(
    private readonly open: () => Iterator<T>,
    private readonly measure: () => long,
    traits: int,
    order: Comparator<T> | null = null,
  ) {
    super(traits, order);
  }

  protected source(): Iterator<T> {
    if (!this.iterator) {
      this.iterator = this.open();
      this.batches.remaining = this.measure();
    }
    return this.iterator;
  }

  override tryAdvance(action: ConsumerLike<T>): boolean {
    const accept = asFunction(action, "accept");
    const source = this.source();
    if (!source.hasNext()) return false;
    accept(source.next());
    return true;
  }

  override forEachRemaining(action: ConsumerLike<T>): void {
    nonNull(action);
    this.source().forEachRemaining(action);
  }

  override trySplit(): Spliterator<T> | null {
    this.source();
    return this.batches.take((action) => this.tryAdvance(action), this.traits, this.order);
  }

  override estimateSize(): long {
    this.source();
    return this.batches.remaining;
  }
}

/** The size of a source that may change at any time is only an estimate. */
export function sizedUnlessConcurrent(traits: int): int {
  return traits & CONCURRENT ? traits : traits | SIZED | SUBSIZED;
}

export function collectionSpliterator<T>(
  source: Collection<T>,
  traits: int,
  order: Comparator<T> | null = null,
): Spliterator<T> {
  const measure = (): long => BigInt(source.size());
  return new IteratorSpliterator(() => source.iterator(), measure, traits, order);
}

export function unsizedSpliterator<T>(iterator: Iterator<T>, traits: int): Spliterator<T> {
  nonNull(iterator);
  const measure = (): long => UNKNOWN_SIZE;
  return new IteratorSpliterator(() => iterator, measure, traits & ~(SIZED | SUBSIZED));
}

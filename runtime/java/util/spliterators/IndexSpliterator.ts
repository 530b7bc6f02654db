import { asFunction } from "../../../conversion/asFunction";
import type { int, long } from "../../../primitives";
import type { Comparator } from "../Comparator";
import type { ConsumerLike } from "../function/like";
import type { Spliterator } from "../Spliterator";
import { BaseSpliterator } from "./BaseSpliterator";
import { SIZED, SUBSIZED } from "./characteristics";

/** Elements that are reached by their index, from `from` up to `to`. */
export interface IndexRange<T> {
  readonly from: int;
  readonly to: int;
  readonly at: (index: int) => T;
  /** Throws if the source has changed since the range was taken. */
  readonly check?: () => void;
  /** Whether a single step checks before its action instead of after. */
  readonly checksFirst?: boolean;
}

/** Splits in halves. It binds late: the range is taken on first use. */
export class IndexSpliterator<T> extends BaseSpliterator<T> {
  private bound: IndexRange<T> | undefined;
  private index = 0;

  constructor(
    private readonly bind: () => IndexRange<T>,
    traits: int,
    order: Comparator<T> | null = null,
  ) {
    super(traits | SIZED | SUBSIZED, order);
  }

  private range(): IndexRange<T> {
    if (!this.bound) this.index = (this.bound = this.bind()).from;
    return this.bound;
  }

  override tryAdvance(action: ConsumerLike<T>): boolean {
    const accept = asFunction(action, "accept");
    const { to, at, check, checksFirst } = this.range();
    if (this.index >= to) return false;
    const element = at(this.index++);
    if (checksFirst) check?.();
    accept(element);
    if (!checksFirst) check?.();
    return true;
  }

  override forEachRemaining(action: ConsumerLike<T>): void {
    const accept = asFunction(action, "accept");
    const { to, at, check } = this.range();
    const from = this.index;
    this.index = to;
    for (let i = from; i < to; i++) accept(at(i));
    check?.();
  }

  override trySplit(): Spliterator<T> | null {
    const range = this.range();
    const from = this.index;
    const to = Math.floor((from + range.to) / 2);
    if (to <= from) return null;
    this.index = to;
    return new IndexSpliterator(() => ({ ...range, from, to }), this.traits, this.order);
  }

  override estimateSize(): long {
    return BigInt(this.range().to - this.index);
  }
}

export function arraySpliterator<T>(items: ArrayLike<T>, traits: int, from = 0, to = items.length): Spliterator<T> {
  return new IndexSpliterator(() => ({ from, to, at: (index) => items[index] }), traits);
}

import type { int, long } from "../../../primitives";
import type { Comparator } from "../Comparator";
import type { ConsumerLike } from "../function/like";
import type { Spliterator } from "../Spliterator";
import { BaseSpliterator } from "./BaseSpliterator";

/** Stands for a spliterator that is asked for on first use. */
export class DeferredSpliterator<T> extends BaseSpliterator<T> {
  private opened: Spliterator<T> | undefined;

  constructor(private readonly open: () => Spliterator<T>) {
    super(0);
  }

  private source(): Spliterator<T> {
    return (this.opened ??= this.open());
  }

  override tryAdvance(action: ConsumerLike<T>): boolean {
    return this.source().tryAdvance(action);
  }

  override forEachRemaining(action: ConsumerLike<T>): void {
    this.source().forEachRemaining(action);
  }

  override trySplit(): Spliterator<T> | null {
    return this.source().trySplit();
  }

  override estimateSize(): long {
    return this.source().estimateSize();
  }

  override characteristics(): int {
    return this.source().characteristics();
  }

  override getComparator(): Comparator<T> | null {
    return this.source().getComparator();
  }
}

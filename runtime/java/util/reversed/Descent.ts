import type { int } from "../../../primitives";
import { IllegalArgumentException, IllegalStateException } from "../../lang/Throwable";
import { noSuchElement } from "../collections/checks";
import { SimpleIterator } from "../collections/iterators";
import type { Comparator } from "../Comparator";
import { orderOf, reversed } from "../comparators";
import type { Iterator } from "../Iterator";

/** The keys of a sorted set or map that need not be navigable. Undefined stands for no key. */
export interface SortedKeys<K> {
  comparator(): Comparator<K> | null;
  size(): int;
  first(): K;
  /** The greatest key of all, or of those below a limit. */
  last(limit?: K): K | undefined;
  remove(key: K): void;
}

/** Those keys downwards, from one bound to just before another. */
export class Descent<K> {
  constructor(
    private readonly keys: SortedKeys<K>,
    private readonly from?: K,
    private readonly to?: K,
  ) {}

  get isWhole(): boolean {
    return this.from === undefined && this.to === undefined;
  }

  comparator(): Comparator<K> {
    return reversed(this.keys.comparator());
  }

  private isAbove(key: K, bound: K): boolean {
    return orderOf(this.keys.comparator())(key, bound) > 0;
  }

  private isTooHigh(key: K): boolean {
    return this.from !== undefined && this.isAbove(key, this.from);
  }

  includes(key: K): boolean {
    return !this.isTooHigh(key) && (this.to === undefined || this.isAbove(key, this.to));
  }

  checked(key: K): K {
    if (!this.includes(key)) throw new IllegalArgumentException();
    return key;
  }

  /** Undefined keeps the present bound. */
  part(from: K | undefined, to: K | undefined): Descent<K> {
    const bound = (key: K | undefined, present: K | undefined): K | undefined =>
      key === undefined ? present : this.checked(key);
    return new Descent(this.keys, bound(from, this.from), bound(to, this.to));
  }

  private after(previous?: K): K | undefined {
    let key = this.keys.last(previous);
    while (key !== undefined && this.isTooHigh(key)) key = this.keys.last(key);
    return key !== undefined && this.includes(key) ? key : undefined;
  }

  size(): int {
    if (this.isWhole) return this.keys.size();
    let size = 0;
    for (let key = this.after(); key !== undefined; key = this.after(key)) size++;
    return size;
  }

  first(): K {
    return this.iterator().next();
  }

  last(): K {
    if (this.isWhole) return this.keys.first();
    const iterator = this.iterator();
    let key = iterator.next();
    while (iterator.hasNext()) key = iterator.next();
    return key;
  }

  iterator(): Iterator<K> {
    let given: K | undefined;
    let isRemovable = false;
    const next = (): K => {
      const key = this.after(given);
      if (key === undefined) noSuchElement();
      isRemovable = true;
      return (given = key);
    };
    const remove = (): void => {
      if (!isRemovable) throw new IllegalStateException();
      this.keys.remove(given as K);
      isRemovable = false;
    };
    return new SimpleIterator(() => this.after(given) !== undefined, next, remove);
  }
}

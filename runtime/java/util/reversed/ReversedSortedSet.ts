import type { int, Reference } from "../../../primitives";
import { AbstractSet } from "../AbstractSet";
import type { Collection, Ends } from "../Collection";
import { erased } from "../collections/elements";
import type { Comparator } from "../Comparator";
import type { Iterator } from "../Iterator";
import { SortedSet } from "../SortedSet";
import type { Spliterator } from "../Spliterator";
import { ORDERED, SIZED, SUBSIZED } from "../spliterators/characteristics";
import { collectionSpliterator } from "../spliterators/IteratorSpliterator";
import { Descent } from "./Descent";

/** A sorted set that is not navigable, or a part of one, from its last element to its first. */
class ReversedSortedSet<E> extends AbstractSet<E> {
  constructor(
    private readonly base: SortedSet<E>,
    private readonly descent: Descent<E>,
  ) {
    super();
  }

  comparator(): Comparator<E> {
    return this.descent.comparator();
  }

  override size(): int {
    return this.descent.size();
  }

  override iterator(): Iterator<E> {
    return this.descent.iterator();
  }

  override contains(element: Reference | null): boolean {
    return this.descent.includes(element as E) && this.base.contains(element);
  }

  override addOne(element: E): boolean {
    // Java 25's view answers true even for an element that it has.
    return this.base.addOne(this.descent.checked(element)) || this.descent.isWhole;
  }

  override addAllOf(elements: Collection<E>): boolean {
    return this.descent.isWhole ? this.base.addAllOf(elements) : super.addAllOf(elements);
  }

  override removeOne(element: Reference | null): boolean {
    return this.descent.includes(element as E) && this.base.removeOne(element);
  }

  override removeAll(elements: Collection<unknown>): boolean {
    return this.descent.isWhole ? this.base.removeAll(elements) : super.removeAll(elements);
  }

  override retainAll(elements: Collection<unknown>): boolean {
    return this.descent.isWhole ? this.base.retainAll(elements) : super.retainAll(elements);
  }

  override clear(): void {
    if (this.descent.isWhole) this.base.clear();
    else super.clear();
  }

  override spliterator(): Spliterator<E> {
    return collectionSpliterator(this, ORDERED | SIZED | SUBSIZED);
  }

  first(): E {
    return this.descent.first();
  }

  last(): E {
    return this.descent.last();
  }

  subSetBetween(from: E | undefined, to: E | undefined): SortedSet<E> {
    return new ReversedSortedSet(this.base, this.descent.part(from, to));
  }

  headSetBefore(to: E): SortedSet<E> {
    return this.subSetBetween(undefined, to);
  }

  tailSetFrom(from: E): SortedSet<E> {
    return this.subSetBetween(from, undefined);
  }

  reversed(): SortedSet<E> {
    return this.descent.isWhole ? this.base : reversedSortedSet<E>(this);
  }
}

interface ReversedSortedSet<E> extends Ends<E> {
  subSet(from: E, to: E): SortedSet<E>;
  headSet(to: E): SortedSet<E>;
  tailSet(from: E): SortedSet<E>;
}

/** `SortedSet` imports this module, so the view is marked only when the first is made. */
let isMarked = false;

export function reversedSortedSet<E>(set: SortedSet<E>): SortedSet<E> {
  if (!isMarked) SortedSet.mark(ReversedSortedSet);
  isMarked = true;
  const descent = new Descent<E>({
    comparator: () => set.comparator(),
    size: () => set.size(),
    first: () => set.first(),
    last(limit) {
      const head = limit === undefined ? set : set.headSetBefore(limit);
      return head.isEmpty() ? undefined : head.last();
    },
    remove: (element) => set.removeOne(erased(element)),
  });
  return new ReversedSortedSet(set, descent);
}

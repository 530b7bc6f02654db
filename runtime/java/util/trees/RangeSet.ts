import type { int, Reference } from "../../../primitives";
import { AbstractSet } from "../AbstractSet";
import type { Ends } from "../Collection";
import { noSuchElement } from "../collections/checks";
import type { Comparator } from "../Comparator";
import type { Iterator } from "../Iterator";
import { keyOf } from "../maps/Store";
import { NavigableSet, type SortedSet } from "../SortedSet";
import type { Spliterator } from "../Spliterator";
import type { TreeRange } from "./TreeRange";

/** The keys of a range of a tree, as a set to which nothing can be added. */
export class RangeSet<E> extends AbstractSet<E> implements NavigableSet<E> {
  static {
    NavigableSet.mark(this);
  }

  protected "~range": TreeRange<E, unknown>;

  constructor(range: TreeRange<E, unknown>) {
    super();
    this["~range"] = range;
  }

  protected "~view"(range: TreeRange<E, unknown>): NavigableSet<E> {
    return new RangeSet(range);
  }

  comparator(): Comparator<E> | null {
    return this["~range"].comparator();
  }

  override size(): int {
    return this["~range"].count();
  }

  override isEmpty(): boolean {
    return this["~range"].isEmpty();
  }

  override contains(element: Reference | null): boolean {
    return this["~range"].find(element) !== null;
  }

  override removeOne(element: Reference | null): boolean {
    return this["~range"].take(element) !== null;
  }

  override clear(): void {
    this["~range"].clear();
  }

  first(): E {
    return (this["~range"].first() ?? noSuchElement()).key;
  }

  last(): E {
    return (this["~range"].last() ?? noSuchElement()).key;
  }

  pollFirst(): E | null {
    return this["~range"].polled(this["~range"].first())?.key ?? null;
  }

  pollLast(): E | null {
    return this["~range"].polled(this["~range"].last())?.key ?? null;
  }

  lower(element: E): E | null {
    return this["~range"].nearest(element, false, false)?.key ?? null;
  }

  floor(element: E): E | null {
    return this["~range"].nearest(element, false, true)?.key ?? null;
  }

  ceiling(element: E): E | null {
    return this["~range"].nearest(element, true, true)?.key ?? null;
  }

  higher(element: E): E | null {
    return this["~range"].nearest(element, true, false)?.key ?? null;
  }

  override iterator(): Iterator<E> {
    return this["~range"].iterator(keyOf);
  }

  descendingIterator(): Iterator<E> {
    return this["~range"].descending().iterator(keyOf);
  }

  override spliterator(): Spliterator<E> {
    return this["~range"].spliterator(keyOf, "keys");
  }

  descendingSet(): NavigableSet<E> {
    return this["~view"](this["~range"].descending());
  }

  subSetBetween(from: E, to: E): SortedSet<E> {
    return this.navigableSubSet(from, true, to, false);
  }

  navigableSubSet(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E> {
    return this["~view"](
      this["~range"].part({ key: from, isInclusive: fromInclusive }, { key: to, isInclusive: toInclusive }),
    );
  }

  headSetBefore(to: E): SortedSet<E> {
    return this.navigableHeadSet(to, false);
  }

  navigableHeadSet(to: E, inclusive: boolean): NavigableSet<E> {
    return this["~view"](this["~range"].part(null, { key: to, isInclusive: inclusive }));
  }

  tailSetFrom(from: E): SortedSet<E> {
    return this.navigableTailSet(from, true);
  }

  navigableTailSet(from: E, inclusive: boolean): NavigableSet<E> {
    return this["~view"](this["~range"].part({ key: from, isInclusive: inclusive }, null));
  }
}

export interface RangeSet<E> extends Ends<E> {
  reversed(): NavigableSet<E>;
  subSet(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E>;
  subSet(from: E, to: E): SortedSet<E>;
  headSet(to: E, inclusive: boolean): NavigableSet<E>;
  headSet(to: E): SortedSet<E>;
  tailSet(from: E, inclusive: boolean): NavigableSet<E>;
  tailSet(from: E): SortedSet<E>;
}

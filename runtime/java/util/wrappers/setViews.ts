import type { Ends } from "../Collection";
import type { Comparator } from "../Comparator";
import type { Iterator } from "../Iterator";
import { Set } from "../Set";
import { NavigableSet, SortedSet } from "../SortedSet";
import { EqualView } from "./CollectionView";

export class SetView<E, S extends Set<E> = Set<E>> extends EqualView<E, S> {
  static {
    Set.mark(this);
  }
}

export class SortedSetView<E, S extends SortedSet<E> = SortedSet<E>> extends SetView<E, S> {
  static {
    SortedSet.mark(this);
  }

  /** An unmodifiable part is navigable only if it was asked for by a method of `NavigableSet`. */
  private view(part: SortedSet<E>): SortedSet<E> {
    if (this instanceof NavigableSetView && !this.guard.isReadOnly)
      return new NavigableSetView(part as NavigableSet<E>, this.guard);
    return new SortedSetView(part, this.guard);
  }

  comparator(): Comparator<E> | null {
    return this.inner.comparator();
  }

  first(): E {
    return this.inner.first();
  }

  last(): E {
    return this.inner.last();
  }

  subSetBetween(from: E, to: E): SortedSet<E> {
    return this.view(this.inner.subSetBetween(from, to));
  }

  headSetBefore(to: E): SortedSet<E> {
    return this.view(this.inner.headSetBefore(to));
  }

  tailSetFrom(from: E): SortedSet<E> {
    return this.view(this.inner.tailSetFrom(from));
  }
}

export interface SortedSetView<E> extends Ends<E> {
  reversed(): SortedSet<E>;
  subSet(from: E, to: E): SortedSet<E>;
  headSet(to: E): SortedSet<E>;
  tailSet(from: E): SortedSet<E>;
}

export class NavigableSetView<E> extends SortedSetView<E, NavigableSet<E>> {
  static {
    NavigableSet.mark(this);
  }

  lower(element: E): E | null {
    return this.inner.lower(element);
  }

  floor(element: E): E | null {
    return this.inner.floor(element);
  }

  ceiling(element: E): E | null {
    return this.inner.ceiling(element);
  }

  higher(element: E): E | null {
    return this.inner.higher(element);
  }

  pollFirst(): E | null {
    return this.writable.pollFirst();
  }

  pollLast(): E | null {
    return this.writable.pollLast();
  }

  navigableSubSet(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E> {
    return new NavigableSetView(this.inner.navigableSubSet(from, fromInclusive, to, toInclusive), this.guard);
  }

  navigableHeadSet(to: E, inclusive: boolean): NavigableSet<E> {
    return new NavigableSetView(this.inner.navigableHeadSet(to, inclusive), this.guard);
  }

  navigableTailSet(from: E, inclusive: boolean): NavigableSet<E> {
    return new NavigableSetView(this.inner.navigableTailSet(from, inclusive), this.guard);
  }

  descendingSet(): NavigableSet<E> {
    return new NavigableSetView(this.inner.descendingSet(), this.guard);
  }

  descendingIterator(): Iterator<E> {
    return this.descendingSet().iterator();
  }
}

export interface NavigableSetView<E> {
  reversed(): NavigableSet<E>;
  subSet(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E>;
  subSet(from: E, to: E): SortedSet<E>;
  headSet(to: E, inclusive: boolean): NavigableSet<E>;
  headSet(to: E): SortedSet<E>;
  tailSet(from: E, inclusive: boolean): NavigableSet<E>;
  tailSet(from: E): SortedSet<E>;
}

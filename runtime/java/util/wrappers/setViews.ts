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

  protected view(part: SortedSet<E>): this {
    return new (this.constructor as new (...args: unknown[]) => this)(part, this.guard);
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

  // The bounds go on as they came, whichever overload they are for.
  subSet(...bounds: unknown[]): this {
    return this.view(this.inner.subSet(...(bounds as [E, E])));
  }

  headSet(...bounds: unknown[]): this {
    return this.view(this.inner.headSet(...(bounds as [E])));
  }

  tailSet(...bounds: unknown[]): this {
    return this.view(this.inner.tailSet(...(bounds as [E])));
  }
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

  descendingSet(): this {
    return this.view(this.inner.descendingSet());
  }

  descendingIterator(): Iterator<E> {
    return this.descendingSet().iterator();
  }
}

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
  private view(part: SortedSet<E>, bounds: unknown[]): SortedSet<E> {
    const isNavigable = this instanceof NavigableSetView && (!this.guard.isReadOnly || typeof bounds[1] === "boolean");
    if (!isNavigable) return new SortedSetView(part, this.guard);
    return new NavigableSetView(part as NavigableSet<E>, this.guard);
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
  subSet(...bounds: unknown[]): SortedSet<E> {
    return this.view(this.inner.subSet(...(bounds as [E, E])), bounds);
  }

  headSet(...bounds: unknown[]): SortedSet<E> {
    return this.view(this.inner.headSet(...(bounds as [E])), bounds);
  }

  tailSet(...bounds: unknown[]): SortedSet<E> {
    return this.view(this.inner.tailSet(...(bounds as [E])), bounds);
  }
}

export class NavigableSetView<E> extends SortedSetView<E, NavigableSet<E>> {
  static {
    NavigableSet.mark(this);
  }

  declare subSet: NavigableSet<E>["subSet"] & SortedSetView<E>["subSet"];
  declare headSet: NavigableSet<E>["headSet"] & SortedSetView<E>["headSet"];
  declare tailSet: NavigableSet<E>["tailSet"] & SortedSetView<E>["tailSet"];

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

  descendingSet(): NavigableSet<E> {
    return new NavigableSetView(this.inner.descendingSet(), this.guard);
  }

  descendingIterator(): Iterator<E> {
    return this.descendingSet().iterator();
  }
}

import type { Comparator } from "./Comparator";
import type { Iterator } from "./Iterator";
import { Set } from "./Set";
import type { Spliterator } from "./Spliterator";
import { DISTINCT, ORDERED, SIZED, SORTED, SUBSIZED } from "./spliterators/characteristics";
import { collectionSpliterator } from "./spliterators/IteratorSpliterator";

/** A set that keeps its elements in order. */
export abstract class SortedSet<out E> extends Set<E> {
  protected static override readonly "~name": string = "java.util.SortedSet";

  abstract comparator(): Comparator<E> | null;
  abstract subSet(from: E, to: E): SortedSet<E>;
  abstract headSet(to: E): SortedSet<E>;
  abstract tailSet(from: E): SortedSet<E>;
  abstract first(): E;
  abstract last(): E;

  override spliterator(): Spliterator<E> {
    return collectionSpliterator(this, DISTINCT | SORTED | ORDERED | SIZED | SUBSIZED, this.comparator());
  }
}

/** A sorted set that finds the nearest element, and goes both ways. */
export abstract class NavigableSet<out E> extends SortedSet<E> {
  protected static override readonly "~name": string = "java.util.NavigableSet";

  abstract lower(element: E): E | null;
  abstract floor(element: E): E | null;
  abstract ceiling(element: E): E | null;
  abstract higher(element: E): E | null;
  abstract pollFirst(): E | null;
  abstract pollLast(): E | null;
  abstract descendingSet(): NavigableSet<E>;
  abstract descendingIterator(): Iterator<E>;
  abstract override subSet(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E>;
  abstract override subSet(from: E, to: E): SortedSet<E>;
  abstract override headSet(to: E, inclusive: boolean): NavigableSet<E>;
  abstract override headSet(to: E): SortedSet<E>;
  abstract override tailSet(from: E, inclusive: boolean): NavigableSet<E>;
  abstract override tailSet(from: E): SortedSet<E>;
}

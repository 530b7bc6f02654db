import { declareEntries } from "../../conversion/entries";
import { noSuchElement } from "./collections/checks";
import { erased } from "./collections/elements";
import type { Comparator } from "./Comparator";
import type { Iterator } from "./Iterator";
import { reversedSortedSet } from "./reversed/ReversedSortedSet";
import { SequencedSet } from "./SequencedSet";
import type { Spliterator } from "./Spliterator";
import { DISTINCT, ORDERED, SIZED, SORTED, SUBSIZED } from "./spliterators/characteristics";
import { collectionSpliterator } from "./spliterators/IteratorSpliterator";

/** A set that keeps its elements in order. */
export abstract class SortedSet<out E> extends SequencedSet<E> {
  protected static override readonly "~name": string = "java.util.SortedSet";

  static {
    declareEntries(this, { subSet: ["subSetBetween"], headSet: ["headSetBefore"], tailSet: ["tailSetFrom"] });
  }

  abstract comparator(): Comparator<E> | null;
  /** @javaName subSet */
  abstract subSetBetween(from: E, to: E): SortedSet<E>;
  /** @javaName headSet */
  abstract headSetBefore(to: E): SortedSet<E>;
  /** @javaName tailSet */
  abstract tailSetFrom(from: E): SortedSet<E>;
  abstract first(): E;
  abstract last(): E;

  override spliterator(): Spliterator<E> {
    const spliterator = collectionSpliterator(this, DISTINCT | SORTED | ORDERED | SIZED | SUBSIZED);
    spliterator.getComparator = () => this.comparator();
    return spliterator;
  }

  override getFirst(): E {
    return this.first();
  }

  override getLast(): E {
    return this.last();
  }

  override removeFirst(): E {
    const element = this.first();
    this.removeOne(erased(element));
    return element;
  }

  override removeLast(): E {
    const element = this.last();
    this.removeOne(erased(element));
    return element;
  }

  reversed(): SortedSet<E> {
    return reversedSortedSet(this);
  }

  /** @entry */
  subSet(from: E, to: E): SortedSet<E> {
    return this.subSetBetween(from, to);
  }

  /** @entry */
  headSet(to: E): SortedSet<E> {
    return this.headSetBefore(to);
  }

  /** @entry */
  tailSet(from: E): SortedSet<E> {
    return this.tailSetFrom(from);
  }
}

/** A sorted set that finds the nearest element, and goes both ways. */
export abstract class NavigableSet<out E> extends SortedSet<E> {
  protected static override readonly "~name": string = "java.util.NavigableSet";

  static {
    declareEntries(this, {
      subSet: ["subSetBetween", "navigableSubSet"],
      headSet: ["headSetBefore", "navigableHeadSet"],
      tailSet: ["tailSetFrom", "navigableTailSet"],
    });
  }

  abstract lower(element: E): E | null;
  abstract floor(element: E): E | null;
  abstract ceiling(element: E): E | null;
  abstract higher(element: E): E | null;
  abstract pollFirst(): E | null;
  abstract pollLast(): E | null;
  abstract descendingSet(): NavigableSet<E>;
  abstract descendingIterator(): Iterator<E>;
  /** @javaName subSet */
  abstract navigableSubSet(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E>;
  /** @javaName headSet */
  abstract navigableHeadSet(to: E, inclusive: boolean): NavigableSet<E>;
  /** @javaName tailSet */
  abstract navigableTailSet(from: E, inclusive: boolean): NavigableSet<E>;

  override removeFirst(): E {
    return this.isEmpty() ? noSuchElement() : (this.pollFirst() as E);
  }

  override removeLast(): E {
    return this.isEmpty() ? noSuchElement() : (this.pollLast() as E);
  }

  override reversed(): NavigableSet<E> {
    return this.descendingSet();
  }

  /** @entry */
  override subSet(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E>;
  override subSet(from: E, to: E): SortedSet<E>;
  override subSet(
    ...span: [from: E, to: E] | [from: E, fromInclusive: boolean, to: E, toInclusive: boolean]
  ): SortedSet<E> {
    return span.length === 2 ? this.subSetBetween(...span) : this.navigableSubSet(...span);
  }

  /** @entry */
  override headSet(to: E, inclusive: boolean): NavigableSet<E>;
  override headSet(to: E): SortedSet<E>;
  override headSet(to: E, inclusive?: boolean): SortedSet<E> {
    return inclusive === undefined ? this.headSetBefore(to) : this.navigableHeadSet(to, inclusive);
  }

  /** @entry */
  override tailSet(from: E, inclusive: boolean): NavigableSet<E>;
  override tailSet(from: E): SortedSet<E>;
  override tailSet(from: E, inclusive?: boolean): SortedSet<E> {
    return inclusive === undefined ? this.tailSetFrom(from) : this.navigableTailSet(from, inclusive);
  }
}

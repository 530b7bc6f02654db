import { asFunction } from "../../conversion/asFunction";
import type { int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { AbstractQueue } from "./AbstractQueue";
import { Collection } from "./Collection";
import { indexIn, snapshot } from "./collections/arrays";
import { concurrentModification } from "./collections/checks";
import type { Comparator } from "./Comparator";
import { checkComparable, type ComparatorLike, orderOf } from "./comparators";
import type { Predicate } from "./function/index";
import type { ConsumerLike, PredicateLike } from "./function/like";
import type { Iterator } from "./Iterator";
import { Heap, HeapIterator } from "./queues/Heap";
import { SortedSet } from "./SortedSet";
import type { Spliterator } from "./Spliterator";
import { NONNULL } from "./spliterators/characteristics";
import { IndexSpliterator } from "./spliterators/IndexSpliterator";

/** A queue that gives its least element first. It iterates in the order of its heap, as on the JVM. */
export class PriorityQueue<E> extends AbstractQueue<E> {
  protected static override readonly "~name": string = "java.util.PriorityQueue";
  protected static readonly "~serializable": boolean = true;

  /**
   * A queue of the elements, in the order of a `SortedSet` or `PriorityQueue` and otherwise in the natural one.
   * @javaName new
   */
  static from<E>(elements: PriorityQueue<E>): PriorityQueue<E>;
  static from<E>(elements: SortedSet<E>): PriorityQueue<E>;
  static from<E>(elements: Collection<E>): PriorityQueue<E>;
  static from<E>(elements: Collection<E>): PriorityQueue<E> {
    return new PriorityQueue("from", elements);
  }

  private readonly "~order": ComparatorLike<E> | null;
  private readonly "~heap": Heap<E>;

  constructor();
  constructor(capacity: int);
  constructor(order: ComparatorLike<E> | null);
  constructor(capacity: int, order: ComparatorLike<E> | null);
  constructor(elements: PriorityQueue<E>);
  constructor(elements: SortedSet<E>);
  constructor(elements: Collection<E>);
  /** What a subclass calls in place of the static method of that name. */
  constructor(form: "from", elements: PriorityQueue<E>);
  constructor(form: "from", elements: SortedSet<E>);
  constructor(form: "from", elements: Collection<E>);
  constructor(
    first: int | ComparatorLike<E> | Collection<E> | "from" | null = null,
    second: ComparatorLike<E> | Collection<E> | null = null,
  ) {
    super();
    if (typeof first === "number" && first < 1) throw new IllegalArgumentException();
    const source = first === "from" ? (nonNull(second) as Collection<E>) : first instanceof Collection ? first : null;
    const isOrdered = source instanceof PriorityQueue || source instanceof SortedSet;
    const order = (typeof first === "number" ? second : first) as ComparatorLike<E> | null;
    this["~order"] = isOrdered ? source.comparator() : source ? null : order;
    const items = source ? snapshot(source).map(nonNull) : [];
    this["~heap"] = new Heap(items, orderOf(this["~order"]));
    if (!isOrdered) this["~heap"].restoreOrder();
  }

  comparator(): Comparator<E> | null {
    return this["~order"] as Comparator<E> | null;
  }

  override size(): int {
    return this["~heap"].items.length;
  }

  override addOne(element: E): boolean {
    return this.offer(element);
  }

  offer(element: E): boolean {
    nonNull(element);
    if (this["~order"] === null) checkComparable(element);
    this["~heap"].add(element);
    return true;
  }

  peek(): E | null {
    const { items } = this["~heap"];
    return items.length === 0 ? null : items[0];
  }

  poll(): E | null {
    const heap = this["~heap"];
    if (heap.items.length === 0) return null;
    const least = heap.items[0];
    heap.removeAt(0);
    return least;
  }

  override contains(element: Reference | null): boolean {
    return indexIn(this["~heap"].items, element) >= 0;
  }

  override removeOne(element: Reference | null): boolean {
    const index = indexIn(this["~heap"].items, element);
    if (index >= 0) this["~heap"].removeAt(index);
    return index >= 0;
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this["~removeIf"](asFunction(filter, "test"));
  }

  protected override "~removeIf"(filter: Predicate<E>): boolean {
    const heap = this["~heap"];
    const expected = ++heap.modCount;
    const kept = heap.items.filter((element) => !filter(element));
    if (heap.modCount !== expected) concurrentModification();
    if (kept.length === heap.items.length) return false;
    heap.items = kept;
    heap.restoreOrder();
    return true;
  }

  override clear(): void {
    this["~heap"].modCount++;
    this["~heap"].items = [];
  }

  override iterator(): Iterator<E> {
    return new HeapIterator(this["~heap"]);
  }

  override forEach(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    const heap = this["~heap"];
    const expected = heap.modCount;
    for (let i = 0, { length } = heap.items; i < length; i++) accept((heap.items[i] ?? null) as E);
    if (heap.modCount !== expected) concurrentModification();
  }

  override spliterator(): Spliterator<E> {
    const heap = this["~heap"];
    return new IndexSpliterator(() => {
      const expected = heap.modCount;
      return {
        from: 0,
        to: heap.items.length,
        at: (index) => heap.items[index] ?? concurrentModification(),
        check: () => heap.modCount === expected || concurrentModification(),
        checksFirst: true,
      };
    }, NONNULL);
  }

  protected override "~elements"(): E[] {
    return this["~heap"].items.slice();
  }
}

import type { int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { AbstractQueue } from "./AbstractQueue";
import type { Collection } from "./Collection";
import { indexIn, snapshot } from "./collections/arrays";
import { concurrentModification } from "./collections/checks";
import type { Comparator } from "./Comparator";
import { checkComparable, orderOf } from "./comparators";
import type { Consumer, Predicate } from "./function/index";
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

  private readonly "~order": Comparator<E> | null;
  private readonly "~heap": Heap<E>;

  constructor();
  constructor(capacity: int);
  constructor(order: Comparator<E> | null);
  constructor(capacity: int, order: Comparator<E> | null);
  constructor(elements: PriorityQueue<E>);
  constructor(elements: SortedSet<E>);
  constructor(elements: Collection<E>);
  constructor(source: int | Comparator<E> | Collection<E> | null = null, order: Comparator<E> | null = null) {
    super();
    if (typeof source === "number" && source < 1) throw new IllegalArgumentException();
    const isOrdered = source instanceof PriorityQueue || source instanceof SortedSet;
    this["~order"] = isOrdered ? source.comparator() : typeof source === "function" ? source : order;
    const items = typeof source === "object" && source !== null ? snapshot(source).map(nonNull) : [];
    this["~heap"] = new Heap(items, orderOf(this["~order"]));
    if (!isOrdered) this["~heap"].restoreOrder();
  }

  comparator(): Comparator<E> | null {
    return this["~order"];
  }

  override size(): int {
    return this["~heap"].items.length;
  }

  override add(element: E): boolean {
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

  override remove(): E;
  override remove(element: Reference | null): boolean;
  override remove(element?: Reference | null): E | boolean {
    if (element === undefined) return super.remove();
    const index = indexIn(this["~heap"].items, element);
    if (index >= 0) this["~heap"].removeAt(index);
    return index >= 0;
  }

  override removeIf(filter: Predicate<E>): boolean {
    return this["~removeIf"](nonNull(filter));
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

  override forEach(action: Consumer<E>): void {
    this.spliterator().forEachRemaining(action);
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
      };
    }, NONNULL);
  }

  protected override "~elements"(): E[] {
    return this["~heap"].items.slice();
  }
}

import { asFunction } from "../../conversion/asFunction";
import type { int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import type { Collection } from "./Collection";
import { concurrentModification, noSuchElement } from "./collections/checks";
import { same } from "./collections/elements";
import type { Predicate } from "./function/index";
import type { ConsumerLike, PredicateLike } from "./function/like";
import type { Iterator } from "./Iterator";
import type { Deque } from "./Queue";
import { BaseDeque } from "./queues/BaseDeque";
import { BufferIterator, CircularBuffer } from "./queues/CircularBuffer";
import type { Spliterator } from "./Spliterator";
import { NONNULL, ORDERED, SIZED, SUBSIZED } from "./spliterators/characteristics";
import { WalkingSpliterator } from "./spliterators/WalkingSpliterator";

/** A deque in an array that grows. It takes no nulls. */
export class ArrayDeque<E> extends BaseDeque<E> implements Deque<E> {
  protected static override readonly "~name": string = "java.util.ArrayDeque";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  private "~buffer": CircularBuffer<E>;

  constructor();
  constructor(capacity: int);
  constructor(elements: Collection<E>);
  constructor(source: int | Collection<E> = 16) {
    super();
    this["~buffer"] = new CircularBuffer(typeof source === "number" ? source : nonNull(source).size());
    if (typeof source !== "number") source.forEach((element) => this.addLast(element));
  }

  override size(): int {
    return this["~buffer"].size;
  }

  override isEmpty(): boolean {
    return this["~buffer"].head === this["~buffer"].tail;
  }

  addFirst(element: E): void {
    this["~buffer"].addFirst(nonNull(element));
  }

  addLast(element: E): void {
    this["~buffer"].addLast(nonNull(element));
  }

  override addAllOf(elements: Collection<E>): boolean {
    const buffer = this["~buffer"];
    const before = buffer.size;
    const needed = before + nonNull(elements).size() + 1 - buffer.cells.length;
    if (needed > 0) buffer.grow(needed);
    elements.forEach((element) => this.addLast(element));
    return buffer.size > before;
  }

  pollFirst(): E | null {
    return this["~buffer"].takeFirst();
  }

  pollLast(): E | null {
    return this["~buffer"].takeLast();
  }

  peekFirst(): E | null {
    return this["~buffer"].cells[this["~buffer"].head];
  }

  peekLast(): E | null {
    const buffer = this["~buffer"];
    return buffer.cells[buffer.moved(buffer.tail, -1)];
  }

  override getFirst(): E {
    return ArrayDeque.prototype.peekFirst.call(this) ?? noSuchElement();
  }

  override getLast(): E {
    return ArrayDeque.prototype.peekLast.call(this) ?? noSuchElement();
  }

  override contains(element: Reference | null): boolean {
    for (const iterator = new BufferIterator(this["~buffer"], 1); iterator.hasNext();) {
      if (same(element, iterator.next())) return true;
    }
    return false;
  }

  private "~removeOne"(element: Reference | null, step: int): boolean {
    for (const iterator = new BufferIterator(this["~buffer"], step); iterator.hasNext();) {
      if (!same(element, iterator.next())) continue;
      iterator.remove();
      return true;
    }
    return false;
  }

  removeFirstOccurrence(element: Reference | null): boolean {
    return this["~removeOne"](element, 1);
  }

  removeLastOccurrence(element: Reference | null): boolean {
    return this["~removeOne"](element, -1);
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this["~removeIf"](asFunction(filter, "test"));
  }

  protected override "~removeIf"(filter: Predicate<E>): boolean {
    const buffer = this["~buffer"];
    const { tail, size } = buffer;
    const kept = buffer.toArray().filter((element) => !filter(element));
    if (buffer.tail !== tail) concurrentModification();
    if (kept.length < size) buffer.refill(kept);
    return kept.length < size;
  }

  override clear(): void {
    const buffer = this["~buffer"];
    buffer.refill([]);
    buffer.head = buffer.tail = 0;
  }

  override iterator(): Iterator<E> {
    return new BufferIterator(this["~buffer"], 1);
  }

  descendingIterator(): Iterator<E> {
    return new BufferIterator(this["~buffer"], -1);
  }

  override forEach(action: ConsumerLike<E>): void {
    new BufferIterator(this["~buffer"], 1).forEachRemaining(action);
  }

  override spliterator(): Spliterator<E> {
    const buffer = this["~buffer"];
    return new WalkingSpliterator<E>(
      {
        iterator: () => new BufferIterator(buffer, 1),
        size: () => buffer.size,
        walk: (action) => buffer.walk(buffer.head, 1, buffer.size, action),
      },
      NONNULL | ORDERED | SIZED | SUBSIZED,
    );
  }

  protected override "~elements"(): E[] {
    return this["~buffer"].toArray();
  }

  override clone(): ArrayDeque<E> {
    const copy = super.clone() as ArrayDeque<E>;
    const buffer = this["~buffer"];
    copy["~buffer"] = Object.assign(new CircularBuffer<E>(0), buffer, { cells: buffer.cells.slice() });
    return copy;
  }
}

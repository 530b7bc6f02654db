import { asFunction } from "../../../conversion/asFunction";
import { arrayOfNulls } from "../../../conversion/language/plainArrays";
import type { int } from "../../../primitives";
import { concurrentModification, illegalState, noSuchElement } from "../collections/checks";
import type { ConsumerLike } from "../function/like";
import { BaseIterator } from "../Iterator";

/**
 * The elements of an `ArrayDeque`, in a ring of cells of which at least one is empty. Its iterators notice a change
 * only when they meet an empty cell, so the ring's size and the way it grows are those seen on the JVM.
 */
export class CircularBuffer<E> {
  cells: (E | null)[];
  /** The cell of the first element. */
  head = 0;
  /** The cell after that of the last element. */
  tail = 0;

  constructor(capacity: int) {
    this.cells = arrayOfNulls(Math.max(capacity, 0) + 1);
  }

  get size(): int {
    return this.distance(this.head, this.tail);
  }

  distance(from: int, to: int): int {
    return to >= from ? to - from : to - from + this.cells.length;
  }

  /** The cell that is `steps` further, which is at most one turn in either direction. */
  moved(cell: int, steps: int): int {
    const target = cell + steps;
    const { length } = this.cells;
    return target >= length ? target - length : target < 0 ? target + length : target;
  }

  addFirst(element: E): void {
    this.head = this.moved(this.head, -1);
    this.cells[this.head] = element;
    if (this.head === this.tail) this.grow(1);
  }

  addLast(element: E): void {
    this.cells[this.tail] = element;
    this.tail = this.moved(this.tail, 1);
    if (this.head === this.tail) this.grow(1);
  }

  takeFirst(): E | null {
    const element = this.cells[this.head];
    if (element === null) return null;
    this.cells[this.head] = null;
    this.head = this.moved(this.head, 1);
    return element;
  }

  takeLast(): E | null {
    const last = this.moved(this.tail, -1);
    const element = this.cells[last];
    if (element !== null) this.cells[(this.tail = last)] = null;
    return element;
  }

  /** Adds at least `needed` empty cells, between the tail and the head. */
  grow(needed: int): void {
    const old = this.cells;
    const added = Math.max(needed, old.length < 64 ? old.length + 2 : old.length >> 1);
    const isWrapped = this.tail < this.head || (this.tail === this.head && old[this.head] !== null);
    const gap = isWrapped ? this.head : old.length;
    const cells = (this.cells = arrayOfNulls<E | null>(old.length + added));
    for (let i = 0; i < cells.length; i++) cells[i] = i < gap ? old[i] : i < gap + added ? null : old[i - added];
    if (isWrapped) this.head += added;
  }

  /** Closes the gap from the shorter side, and says whether that moved the later elements back. */
  delete(cell: int): boolean {
    if (this.cells[cell] === null) concurrentModification();
    const step = this.distance(this.head, cell) < this.distance(cell, this.tail) - 1 ? -1 : 1;
    const edge = step < 0 ? this.head : this.moved(this.tail, -1);
    for (let i = cell; i !== edge; i = this.moved(i, step)) this.cells[i] = this.cells[this.moved(i, step)];
    this.cells[edge] = null;
    if (step < 0) this.head = this.moved(edge, 1);
    else this.tail = edge;
    return step > 0;
  }

  /** Puts fewer elements in the place of the present ones. */
  refill(elements: E[]): void {
    while (this.takeLast() !== null);
    for (const element of elements) this.addLast(element);
  }

  /** Goes through so many cells, even those that the action has emptied. */
  walk(from: int, step: int, count: int, action: (element: E) => void): void {
    const { cells } = this;
    for (let i = 0; i < count; i++) action(cells[(from + step * i + cells.length) % cells.length] as E);
  }

  toArray(): E[] {
    const { cells, head, tail } = this;
    return (head <= tail ? cells.slice(head, tail) : cells.slice(head).concat(cells.slice(0, tail))) as E[];
  }
}

export class BufferIterator<E> extends BaseIterator<E> {
  private cursor: int;
  private remaining: int;
  private last = -1;

  /** @param step 1 to go from the first element, and -1 from the last. */
  constructor(
    private readonly buffer: CircularBuffer<E>,
    private readonly step: int,
  ) {
    super();
    this.cursor = step > 0 ? buffer.head : buffer.moved(buffer.tail, -1);
    this.remaining = buffer.size;
  }

  override hasNext(): boolean {
    return this.remaining > 0;
  }

  override next(): E {
    if (this.remaining <= 0) noSuchElement();
    const element = this.buffer.cells[this.cursor] ?? concurrentModification();
    this.last = this.cursor;
    this.cursor = this.buffer.moved(this.cursor, this.step);
    this.remaining--;
    return element;
  }

  override remove(): void {
    if (this.last < 0) illegalState();
    if (this.buffer.delete(this.last) === this.step > 0) this.cursor = this.buffer.moved(this.cursor, -this.step);
    this.last = -1;
  }

  override forEachRemaining(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    if (this.remaining <= 0) return;
    const { buffer, cursor } = this;
    const { head, tail } = buffer;
    const count = this.step > 0 ? buffer.distance(cursor, tail) : buffer.distance(head, cursor) + 1;
    const { remaining } = this;
    this.remaining = 0;
    if (count !== remaining || buffer.cells[cursor] === null) concurrentModification();
    buffer.walk(cursor, this.step, count, accept);
    if (this.step > 0 ? buffer.tail !== tail : buffer.head !== head) concurrentModification();
    this.last = this.step > 0 ? buffer.moved(tail, -1) : head;
  }
}

import type { int } from "../../../primitives";
import { checkRoom, concurrentModification, illegalState, noSuchElement } from "../collections/checks";
import type { Comparator } from "../Comparator";
import { BaseIterator } from "../Iterator";

/** A binary heap in an array, with the least element first. */
export class Heap<E> {
  modCount: int = 0;

  constructor(
    public items: E[],
    private readonly compare: Comparator<E>,
  ) {}

  /** Puts an element in a hole, or above it, and gives the place. */
  private rise(hole: int, element: E): int {
    const { items, compare } = this;
    let index = hole;
    for (let parent; index > 0 && compare(element, items[(parent = (index - 1) >> 1)]) < 0; index = parent) {
      items[index] = items[parent];
    }
    items[index] = element;
    return index;
  }

  /** Puts an element in a hole, or below it, and gives the place. */
  private sink(hole: int, element: E): int {
    const { items, compare } = this;
    let index = hole;
    for (let child; (child = 2 * index + 1) < items.length; index = child) {
      if (child + 1 < items.length && compare(items[child], items[child + 1]) > 0) child++;
      if (compare(element, items[child]) <= 0) break;
      items[index] = items[child];
    }
    items[index] = element;
    return index;
  }

  restoreOrder(): void {
    for (let i = (this.items.length >> 1) - 1; i >= 0; i--) this.sink(i, this.items[i]);
  }

  add(element: E): void {
    checkRoom(this.items.length + 1);
    this.modCount++;
    this.rise(this.items.length, element);
  }

  /** Fills the gap with the last element, and gives that if it has gone to a lower index than the gap's. */
  removeAt(index: int): E | null {
    this.modCount++;
    const moved = this.items.pop()!;
    if (index === this.items.length || this.sink(index, moved) !== index) return null;
    return this.rise(index, moved) === index ? null : moved;
  }
}

/** Goes through the array. An element that a removal moves behind the cursor is given at the end. */
export class HeapIterator<E> extends BaseIterator<E> {
  private cursor = 0;
  private readonly passed: E[] = [];
  /** What `remove` removes: an index, or one of the passed elements. */
  private last: { readonly element: E } | int | null = null;
  private expected: int;

  constructor(private readonly heap: Heap<E>) {
    super();
    this.expected = heap.modCount;
  }

  override hasNext(): boolean {
    return this.cursor < this.heap.items.length || this.passed.length > 0;
  }

  override next(): E {
    if (this.heap.modCount !== this.expected) concurrentModification();
    if (this.cursor < this.heap.items.length) return this.heap.items[(this.last = this.cursor++)];
    const element = this.passed.shift() ?? noSuchElement();
    this.last = { element };
    return element;
  }

  override remove(): void {
    const { heap } = this;
    if (heap.modCount !== this.expected) concurrentModification();
    const last = this.last ?? illegalState();
    const moved = heap.removeAt(typeof last === "number" ? last : heap.items.indexOf(last.element));
    if (typeof last === "number") {
      if (moved === null) this.cursor--;
      else this.passed.push(moved);
    }
    this.last = null;
    this.expected = heap.modCount;
  }
}

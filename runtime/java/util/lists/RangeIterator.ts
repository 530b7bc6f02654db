import type { int } from "../../../primitives";
import { noSuchElement } from "../collections/checks";
import { BaseListIterator, type ListIterator } from "../Iterator";

/** The part of a list that a sublist shows. */
export interface Range {
  readonly offset: int;
  readonly length: int;
  /** Takes note that the range itself has added elements to the list, or removed some. */
  resized(change: int): void;
}

/** Keeps an iterator of the whole list within a range. */
export class RangeIterator<E> extends BaseListIterator<E> {
  constructor(
    private readonly whole: ListIterator<E>,
    private readonly range: Range,
  ) {
    super();
  }

  override hasNext(): boolean {
    return this.nextIndex() < this.range.length;
  }

  override next(): E {
    return this.hasNext() ? this.whole.next() : noSuchElement();
  }

  override hasPrevious(): boolean {
    return this.nextIndex() > 0;
  }

  override previous(): E {
    return this.hasPrevious() ? this.whole.previous() : noSuchElement();
  }

  override nextIndex(): int {
    return this.whole.nextIndex() - this.range.offset;
  }

  override previousIndex(): int {
    return this.nextIndex() - 1;
  }

  override remove(): void {
    this.whole.remove();
    this.range.resized(-1);
  }

  override set(element: E): void {
    this.whole.set(element);
  }

  override add(element: E): void {
    this.whole.add(element);
    this.range.resized(1);
  }
}

import { asFunction } from "../../../conversion/asFunction";
import type { int } from "../../../primitives";
import { IndexOutOfBoundsException } from "../../lang/exceptions";
import type { AbstractList } from "../AbstractList";
import { concurrentModification, illegalState, noSuchElement } from "../collections/checks";
import { NoSuchElementException } from "../exceptions";
import type { ConsumerLike } from "../function/like";
import { BaseListIterator } from "../Iterator";

/** A fail-fast list iterator on the list's own `get`, `set`, `add` and `remove`. */
export class IndexIterator<E> extends BaseListIterator<E> {
  /** The index of the element last given, or -1 if there is none to remove or set. */
  declare protected last: int;
  declare protected expected: int;
  declare protected cursor: int;
  declare protected readonly list: AbstractList<E>;

  constructor(list: AbstractList<E>, cursor: int) {
    super();
    this.list = list;
    this.cursor = cursor;
    this.last = -1;
    this.expected = list["modCount"];
  }

  protected check(): void {
    if (this.list["modCount"] !== this.expected) concurrentModification();
  }

  protected read(index: int): E {
    try {
      return this.list.get(index);
    } catch (error) {
      throw error instanceof IndexOutOfBoundsException ? new NoSuchElementException(error) : error;
    }
  }

  override hasNext(): boolean {
    return this.cursor !== this.list.size();
  }

  override next(): E {
    this.check();
    const element = this.read(this.cursor);
    this.last = this.cursor++;
    return element;
  }

  override hasPrevious(): boolean {
    return this.cursor !== 0;
  }

  override previous(): E {
    this.check();
    const element = this.read(this.cursor - 1);
    this.last = --this.cursor;
    return element;
  }

  override nextIndex(): int {
    return this.cursor;
  }

  override previousIndex(): int {
    return this.cursor - 1;
  }

  override remove(): void {
    if (this.last < 0) illegalState();
    this.check();
    this.list.removeAt(this.last);
    this.changed(this.last);
  }

  override set(element: E): void {
    if (this.last < 0) illegalState();
    this.check();
    this.list.set(this.last, element);
    this.expected = this.list["modCount"];
  }

  override add(element: E): void {
    this.check();
    this.list.addAt(this.cursor, element);
    this.changed(this.cursor + 1);
  }

  private changed(cursor: int): void {
    this.cursor = cursor;
    this.last = -1;
    this.expected = this.list["modCount"];
  }
}

/** For a list of the runtime, whose bounds it tests itself. */
export class BoundedIterator<E> extends IndexIterator<E> {
  /** The size of the list, without a check for changes. */
  protected end(): int {
    return this.list.size();
  }

  override hasNext(): boolean {
    return this.cursor !== this.end();
  }

  protected override read(index: int): E {
    return index >= 0 && index < this.end() ? this.list.get(index) : noSuchElement();
  }

  override forEachRemaining(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    const end = this.end();
    if (this.cursor >= end) return;
    this.last = this.cursor - 1;
    while (this.cursor < end) accept(this.next());
    this.check();
  }
}

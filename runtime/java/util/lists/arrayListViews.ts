// The iterators and sublists of an `ArrayList`, which read its array directly.
import { asFunction } from "../../../conversion/asFunction";
import type { int } from "../../../primitives";
import { RandomAccessSubList } from "../AbstractList";
import type { ArrayList } from "../ArrayList";
import type { Collection, List } from "../Collection";
import { checkPosition, concurrentModification, noSuchElement } from "../collections/checks";
import type { PredicateLike, UnaryOperatorLike } from "../function/like";
import type { ListIterator } from "../Iterator";
import type { Spliterator } from "../Spliterator";
import { BoundedIterator } from "./IndexIterator";

export class ArrayListIterator<E> extends BoundedIterator<E> {
  declare protected readonly list: ArrayList<E>;

  protected override end(): int {
    return this.list["~items"].length;
  }

  protected override read(index: int): E {
    const items = this.list["~items"];
    return index >= 0 && index < items.length ? items[index] : noSuchElement();
  }
}

/** What `for…of` uses: a fail-fast iterator in JavaScript's protocol. */
export class ArrayListLoop<E> implements Iterator<E> {
  declare private readonly list: ArrayList<E>;
  declare private readonly items: E[];
  declare private readonly expected: int;
  declare private index: int;

  constructor(list: ArrayList<E>) {
    this.list = list;
    this.items = list["~items"];
    this.expected = list["modCount"];
    this.index = 0;
  }

  next(): IteratorResult<E> {
    const { items, index } = this;
    if (index === items.length) return { done: true, value: undefined };
    if (this.list["modCount"] !== this.expected) concurrentModification();
    this.index = index + 1;
    return { done: false, value: items[index] };
  }
}

class ArraySubListIterator<E> extends BoundedIterator<E> {
  declare protected readonly list: ArraySubList<E>;

  protected override check(): void {
    super.check();
    this.list["check"]();
  }

  protected override end(): int {
    return this.list.length;
  }
}

export class ArraySubList<E> extends RandomAccessSubList<E> {
  protected static override readonly "~name": string = "java.util.ArrayList$SubList";

  declare protected readonly root: ArrayList<E>;

  override listIteratorAt(index: int): ListIterator<E> {
    checkPosition(index, this.size());
    return new ArraySubListIterator(this, index);
  }

  /** A part of a stale sublist is stale too. */
  override subList(from: int, to: int): List<E> {
    const part = super.subList(from, to) as ArraySubList<E>;
    part.modCount = this.modCount;
    return part;
  }

  override spliterator(): Spliterator<E> {
    this.check();
    return super.spliterator();
  }

  override replaceAll(operator: UnaryOperatorLike<E>): void {
    this.root["~replaceIn"](this.offset, this.offset + this.length, operator);
  }

  private shrunkBy(count: int): boolean {
    this.resized(-count);
    return count > 0;
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this.shrunkBy(this.root["~removeIn"](this.offset, this.offset + this.size(), asFunction(filter, "test")));
  }

  override removeAll(elements: Collection<unknown>): boolean {
    return this.shrunkBy(this.root["~removeMembers"](this.offset, this.offset + this.size(), elements, true));
  }

  override retainAll(elements: Collection<unknown>): boolean {
    return this.shrunkBy(this.root["~removeMembers"](this.offset, this.offset + this.size(), elements, false));
  }
}

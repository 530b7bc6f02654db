import type { int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { AbstractCollection } from "./AbstractCollection";
import { type Collection, type Ends, List } from "./Collection";
import { checkPosition, checkSubList, concurrentModification, outOfBounds, unsupported } from "./collections/checks";
import { listsEqual, orderedHash } from "./collections/contents";
import { same } from "./collections/elements";
import type { ComparatorLike } from "./comparators";
import type { UnaryOperatorLike } from "./function/like";
import type { Iterator, ListIterator } from "./Iterator";
import { IndexIterator } from "./lists/IndexIterator";
import { type Range, RangeIterator } from "./lists/RangeIterator";
import { RandomAccess } from "./RandomAccess";

/** A list of which a subclass supplies `get` and `size`, and `set`, `addAt` and `removeAt` to make it modifiable. */
export abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
  protected static override readonly "~name": string = "java.util.AbstractList";

  static {
    List.mark(this);
  }

  /** Counts the changes of size, so that iterators and sublists notice those of others. */
  protected modCount: int = 0;

  abstract get(index: int): E;

  set(_index: int, _element: E): E {
    return unsupported();
  }

  override addOne(element: E): boolean {
    this.addAt(this.size(), element);
    return true;
  }

  addAt(_index: int, _element: E): void {
    unsupported();
  }

  removeAt(_index: int): E {
    return unsupported();
  }

  addAllAt(index: int, elements: Collection<E>): boolean {
    checkPosition(index, this.size());
    let position = index;
    for (const element of nonNull(elements)) this.addAt(position++, element);
    return position > index;
  }

  indexOf(element: Reference | null): int {
    const iterator = this.listIteratorAtStart();
    while (iterator.hasNext()) if (same(element, iterator.next())) return iterator.previousIndex();
    return -1;
  }

  lastIndexOf(element: Reference | null): int {
    const iterator = this.listIteratorAt(this.size());
    while (iterator.hasPrevious()) if (same(element, iterator.previous())) return iterator.nextIndex();
    return -1;
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  protected removeRange(from: int, to: int): void {
    const iterator = this.listIteratorAt(from);
    for (let i = from; i < to; i++) {
      iterator.next();
      iterator.remove();
    }
  }

  override iterator(): Iterator<E> {
    return new IndexIterator(this, 0);
  }

  listIteratorAtStart(): ListIterator<E> {
    return this.listIteratorAt(0);
  }

  listIteratorAt(index: int): ListIterator<E> {
    checkPosition(index, this.size());
    return new IndexIterator(this, index);
  }

  subList(from: int, to: int): List<E> {
    checkSubList(from, to, this.size());
    return new (RandomAccess[Symbol.hasInstance](this) ? RandomAccessSubList : SubList)(this, null, from, to - from);
  }

  override equals(other: Reference | null): boolean {
    return other === this || (other instanceof List && listsEqual(this, other));
  }

  override hashCode(): int {
    return orderedHash(this);
  }
}
export interface AbstractList<E> extends Ends<E> {
  add(index: int, element: E): void;
  add(element: E): boolean;
  addAll(index: int, elements: Collection<E>): boolean;
  addAll(elements: Collection<E>): boolean;
  remove(index: int): E;
  remove(element: Reference | null): boolean;
  listIterator(): ListIterator<E>;
  listIterator(index: int): ListIterator<E>;

  replaceAll(operator: UnaryOperatorLike<E>): void;
  sort(order: ComparatorLike<E> | null): void;
  reversed(): List<E>;
}

/** A view of a range. It is here because each of the two classes needs the other. */
export class SubList<E> extends AbstractList<E> implements Range {
  protected static override readonly "~name": string = "java.util.AbstractList$SubList";

  constructor(
    protected readonly root: AbstractList<E>,
    private readonly parent: SubList<E> | null,
    readonly offset: int,
    public length: int,
  ) {
    super();
    this.modCount = root["modCount"];
  }

  protected check(): void {
    if (this.root["modCount"] !== this.modCount) concurrentModification();
  }

  resized(change: int): void {
    this.length += change;
    this.modCount = this.root["modCount"];
    this.parent?.resized(change);
  }

  private indexInRoot(index: int): int {
    if (index < 0 || index >= this.length) outOfBounds(index, this.length);
    this.check();
    return this.offset + index;
  }

  protected positionInRoot(index: int): int {
    checkPosition(index, this.length);
    this.check();
    return this.offset + index;
  }

  override size(): int {
    this.check();
    return this.length;
  }

  get(index: int): E {
    return this.root.get(this.indexInRoot(index));
  }

  override set(index: int, element: E): E {
    return this.root.set(this.indexInRoot(index), element);
  }

  override addAt(index: int, element: E): void {
    this.root.addAt(this.positionInRoot(index), element);
    this.resized(1);
  }

  override removeAt(index: int): E {
    const element = this.root.removeAt(this.indexInRoot(index));
    this.resized(-1);
    return element;
  }

  protected override removeRange(from: int, to: int): void {
    this.root["removeRange"](this.positionInRoot(from), this.offset + to);
    this.resized(from - to);
  }

  override addAllOf(elements: Collection<E>): boolean {
    return this.addAllAt(this.length, elements);
  }

  override addAllAt(index: int, elements: Collection<E>): boolean {
    checkPosition(index, this.length);
    const count = nonNull(elements).size();
    if (count === 0) return false;
    this.root.addAllAt(this.positionInRoot(index), elements);
    this.resized(count);
    return true;
  }

  override iterator(): Iterator<E> {
    return this.listIteratorAtStart();
  }

  override listIteratorAt(index: int): ListIterator<E> {
    checkPosition(index, this.size());
    return new RangeIterator(this.root.listIteratorAt(this.offset + index), this);
  }

  override subList(from: int, to: int): List<E> {
    checkSubList(from, to, this.length);
    return new (this.constructor as typeof SubList<E>)(this.root, this, this.offset + from, to - from);
  }
}

export class RandomAccessSubList<E> extends SubList<E> {
  protected static override readonly "~name": string = "java.util.AbstractList$RandomAccessSubList";

  static {
    RandomAccess.mark(this);
  }
}

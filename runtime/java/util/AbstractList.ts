import type { int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { AbstractCollection } from "./AbstractCollection";
import { type Collection, List } from "./Collection";
import { checkPosition, checkSubList, concurrentModification, outOfBounds, unsupported } from "./collections/checks";
import { listsEqual, orderedHash } from "./collections/contents";
import { same } from "./collections/elements";
import type { Comparator } from "./Comparator";
import type { UnaryOperator } from "./function/index";
import type { Iterator, ListIterator } from "./Iterator";
import { IndexIterator } from "./lists/IndexIterator";
import { type Range, RangeIterator } from "./lists/RangeIterator";
import { RandomAccess } from "./RandomAccess";

/**
 * A list of which a subclass supplies `get` and `size`, and `set`, `add` and `remove` to make it modifiable.
 * Each overloaded method only chooses among hooks with "~" names, which the runtime's own lists override.
 */
export abstract class AbstractList<E> extends AbstractCollection<E> {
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

  override add(index: int, element: E): void;
  override add(element: E): boolean;
  override add(first: E | int, element?: E): boolean | void {
    if (element !== undefined) return this["~insert"](first as int, element);
    this["~append"](first as E);
    return true;
  }

  protected "~append"(element: E): void {
    this.add(this.size(), element);
  }

  protected "~insert"(_index: int, _element: E): void {
    unsupported();
  }

  override remove(index: int): E;
  override remove(element: Reference | null): boolean;
  override remove(target: int | Reference | null): E | boolean {
    return typeof target === "number" ? this["~removeAt"](target) : this["~removeEqual"](target);
  }

  protected "~removeAt"(_index: int): E {
    return unsupported();
  }

  protected "~removeEqual"(element: Reference | null): boolean {
    return super.remove(element);
  }

  override addAll(index: int, elements: Collection<E>): boolean;
  override addAll(elements: Collection<E>): boolean;
  override addAll(first: int | Collection<E>, elements?: Collection<E>): boolean {
    return typeof first === "number" ? this["~insertAll"](first, elements!) : this["~appendAll"](first);
  }

  protected "~appendAll"(elements: Collection<E>): boolean {
    return super.addAll(elements);
  }

  protected "~insertAll"(index: int, elements: Collection<E>): boolean {
    checkPosition(index, this.size());
    let position = index;
    for (const element of nonNull(elements)) this.add(position++, element);
    return position > index;
  }

  indexOf(element: Reference | null): int {
    const iterator = this.listIterator();
    while (iterator.hasNext()) if (same(element, iterator.next())) return iterator.previousIndex();
    return -1;
  }

  lastIndexOf(element: Reference | null): int {
    const iterator = this.listIterator(this.size());
    while (iterator.hasPrevious()) if (same(element, iterator.previous())) return iterator.nextIndex();
    return -1;
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  protected removeRange(from: int, to: int): void {
    const iterator = this.listIterator(from);
    for (let i = from; i < to; i++) {
      iterator.next();
      iterator.remove();
    }
  }

  override iterator(): Iterator<E> {
    return new IndexIterator(this, 0);
  }

  listIterator(): ListIterator<E>;
  listIterator(index: int): ListIterator<E>;
  listIterator(index?: int): ListIterator<E> {
    return index === undefined ? this["~iteratorAtStart"]() : this["~iteratorAt"](index);
  }

  protected "~iteratorAtStart"(): ListIterator<E> {
    return this.listIterator(0);
  }

  protected "~iteratorAt"(index: int): ListIterator<E> {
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
export interface AbstractList<E> {
  replaceAll(operator: UnaryOperator<E>): void;
  sort(order: Comparator<E> | null): void;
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

  protected override "~insert"(index: int, element: E): void {
    this.root.add(this.positionInRoot(index), element);
    this.resized(1);
  }

  protected override "~removeAt"(index: int): E {
    const element = this.root.remove(this.indexInRoot(index));
    this.resized(-1);
    return element;
  }

  protected override removeRange(from: int, to: int): void {
    this.root["removeRange"](this.positionInRoot(from), this.offset + to);
    this.resized(from - to);
  }

  protected override "~appendAll"(elements: Collection<E>): boolean {
    return this.addAll(this.length, elements);
  }

  protected override "~insertAll"(index: int, elements: Collection<E>): boolean {
    checkPosition(index, this.length);
    const count = nonNull(elements).size();
    if (count === 0) return false;
    this.root.addAll(this.positionInRoot(index), elements);
    this.resized(count);
    return true;
  }

  override iterator(): Iterator<E> {
    return this.listIterator();
  }

  protected override "~iteratorAt"(index: int): ListIterator<E> {
    checkPosition(index, this.size());
    return new RangeIterator(this.root.listIterator(this.offset + index), this);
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

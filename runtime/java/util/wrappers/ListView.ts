import { asFunction } from "../../../conversion/asFunction";
import type { int, Reference } from "../../../primitives";
import { type Collection, type Ends, List } from "../Collection";
import { unsupported } from "../collections/checks";
import type { ComparatorLike } from "../comparators";
import type { ConsumerLike, UnaryOperatorLike } from "../function/like";
import { BaseListIterator, type ListIterator } from "../Iterator";
import { RandomAccess } from "../RandomAccess";
import { EqualView } from "./CollectionView";
import type { Guard } from "./guards";

class GuardedIterator<E> extends BaseListIterator<E> {
  constructor(
    private readonly inner: ListIterator<E>,
    private readonly guard: Guard,
  ) {
    super();
  }

  private admitting(element: E | null): ListIterator<E> {
    this.guard.check?.(element);
    return this.guard.isReadOnly ? unsupported() : this.inner;
  }

  override hasNext(): boolean {
    return this.inner.hasNext();
  }

  override next(): E {
    return this.inner.next();
  }

  override hasPrevious(): boolean {
    return this.inner.hasPrevious();
  }

  override previous(): E {
    return this.inner.previous();
  }

  override nextIndex(): int {
    return this.inner.nextIndex();
  }

  override previousIndex(): int {
    return this.inner.previousIndex();
  }

  override forEachRemaining(action: ConsumerLike<E>): void {
    this.inner.forEachRemaining(action);
  }

  override remove(): void {
    this.admitting(null).remove();
  }

  override set(element: E): void {
    this.admitting(element).set(element);
  }

  override add(element: E): void {
    this.admitting(element).add(element);
  }
}

export class ListView<E> extends EqualView<E, List<E>> implements List<E> {
  static {
    List.mark(this);
  }

  get(index: int): E {
    return this.inner.get(index);
  }

  indexOf(element: Reference | null): int {
    return this.inner.indexOf(element);
  }

  lastIndexOf(element: Reference | null): int {
    return this.inner.lastIndexOf(element);
  }

  listIteratorAtStart(): ListIterator<E> {
    return this.listIteratorAt(0);
  }

  listIteratorAt(index: int): ListIterator<E> {
    return new GuardedIterator(this.inner.listIteratorAt(index), this.guard);
  }

  subList(from: int, to: int): List<E> {
    return listView(this.inner.subList(from, to), this.guard);
  }

  set(index: int, element: E): E {
    return this.writable.set(index, this.checked(element));
  }

  addAt(index: int, element: E): void {
    this.writable.addAt(index, this.checked(element));
  }

  addAllAt(index: int, elements: Collection<E>): boolean {
    return this.writable.addAllAt(index, this.allChecked(elements));
  }

  removeAt(index: int): E {
    return this.writable.removeAt(index);
  }

  replaceAll(operator: UnaryOperatorLike<E>): void {
    const list = this.writable;
    const apply = asFunction(operator, "apply");
    list.replaceAll((element) => this.checked(apply(element)));
  }

  sort(order: ComparatorLike<E> | null): void {
    this.writable.sort(order);
  }
}

export interface ListView<E> extends Ends<E> {
  reversed(): List<E>;
  add(index: int, element: E): void;
  add(element: E): boolean;
  addAll(index: int, elements: Collection<E>): boolean;
  addAll(elements: Collection<E>): boolean;
  remove(index: int): E;
  remove(element: Reference | null): boolean;
  listIterator(): ListIterator<E>;
  listIterator(index: int): ListIterator<E>;
}

class RandomAccessListView<E> extends ListView<E> {
  static {
    RandomAccess.mark(this);
  }
}

export function listView<E>(list: List<E>, guard: Guard): List<E> {
  return new (RandomAccess[Symbol.hasInstance](list) ? RandomAccessListView : ListView)(list, guard);
}

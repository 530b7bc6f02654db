import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { type Collection, List } from "../Collection";
import { unsupported } from "../collections/checks";
import type { Comparator } from "../Comparator";
import type { UnaryOperator } from "../function/index";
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

  override forEachRemaining(action: (element: E) => void): void {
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

  listIterator(index: int = 0): ListIterator<E> {
    return new GuardedIterator(this.inner.listIterator(index), this.guard);
  }

  subList(from: int, to: int): List<E> {
    return listView(this.inner.subList(from, to), this.guard);
  }

  set(index: int, element: E): E {
    return this.writable.set(index, this.checked(element));
  }

  override add(index: int, element: E): void;
  override add(element: E): boolean;
  override add(first: int | E, element?: E): boolean | void {
    return element === undefined ? super.add(first as E) : this.writable.add(first as int, this.checked(element));
  }

  override addAll(first: int | Collection<E>, elements?: Collection<E>): boolean {
    return typeof first === "number" ? this.writable.addAll(first, this.allChecked(elements!)) : super.addAll(first);
  }

  override remove(index: int): E;
  override remove(element: Reference | null): boolean;
  override remove(target: int | Reference | null): E | boolean {
    return this.writable.remove(target as Reference);
  }

  replaceAll(operator: UnaryOperator<E>): void {
    const list = this.writable;
    nonNull(operator);
    list.replaceAll((element) => this.checked(operator(element)));
  }

  sort(order: Comparator<E> | null): void {
    this.writable.sort(order);
  }
}

class RandomAccessListView<E> extends ListView<E> {
  static {
    RandomAccess.mark(this);
  }
}

export function listView<E>(list: List<E>, guard: Guard): List<E> {
  return new (RandomAccess[Symbol.hasInstance](list) ? RandomAccessListView : ListView)(list, guard);
}

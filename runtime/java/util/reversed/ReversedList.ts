import type { int, Reference } from "../../../primitives";
import { IndexOutOfBoundsException } from "../../lang/exceptions";
import { type Collection, type Ends, List } from "../Collection";
import { snapshot } from "../collections/arrays";
import { checkPosition, outOfBounds } from "../collections/checks";
import { listsEqual, orderedHash } from "../collections/contents";
import { backwards } from "../collections/iterators";
import { type ComparatorLike, reversed } from "../comparators";
import type { PredicateLike, UnaryOperatorLike } from "../function/like";
import { immutableList } from "../immutable/ImmutableList";
import { BaseListIterator, type Iterator, type ListIterator } from "../Iterator";
import { RandomAccess } from "../RandomAccess";
import type { Spliterator } from "../Spliterator";
import { ORDERED, SIZED, SUBSIZED } from "../spliterators/characteristics";
import { collectionSpliterator } from "../spliterators/IteratorSpliterator";
import { ReversedCollection } from "./ReversedCollection";

class ReversedListIterator<E> extends BaseListIterator<E> {
  constructor(
    private readonly base: ListIterator<E>,
    private readonly size: () => int,
  ) {
    super();
  }

  override hasNext(): boolean {
    return this.base.hasPrevious();
  }

  override next(): E {
    return this.base.previous();
  }

  override hasPrevious(): boolean {
    return this.base.hasNext();
  }

  override previous(): E {
    return this.base.next();
  }

  override nextIndex(): int {
    return this.size() - this.base.nextIndex();
  }

  override previousIndex(): int {
    return this.nextIndex() - 1;
  }

  override remove(): void {
    this.base.remove();
  }

  override set(element: E): void {
    this.base.set(element);
  }

  override add(element: E): void {
    this.base.add(element);
    this.base.previous();
  }
}

export class ReversedList<E> extends ReversedCollection<E, List<E>> {
  protected static override readonly "~name": string = "java.util.ReverseOrderListView";

  protected mirrored(index: int): int {
    const size = this.base.size();
    return index >= 0 && index < size ? size - 1 - index : outOfBounds(index, size);
  }

  /** A position lies between elements. */
  protected mirroredPosition(index: int): int {
    const size = this.base.size();
    checkPosition(index, size);
    return size - index;
  }

  get(index: int): E {
    return this.base.get(this.mirrored(index));
  }

  set(index: int, element: E): E {
    return this.writable.set(this.mirrored(index), element);
  }

  override addOne(element: E): boolean {
    this.writable.addAt(0, element);
    return true;
  }

  addAt(index: int, element: E): void {
    this.writable.addAt(this.mirroredPosition(index), element);
  }

  override addAllOf(elements: Collection<E>): boolean {
    return this.addAllAt(this.writable.size(), elements);
  }

  addAllAt(index: int, elements: Collection<E>): boolean {
    const { writable } = this;
    const position = this.mirroredPosition(index);
    const added = snapshot(elements).reverse();
    if (added.length > 0) writable.addAllAt(position, immutableList(added, true));
    return added.length > 0;
  }

  removeAt(index: int): E {
    return this.writable.removeAt(this.mirrored(index));
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this.writable.removeIf(filter);
  }

  replaceAll(operator: UnaryOperatorLike<E>): void {
    this.writable.replaceAll(operator);
  }

  sort(order: ComparatorLike<E> | null): void {
    this.writable.sort(reversed(order));
  }

  indexOf(element: Reference | null): int {
    const index = this.base.lastIndexOf(element);
    return index < 0 ? -1 : this.mirrored(index);
  }

  lastIndexOf(element: Reference | null): int {
    const index = this.base.indexOf(element);
    return index < 0 ? -1 : this.mirrored(index);
  }

  override iterator(): Iterator<E> {
    return backwards(this.base.listIteratorAt(this.base.size()));
  }

  listIteratorAtStart(): ListIterator<E> {
    return this.listIteratorAt(0);
  }

  listIteratorAt(index: int): ListIterator<E> {
    return new ReversedListIterator(this.base.listIteratorAt(this.mirroredPosition(index)), () => this.base.size());
  }

  override spliterator(): Spliterator<E> {
    return collectionSpliterator(this, ORDERED | SIZED | SUBSIZED);
  }

  subList(from: int, to: int): List<E> {
    const size = this.base.size();
    if (from < 0 || from > to || to > size)
      throw new IndexOutOfBoundsException(`Range [${from}, ${to}) out of bounds for length ${size}`);
    return new ReversedList(this.base.subList(size - to, size - from), this.isModifiable);
  }

  reversed(): List<E> {
    return this.base;
  }

  override equals(other: Reference | null): boolean {
    return other === this || (other instanceof List && listsEqual(this, other));
  }

  override hashCode(): int {
    return orderedHash(this);
  }
}

export interface ReversedList<E> extends Ends<E> {
  add(index: int, element: E): void;
  add(element: E): boolean;
  addAll(index: int, elements: Collection<E>): boolean;
  addAll(elements: Collection<E>): boolean;
  remove(index: int): E;
  remove(element: Reference | null): boolean;
  listIterator(): ListIterator<E>;
  listIterator(index: int): ListIterator<E>;
}

class ReversedRandomAccessList<E> extends ReversedList<E> {
  protected static override readonly "~name": string = "java.util.ReverseOrderListView$Rand";
}

let isMarked = false;

export function reversedList<E>(list: List<E>, isModifiable = true): List<E> {
  if (!isMarked) {
    List.mark(ReversedList);
    RandomAccess.mark(ReversedRandomAccessList);
    isMarked = true;
  }
  return new (RandomAccess[Symbol.hasInstance](list) ? ReversedRandomAccessList : ReversedList)(list, isModifiable);
}

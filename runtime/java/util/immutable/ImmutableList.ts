import type { int, Reference } from "../../../primitives";
import { ArrayIndexOutOfBoundsException, IndexOutOfBoundsException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { type Collection, type Ends, List } from "../Collection";
import { indexIn, lastIndexIn, snapshot } from "../collections/arrays";
import { checkSubList, outOfBounds, unsupported } from "../collections/checks";
import { listsEqual, orderedHash } from "../collections/contents";
import type { Iterator, ListIterator } from "../Iterator";
import { ReadOnlyListIterator } from "../lists/ReadOnlyListIterator";
import { RandomAccess } from "../RandomAccess";
import { reversedList } from "../reversed/ReversedList";
import { ImmutableCollection } from "./ImmutableCollection";

/** Where a list came from decides whether it may be asked about null, and how a bad index is reported. */
interface Origin {
  readonly allowsNull: boolean;
  readonly isSubList: boolean;
}

class ImmutableList<E> extends ImmutableCollection<E> {
  protected static override readonly "~name": string = "java.util.ImmutableCollections$ListN";

  constructor(
    items: readonly E[],
    readonly origin: Origin,
  ) {
    super(items);
  }

  get(index: int): E {
    const { length } = this.items;
    if (index >= 0 && index < length) return this.items[index];
    if (this.origin.isSubList) outOfBounds(index, length);
    if (!this.origin.allowsNull && (length === 1 || length === 2)) this.badPosition(index);
    throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
  }

  private badPosition(index: int): never {
    throw new IndexOutOfBoundsException(`Index: ${index} Size: ${this.items.length}`);
  }

  override contains(element: Reference | null): boolean {
    return this.indexOf(element) >= 0;
  }

  indexOf(element: Reference | null): int {
    return indexIn(this.items, this.origin.allowsNull ? element : nonNull(element));
  }

  lastIndexOf(element: Reference | null): int {
    return lastIndexIn(this.items, this.origin.allowsNull ? element : nonNull(element));
  }

  override iterator(): Iterator<E> {
    return this.listIteratorAtStart();
  }

  listIteratorAtStart(): ListIterator<E> {
    return this.listIteratorAt(0);
  }

  listIteratorAt(index: int): ListIterator<E> {
    if (index < 0 || index > this.items.length) this.badPosition(index);
    return new ReadOnlyListIterator(this.items, index);
  }

  subList(from: int, to: int): List<E> {
    checkSubList(from, to, this.items.length);
    return new ImmutableSubList(this.items.slice(from, to), { ...this.origin, isSubList: true });
  }

  override equals(other: Reference | null): boolean {
    return other === this || (other instanceof List && listsEqual(this, other));
  }

  override hashCode(): int {
    return orderedHash(this.items);
  }

  addAt(): never {
    return unsupported();
  }

  addAllAt(): never {
    return unsupported();
  }

  removeAt(): never {
    return unsupported();
  }

  removeFirst(): E {
    return unsupported();
  }

  removeLast(): E {
    return unsupported();
  }

  reversed(): List<E> {
    return reversedList(this, false);
  }

  set(): never {
    return unsupported();
  }

  replaceAll(): never {
    return unsupported();
  }

  sort(): never {
    return unsupported();
  }
}

class ImmutableSubList<E> extends ImmutableList<E> {
  protected static override readonly "~name": string = "java.util.ImmutableCollections$SubList";
  protected static override readonly "~serializable": boolean = false;
}

interface ImmutableList<E> extends Ends<E> {
  add(index: int, element: E): void;
  add(element: E): boolean;
  addAll(index: int, elements: Collection<E>): boolean;
  addAll(elements: Collection<E>): boolean;
  remove(index: int): E;
  remove(element: Reference | null): boolean;
  listIterator(): ListIterator<E>;
  listIterator(index: int): ListIterator<E>;
}

let isMarked = false;

/** Takes the array over. */
export function immutableList<E>(items: readonly E[], allowsNull = false): List<E> {
  if (!isMarked) {
    List.mark(ImmutableList);
    RandomAccess.mark(ImmutableList);
    isMarked = true;
  }
  return new ImmutableList(items, { allowsNull, isSubList: false });
}

export function immutableCopy<E>(elements: Collection<E>): List<E> {
  if (elements instanceof ImmutableList && !elements.origin.allowsNull && !elements.origin.isSubList) return elements;
  return immutableList(snapshot(elements).map(nonNull));
}

// The lists of `Collections` that hold one element some number of times.
import type { int, Reference } from "../../../primitives";
import { IndexOutOfBoundsException } from "../../lang/exceptions";
import { IllegalArgumentException } from "../../lang/Throwable";
import { AbstractList } from "../AbstractList";
import type { List } from "../Collection";
import { badPosition, checkSubList, illegalState, unsupported } from "../collections/checks";
import { same } from "../collections/elements";
import { arrayIterator } from "../collections/iterators";
import { type Enumeration, IteratorEnumeration } from "../Enumeration";
import type { Iterator, ListIterator } from "../Iterator";
import { ReadOnlyListIterator } from "../lists/ReadOnlyListIterator";
import { RandomAccess } from "../RandomAccess";
import type { Spliterator } from "../Spliterator";
import { DISTINCT, IMMUTABLE, NONNULL, ORDERED } from "../spliterators/characteristics";
import { arraySpliterator } from "../spliterators/IndexSpliterator";

export function singletonSpliterator<E>(element: E): Spliterator<E> {
  return arraySpliterator([element], (element === null ? 0 : NONNULL) | IMMUTABLE | DISTINCT | ORDERED);
}

class CopiesList<E> extends AbstractList<E> {
  protected static override readonly "~name": string = "java.util.Collections$CopiesList";
  protected static readonly "~serializable": boolean = true;

  static {
    RandomAccess.mark(this);
  }

  constructor(
    private readonly count: int,
    protected readonly element: E,
  ) {
    super();
  }

  override size(): int {
    return this.count;
  }

  get(index: int): E {
    return index >= 0 && index < this.count ? this.element : badPosition(index, this.count);
  }

  override contains(element: Reference | null): boolean {
    return this.count > 0 && same(element, this.element);
  }

  override spliterator(): Spliterator<E> {
    return this.count === 0 ? arraySpliterator([], 0) : super.spliterator();
  }

  override subList(from: int, to: int): List<E> {
    if (this.constructor !== CopiesList) return super.subList(from, to);
    checkSubList(from, to, this.count);
    return new CopiesList(to - from, this.element);
  }
}

class SingletonList<E> extends CopiesList<E> {
  protected static override readonly "~name": string = "java.util.Collections$SingletonList";

  override iterator(): Iterator<E> {
    return arrayIterator([this.element], unsupported);
  }

  override spliterator(): Spliterator<E> {
    return singletonSpliterator(this.element);
  }

  override removeIf(): never {
    return unsupported();
  }

  override replaceAll(): never {
    return unsupported();
  }

  override sort(): void {}
}

class EmptyIterator<E> extends ReadOnlyListIterator<E> {
  override remove(): never {
    return illegalState();
  }

  override set(): never {
    return illegalState();
  }
}

class EmptyList<E> extends CopiesList<E> {
  protected static override readonly "~name": string = "java.util.Collections$EmptyList";

  override get(index: int): E {
    throw new IndexOutOfBoundsException(`Index: ${index}`);
  }

  override iterator(): Iterator<E> {
    return emptyIterator();
  }

  override listIteratorAtStart(): ListIterator<E> {
    return emptyListIterator();
  }
}

export const EMPTY_LIST: List<never> = /* @__PURE__ */ new EmptyList<never>(0, null as never);

export function emptyList<E>(): List<E> {
  return EMPTY_LIST;
}

export function emptyIterator<E>(): Iterator<E> {
  return arrayIterator([], illegalState);
}

export function emptyEnumeration<E>(): Enumeration<E> {
  return Object.assign(new IteratorEnumeration<E>(emptyIterator()), { asIterator: emptyIterator });
}

export function emptyListIterator<E>(): ListIterator<E> {
  return new EmptyIterator([], 0);
}

export function singletonList<E>(element: E): List<E> {
  return new SingletonList(1, element);
}

export function nCopies<E>(count: int, element: E): List<E> {
  if (count < 0) throw new IllegalArgumentException(`List length = ${count}`);
  return new CopiesList(count, element);
}

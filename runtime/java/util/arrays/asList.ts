import { checkElement } from "../../../conversion/arrays";
import { checkIndex } from "../../../lowering/arrayChecks";
import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { AbstractList } from "../AbstractList";
import type { List } from "../Collection";
import { indexIn } from "../collections/arrays";
import { arrayIterator } from "../collections/iterators";
import { type ComparatorLike, orderOf } from "../comparators";
import type { Iterator } from "../Iterator";
import { RandomAccess } from "../RandomAccess";
import { timSort } from "./timSort";

class ArrayView<E> extends AbstractList<E> {
  protected static override readonly "~name": string = "java.util.Arrays$ArrayList";
  protected static readonly "~serializable": boolean = true;

  static {
    RandomAccess.mark(this);
  }

  constructor(private readonly array: E[]) {
    super();
  }

  override size(): int {
    return this.array.length;
  }

  get(index: int): E {
    return this.array[checkIndex(index, this.array.length)];
  }

  override set(index: int, element: E): E {
    const old = this.get(index);
    this.array[index] = checkElement(this.array, element);
    return old;
  }

  override indexOf(element: Reference | null): int {
    return indexIn(this.array, element);
  }

  override contains(element: Reference | null): boolean {
    return this.indexOf(element) >= 0;
  }

  override sort(order: ComparatorLike<E> | null): void {
    timSort(this.array, orderOf(order));
  }

  override iterator(): Iterator<E> {
    return arrayIterator(this.array);
  }

  protected override "~elements"(): E[] {
    return this.array.slice();
  }
}

/** A list of fixed size. */
export function asList<T>(...elements: T[]): List<T> {
  return new ArrayView(elements);
}

/**
 * A list of fixed size that reads and writes the array.
 * @javaName asList
 */
export function asListOfArray<T>(array: T[]): List<T> {
  return new ArrayView(nonNull(array));
}

import { asFunction } from "../../../conversion/asFunction";
import { define, type Prototyped } from "../../../conversion/interfaces";
import type { int, Reference } from "../../../primitives";
import { AbstractCollection } from "../AbstractCollection";
import { deliver } from "../collections/arrays";
import { collectionText, removeWhere } from "../collections/contents";
import type { ConsumerLike, PredicateLike } from "../function/like";
import type { Iterator } from "../Iterator";
import type { Spliterator } from "../Spliterator";
import { CONCURRENT, NONNULL, ORDERED, UNKNOWN_SIZE } from "../spliterators/characteristics";
import { IteratorSpliterator } from "../spliterators/IteratorSpliterator";
import type { ConcurrentLinks } from "./ConcurrentLinks";
import type { Collection } from "../Collection";

/** What the linked queue and the linked deque share. None of it goes through a subclass's `iterator`. */
abstract class LinkedCollection<E> extends AbstractCollection<E> {
  declare private readonly "~links": ConcurrentLinks<E>;

  override size(): int {
    return this["~links"].size;
  }

  override iterator(): Iterator<E> {
    return this["~links"].iterator("next");
  }

  override contains(element: Reference | null): boolean {
    return this["~links"].search(element, "next")[1] >= 0;
  }

  override addAllOf(elements: Collection<E>): boolean {
    return this["~links"].addAll(elements, this);
  }

  override forEach(action: ConsumerLike<E>): void {
    this["~links"].liveIterator().forEachRemaining(action);
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this["~removeIf"](asFunction(filter, "test"));
  }

  protected override "~removeIf"(test: (element: E) => boolean): boolean {
    return removeWhere({ iterator: () => this["~links"].iterator("next") }, test);
  }

  protected override "~elements"(): E[] {
    return this["~links"].toArray() as E[];
  }

  /** As on the JVM, an array that is too short is filled all the same. */
  override toArrayIn<T extends Reference>(array: T[]): T[] {
    const all = deliver(this["~elements"](), array);
    for (let i = 0; i < array.length; i++) array[i] = all[i];
    return all;
  }

  override toString(): string {
    return collectionText(this, this["~elements"]());
  }

  override spliterator(): Spliterator<E> {
    return new IteratorSpliterator(
      () => this["~links"].liveIterator(),
      () => UNKNOWN_SIZE,
      CONCURRENT | NONNULL | ORDERED,
    );
  }
}

/** Gives a class the shared methods. It cannot inherit them, as the two have different superclasses. */
export function addLinkedMethods({ prototype }: Prototyped): void {
  for (const key of Reflect.ownKeys(LinkedCollection.prototype))
    if (!Object.hasOwn(prototype, key)) define(prototype, key, Reflect.get(LinkedCollection.prototype, key));
}

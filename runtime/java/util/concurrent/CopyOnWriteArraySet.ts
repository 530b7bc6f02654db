import type { int, Reference } from "../../../primitives";
import { AbstractSet } from "../AbstractSet";
import type { Collection } from "../Collection";
import type { ConsumerLike, PredicateLike } from "../function/like";
import type { Iterator } from "../Iterator";
import type { Spliterator } from "../Spliterator";
import { DISTINCT, IMMUTABLE } from "../spliterators/characteristics";
import { arraySpliterator } from "../spliterators/IndexSpliterator";
import { CopyOnWriteArrayList } from "./CopyOnWriteArrayList";

/** A set in a `CopyOnWriteArrayList`. */
export class CopyOnWriteArraySet<E> extends AbstractSet<E> {
  protected static override readonly "~name": string = "java.util.concurrent.CopyOnWriteArraySet";
  protected static readonly "~serializable": boolean = true;

  private readonly "~list" = new CopyOnWriteArrayList<E>();

  constructor();
  constructor(elements: Collection<E>);
  constructor(elements?: Collection<E>) {
    super();
    if (elements !== undefined) this["~list"].addAllAbsent(elements);
  }

  override size(): int {
    return this["~list"].size();
  }

  override isEmpty(): boolean {
    return this["~list"].isEmpty();
  }

  override contains(element: Reference | null): boolean {
    return this["~list"].contains(element);
  }

  override containsAll(elements: Collection<unknown>): boolean {
    return this["~list"].containsAll(elements);
  }

  override forEach(action: ConsumerLike<E>): void {
    this["~list"].forEach(action);
  }

  protected override "~elements"(): E[] {
    return this["~list"].toObjectArray() as E[];
  }

  override iterator(): Iterator<E> {
    return this["~list"].iterator();
  }

  override spliterator(): Spliterator<E> {
    return arraySpliterator(this["~elements"](), IMMUTABLE | DISTINCT);
  }

  override addOne(element: E): boolean {
    return this["~list"].addIfAbsent(element);
  }

  override addAllOf(elements: Collection<E>): boolean {
    return this["~list"].addAllAbsent(elements) > 0;
  }

  override removeOne(element: Reference | null): boolean {
    return this["~list"].removeOne(element);
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this["~list"].removeIf(filter);
  }

  override removeAll(elements: Collection<unknown>): boolean {
    return this["~list"].removeAll(elements);
  }

  override retainAll(elements: Collection<unknown>): boolean {
    return this["~list"].retainAll(elements);
  }

  override clear(): void {
    this["~list"].clear();
  }
}

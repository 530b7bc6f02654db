import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { Collection } from "../Collection";
import { snapshot } from "../collections/arrays";
import { unsupported } from "../collections/checks";
import { readOnly } from "../collections/iterators";
import type { ConsumerLike, IntFunctionLike, PredicateLike } from "../function/like";
import { immutableList } from "../immutable/ImmutableList";
import type { Iterator } from "../Iterator";
import type { Spliterator } from "../Spliterator";
import type { Stream } from "../stream/Stream";
import type { Guard } from "./guards";

/** Forwards to another collection what its guard lets through. */
export class CollectionView<E, C extends Collection<E> = Collection<E>> extends JavaObject {
  protected static readonly "~serializable": boolean = true;

  static {
    Collection.mark(this);
  }

  constructor(
    protected readonly inner: C,
    readonly guard: Guard,
  ) {
    super();
    nonNull(inner);
  }

  /** The collection, for a change. */
  protected get writable(): C {
    return this.guard.isReadOnly ? unsupported() : this.inner;
  }

  protected checked(element: E): E {
    this.guard.check?.(element);
    return element;
  }

  /** Checks a copy, so that all go in or none. */
  protected allChecked(elements: Collection<E>): Collection<E> {
    if (!this.guard.check) return elements;
    const copies = snapshot(elements).map((element) => this.checked(element));
    return immutableList(copies, true);
  }

  size(): int {
    return this.inner.size();
  }

  isEmpty(): boolean {
    return this.inner.isEmpty();
  }

  contains(element: Reference | null): boolean {
    return this.inner.contains(element);
  }

  containsAll(elements: Collection<unknown>): boolean {
    return this.inner.containsAll(elements);
  }

  toObjectArray(): Reference[] {
    return this.inner.toObjectArray();
  }

  toArrayIn<T extends Reference>(array: T[]): T[] {
    return this.inner.toArrayIn(array);
  }

  toArrayWith<T extends Reference>(generator: IntFunctionLike<T[]>): T[] {
    return this.inner.toArrayWith(generator);
  }

  iterator(): Iterator<E> {
    return this.guard.isReadOnly ? readOnly(this.inner.iterator()) : this.inner.iterator();
  }

  forEach(action: ConsumerLike<E>): void {
    this.inner.forEach(action);
  }

  spliterator(): Spliterator<E> {
    return this.inner.spliterator();
  }

  stream(): Stream<E> {
    return this.inner.stream();
  }

  addOne(element: E): boolean {
    return this.writable.addOne(this.checked(element));
  }

  addAllOf(elements: Collection<E>): boolean {
    return this.writable.addAllOf(this.allChecked(elements));
  }

  removeOne(element: Reference | null): boolean {
    return this.writable.removeOne(element);
  }

  removeAll(elements: Collection<unknown>): boolean {
    return this.writable.removeAll(elements);
  }

  retainAll(elements: Collection<unknown>): boolean {
    return this.writable.retainAll(elements);
  }

  removeIf(filter: PredicateLike<E>): boolean {
    return this.writable.removeIf(filter);
  }

  clear(): void {
    this.writable.clear();
  }

  override toString(): string {
    return this.inner.toString();
  }
}
export interface CollectionView<E> extends Collection<E> {}

/** A view of a list or a set, which is equal to what that is equal to. */
export abstract class EqualView<E, C extends Collection<E>> extends CollectionView<E, C> {
  override equals(other: Reference | null): boolean {
    return other === this || this.inner.equals(other);
  }

  override hashCode(): int {
    return this.inner.hashCode();
  }
}

import { asFunction } from "../../../conversion/asFunction";
import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { Collection } from "../Collection";
import { deliver } from "../collections/arrays";
import { unsupported } from "../collections/checks";
import { mapped } from "../collections/iterators";
import type { ConsumerLike, IntFunctionLike, PredicateLike } from "../function/like";
import type { Iterator } from "../Iterator";
import { BaseEntry, type Entry } from "../MapEntry";
import { Set } from "../Set";
import type { Spliterator } from "../Spliterator";
import { SORTED } from "../spliterators/characteristics";
import { collectionSpliterator } from "../spliterators/IteratorSpliterator";
import type { Stream } from "../stream/Stream";
import type { Guard } from "./guards";
import { SetView } from "./setViews";

export class EntryView<K, V> extends BaseEntry<K, V> {
  /** @param guard That of the map's values. */
  constructor(
    private readonly inner: Entry<K, V>,
    private readonly guard: Guard,
  ) {
    super();
  }

  override getKey(): K {
    return this.inner.getKey();
  }

  override getValue(): V {
    return this.inner.getValue();
  }

  override setValue(value: V): V {
    this.guard.check?.(value);
    return this.guard.isReadOnly ? unsupported() : this.inner.setValue(value);
  }

  override hashCode(): int {
    return this.inner.hashCode();
  }

  override toString(): string {
    return this.inner.toString();
  }
}

/** An entry set whose entries are guarded too, by the guard of the map's values. */
export class EntrySetView<K, V> extends SetView<Entry<K, V>> {
  private guarded(entry: Entry<K, V>): Entry<K, V> {
    return new EntryView(entry, this.guard);
  }

  override iterator(): Iterator<Entry<K, V>> {
    return mapped(super.iterator(), (entry) => this.guarded(entry));
  }

  override forEach(action: ConsumerLike<Entry<K, V>>): void {
    const accept = asFunction(action, "accept");
    super.forEach((entry) => accept(this.guarded(entry)));
  }

  override spliterator(): Spliterator<Entry<K, V>> {
    if (!this.guard.isReadOnly) return Set.prototype.spliterator.call(this);
    const model = this.inner.spliterator();
    const traits = model.characteristics();
    return collectionSpliterator(this, traits, traits & SORTED ? model.getComparator() : null);
  }

  override stream(): Stream<Entry<K, V>> {
    return Collection.prototype.stream.call(this);
  }

  override toObjectArray(): Reference[] {
    return [...this];
  }

  override toArrayIn<T extends Reference>(array: T[]): T[] {
    return deliver([...this], array);
  }

  override toArrayWith<T extends Reference>(generator: IntFunctionLike<T[]>): T[] {
    return this.toArrayIn(asFunction(generator, "apply")(0));
  }

  override addOne(): never {
    return unsupported();
  }

  override addAllOf(): never {
    return unsupported();
  }

  /** Asks the argument about each entry, however small that is. */
  override removeAll(elements: Collection<unknown>): boolean {
    if (this.guard.isReadOnly) unsupported();
    nonNull(elements);
    return this.removeIf((entry) => elements.contains(entry));
  }

  override removeIf(filter: PredicateLike<Entry<K, V>>): boolean {
    const entries = this.writable;
    const test = asFunction(filter, "test");
    return entries.removeIf((entry) => test(this.guarded(entry)));
  }
}

// The three views of a map that keeps its entries in a store.
import type { int, Reference } from "../../../primitives";
import { AbstractCollection } from "../AbstractCollection";
import { AbstractSet } from "../AbstractSet";
import type { ConsumerLike } from "../function/like";
import type { Iterator } from "../Iterator";
import type { Map } from "../Map";
import { Entry, type Slot } from "../MapEntry";
import type { Spliterator } from "../Spliterator";
import { keyOf, type Store, valueOf } from "./Store";

abstract class StoreSet<K, V, E> extends AbstractSet<E> {
  constructor(
    protected readonly map: Map<K, V>,
    protected readonly store: Store<K, V>,
    private readonly project: (slot: Slot<K, V>) => E,
  ) {
    super();
  }

  override iterator(): Iterator<E> {
    return this.store.iterator(this.project);
  }

  override forEach(action: ConsumerLike<E>): void {
    this.store.forEachIn(this.project, action);
  }

  override size(): int {
    return this.store.count();
  }

  override isEmpty(): boolean {
    return this.store.isEmpty();
  }

  override clear(): void {
    this.map.clear();
  }

  override spliterator(): Spliterator<E> {
    return this.store.spliterator(this.project, this.project === keyOf ? "keys" : "entries");
  }
}

export class StoredKeys<K, V> extends StoreSet<K, V, K> {
  constructor(map: Map<K, V>, store: Store<K, V>) {
    super(map, store, keyOf);
  }

  override contains(key: Reference | null): boolean {
    return this.map.containsKey(key);
  }

  override removeOne(key: Reference | null): boolean {
    return this.store.take(key) !== null;
  }
}

export class StoredEntries<K, V> extends StoreSet<K, V, Entry<K, V>> {
  constructor(map: Map<K, V>, store: Store<K, V>) {
    super(map, store, (slot) => store.entryOf(slot));
  }

  protected slotOf(entry: Reference | null): Slot<K, V> | null {
    if (!(entry instanceof Entry)) return null;
    const slot = this.store.find(entry.getKey());
    return slot && this.store.sameValue(slot.value, entry.getValue()) ? slot : null;
  }

  override contains(entry: Reference | null): boolean {
    return this.slotOf(entry) !== null;
  }

  override removeOne(entry: Reference | null): boolean {
    const slot = this.slotOf(entry);
    if (slot) this.store.takeSlot(slot);
    return slot !== null;
  }
}

export class StoredValues<K, V> extends AbstractCollection<V> {
  constructor(
    protected readonly map: Map<K, V>,
    private readonly store: Store<K, V>,
  ) {
    super();
  }

  override iterator(): Iterator<V> {
    return this.store.iterator(valueOf);
  }

  override forEach(action: ConsumerLike<V>): void {
    this.store.forEachIn(valueOf, action);
  }

  override size(): int {
    return this.store.count();
  }

  override contains(value: Reference | null): boolean {
    return this.map.containsValue(value);
  }

  override removeOne(value: Reference | null): boolean {
    const cursor = this.store.cursor();
    for (let slot; (slot = cursor.next());) {
      if (!this.store.sameValue(value, slot.value)) continue;
      this.store.delete(slot);
      return true;
    }
    return false;
  }

  override clear(): void {
    this.map.clear();
  }

  override spliterator(): Spliterator<V> {
    return this.store.spliterator(valueOf, "values");
  }
}

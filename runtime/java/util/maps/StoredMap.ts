import { asFunction } from "../../../conversion/asFunction";
import type { int, Reference } from "../../../primitives";
import { AbstractMap } from "../AbstractMap";
import type { Collection } from "../Collection";
import type { BiConsumerLike, BiFunctionLike } from "../function/like";
import type { Entry } from "../MapEntry";
import type { Set } from "../Set";
import type { Store } from "./Store";
import { StoredEntries, StoredKeys, StoredValues } from "./storeViews";

/** The base of the maps that keep their entries in a store. */
export abstract class StoredMap<K, V> extends AbstractMap<K, V> {
  declare protected "~store": Store<K, V>;

  override size(): int {
    return this["~store"].count();
  }

  override isEmpty(): boolean {
    return this["~store"].isEmpty();
  }

  override containsKey(key: Reference | null): boolean {
    return this["~store"].find(key) !== null;
  }

  override containsValue(value: Reference | null): boolean {
    const store = this["~store"];
    const cursor = store.cursor();
    for (let slot; (slot = cursor.next());) if (store.sameValue(value, slot.value)) return true;
    return false;
  }

  override get(key: Reference | null): V | null {
    const slot = this["~store"].find(key);
    return slot && slot.value;
  }

  override put(key: K, value: V): V | null {
    const slot = this["~store"].add(key, value);
    return slot && slot.setValue(value);
  }

  override removeKey(key: Reference | null): V | null {
    const slot = this["~store"].take(key);
    return slot && slot.value;
  }

  override clear(): void {
    this["~store"].clear();
  }

  override keySet(): Set<K> {
    return (this["~keys"] ??= new StoredKeys(this, this["~store"]));
  }

  override values(): Collection<V> {
    return (this["~values"] ??= new StoredValues(this, this["~store"]));
  }

  override entrySet(): Set<Entry<K, V>> {
    return (this["~entries"] ??= new StoredEntries(this, this["~store"]));
  }

  override forEach(action: BiConsumerLike<K, V>): void {
    const accept = asFunction(action, "accept");
    this["~store"].forEach((slot) => accept(slot.key, slot.value));
  }

  override replaceAll(replacer: BiFunctionLike<K, V, V>): void {
    const apply = asFunction(replacer, "apply");
    this["~store"].forEach((slot) => slot.setValue(apply(slot.key, slot.value)));
  }
}

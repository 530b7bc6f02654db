import { asFunction } from "../../conversion/asFunction";
import { declareEntries } from "../../conversion/entries";
import { JavaInterface } from "../../conversion/interfaces";
import type { int, Reference } from "../../primitives";
import { Iterable } from "../lang/Iterable";
import { nonNull } from "../lang/nonNull";
import type { Collection } from "./Collection";
import { erased, same } from "./collections/elements";
import { INSPECT, inspected, type Inspection } from "./collections/inspection";
import type { BiConsumerLike, BiFunctionLike, FunctionLike } from "./function/like";
import { immutableMap, immutableMapCopy } from "./immutable/ImmutableMap";
import { Entry as MapEntry, KeyValueHolder, Slot } from "./MapEntry";
import type { Set } from "./Set";

function holds<K, V>(map: Map<K, V>, key: unknown, value: unknown): boolean {
  const present = map.get(erased(key));
  return same(present, value) && (present !== null || map.containsKey(erased(key)));
}

/** Stores what a remapping function gave. Null removes the key. */
function settle<K, V>(map: Map<K, V>, key: K, value: V | null): V | null {
  if (value === null) map.removeKey(erased(key));
  else map.put(key, value);
  return value;
}

/** Values by their keys. In `for…of` it gives pairs of key and value, as JavaScript's `Map` does. */
export abstract class Map<out K, out V> extends JavaInterface {
  protected static override readonly "~name": string = "java.util.Map";

  static readonly Entry = MapEntry;

  static {
    declareEntries(this, { remove: ["removeKey", "removeEntry"], replace: ["replaceValue", "replaceEntry"] });
  }

  /** An unmodifiable map, which refuses nulls and duplicate keys. */
  static of<K, V>(): Map<K, V>;
  static of<K, V>(k1: K, v1: V): Map<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V): Map<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V): Map<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V): Map<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V): Map<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V, k6: K, v6: V): Map<K, V>;
  // prettier-ignore
  static of<K, V>(
    k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V,
    k6: K, v6: V, k7: K, v7: V,
  ): Map<K, V>;
  // prettier-ignore
  static of<K, V>(
    k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V,
    k6: K, v6: V, k7: K, v7: V, k8: K, v8: V,
  ): Map<K, V>;
  // prettier-ignore
  static of<K, V>(
    k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V,
    k6: K, v6: V, k7: K, v7: V, k8: K, v8: V, k9: K, v9: V,
  ): Map<K, V>;
  // prettier-ignore
  static of<K, V>(
    k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V,
    k6: K, v6: V, k7: K, v7: V, k8: K, v8: V, k9: K, v9: V, k10: K, v10: V,
  ): Map<K, V>;
  static of<K, V>(...parts: (K | V)[]): Map<K, V> {
    const entries: MapEntry<K, V>[] = [];
    for (let i = 0; i < parts.length; i += 2) entries.push(new Slot(parts[i] as K, parts[i + 1] as V));
    return immutableMap(entries);
  }

  static ofEntries<K, V>(...entries: MapEntry<K, V>[]): Map<K, V> {
    return immutableMap(entries);
  }

  /** @javaName ofEntries */
  static ofEntriesArray<K, V>(entries: MapEntry<K, V>[]): Map<K, V> {
    return immutableMap(nonNull(entries));
  }

  static entry<K, V>(key: K, value: V): MapEntry<K, V> {
    return new KeyValueHolder(key, value);
  }

  static copyOf<K, V>(map: Map<K, V>): Map<K, V> {
    return immutableMapCopy(map);
  }

  abstract size(): int;
  abstract isEmpty(): boolean;
  abstract containsKey(key: Reference | null): boolean;
  abstract containsValue(value: Reference | null): boolean;
  abstract get(key: Reference | null): V | null;
  abstract put(key: K, value: V): V | null;
  abstract putAll(map: Map<K, V>): void;
  abstract clear(): void;
  abstract keySet(): Set<K>;
  abstract values(): Collection<V>;
  abstract entrySet(): Set<MapEntry<K, V>>;

  /** @javaName remove */
  abstract removeKey(key: Reference | null): V | null;

  /** @entry */
  remove(key: Reference | null): V | null;
  remove(key: Reference | null, value: Reference | null): boolean;
  remove(key: Reference | null, value?: Reference | null): V | null | boolean {
    return value === undefined ? this.removeKey(key) : this.removeEntry(key, value);
  }

  /** @javaName remove */
  removeEntry(key: Reference | null, value: Reference | null): boolean {
    if (!holds(this, key, value)) return false;
    this.removeKey(key);
    return true;
  }

  getOrDefault(key: Reference | null, fallback: V): V {
    const value = this.get(key);
    return value !== null || this.containsKey(key) ? (value as V) : fallback;
  }

  forEach(action: BiConsumerLike<K, V>): void {
    const accept = asFunction(action, "accept");
    for (const entry of this.entrySet()) accept(entry.getKey(), entry.getValue());
  }

  replaceAll(replacer: BiFunctionLike<K, V, V>): void {
    const apply = asFunction(replacer, "apply");
    for (const entry of this.entrySet()) entry.setValue(apply(entry.getKey(), entry.getValue()));
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.get(erased(key)) ?? this.put(key, value);
  }

  /** @entry */
  replace(key: K, value: V): V | null;
  replace(key: K, expected: V, value: V): boolean;
  replace(key: K, first: V, second?: V): V | null | boolean {
    return second === undefined ? this.replaceValue(key, first) : this.replaceEntry(key, first, second);
  }

  /** @javaName replace */
  replaceValue(key: K, value: V): V | null {
    return this.get(erased(key)) !== null || this.containsKey(erased(key)) ? this.put(key, value) : null;
  }

  /** @javaName replace */
  replaceEntry(key: K, expected: V, value: V): boolean {
    if (!holds(this, key, expected)) return false;
    this.put(key, value);
    return true;
  }

  computeIfAbsent(key: K, create: FunctionLike<K, V>): V {
    const apply = asFunction(create, "apply");
    const present = this.get(erased(key));
    if (present !== null) return present;
    const value = apply(key);
    if (value !== null) this.put(key, value);
    return value;
  }

  computeIfPresent(key: K, remap: BiFunctionLike<K, V, V | null>): V | null {
    const apply = asFunction(remap, "apply");
    const present = this.get(erased(key));
    return present === null ? null : settle(this, key, apply(key, present));
  }

  compute(key: K, remap: BiFunctionLike<K, V | null, V | null>): V | null {
    const apply = asFunction(remap, "apply");
    const present = this.get(erased(key));
    const value = apply(key, present);
    return value === null && present === null && !this.containsKey(erased(key)) ? null : settle(this, key, value);
  }

  merge(key: K, value: V, remap: BiFunctionLike<V, V, V | null>): V | null {
    const apply = asFunction(remap, "apply");
    nonNull(value);
    const present = this.get(erased(key));
    return settle(this, key, present === null ? value : apply(present, value));
  }

  *[Symbol.iterator](): globalThis.Iterator<[K, V]> {
    // A map that implements `Iterable` has said what it gives.
    if (Iterable[Symbol.hasInstance](this))
      yield* { [Symbol.iterator]: Iterable.prototype[Symbol.iterator].bind(this) };
    else for (const entry of this.entrySet()) yield [entry.getKey(), entry.getValue()];
  }

  [INSPECT](...inspection: Inspection): string {
    const pairs = (): [K, V][] => Array.from(this.entrySet(), (entry) => [entry.getKey(), entry.getValue()]);
    return inspected(this, () => new globalThis.Map(pairs()), inspection);
  }
}

export declare namespace Map {
  type Entry<K, V> = MapEntry<K, V>;
}

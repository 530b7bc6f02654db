import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import { AbstractSet } from "../AbstractSet";
import type { Collection } from "../Collection";
import { unsupported } from "../collections/checks";
import { mapsEqual, mapText, unorderedHash } from "../collections/contents";
import { same, textOf } from "../collections/elements";
import { arrayIterator } from "../collections/iterators";
import { HashTable } from "../hashing/HashTable";
import type { Iterator } from "../Iterator";
import { Map } from "../Map";
import { type Entry, KeyValueHolder } from "../MapEntry";
import { DerivedKeys, DerivedValues } from "../maps/derivedViews";
import type { Set } from "../Set";
import { immutableSet } from "./ImmutableSet";

class FixedEntries<E> extends AbstractSet<E> {
  constructor(private readonly entries: readonly E[]) {
    super();
  }

  override iterator(): Iterator<E> {
    return arrayIterator(this.entries);
  }

  override size(): int {
    return this.entries.length;
  }
}

/**
 * The JVM's order changes from run to run. Ours is that of the arguments.
 * `Map` imports this class, so it cannot build on `AbstractMap`, and is marked only when the first is made.
 */
class ImmutableMap<K, V> extends JavaObject {
  protected static override readonly "~name": string = "java.util.ImmutableCollections$MapN";
  protected static readonly "~serializable": boolean = true;

  private readonly table = new HashTable<K, V>();
  private readonly entries: Entry<K, V>[] = [];

  constructor(entries: Iterable<Entry<K, V>>) {
    super();
    for (const entry of entries) {
      const held = new KeyValueHolder(nonNull(entry).getKey(), entry.getValue());
      if (this.table.add(held.key, held.value))
        throw new IllegalArgumentException(`duplicate key: ${textOf(held.key)}`);
      this.entries.push(held);
    }
  }

  size(): int {
    return this.entries.length;
  }

  isEmpty(): boolean {
    return this.entries.length === 0;
  }

  get(key: Reference | null): V | null {
    return this.table.find(nonNull(key))?.value ?? null;
  }

  containsKey(key: Reference | null): boolean {
    return this.get(key) !== null;
  }

  containsValue(value: Reference | null): boolean {
    nonNull(value);
    return this.entries.some((entry) => same(value, entry.getValue()));
  }

  keySet(): Set<K> {
    return new DerivedKeys(this);
  }

  values(): Collection<V> {
    return new DerivedValues(this);
  }

  entrySet(): Set<Entry<K, V>> {
    return this.entries.length === 1 ? immutableSet(this.entries, "drop") : new FixedEntries(this.entries);
  }

  override equals(other: Reference | null): boolean {
    return other === this || (other instanceof Map && mapsEqual(this, other));
  }

  override hashCode(): int {
    return unorderedHash(this.entries);
  }

  override toString(): string {
    return mapText(this, this.entrySet());
  }

  put(): never {
    return unsupported();
  }

  putAll(): never {
    return unsupported();
  }

  putIfAbsent(): never {
    return unsupported();
  }

  removeKey(): never {
    return unsupported();
  }

  removeEntry(): never {
    return unsupported();
  }

  replaceValue(): never {
    return unsupported();
  }

  replaceEntry(): never {
    return unsupported();
  }

  replaceAll(): never {
    return unsupported();
  }

  compute(): never {
    return unsupported();
  }

  computeIfAbsent(): never {
    return unsupported();
  }

  computeIfPresent(): never {
    return unsupported();
  }

  merge(): never {
    return unsupported();
  }

  clear(): never {
    return unsupported();
  }
}
interface ImmutableMap<K, V> extends Map<K, V> {}

let isMarked = false;

export function immutableMap<K, V>(entries: Iterable<Entry<K, V>>): Map<K, V> {
  if (!isMarked) {
    Map.mark(ImmutableMap);
    isMarked = true;
  }
  return new ImmutableMap(entries);
}

export function immutableMapCopy<K, V>(map: Map<K, V>): Map<K, V> {
  return map instanceof ImmutableMap ? map : immutableMap(nonNull(map).entrySet());
}

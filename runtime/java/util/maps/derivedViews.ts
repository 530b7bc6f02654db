// The keys and the values of any map, as seen through its entry set.
import type { int, Reference } from "../../../primitives";
import { AbstractCollection } from "../AbstractCollection";
import { AbstractSet } from "../AbstractSet";
import { mapped } from "../collections/iterators";
import type { Iterator } from "../Iterator";
import type { Map } from "../Map";

export class DerivedKeys<K> extends AbstractSet<K> {
  constructor(private readonly map: Map<K, unknown>) {
    super();
  }

  override iterator(): Iterator<K> {
    return mapped(this.map.entrySet().iterator(), (entry) => entry.getKey());
  }

  override size(): int {
    return this.map.size();
  }

  override contains(key: Reference | null): boolean {
    return this.map.containsKey(key);
  }

  override clear(): void {
    this.map.clear();
  }
}

export class DerivedValues<V> extends AbstractCollection<V> {
  constructor(private readonly map: Map<unknown, V>) {
    super();
  }

  override iterator(): Iterator<V> {
    return mapped(this.map.entrySet().iterator(), (entry) => entry.getValue());
  }

  override size(): int {
    return this.map.size();
  }

  override contains(value: Reference | null): boolean {
    return this.map.containsValue(value);
  }

  override clear(): void {
    this.map.clear();
  }
}

import { adaptSubclass } from "../../conversion/entries";
import type { int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import type { Collection } from "./Collection";
import { unsupported } from "./collections/checks";
import { mapsEqual, mapText, unorderedHash } from "./collections/contents";
import { same } from "./collections/elements";
import { Map } from "./Map";
import type { Entry } from "./MapEntry";
import { DerivedKeys, DerivedValues } from "./maps/derivedViews";
import * as entries from "./maps/simpleEntries";
import type { Set } from "./Set";

function search<K, V>(map: Map<K, V>, key: unknown): Entry<K, V> | null {
  for (const entry of map.entrySet()) if (same(key, entry.getKey())) return entry;
  return null;
}

/** A map of which a subclass supplies `entrySet`, and `put` to make it modifiable. */
export abstract class AbstractMap<K, V> extends JavaObject {
  protected static override readonly "~name": string = "java.util.AbstractMap";

  static readonly SimpleEntry = entries.SimpleEntry;
  static readonly SimpleImmutableEntry = entries.SimpleImmutableEntry;

  static {
    Map.mark(this);
  }

  /** The views, each made on first use. */
  declare protected "~keys": Set<K> | undefined;
  declare protected "~values": Collection<V> | undefined;
  declare protected "~entries": Set<Entry<K, V>> | undefined;

  constructor() {
    super();
    adaptSubclass(new.target);
  }

  size(): int {
    return this.entrySet().size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsKey(key: Reference | null): boolean {
    return search(this, key) !== null;
  }

  containsValue(value: Reference | null): boolean {
    for (const entry of this.entrySet()) if (same(value, entry.getValue())) return true;
    return false;
  }

  get(key: Reference | null): V | null {
    return search<K, V>(this, key)?.getValue() ?? null;
  }

  put(_key: K, _value: V): V | null {
    return unsupported();
  }

  removeKey(key: Reference | null): V | null {
    for (const iterator = this.entrySet().iterator(); iterator.hasNext();) {
      const entry = iterator.next();
      if (!same(key, entry.getKey())) continue;
      const value = entry.getValue();
      iterator.remove();
      return value;
    }
    return null;
  }

  putAll(map: Map<K, V>): void {
    for (const entry of nonNull(map).entrySet()) this.put(entry.getKey(), entry.getValue());
  }

  clear(): void {
    this.entrySet().clear();
  }

  keySet(): Set<K> {
    return (this["~keys"] ??= new DerivedKeys(this));
  }

  values(): Collection<V> {
    return (this["~values"] ??= new DerivedValues(this));
  }

  override equals(other: Reference | null): boolean {
    return other === this || (other instanceof Map && mapsEqual(this, other));
  }

  override hashCode(): int {
    return unorderedHash(this.entrySet());
  }

  override toString(): string {
    return mapText(this, this.entrySet());
  }

  protected override clone(): Reference {
    const copy = super.clone() as AbstractMap<K, V>;
    copy["~keys"] = copy["~values"] = copy["~entries"] = undefined;
    return copy;
  }
}
export interface AbstractMap<K, V> extends Map<K, V> {}

export declare namespace AbstractMap {
  type SimpleEntry<K, V> = entries.SimpleEntry<K, V>;
  type SimpleImmutableEntry<K, V> = entries.SimpleImmutableEntry<K, V>;
}

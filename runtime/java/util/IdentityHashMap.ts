import type { int, Reference } from "../../primitives";
import { identityHash } from "../../reference";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { hashOf } from "./collections/elements";
import { LinkedTable } from "./hashing/LinkedTable";
import type { Iterator } from "./Iterator";
import { Map } from "./Map";
import { Entry, type Slot } from "./MapEntry";
import { RevocableEntry, RevokingIterator } from "./maps/revocableEntries";
import { StoredMap } from "./maps/StoredMap";
import { StoredKeys } from "./maps/storeViews";
import type { Set } from "./Set";
import type { Collection } from "./Collection";
import { removeWhere } from "./collections/contents";
import { erased } from "./collections/elements";
import { SIZED } from "./spliterators/characteristics";

/** A native string has no identity, and goes by its text. */
function identityOf(value: unknown): int {
  return Object(value) === value ? identityHash(value as object) : hashOf(value);
}

class IdentityEntry<K, V> extends RevocableEntry<K, V> {
  override equals(other: Reference | null): boolean {
    if (!this.slot) return other === this;
    return other instanceof Entry && other.getKey() === this.getKey() && other.getValue() === this.getValue();
  }

  override hashCode(): int {
    return this.slot ? identityOf(this.getKey()) ^ identityOf(this.getValue()) : super.hashCode();
  }
}

class IdentityTable<K, V> extends LinkedTable<K, V> {
  protected override hashOf(key: unknown): int {
    return identityOf(key);
  }

  protected override sameKey(left: unknown, right: unknown): boolean {
    return left === right;
  }

  override sameValue(left: unknown, right: unknown): boolean {
    return left === right;
  }

  override entryOf(slot: Slot<K, V>): Entry<K, V> {
    return new IdentityEntry(this, slot);
  }

  override iterator<T>(project: (slot: Slot<K, V>) => T): Iterator<T> {
    return new RevokingIterator(this, this.cursor(), project);
  }

  protected override traits(): int {
    return SIZED;
  }
}

class IdentityKeys<K, V> extends StoredKeys<K, V> {
  /** Whatever the sizes, it is the argument that says what it contains. */
  override removeAll(keys: Collection<unknown>): boolean {
    nonNull(keys);
    return removeWhere(this, (key) => keys.contains(erased(key)));
  }

  override hashCode(): int {
    return [...this].reduce<int>((sum, key) => (sum + identityOf(key)) | 0, 0);
  }
}

/** A map that compares keys and values by identity. The JVM's order is arbitrary; ours is that of insertion. */
export class IdentityHashMap<K, V> extends StoredMap<K, V> {
  protected static override readonly "~name": string = "java.util.IdentityHashMap";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  constructor();
  constructor(expectedSize: int);
  constructor(map: Map<K, V>);
  constructor(source: int | Map<K, V> = 0) {
    super();
    this["~store"] = new IdentityTable();
    if (typeof source !== "number") this.putAll(source);
    else if (source < 0) throw new IllegalArgumentException(`expectedMaxSize is negative: ${source}`);
  }

  override keySet(): Set<K> {
    return (this["~keys"] ??= new IdentityKeys(this, this["~store"]));
  }

  override equals(other: Reference | null): boolean {
    return other === this || (other instanceof Map && this.entrySet().equals(other.entrySet()));
  }

  override clone(): Reference {
    const copy = super.clone() as IdentityHashMap<K, V>;
    copy["~store"] = new IdentityTable();
    this["~store"].forEach(({ key, value }) => copy["~store"].add(key, value));
    return copy;
  }
}

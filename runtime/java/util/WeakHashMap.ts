import type { float, int } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { hashOf } from "./collections/elements";
import { powerOfTwoFor } from "./hashing/Buckets";
import { DescendingCursor, DescendingTable } from "./hashing/DescendingTable";
import { type Chain, HashNode } from "./hashing/HashNode";
import { AscendingCursor } from "./hashing/HashTable";
import { capacityFor, checkSizing } from "./hashing/sizing";
import type { Iterator } from "./Iterator";
import type { Map } from "./Map";
import type { Slot } from "./MapEntry";
import { type Cursor, StoreIterator, type View } from "./maps/Store";
import { StoredMap } from "./maps/StoredMap";
import type { Spliterator } from "./Spliterator";
import { DISTINCT } from "./spliterators/characteristics";
import { WalkingSpliterator } from "./spliterators/WalkingSpliterator";

/** On the JVM it lets go of the last key when it finds that there are no more, and `remove` then removes null. */
class WeakIterator<K, V, T> extends StoreIterator<K, V, T> {
  private hasLetGo = false;

  override hasNext(): boolean {
    return !(this.hasLetGo = !super.hasNext());
  }

  protected override exhausted(): never {
    this.hasLetGo = true;
    return super.exhausted();
  }

  protected override delete(slot: Slot<K, V>): void {
    this.store.take(this.hasLetGo ? null : slot.key);
  }
}

class WeakTable<K, V> extends DescendingTable<K, V> {
  protected hashOf(key: unknown): int {
    const code = hashOf(key);
    const hash = code ^ (code >>> 20) ^ (code >>> 12);
    return hash ^ (hash >>> 7) ^ (hash >>> 4);
  }

  add(key: K, value: V): Chain<K, V> {
    const hash = this.hashOf(key);
    const present = this.findHashed(key, hash);
    if (present) return present;
    this.link(new HashNode(key, value, hash), true);
    if (this.size >= this.limit) this.rechain(this.replaceChains(2 * this.chains.length));
    return null;
  }

  /** Makes room for the entries of another map, but only if the table is not nearly empty. */
  reserve(count: int): void {
    const capacity = powerOfTwoFor(Math.trunc(Math.fround(count / this.loadFactor) + 1));
    if (count <= this.limit || capacity <= this.chains.length) return;
    const isSparse = this.size < this.limit >> 1;
    const old = this.chains.length;
    this.rechain(this.replaceChains(capacity));
    if (isSparse) this.rechain(this.replaceChains(old));
  }

  /** When the table grows, it goes on in the new buckets. */
  override cursor(): Cursor<HashNode<K, V>> {
    return this.size === 0 ? super.cursor() : new DescendingCursor(this);
  }

  override iterator<T>(project: (slot: Slot<K, V>) => T): Iterator<T> {
    return new WeakIterator(this, this.cursor(), project);
  }

  /** Like `forEach`, it goes the other way than an iterator. */
  override spliterator<T>(project: (slot: Slot<K, V>) => T, view: View): Spliterator<T> {
    const iterator = (): Iterator<T> => new StoreIterator(this, new AscendingCursor(this.chains), project);
    return new WalkingSpliterator({ ...this.walkable(project), iterator }, view === "values" ? 0 : DISTINCT);
  }
}

/** It behaves as on a JVM that never collects garbage: it holds its keys strongly. */
export class WeakHashMap<K, V> extends StoredMap<K, V> {
  protected static override readonly "~name": string = "java.util.WeakHashMap";

  declare protected "~store": WeakTable<K, V>;

  static newWeakHashMap<K, V>(count: int): WeakHashMap<K, V> {
    return new WeakHashMap(capacityFor(count, "mappings"));
  }

  constructor();
  constructor(capacity: int);
  constructor(capacity: int, loadFactor: float);
  constructor(map: Map<K, V>);
  constructor(source: int | Map<K, V> = 16, loadFactor: float = 0.75) {
    super();
    const capacity = typeof source === "number" ? source : Math.max(Math.trunc(nonNull(source).size() / 0.75) + 1, 16);
    checkSizing(capacity, loadFactor, ["Initial Capacity", "Load factor"]);
    this["~store"] = new WeakTable(powerOfTwoFor(capacity), loadFactor);
    if (typeof source !== "number") this.putAll(source);
  }

  override isEmpty(): boolean {
    return this.size() === 0;
  }

  override putAll(map: Map<K, V>): void {
    this["~store"].reserve(nonNull(map).size());
    super.putAll(map);
  }
}

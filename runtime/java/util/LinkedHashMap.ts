import type { float, int, Reference } from "../../primitives";
import type { Collection, SequencedCollection } from "./Collection";
import { HashMap } from "./HashMap";
import { LinkedTable } from "./hashing/LinkedTable";
import { capacityFor } from "./hashing/sizing";
import type { Map } from "./Map";
import type { Entry, Slot } from "./MapEntry";
import { LinkedEntries, LinkedKeys, LinkedValues, ReversedLinkedMap } from "./maps/linkedViews";
import { type MapEnds, SequencedMap } from "./SequencedMap";
import type { SequencedSet } from "./SequencedSet";
import type { Set } from "./Set";

/** A hash map that iterates in the order in which keys were added, or else last used. */
export class LinkedHashMap<K, V> extends HashMap<K, V> {
  protected static override readonly "~name": string = "java.util.LinkedHashMap";

  static {
    SequencedMap.mark(this);
  }

  declare protected "~store": LinkedTable<K, V>;

  static newLinkedHashMap<K, V>(count: int): LinkedHashMap<K, V> {
    return new LinkedHashMap(capacityFor(count, "mappings"));
  }

  constructor();
  constructor(capacity: int);
  constructor(capacity: int, loadFactor: float);
  constructor(capacity: int, loadFactor: float, accessOrder: boolean);
  constructor(map: Map<K, V>);
  constructor(source?: int | Map<K, V>, loadFactor: float = 0.75, accessOrder = false) {
    super(source as int, loadFactor);
    this["~configure"](accessOrder);
  }

  /** Comes after the first entries are copied, since those evict nothing. */
  private "~configure"(accessOrder: boolean): void {
    this["~store"].isAccessOrdered = accessOrder;
    this["~store"].evicts = (eldest) => this.removeEldestEntry(eldest);
  }

  protected override "~newTable"(capacity: int | undefined, loadFactor: float): LinkedTable<K, V> {
    return new LinkedTable(capacity, loadFactor);
  }

  /** Asked after each addition. A cache overrides it to bound its size. */
  protected removeEldestEntry(_eldest: Entry<K, V>): boolean {
    return false;
  }

  override get(key: Reference | null): V | null {
    return this["~access"](key)?.value ?? null;
  }

  override getOrDefault(key: Reference | null, fallback: V): V {
    const node = this["~access"](key);
    return node === null ? fallback : node.value;
  }

  private "~access"(key: Reference | null): Slot<K, V> | null {
    const node = this["~store"].find(key);
    if (node) this["~store"].accessed(node);
    return node;
  }

  putFirst(key: K, value: V): V | null {
    return this["~store"].placingAt("eldest", () => this.put(key, value));
  }

  putLast(key: K, value: V): V | null {
    return this["~store"].placingAt("newest", () => this.put(key, value));
  }

  reversed(): SequencedMap<K, V> {
    return new ReversedLinkedMap(this, this["~store"].backwards());
  }

  override keySet(): Set<K> {
    return this.sequencedKeySet();
  }

  sequencedKeySet(): SequencedSet<K> {
    return (this["~keys"] ??= new LinkedKeys(this, this["~store"])) as SequencedSet<K>;
  }

  override values(): Collection<V> {
    return this.sequencedValues();
  }

  sequencedValues(): SequencedCollection<V> {
    return (this["~values"] ??= new LinkedValues(this, this["~store"])) as SequencedCollection<V>;
  }

  override entrySet(): Set<Entry<K, V>> {
    return this.sequencedEntrySet();
  }

  sequencedEntrySet(): SequencedSet<Entry<K, V>> {
    return (this["~entries"] ??= new LinkedEntries(this, this["~store"])) as SequencedSet<Entry<K, V>>;
  }

  override clone(): Reference {
    const copy = super.clone() as LinkedHashMap<K, V>;
    copy["~configure"](this["~store"].isAccessOrdered);
    return copy;
  }
}
export interface LinkedHashMap<K, V> extends MapEnds<K, V> {}

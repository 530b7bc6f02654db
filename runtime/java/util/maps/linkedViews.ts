// The views of a `LinkedHashMap`, and of its reverse.
import type { Reference } from "../../../primitives";
import { type Ends, SequencedCollection } from "../Collection";
import type { Map } from "../Map";
import type { Entry } from "../MapEntry";
import { type MapEnds, SequencedMap } from "../SequencedMap";
import { SequencedSet } from "../SequencedSet";
import type { Set } from "../Set";
import type { Collection } from "../Collection";
import { ComputingMap } from "./ComputingMap";
import type { Store } from "./Store";
import { StoredEntries, StoredKeys, StoredValues } from "./storeViews";

export class LinkedKeys<K, V> extends StoredKeys<K, V> {
  static {
    SequencedSet.mark(this);
  }

  reversed(): SequencedSet<K> {
    return (this.map as SequencedMap<K, V>).reversed().sequencedKeySet();
  }
}
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface repeats the class's type parameters
export interface LinkedKeys<K, V> extends Ends<K> {}

export class LinkedValues<K, V> extends StoredValues<K, V> {
  static {
    SequencedCollection.mark(this);
  }

  reversed(): SequencedCollection<V> {
    return (this.map as SequencedMap<K, V>).reversed().sequencedValues();
  }
}
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface repeats the class's type parameters
export interface LinkedValues<K, V> extends Ends<V> {}

export class LinkedEntries<K, V> extends StoredEntries<K, V> {
  static {
    SequencedSet.mark(this);
  }

  reversed(): SequencedSet<Entry<K, V>> {
    return (this.map as SequencedMap<K, V>).reversed().sequencedEntrySet();
  }
}
export interface LinkedEntries<K, V> extends Ends<Entry<K, V>> {}

export class ReversedLinkedMap<K, V> extends ComputingMap<K, V> {
  protected static override readonly "~name": string = "java.util.LinkedHashMap$ReversedLinkedHashMapView";

  static {
    SequencedMap.mark(this);
  }

  constructor(
    private readonly base: SequencedMap<K, V>,
    backwards: Store<K, V>,
  ) {
    super();
    this["~store"] = backwards;
  }

  override get(key: Reference | null): V | null {
    return this.base.get(key);
  }

  override getOrDefault(key: Reference | null, fallback: V): V {
    return this.base.getOrDefault(key, fallback);
  }

  override put(key: K, value: V): V | null {
    return this.base.put(key, value);
  }

  override putAll(map: Map<K, V>): void {
    this.base.putAll(map);
  }

  override removeKey(key: Reference | null): V | null {
    return this.base.removeKey(key);
  }

  override clear(): void {
    this.base.clear();
  }

  putFirst(key: K, value: V): V | null {
    return this.base.putLast(key, value);
  }

  putLast(key: K, value: V): V | null {
    return this.base.putFirst(key, value);
  }

  override keySet(): Set<K> {
    return new LinkedKeys(this, this["~store"]);
  }

  override values(): Collection<V> {
    return new LinkedValues(this, this["~store"]);
  }

  override entrySet(): Set<Entry<K, V>> {
    return new LinkedEntries(this, this["~store"]);
  }

  reversed(): SequencedMap<K, V> {
    return this.base;
  }
}
export interface ReversedLinkedMap<K, V> extends MapEnds<K, V> {}

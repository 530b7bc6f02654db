import { asFunction } from "../../conversion/asFunction";
import { define } from "../../conversion/interfaces";
import type { float, int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import type { Collection } from "./Collection";
import { unorderedHash } from "./collections/contents";
import { Dictionary } from "./Dictionary";
import { type Enumeration, IteratorEnumeration } from "./Enumeration";
import { NoSuchElementException } from "./exceptions";
import type { BiFunctionLike } from "./function/like";
import { LegacyTable } from "./hashing/LegacyTable";
import { checkSizing } from "./hashing/sizing";
import { emptyEnumeration } from "./immutable/constantLists";
import { Map } from "./Map";
import type { Entry, Slot } from "./MapEntry";
import { ComputingMap } from "./maps/ComputingMap";
import { keyOf, type Store, valueOf } from "./maps/Store";
import { StoredEntries, StoredKeys, StoredValues } from "./maps/storeViews";
import type { Set } from "./Set";
import { CollectionView } from "./wrappers/CollectionView";
import { OPEN } from "./wrappers/guards";
import { SetView } from "./wrappers/setViews";

/** A `Dictionary` cannot also extend `ComputingMap`, so it gets copies of the methods that it lacks. */
function borrowMapMethods(target: object): void {
  for (let link = ComputingMap.prototype; link !== JavaObject.prototype; link = Object.getPrototypeOf(link)) {
    for (const key of Reflect.ownKeys(link))
      if (!Object.hasOwn(target, key)) define(target, key, Reflect.get(link, key));
  }
}

/** Unlike an iterator, it goes on when the table changes. */
function enumerate<K, V, T>(store: Store<K, V>, project: (slot: Slot<K, V>) => T): Enumeration<T> {
  const cursor = store.cursor();
  if (store instanceof LegacyTable && store.isEmpty()) return emptyEnumeration();
  const detail = store instanceof LegacyTable ? "Hashtable Enumerator" : null;
  const next = (): T => {
    const slot = cursor.next();
    if (!slot) throw new NoSuchElementException(detail);
    return project(slot);
  };
  return new IteratorEnumeration({ hasNext: () => cursor.hasNext(), next });
}

abstract class MapDictionary<K, V> extends Dictionary<K, V> {
  static {
    borrowMapMethods(this.prototype);
    Map.mark(this);
  }

  declare protected "~store": Store<K, V>;
  declare protected "~keys": Set<K> | undefined;
  declare protected "~values": Collection<V> | undefined;
  declare protected "~entries": Set<Entry<K, V>> | undefined;
}

/** The forerunner of `HashMap`. It takes no nulls, and iterates in the JVM's order. */
export class Hashtable<K, V> extends MapDictionary<K, V> {
  protected static override readonly "~name": string = "java.util.Hashtable";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  constructor();
  constructor(capacity: int);
  constructor(capacity: int, loadFactor: float);
  constructor(map: Map<K, V>);
  constructor(source: int | Map<K, V> = 11, loadFactor: float = 0.75) {
    super();
    const capacity = typeof source === "number" ? source : Math.max(2 * nonNull(source).size(), 11);
    checkSizing(capacity, loadFactor, ["Capacity", "Load"]);
    this["~store"] = new LegacyTable(capacity, loadFactor, () => this.rehash());
    if (typeof source !== "number") this.putAll(source);
  }

  private "~table"(): LegacyTable<K, V> {
    return this["~store"] as LegacyTable<K, V>;
  }

  protected rehash(): void {
    this["~table"]().grow();
  }

  contains(value: Reference | null): boolean {
    return ComputingMap.prototype.containsValue.call(this, nonNull(value));
  }

  containsValue(value: Reference | null): boolean {
    return this.contains(value);
  }

  // The views are synchronized ones, and so are serializable.

  keySet(): Set<K> {
    return (this["~keys"] ??= new SetView(new StoredKeys(this, this["~store"]), OPEN));
  }

  values(): Collection<V> {
    return (this["~values"] ??= new CollectionView(new StoredValues(this, this["~store"]), OPEN));
  }

  entrySet(): Set<Entry<K, V>> {
    return (this["~entries"] ??= new SetView(new StoredEntries(this, this["~store"]), OPEN));
  }

  keys(): Enumeration<K> {
    return enumerate(this["~store"], keyOf);
  }

  elements(): Enumeration<V> {
    return enumerate(this["~store"], valueOf);
  }

  replaceAll(replacer: BiFunctionLike<K, V, V>): void {
    const apply = asFunction(replacer, "apply");
    this["~store"].forEach((slot) => slot.setValue(nonNull(apply(slot.key, slot.value))));
  }

  override hashCode(): int {
    return unorderedHash(new StoredEntries(this, this["~store"]));
  }

  protected "~copyFor"(copy: this): Store<K, V> {
    return this["~table"]().copy(() => copy.rehash());
  }

  override clone(): Reference {
    const copy = super.clone() as this;
    copy["~store"] = this["~copyFor"](copy);
    return copy;
  }
}
export interface Hashtable<K, V> extends Map<K, V> {
  size(): int;
  isEmpty(): boolean;
  get(key: Reference | null): V | null;
  put(key: K, value: V): V | null;
  remove(key: Reference | null, value: Reference | null): boolean;
  remove(key: Reference | null): V | null;
  removeKey(key: Reference | null): V | null;
  containsKey(key: Reference | null): boolean;
  clear(): void;

  putAll(map: Map<K, V>): void;
  equals(other: Reference | null): boolean;
  toString(): string;
}

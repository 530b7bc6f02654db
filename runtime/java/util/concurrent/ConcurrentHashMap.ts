import { asFunction } from "../../../conversion/asFunction";
import { declareEntries } from "../../../conversion/entries";
import type { float, int, long, Reference } from "../../../primitives";
import { JavaBoolean } from "../../lang/Boolean";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Collection } from "../Collection";
import { mapText, unorderedHash } from "../collections/contents";
import { type Enumeration, IteratorEnumeration } from "../Enumeration";
import type { BiFunctionLike } from "../function/like";
import type { Map } from "../Map";
import type { Entry } from "../MapEntry";
import { keyOf, valueOf } from "../maps/Store";
import type { Set } from "../Set";
import { BulkMap } from "./BulkMap";
import { ConcurrentMap } from "./ConcurrentMap";
import { ConcurrentTable } from "./ConcurrentTable";
import { ConcurrentEntries, ConcurrentValues, KeySetView as KeySet } from "./concurrentViews";

/** A hash map without nulls, whose iterators go on when it changes. It iterates in the JVM's order. */
export class ConcurrentHashMap<K, V> extends BulkMap<K, V> {
  protected static override readonly "~name": string = "java.util.concurrent.ConcurrentHashMap";
  protected static readonly "~serializable": boolean = true;

  static readonly KeySetView = KeySet;

  static {
    declareEntries(this, { keySet: ["keySetView", "keySetWith"] });
    ConcurrentMap.mark(this);
  }

  static newKeySet<K>(): KeySet<K, JavaBoolean>;
  static newKeySet<K>(capacity: int): KeySet<K, JavaBoolean>;
  static newKeySet<K>(capacity?: int): KeySet<K, JavaBoolean> {
    return new ConcurrentHashMap<K, JavaBoolean>(capacity as int).keySetWith(JavaBoolean.TRUE);
  }

  declare protected "~store": ConcurrentTable<K, V>;

  constructor();
  constructor(capacity: int);
  constructor(capacity: int, loadFactor: float);
  constructor(capacity: int, loadFactor: float, concurrencyLevel: int);
  constructor(map: Map<K, V>);
  constructor(source?: int | Map<K, V>, loadFactor: float = 0.75, concurrencyLevel: int = 1) {
    super();
    if (typeof source === "number") {
      if (!(loadFactor > 0) || source < 0 || concurrencyLevel <= 0) throw new IllegalArgumentException();
      this["~store"] = ConcurrentTable.sized(Math.max(source, concurrencyLevel), loadFactor);
    } else {
      this["~store"] = new ConcurrentTable(source === undefined ? 0 : 16);
      if (source !== undefined) this.putAll(source);
    }
  }

  mappingCount(): long {
    return BigInt(this["~store"].size);
  }

  override containsKey(key: Reference | null): boolean {
    return this.get(key) !== null;
  }

  override containsValue(value: Reference | null): boolean {
    return super.containsValue(nonNull(value));
  }

  contains(value: Reference | null): boolean {
    return this.containsValue(value);
  }

  override putAll(map: Map<K, V>): void {
    this["~store"].addAll(nonNull(map).size(), map.entrySet());
  }

  override replaceAll(replacer: BiFunctionLike<K, V, V>): void {
    const apply = asFunction(replacer, "apply");
    super.replaceAll((key, value) => nonNull(apply(key, value)));
  }

  /** @entry */
  override keySet(mappedValue: V): KeySet<K, V>;
  override keySet(): KeySet<K, V>;
  override keySet(mappedValue?: V): KeySet<K, V> {
    return mappedValue === undefined ? this.keySetView() : this.keySetWith(mappedValue);
  }

  /** @javaName keySet */
  keySetView(): KeySet<K, V> {
    return (this["~keys"] ??= new KeySet(this, this["~store"], null)) as KeySet<K, V>;
  }

  /** @javaName keySet */
  keySetWith(mappedValue: V): KeySet<K, V> {
    return new KeySet(this, this["~store"], nonNull(mappedValue));
  }

  override values(): Collection<V> {
    return (this["~values"] ??= new ConcurrentValues(this, this["~store"]));
  }

  override entrySet(): Set<Entry<K, V>> {
    return (this["~entries"] ??= new ConcurrentEntries(this, this["~store"]));
  }

  override hashCode(): int {
    return unorderedHash(new ConcurrentEntries(this, this["~store"]));
  }

  override toString(): string {
    return mapText(this, new ConcurrentEntries(this, this["~store"]));
  }

  keys(): Enumeration<K> {
    return new IteratorEnumeration(this["~store"].iterator(keyOf));
  }

  elements(): Enumeration<V> {
    return new IteratorEnumeration(this["~store"].iterator(valueOf));
  }
}

export declare namespace ConcurrentHashMap {
  type KeySetView<K, V> = KeySet<K, V>;
}

import type { float, int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { HashTable } from "./hashing/HashTable";
import { capacityFor, checkSizing } from "./hashing/sizing";
import type { Map } from "./Map";
import { ComputingMap } from "./maps/ComputingMap";

function copyInto<K, V>(table: HashTable<K, V>, map: Map<K, V>): void {
  table.reserve(nonNull(map).size());
  for (const entry of map.entrySet()) put(table, entry.getKey(), entry.getValue());
}

function put<K, V>(table: HashTable<K, V>, key: K, value: V): V | null {
  const node = table.add(key, value);
  if (node === null) return null;
  table.accessed(node);
  return node.setValue(value);
}

/** A map in a hash table. It iterates in the JVM's order. */
export class HashMap<K, V> extends ComputingMap<K, V> {
  protected static override readonly "~name": string = "java.util.HashMap";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  declare protected "~store": HashTable<K, V>;

  static newHashMap<K, V>(count: int): HashMap<K, V> {
    return new HashMap(capacityFor(count, "mappings"));
  }

  constructor();
  constructor(capacity: int);
  constructor(capacity: int, loadFactor: float);
  constructor(map: Map<K, V>);
  constructor(source?: int | Map<K, V>, loadFactor: float = 0.75) {
    super();
    const capacity = typeof source === "object" ? undefined : source;
    if (capacity !== undefined) checkSizing(capacity, loadFactor);
    this["~store"] = this["~newTable"](capacity, loadFactor);
    if (typeof source === "object") copyInto(this["~store"], source);
  }

  protected "~newTable"(capacity: int | undefined, loadFactor: float): HashTable<K, V> {
    return new HashTable(capacity, loadFactor);
  }

  override getOrDefault(key: Reference | null, fallback: V): V {
    const node = this["~store"].find(key);
    return node === null ? fallback : node.value;
  }

  override put(key: K, value: V): V | null {
    return put(this["~store"], key, value);
  }

  override putAll(map: Map<K, V>): void {
    copyInto(this["~store"], map);
  }

  override clone(): Reference {
    const copy = super.clone() as HashMap<K, V>;
    copy["~store"] = copy["~newTable"](undefined, this["~store"].loadFactor);
    copyInto(copy["~store"], this);
    return copy;
  }
}

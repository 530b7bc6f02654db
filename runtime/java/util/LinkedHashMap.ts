import type { float, int, Reference } from "../../primitives";
import { HashMap } from "./HashMap";
import { LinkedTable } from "./hashing/LinkedTable";
import type { Map } from "./Map";
import type { Entry, Slot } from "./MapEntry";

/** A hash map that iterates in the order in which keys were added, or else last used. */
export class LinkedHashMap<K, V> extends HashMap<K, V> {
  protected static override readonly "~name": string = "java.util.LinkedHashMap";

  declare protected "~store": LinkedTable<K, V>;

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

  override clone(): Reference {
    const copy = super.clone() as LinkedHashMap<K, V>;
    copy["~configure"](this["~store"].isAccessOrdered);
    return copy;
  }
}

import type { Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { same } from "./collections/elements";
import type { ComparatorLike } from "./comparators";
import { Map } from "./Map";
import { SortedMap } from "./SortedMap";
import { RangeMap } from "./trees/RangeMap";
import { TreeRange } from "./trees/TreeRange";

/** A map that keeps its keys in order, in a balanced tree. */
export class TreeMap<K, V> extends RangeMap<K, V> {
  protected static override readonly "~name": string = "java.util.TreeMap";

  protected static readonly "~cloneable": boolean = true;

  /**
   * A copy in the natural order of the keys, even of a map that has another.
   * @javaName new
   */
  static naturallyOrdered<K, V>(map: Map<K, V>): TreeMap<K, V> {
    return new TreeMap("naturallyOrdered", map);
  }

  /**
   * A copy in the map's own order.
   * @javaName new
   */
  static copyOfSorted<K, V>(map: SortedMap<K, V>): TreeMap<K, V> {
    return new TreeMap("copyOfSorted", map);
  }

  /** A copy of a `SortedMap` has that map's order. */
  constructor();
  constructor(order: ComparatorLike<K> | null);
  constructor(map: SortedMap<K, V>);
  constructor(map: SortedMap<K, V> | Map<K, V>);
  /** What a subclass calls in place of the static method of that name. */
  constructor(form: "naturallyOrdered", map: Map<K, V>);
  constructor(form: "copyOfSorted", map: SortedMap<K, V>);
  constructor(
    first: ComparatorLike<K> | Map<K, V> | "naturallyOrdered" | "copyOfSorted" | null = null,
    map?: Map<K, V>,
  ) {
    const source = typeof first === "string" ? nonNull(map) : first instanceof Map ? first : null;
    const isSorted = source instanceof SortedMap && first !== "naturallyOrdered";
    super(TreeRange.whole(isSorted ? source.comparator() : source ? null : (first as ComparatorLike<K> | null)));
    if (isSorted) this["~fill"](source);
    else if (source) this.putAll(source);
  }

  /** Fills the empty tree from a map in the same order, without comparing. */
  private "~fill"(map: Map<K, V>): void {
    this["~store"].tree.fill(Array.from(map.entrySet(), (entry) => [entry.getKey(), entry.getValue()]));
  }

  override isEmpty(): boolean {
    return this.size() === 0;
  }

  override removeEntry(key: Reference | null, value: Reference | null): boolean {
    return Map.prototype.removeEntry.call(this, key, value);
  }

  override putAll(map: Map<K, V>): void {
    const isInOrder =
      nonNull(map) instanceof SortedMap && same(this.comparator(), (map as SortedMap<K, V>).comparator());
    if (isInOrder && this["~store"].isEmpty()) this["~fill"](map);
    else super.putAll(map);
  }

  override clone(): Reference {
    const copy = super.clone() as TreeMap<K, V>;
    copy["~store"] = TreeRange.whole(this["~store"].comparator());
    copy["~fill"](this);
    return copy;
  }
}

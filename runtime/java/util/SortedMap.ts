import { declareEntries } from "../../conversion/entries";
import type { Comparator } from "./Comparator";
import type { Entry } from "./MapEntry";
import { reversedSortedMap } from "./reversed/ReversedSortedMap";
import { SequencedMap } from "./SequencedMap";
import type { NavigableSet } from "./SortedSet";

/** A map that keeps its keys in order. */
export abstract class SortedMap<out K, out V> extends SequencedMap<K, V> {
  protected static override readonly "~name": string = "java.util.SortedMap";

  static {
    declareEntries(this, { subMap: ["subMapBetween"], headMap: ["headMapBefore"], tailMap: ["tailMapFrom"] });
  }

  abstract comparator(): Comparator<K> | null;
  /** @javaName subMap */
  abstract subMapBetween(from: K, to: K): SortedMap<K, V>;
  /** @javaName headMap */
  abstract headMapBefore(to: K): SortedMap<K, V>;
  /** @javaName tailMap */
  abstract tailMapFrom(from: K): SortedMap<K, V>;
  abstract firstKey(): K;
  abstract lastKey(): K;

  reversed(): SortedMap<K, V> {
    return reversedSortedMap(this);
  }

  /** @entry */
  subMap(from: K, to: K): SortedMap<K, V> {
    return this.subMapBetween(from, to);
  }

  /** @entry */
  headMap(to: K): SortedMap<K, V> {
    return this.headMapBefore(to);
  }

  /** @entry */
  tailMap(from: K): SortedMap<K, V> {
    return this.tailMapFrom(from);
  }
}

/** A sorted map that finds the nearest key, and goes both ways. */
export abstract class NavigableMap<out K, out V> extends SortedMap<K, V> {
  protected static override readonly "~name": string = "java.util.NavigableMap";

  static {
    declareEntries(this, {
      subMap: ["subMapBetween", "navigableSubMap"],
      headMap: ["headMapBefore", "navigableHeadMap"],
      tailMap: ["tailMapFrom", "navigableTailMap"],
    });
  }

  abstract lowerEntry(key: K): Entry<K, V> | null;
  abstract lowerKey(key: K): K | null;
  abstract floorEntry(key: K): Entry<K, V> | null;
  abstract floorKey(key: K): K | null;
  abstract ceilingEntry(key: K): Entry<K, V> | null;
  abstract ceilingKey(key: K): K | null;
  abstract higherEntry(key: K): Entry<K, V> | null;
  abstract higherKey(key: K): K | null;
  abstract override firstEntry(): Entry<K, V> | null;
  abstract override lastEntry(): Entry<K, V> | null;
  abstract override pollFirstEntry(): Entry<K, V> | null;
  abstract override pollLastEntry(): Entry<K, V> | null;
  abstract descendingMap(): NavigableMap<K, V>;
  abstract navigableKeySet(): NavigableSet<K>;
  abstract descendingKeySet(): NavigableSet<K>;
  /** @javaName subMap */
  abstract navigableSubMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V>;
  /** @javaName headMap */
  abstract navigableHeadMap(to: K, inclusive: boolean): NavigableMap<K, V>;
  /** @javaName tailMap */
  abstract navigableTailMap(from: K, inclusive: boolean): NavigableMap<K, V>;

  override reversed(): NavigableMap<K, V> {
    return this.descendingMap();
  }

  /** @entry */
  override subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V>;
  override subMap(from: K, to: K): SortedMap<K, V>;
  override subMap(
    ...span: [from: K, to: K] | [from: K, fromInclusive: boolean, to: K, toInclusive: boolean]
  ): SortedMap<K, V> {
    return span.length === 2 ? this.subMapBetween(...span) : this.navigableSubMap(...span);
  }

  /** @entry */
  override headMap(to: K, inclusive: boolean): NavigableMap<K, V>;
  override headMap(to: K): SortedMap<K, V>;
  override headMap(to: K, inclusive?: boolean): SortedMap<K, V> {
    return inclusive === undefined ? this.headMapBefore(to) : this.navigableHeadMap(to, inclusive);
  }

  /** @entry */
  override tailMap(from: K, inclusive: boolean): NavigableMap<K, V>;
  override tailMap(from: K): SortedMap<K, V>;
  override tailMap(from: K, inclusive?: boolean): SortedMap<K, V> {
    return inclusive === undefined ? this.tailMapFrom(from) : this.navigableTailMap(from, inclusive);
  }
}

import type { Comparator } from "./Comparator";
import { Map } from "./Map";
import type { Entry } from "./MapEntry";
import type { NavigableSet } from "./SortedSet";

/** A map that keeps its keys in order. */
export abstract class SortedMap<out K, out V> extends Map<K, V> {
  protected static override readonly "~name": string = "java.util.SortedMap";

  abstract comparator(): Comparator<K> | null;
  abstract subMap(from: K, to: K): SortedMap<K, V>;
  abstract headMap(to: K): SortedMap<K, V>;
  abstract tailMap(from: K): SortedMap<K, V>;
  abstract firstKey(): K;
  abstract lastKey(): K;
}

/** A sorted map that finds the nearest key, and goes both ways. */
export abstract class NavigableMap<out K, out V> extends SortedMap<K, V> {
  protected static override readonly "~name": string = "java.util.NavigableMap";

  abstract lowerEntry(key: K): Entry<K, V> | null;
  abstract lowerKey(key: K): K | null;
  abstract floorEntry(key: K): Entry<K, V> | null;
  abstract floorKey(key: K): K | null;
  abstract ceilingEntry(key: K): Entry<K, V> | null;
  abstract ceilingKey(key: K): K | null;
  abstract higherEntry(key: K): Entry<K, V> | null;
  abstract higherKey(key: K): K | null;
  abstract firstEntry(): Entry<K, V> | null;
  abstract lastEntry(): Entry<K, V> | null;
  abstract pollFirstEntry(): Entry<K, V> | null;
  abstract pollLastEntry(): Entry<K, V> | null;
  abstract descendingMap(): NavigableMap<K, V>;
  abstract navigableKeySet(): NavigableSet<K>;
  abstract descendingKeySet(): NavigableSet<K>;
  abstract override subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V>;
  abstract override subMap(from: K, to: K): SortedMap<K, V>;
  abstract override headMap(to: K, inclusive: boolean): NavigableMap<K, V>;
  abstract override headMap(to: K): SortedMap<K, V>;
  abstract override tailMap(from: K, inclusive: boolean): NavigableMap<K, V>;
  abstract override tailMap(from: K): SortedMap<K, V>;
}

import { noSuchElement } from "../collections/checks";
import type { Comparator } from "../Comparator";
import type { Entry, Slot } from "../MapEntry";
import { ComputingMap } from "../maps/ComputingMap";
import { SimpleImmutableEntry } from "../maps/simpleEntries";
import type { MapEnds } from "../SequencedMap";
import type { Set } from "../Set";
import { NavigableMap, type SortedMap } from "../SortedMap";
import type { NavigableSet } from "../SortedSet";
import { RangeSet } from "./RangeSet";
import type { TreeRange } from "./TreeRange";

/** The navigating methods give a snapshot of an entry. */
function exported<K, V>(slot: Slot<K, V> | null): Entry<K, V> | null {
  return slot && new SimpleImmutableEntry(slot.key, slot.value);
}

/** A range of a tree, as a map. */
export class RangeMap<K, V> extends ComputingMap<K, V> implements NavigableMap<K, V> {
  protected static readonly "~serializable": boolean = true;

  static {
    NavigableMap.mark(this);
  }

  declare protected "~store": TreeRange<K, V>;

  constructor(range: TreeRange<K, V>) {
    super();
    this["~store"] = range;
  }

  protected "~view"(range: TreeRange<K, V>): NavigableMap<K, V> {
    return new RangeMap(range);
  }

  comparator(): Comparator<K> | null {
    return this["~store"].comparator();
  }

  firstKey(): K {
    return (this["~store"].first() ?? noSuchElement()).key;
  }

  lastKey(): K {
    return (this["~store"].last() ?? noSuchElement()).key;
  }

  firstEntry(): Entry<K, V> | null {
    return exported(this["~store"].first());
  }

  lastEntry(): Entry<K, V> | null {
    return exported(this["~store"].last());
  }

  pollFirstEntry(): Entry<K, V> | null {
    return exported(this["~store"].polled(this["~store"].first()));
  }

  pollLastEntry(): Entry<K, V> | null {
    return exported(this["~store"].polled(this["~store"].last()));
  }

  lowerEntry(key: K): Entry<K, V> | null {
    return exported(this["~store"].nearest(key, false, false));
  }

  lowerKey(key: K): K | null {
    return this["~store"].nearest(key, false, false)?.key ?? null;
  }

  floorEntry(key: K): Entry<K, V> | null {
    return exported(this["~store"].nearest(key, false, true));
  }

  floorKey(key: K): K | null {
    return this["~store"].nearest(key, false, true)?.key ?? null;
  }

  ceilingEntry(key: K): Entry<K, V> | null {
    return exported(this["~store"].nearest(key, true, true));
  }

  ceilingKey(key: K): K | null {
    return this["~store"].nearest(key, true, true)?.key ?? null;
  }

  higherEntry(key: K): Entry<K, V> | null {
    return exported(this["~store"].nearest(key, true, false));
  }

  higherKey(key: K): K | null {
    return this["~store"].nearest(key, true, false)?.key ?? null;
  }

  override keySet(): Set<K> {
    return this.navigableKeySet();
  }

  navigableKeySet(): NavigableSet<K> {
    return (this["~keys"] ??= new RangeSet(this["~store"])) as NavigableSet<K>;
  }

  descendingKeySet(): NavigableSet<K> {
    return this.descendingMap().navigableKeySet();
  }

  descendingMap(): NavigableMap<K, V> {
    return this["~view"](this["~store"].descending());
  }

  subMapBetween(from: K, to: K): SortedMap<K, V> {
    return this.navigableSubMap(from, true, to, false);
  }

  navigableSubMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V> {
    return this["~view"](
      this["~store"].part({ key: from, isInclusive: fromInclusive }, { key: to, isInclusive: toInclusive }),
    );
  }

  headMapBefore(to: K): SortedMap<K, V> {
    return this.navigableHeadMap(to, false);
  }

  navigableHeadMap(to: K, inclusive: boolean): NavigableMap<K, V> {
    return this["~view"](this["~store"].part(null, { key: to, isInclusive: inclusive }));
  }

  tailMapFrom(from: K): SortedMap<K, V> {
    return this.navigableTailMap(from, true);
  }

  navigableTailMap(from: K, inclusive: boolean): NavigableMap<K, V> {
    return this["~view"](this["~store"].part({ key: from, isInclusive: inclusive }, null));
  }
}

export interface RangeMap<K, V> extends MapEnds<K, V> {
  reversed(): NavigableMap<K, V>;
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V>;
  subMap(from: K, to: K): SortedMap<K, V>;
  headMap(to: K, inclusive: boolean): NavigableMap<K, V>;
  headMap(to: K): SortedMap<K, V>;
  tailMap(from: K, inclusive: boolean): NavigableMap<K, V>;
  tailMap(from: K): SortedMap<K, V>;
}

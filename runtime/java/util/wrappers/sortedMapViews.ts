import type { Comparator } from "../Comparator";
import type { Entry } from "../MapEntry";
import type { MapEnds } from "../SequencedMap";
import type { Set } from "../Set";
import { NavigableMap, SortedMap } from "../SortedMap";
import type { NavigableSet } from "../SortedSet";
import { EntryView } from "./EntrySetView";
import { MapView } from "./MapView";
import { NavigableSetView } from "./setViews";

export class SortedMapView<K, V, M extends SortedMap<K, V> = SortedMap<K, V>> extends MapView<K, V, M> {
  static {
    SortedMap.mark(this);
  }

  /** An unmodifiable part is navigable only if it was asked for by a method of `NavigableMap`. */
  private view(part: SortedMap<K, V>): SortedMap<K, V> {
    if (this instanceof NavigableMapView && !this.guard.isReadOnly)
      return new NavigableMapView(part as NavigableMap<K, V>, this.guard, this.valueGuard);
    return new SortedMapView(part, this.guard, this.valueGuard);
  }

  comparator(): Comparator<K> | null {
    return this.inner.comparator();
  }

  firstKey(): K {
    return this.inner.firstKey();
  }

  lastKey(): K {
    return this.inner.lastKey();
  }

  subMapBetween(from: K, to: K): SortedMap<K, V> {
    return this.view(this.inner.subMapBetween(from, to));
  }

  headMapBefore(to: K): SortedMap<K, V> {
    return this.view(this.inner.headMapBefore(to));
  }

  tailMapFrom(from: K): SortedMap<K, V> {
    return this.view(this.inner.tailMapFrom(from));
  }
}

export interface SortedMapView<K, V> extends MapEnds<K, V> {
  reversed(): SortedMap<K, V>;
  subMap(from: K, to: K): SortedMap<K, V>;
  headMap(to: K): SortedMap<K, V>;
  tailMap(from: K): SortedMap<K, V>;
}

export class NavigableMapView<K, V> extends SortedMapView<K, V, NavigableMap<K, V>> {
  static {
    NavigableMap.mark(this);
  }

  private guarded(entry: Entry<K, V> | null): Entry<K, V> | null {
    return entry && new EntryView(entry, this.valueGuard);
  }

  lowerEntry(key: K): Entry<K, V> | null {
    return this.guarded(this.inner.lowerEntry(key));
  }

  lowerKey(key: K): K | null {
    return this.inner.lowerKey(key);
  }

  floorEntry(key: K): Entry<K, V> | null {
    return this.guarded(this.inner.floorEntry(key));
  }

  floorKey(key: K): K | null {
    return this.inner.floorKey(key);
  }

  ceilingEntry(key: K): Entry<K, V> | null {
    return this.guarded(this.inner.ceilingEntry(key));
  }

  ceilingKey(key: K): K | null {
    return this.inner.ceilingKey(key);
  }

  higherEntry(key: K): Entry<K, V> | null {
    return this.guarded(this.inner.higherEntry(key));
  }

  higherKey(key: K): K | null {
    return this.inner.higherKey(key);
  }

  override firstEntry(): Entry<K, V> | null {
    return this.guarded(this.inner.firstEntry());
  }

  override lastEntry(): Entry<K, V> | null {
    return this.guarded(this.inner.lastEntry());
  }

  override pollFirstEntry(): Entry<K, V> | null {
    return this.guarded(this.admitting().pollFirstEntry());
  }

  override pollLastEntry(): Entry<K, V> | null {
    return this.guarded(this.admitting().pollLastEntry());
  }

  navigableSubMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V> {
    return new NavigableMapView(
      this.inner.navigableSubMap(from, fromInclusive, to, toInclusive),
      this.guard,
      this.valueGuard,
    );
  }

  navigableHeadMap(to: K, inclusive: boolean): NavigableMap<K, V> {
    return new NavigableMapView(this.inner.navigableHeadMap(to, inclusive), this.guard, this.valueGuard);
  }

  navigableTailMap(from: K, inclusive: boolean): NavigableMap<K, V> {
    return new NavigableMapView(this.inner.navigableTailMap(from, inclusive), this.guard, this.valueGuard);
  }

  descendingMap(): NavigableMap<K, V> {
    return new NavigableMapView(this.inner.descendingMap(), this.guard, this.valueGuard);
  }

  override keySet(): Set<K> {
    return this.guard.isReadOnly ? super.keySet() : this.navigableKeySet();
  }

  navigableKeySet(): NavigableSet<K> {
    return new NavigableSetView(this.inner.navigableKeySet(), this.guard);
  }

  descendingKeySet(): NavigableSet<K> {
    return new NavigableSetView(this.inner.descendingKeySet(), this.guard);
  }
}

export interface NavigableMapView<K, V> {
  reversed(): NavigableMap<K, V>;
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V>;
  subMap(from: K, to: K): SortedMap<K, V>;
  headMap(to: K, inclusive: boolean): NavigableMap<K, V>;
  headMap(to: K): SortedMap<K, V>;
  tailMap(from: K, inclusive: boolean): NavigableMap<K, V>;
  tailMap(from: K): SortedMap<K, V>;
}

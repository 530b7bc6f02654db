import type { Comparator } from "../Comparator";
import type { Entry } from "../MapEntry";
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
  private view(part: SortedMap<K, V>, bounds: unknown[]): SortedMap<K, V> {
    const isNavigable = this instanceof NavigableMapView && (!this.guard.isReadOnly || typeof bounds[1] === "boolean");
    if (!isNavigable) return new SortedMapView(part, this.guard, this.valueGuard);
    return new NavigableMapView(part as NavigableMap<K, V>, this.guard, this.valueGuard);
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

  // The bounds go on as they came, whichever overload they are for.
  subMap(...bounds: unknown[]): SortedMap<K, V> {
    return this.view(this.inner.subMap(...(bounds as [K, K])), bounds);
  }

  headMap(...bounds: unknown[]): SortedMap<K, V> {
    return this.view(this.inner.headMap(...(bounds as [K])), bounds);
  }

  tailMap(...bounds: unknown[]): SortedMap<K, V> {
    return this.view(this.inner.tailMap(...(bounds as [K])), bounds);
  }
}

export class NavigableMapView<K, V> extends SortedMapView<K, V, NavigableMap<K, V>> {
  static {
    NavigableMap.mark(this);
  }

  declare subMap: NavigableMap<K, V>["subMap"] & SortedMapView<K, V>["subMap"];
  declare headMap: NavigableMap<K, V>["headMap"] & SortedMapView<K, V>["headMap"];
  declare tailMap: NavigableMap<K, V>["tailMap"] & SortedMapView<K, V>["tailMap"];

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

  firstEntry(): Entry<K, V> | null {
    return this.guarded(this.inner.firstEntry());
  }

  lastEntry(): Entry<K, V> | null {
    return this.guarded(this.inner.lastEntry());
  }

  pollFirstEntry(): Entry<K, V> | null {
    return this.guarded(this.admitting().pollFirstEntry());
  }

  pollLastEntry(): Entry<K, V> | null {
    return this.guarded(this.admitting().pollLastEntry());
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

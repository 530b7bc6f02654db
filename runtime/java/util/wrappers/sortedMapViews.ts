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

  protected view(part: SortedMap<K, V>): this {
    return new (this.constructor as new (...args: unknown[]) => this)(part, this.guard, this.valueGuard);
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
  subMap(...bounds: unknown[]): this {
    return this.view(this.inner.subMap(...(bounds as [K, K])));
  }

  headMap(...bounds: unknown[]): this {
    return this.view(this.inner.headMap(...(bounds as [K])));
  }

  tailMap(...bounds: unknown[]): this {
    return this.view(this.inner.tailMap(...(bounds as [K])));
  }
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

  descendingMap(): this {
    return this.view(this.inner.descendingMap());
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

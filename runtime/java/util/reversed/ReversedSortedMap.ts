import type { int, Reference } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/Throwable";
import { AbstractMap } from "../AbstractMap";
import { AbstractSet } from "../AbstractSet";
import type { Collection } from "../Collection";
import { erased } from "../collections/elements";
import { mapped } from "../collections/iterators";
import type { Comparator } from "../Comparator";
import type { Iterator } from "../Iterator";
import type { Map } from "../Map";
import { type Entry, Slot } from "../MapEntry";
import type { MapEnds } from "../SequencedMap";
import type { Set } from "../Set";
import { SortedMap } from "../SortedMap";
import { Descent } from "./Descent";

class WritingEntry<K, V> extends Slot<K, V> {
  constructor(
    private readonly map: Map<K, V>,
    key: K,
  ) {
    super(key, map.get(erased(key)) as V);
  }

  override setValue(value: V): V {
    this.map.put(this.key, value);
    return super.setValue(value);
  }
}

class DescendingEntries<K, V> extends AbstractSet<Entry<K, V>> {
  constructor(
    private readonly base: Map<K, V>,
    private readonly descent: Descent<K>,
  ) {
    super();
  }

  override size(): int {
    return this.descent.size();
  }

  override iterator(): Iterator<Entry<K, V>> {
    return mapped(this.descent.iterator(), (key) => new WritingEntry(this.base, key));
  }

  override clear(): void {
    if (this.descent.isWhole) this.base.clear();
    else super.clear();
  }
}

/** A sorted map that is not navigable, or a part of one, from its last key to its first. */
class ReversedSortedMap<K, V> extends AbstractMap<K, V> {
  constructor(
    private readonly base: SortedMap<K, V>,
    private readonly descent: Descent<K>,
  ) {
    super();
  }

  comparator(): Comparator<K> {
    return this.descent.comparator();
  }

  override entrySet(): Set<Entry<K, V>> {
    return new DescendingEntries(this.base, this.descent);
  }

  override keySet(): Set<K> {
    return this.removingFrom(super.keySet(), this.base.keySet());
  }

  override values(): Collection<V> {
    return this.removingFrom(super.values(), this.base.values());
  }

  /** A view of the whole map leaves the search to that of the base. */
  private removingFrom<C extends Collection<unknown>>(view: C, ofBase: C): C {
    if (this.descent.isWhole) view.removeOne = (element) => ofBase.removeOne(element);
    return view;
  }

  override containsKey(key: Reference | null): boolean {
    return this.descent.includes(key as K) && this.base.containsKey(key);
  }

  override get(key: Reference | null): V | null {
    return this.descent.includes(key as K) ? this.base.get(key) : null;
  }

  override put(key: K, value: V): V | null {
    return this.base.put(this.descent.checked(key), value);
  }

  override putAll(map: Map<K, V>): void {
    if (this.descent.isWhole) this.base.putAll(map);
    else super.putAll(map);
  }

  override removeKey(key: Reference | null): V | null {
    return this.descent.includes(key as K) ? this.base.removeKey(key) : null;
  }

  firstKey(): K {
    return this.descent.first();
  }

  lastKey(): K {
    return this.descent.last();
  }

  subMapBetween(from: K | undefined, to: K | undefined): SortedMap<K, V> {
    if (from !== undefined && to !== undefined && this.comparator()(from, to) > 0) throw new IllegalArgumentException();
    return new ReversedSortedMap(this.base, this.descent.part(from, to));
  }

  headMapBefore(to: K): SortedMap<K, V> {
    return this.subMapBetween(undefined, to);
  }

  tailMapFrom(from: K): SortedMap<K, V> {
    return this.subMapBetween(from, undefined);
  }

  reversed(): SortedMap<K, V> {
    return this.descent.isWhole ? this.base : reversedSortedMap<K, V>(this);
  }
}

interface ReversedSortedMap<K, V> extends MapEnds<K, V> {
  subMap(from: K, to: K): SortedMap<K, V>;
  headMap(to: K): SortedMap<K, V>;
  tailMap(from: K): SortedMap<K, V>;
}

/** `SortedMap` imports this module, so the view is marked only when the first is made. */
let isMarked = false;

export function reversedSortedMap<K, V>(map: SortedMap<K, V>): SortedMap<K, V> {
  if (!isMarked) SortedMap.mark(ReversedSortedMap);
  isMarked = true;
  const descent = new Descent<K>({
    comparator: () => map.comparator(),
    size: () => map.size(),
    first: () => map.firstKey(),
    last(limit) {
      const head = limit === undefined ? map : map.headMapBefore(limit);
      return head.isEmpty() ? undefined : head.lastKey();
    },
    remove: (key) => map.removeKey(erased(key)),
  });
  return new ReversedSortedMap(map, descent);
}

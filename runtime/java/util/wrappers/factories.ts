// The methods of `Collections` that give a view of another collection.
import type { JavaBoolean } from "../../lang/Boolean";
import type { Class } from "../../lang/Class";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Collection, List, SequencedCollection } from "../Collection";
import type { Map } from "../Map";
import type { Deque, Queue } from "../Queue";
import type { SequencedMap } from "../SequencedMap";
import type { SequencedSet } from "../SequencedSet";
import type { Set } from "../Set";
import type { NavigableMap, SortedMap } from "../SortedMap";
import type { NavigableSet, SortedSet } from "../SortedSet";
import { CollectionView } from "./CollectionView";
import { OPEN, READ_ONLY, typeGuard } from "./guards";
import { ListView, listView } from "./ListView";
import { MapView } from "./MapView";
import { LifoQueue, QueueView } from "./queueViews";
import { SequencedMapView, SequencedSetView, SequencedView } from "./sequencedViews";
import { SequencedSetFromMap, SetFromMap } from "./SetFromMap";
import { NavigableSetView, SetView, SortedSetView } from "./setViews";
import { NavigableMapView, SortedMapView } from "./sortedMapViews";

/** Whether it is an unmodifiable view of just this type already, and so needs no other around it. */
function isReadOnly(source: object, type: object): boolean {
  return nonNull(source).constructor === type && Reflect.get(source, "guard") === READ_ONLY;
}

export function unmodifiableCollection<E>(source: Collection<E>): Collection<E> {
  return isReadOnly(source, CollectionView) ? source : new CollectionView(source, READ_ONLY);
}

export function synchronizedCollection<E>(source: Collection<E>): Collection<E> {
  return new CollectionView(source, OPEN);
}

export function checkedCollection<E>(source: Collection<E>, type: Class): Collection<E> {
  return new CollectionView(source, typeGuard(type, "element"));
}

export function unmodifiableList<E>(source: List<E>): List<E> {
  return source instanceof ListView && source.guard === READ_ONLY ? source : listView(source, READ_ONLY);
}

export function synchronizedList<E>(source: List<E>): List<E> {
  return listView(source, OPEN);
}

export function checkedList<E>(source: List<E>, type: Class): List<E> {
  return listView(source, typeGuard(type, "element"));
}

export function unmodifiableSet<E>(source: Set<E>): Set<E> {
  return isReadOnly(source, SetView) ? source : new SetView(source, READ_ONLY);
}

export function synchronizedSet<E>(source: Set<E>): Set<E> {
  return new SetView(source, OPEN);
}

export function checkedSet<E>(source: Set<E>, type: Class): Set<E> {
  return new SetView(source, typeGuard(type, "element"));
}

export function unmodifiableSortedSet<E>(source: SortedSet<E>): SortedSet<E> {
  return isReadOnly(source, SortedSetView) ? source : new SortedSetView(source, READ_ONLY);
}

export function synchronizedSortedSet<E>(source: SortedSet<E>): SortedSet<E> {
  return new SortedSetView(source, OPEN);
}

export function checkedSortedSet<E>(source: SortedSet<E>, type: Class): SortedSet<E> {
  return new SortedSetView(source, typeGuard(type, "element"));
}

export function unmodifiableNavigableSet<E>(source: NavigableSet<E>): NavigableSet<E> {
  return isReadOnly(source, NavigableSetView) ? source : new NavigableSetView(source, READ_ONLY);
}

export function synchronizedNavigableSet<E>(source: NavigableSet<E>): NavigableSet<E> {
  return new NavigableSetView(source, OPEN);
}

export function checkedNavigableSet<E>(source: NavigableSet<E>, type: Class): NavigableSet<E> {
  return new NavigableSetView(source, typeGuard(type, "element"));
}

export function unmodifiableMap<K, V>(source: Map<K, V>): Map<K, V> {
  return isReadOnly(source, MapView) ? source : new MapView(source, READ_ONLY);
}

export function synchronizedMap<K, V>(source: Map<K, V>): Map<K, V> {
  return new MapView(source, OPEN);
}

export function checkedMap<K, V>(source: Map<K, V>, keyType: Class, valueType: Class): Map<K, V> {
  return new MapView(source, typeGuard(keyType, "key"), typeGuard(valueType, "value"));
}

export function unmodifiableSortedMap<K, V>(source: SortedMap<K, V>): SortedMap<K, V> {
  return isReadOnly(source, SortedMapView) ? source : new SortedMapView(source, READ_ONLY);
}

export function synchronizedSortedMap<K, V>(source: SortedMap<K, V>): SortedMap<K, V> {
  return new SortedMapView(source, OPEN);
}

export function checkedSortedMap<K, V>(source: SortedMap<K, V>, keyType: Class, valueType: Class): SortedMap<K, V> {
  return new SortedMapView(source, typeGuard(keyType, "key"), typeGuard(valueType, "value"));
}

export function unmodifiableNavigableMap<K, V>(source: NavigableMap<K, V>): NavigableMap<K, V> {
  return isReadOnly(source, NavigableMapView) ? source : new NavigableMapView(source, READ_ONLY);
}

export function synchronizedNavigableMap<K, V>(source: NavigableMap<K, V>): NavigableMap<K, V> {
  return new NavigableMapView(source, OPEN);
}

export function checkedNavigableMap<K, V>(
  source: NavigableMap<K, V>,
  keyType: Class,
  valueType: Class,
): NavigableMap<K, V> {
  return new NavigableMapView(source, typeGuard(keyType, "key"), typeGuard(valueType, "value"));
}

export function unmodifiableSequencedCollection<E>(source: SequencedCollection<E>): SequencedCollection<E> {
  return isReadOnly(source, SequencedView) ? source : new SequencedView(source, READ_ONLY);
}

export function unmodifiableSequencedSet<E>(source: SequencedSet<E>): SequencedSet<E> {
  return isReadOnly(source, SequencedSetView) ? source : new SequencedSetView(source, READ_ONLY);
}

export function unmodifiableSequencedMap<K, V>(source: SequencedMap<K, V>): SequencedMap<K, V> {
  return isReadOnly(source, SequencedMapView) ? source : new SequencedMapView(source, READ_ONLY);
}

export function checkedQueue<E>(source: Queue<E>, type: Class): Queue<E> {
  return new QueueView(source, typeGuard(type, "element"));
}

export function asLifoQueue<E>(source: Deque<E>): Queue<E> {
  return new LifoQueue(source, OPEN);
}

export function newSetFromMap<E>(map: Map<E, JavaBoolean>): Set<E> {
  if (!nonNull(map).isEmpty()) throw new IllegalArgumentException("Map is non-empty");
  return new SetFromMap(map);
}

export function newSequencedSetFromMap<E>(map: SequencedMap<E, JavaBoolean>): SequencedSet<E> {
  if (!nonNull(map).isEmpty()) throw new IllegalArgumentException("Map is non-empty");
  return new SequencedSetFromMap(map);
}

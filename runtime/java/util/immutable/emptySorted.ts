import type { NavigableMap, SortedMap } from "../SortedMap";
import type { NavigableSet, SortedSet } from "../SortedSet";
import { TreeMap } from "../TreeMap";
import { TreeSet } from "../TreeSet";
import { unmodifiableNavigableMap, unmodifiableNavigableSet } from "../wrappers/factories";

let set: NavigableSet<never> | undefined;
let map: NavigableMap<never, never> | undefined;

export function emptyNavigableSet<E>(): NavigableSet<E> {
  return (set ??= unmodifiableNavigableSet(new TreeSet<never>()));
}

export function emptySortedSet<E>(): SortedSet<E> {
  return emptyNavigableSet();
}

export function emptyNavigableMap<K, V>(): NavigableMap<K, V> {
  return (map ??= unmodifiableNavigableMap(new TreeMap<never, never>()));
}

export function emptySortedMap<K, V>(): SortedMap<K, V> {
  return emptyNavigableMap();
}

/** Remembers a function's result for each object, or what it has thrown. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  const failures = new WeakMap<K, unknown>();
  return (key) => {
    if (results.has(key)) return results.get(key) as V;
    if (failures.has(key)) throw failures.get(key);
    try {
      return results.set(key, compute(key)).get(key) as V;
    } catch (error) {
      failures.set(key, error);
      throw error;
    }
  };
}

/** Remembers a function's result for each pair of objects. */
export function memoizePair<A extends object, B extends object, V>(compute: (a: A, b: B) => V): (a: A, b: B) => V {
  const byFirst = memoize((a: A) => memoize((b: B) => compute(a, b)));
  return (a, b) => byFirst(a)(b);
}

/** `start` and everything that `next` leads to from it, nearest first. */
export function closure<T>(start: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const found = new Set(start);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

export function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The items by key, in their order. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

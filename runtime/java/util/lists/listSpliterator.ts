import type { int } from "../../../primitives";
import type { List } from "../Collection";
import { concurrentModification } from "../collections/checks";
import { RandomAccess } from "../RandomAccess";
import type { Spliterator } from "../Spliterator";
import { ORDERED, SIZED, SUBSIZED } from "../spliterators/characteristics";
import { IndexSpliterator } from "../spliterators/IndexSpliterator";
import { collectionSpliterator } from "../spliterators/IteratorSpliterator";

/** Goes by index where that is quick. A change to the list is noticed after the action has run, as on the JVM. */
export function listSpliterator<E>(list: List<E>): Spliterator<E> {
  if (!RandomAccess[Symbol.hasInstance](list)) return collectionSpliterator(list, ORDERED | SIZED | SUBSIZED);
  // Only an `AbstractList` counts its changes, and it does so in a protected field.
  const changes = (): int | undefined => (list as { modCount?: int }).modCount;
  return new IndexSpliterator(() => {
    const expected = changes();
    return {
      from: 0,
      to: list.size(),
      at: (index) => (index < list.size() ? list.get(index) : concurrentModification()),
      check: () => changes() === expected || concurrentModification(),
    };
  }, ORDERED);
}

/** For a list in an array. Where the action has shortened the list, the places beyond its end give null. */
export function arrayListSpliterator<E>(
  items: () => readonly unknown[],
  size: () => int,
  changes: () => int,
): Spliterator<E> {
  return new IndexSpliterator(() => {
    const expected = changes();
    return {
      from: 0,
      to: size(),
      at: (index) => (items()[index] ?? null) as E,
      check: () => changes() === expected || concurrentModification(),
    };
  }, ORDERED);
}

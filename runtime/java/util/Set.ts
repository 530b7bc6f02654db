import { Collection } from "./Collection";
import { immutableSet, immutableSetCopy } from "./immutable/ImmutableSet";
import type { Spliterator } from "./Spliterator";
import { DISTINCT, SIZED, SUBSIZED } from "./spliterators/characteristics";
import { collectionSpliterator } from "./spliterators/IteratorSpliterator";
import { nonNull } from "../lang/nonNull";

/** A collection in which no two elements are equal. */
export abstract class Set<out E> extends Collection<E> {
  protected static override readonly "~name": string = "java.util.Set";

  /** An unmodifiable set, which refuses nulls and duplicates. */
  static of<E>(): Set<E>;
  static of<E>(e1: E): Set<E>;
  static of<E>(e1: E, e2: E): Set<E>;
  static of<E>(e1: E, e2: E, e3: E): Set<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E): Set<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E, e5: E): Set<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E, e5: E, e6: E): Set<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E, e5: E, e6: E, e7: E): Set<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E, e5: E, e6: E, e7: E, e8: E): Set<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E, e5: E, e6: E, e7: E, e8: E, e9: E): Set<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E, e5: E, e6: E, e7: E, e8: E, e9: E, e10: E): Set<E>;
  static of<E>(...elements: E[]): Set<E>;
  static of<E>(...elements: E[]): Set<E> {
    return Set.ofArray(elements);
  }

  /** @javaName of */
  static ofArray<E>(elements: E[]): Set<E> {
    return immutableSet(nonNull(elements), "refuse");
  }

  /** An unmodifiable set of the elements, none of which may be null. */
  static copyOf<E>(elements: Collection<E>): Set<E> {
    return immutableSetCopy(elements);
  }

  override spliterator(): Spliterator<E> {
    return collectionSpliterator(this, DISTINCT | SIZED | SUBSIZED);
  }
}

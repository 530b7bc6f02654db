// The methods of `Collections` that work on any collection.
import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { ArrayList } from "../ArrayList";
import type { Collection } from "../Collection";
import type { Comparator } from "../Comparator";
import { type ComparatorLike, orderOf, reversed } from "../comparators";
import { type Enumeration, IteratorEnumeration } from "../Enumeration";
import { Set } from "../Set";
import { erased, same } from "./elements";

/** The first of the elements that no other beats. */
function best<T>(elements: Collection<T>, beats: (challenger: T, holder: T) => boolean): T {
  const iterator = nonNull(elements).iterator();
  let holder = iterator.next();
  while (iterator.hasNext()) {
    const challenger = iterator.next();
    if (beats(challenger, holder)) holder = challenger;
  }
  return holder;
}

export function min<T>(elements: Collection<T>): T;
export function min<T>(elements: Collection<T>, order: ComparatorLike<T> | null): T;
export function min<T>(elements: Collection<T>, order: ComparatorLike<T> | null = null): T {
  const compare = orderOf(order);
  return best(elements, (challenger, holder) => compare(challenger, holder) < 0);
}

export function max<T>(elements: Collection<T>): T;
export function max<T>(elements: Collection<T>, order: ComparatorLike<T> | null): T;
export function max<T>(elements: Collection<T>, order: ComparatorLike<T> | null = null): T {
  const compare = orderOf(order);
  return best(elements, (challenger, holder) => compare(challenger, holder) > 0);
}

export function reverseOrder<T>(): Comparator<T>;
export function reverseOrder<T>(order: ComparatorLike<T> | null): Comparator<T>;
export function reverseOrder<T>(order: ComparatorLike<T> | null = null): Comparator<T> {
  return reversed(order);
}

export function frequency(elements: Collection<unknown>, element: Reference | null): int {
  let count = 0;
  for (const other of nonNull(elements)) if (same(element, other)) count++;
  return count;
}

/** Looks things up in a set if there is one, or else in the larger collection. */
export function disjoint(first: Collection<unknown>, second: Collection<unknown>): boolean {
  const isSet = (elements: object): boolean => elements instanceof Set;
  const searchesFirst = isSet(first) || (!isSet(second) && nonNull(first).size() > nonNull(second).size());
  if (!isSet(first) && !isSet(second) && (first.isEmpty() || second.isEmpty())) return true;
  const [searched, walked] = searchesFirst ? [first, second] : [second, first];
  for (const element of nonNull(walked)) if (searched.contains(erased(element))) return false;
  return true;
}

export function addAll<T>(target: Collection<T>, ...elements: T[]): boolean {
  return addAllOfArray(target, elements);
}

/** @javaName addAll */
export function addAllOfArray<T>(target: Collection<T>, elements: T[]): boolean {
  let hasChanged = false;
  for (const element of nonNull(elements)) if (target.addOne(element)) hasChanged = true;
  return hasChanged;
}

export function enumeration<T>(elements: Collection<T>): Enumeration<T> {
  return new IteratorEnumeration(nonNull(elements).iterator());
}

export function list<T>(elements: Enumeration<T>): ArrayList<T> {
  const result = new ArrayList<T>();
  while (nonNull(elements).hasMoreElements()) result.addOne(elements.nextElement());
  return result;
}

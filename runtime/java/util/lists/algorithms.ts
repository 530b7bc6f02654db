// The methods of `Collections` that work on a list.
import type { int } from "../../../primitives";
import { IndexOutOfBoundsException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import type { List } from "../Collection";
import { indexIn, snapshot } from "../collections/arrays";
import { same } from "../collections/elements";
import { type ComparatorLike, orderOf } from "../comparators";
import { RandomAccess } from "../RandomAccess";
import type { Random } from "../Random";

/** Short enough that `get` and `set` are quick on any list. */
const SHORT = 32;

/** Runs an algorithm that goes by index. A long sequential list is copied for it, and written back. */
function byIndex<E>(list: List<E>, algorithm: (list: Pick<List<E>, "get" | "set">, size: int) => void): void {
  const size = nonNull(list).size();
  if (size < SHORT || RandomAccess[Symbol.hasInstance](list)) return algorithm(list, size);
  const items = snapshot(list);
  const set = (index: int, element: E): E => {
    const old = items[index];
    items[index] = element;
    return old;
  };
  algorithm({ get: (index) => items[index], set }, size);
  const iterator = list.listIteratorAtStart();
  for (const element of items) {
    iterator.next();
    iterator.set(element);
  }
}

function exchange<E>(list: Pick<List<E>, "get" | "set">, i: int, j: int): void {
  list.set(i, list.set(j, list.get(i)));
}

function reverseRange<E>(list: Pick<List<E>, "get" | "set">, from: int, to: int): void {
  for (let i = from, j = to - 1; i < j; i++, j--) exchange(list, i, j);
}

export function sort<T>(list: List<T>): void;
export function sort<T>(list: List<T>, order: ComparatorLike<T> | null): void;
export function sort<T>(list: List<T>, order: ComparatorLike<T> | null = null): void {
  nonNull(list).sort(order);
}

/** The index of `key` in a sorted list, or else `-(insertion point) - 1`. */
export function binarySearch<T>(list: List<T>, key: T): int;
export function binarySearch<T>(list: List<T>, key: T, order: ComparatorLike<T> | null): int;
export function binarySearch<T>(list: List<T>, key: T, order: ComparatorLike<T> | null = null): int {
  const compare = orderOf(order);
  let low = 0;
  for (let high = nonNull(list).size() - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    const sign = compare(list.get(middle), key);
    if (sign === 0) return middle;
    if (sign < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

export function swap(list: List<unknown>, i: int, j: int): void {
  exchange(nonNull(list), i, j);
}

export function reverse(list: List<unknown>): void {
  byIndex(list, (items, size) => reverseRange(items, 0, size));
}

/** With a seeded `Random`, the result is the JVM's. */
export function shuffle(list: List<unknown>): void;
/** @javaParameters List, Random */
export function shuffle(list: List<unknown>, random: Random): void;
export function shuffle(list: List<unknown>, random?: Random): void {
  const below = (bound: int): int =>
    random === undefined ? Math.floor(Math.random() * bound) : random.nextIntBelow(bound);
  byIndex(list, (items, size) => {
    for (let last = size - 1; last > 0; last--) exchange(items, last, below(last + 1));
  });
}

export function rotate(list: List<unknown>, distance: int): void {
  byIndex(list, (items, size) => {
    const split = size === 0 ? 0 : ((-distance % size) + size) % size;
    if (split === 0) return;
    reverseRange(items, 0, split);
    reverseRange(items, split, size);
    reverseRange(items, 0, size);
  });
}

export function fill<T>(list: List<T>, element: T): void {
  byIndex(list, (items, size) => {
    for (let i = 0; i < size; i++) items.set(i, element);
  });
}

export function copy<T>(target: List<T>, source: List<T>): void {
  if (nonNull(source).size() > nonNull(target).size())
    throw new IndexOutOfBoundsException("Source does not fit in dest");
  byIndex(target, (items) => snapshot(source).forEach((element, index) => items.set(index, element)));
}

export function replaceAll<T>(list: List<T>, old: T, replacement: T): boolean {
  if (indexIn(snapshot(list), old) < 0) return false;
  byIndex(list, (items, size) => {
    for (let i = 0; i < size; i++) if (same(old, items.get(i))) items.set(i, replacement);
  });
  return true;
}

function occurrences(source: List<unknown>, target: List<unknown>): [unknown[], (_: unknown, start: int) => boolean] {
  const [whole, part] = [snapshot(source), snapshot(target)];
  const starts = new Array<unknown>(Math.max(whole.length - part.length + 1, 0));
  return [starts, (_, start) => part.every((element, i) => same(element, whole[start + i]))];
}

export function indexOfSubList(source: List<unknown>, target: List<unknown>): int {
  const [starts, matches] = occurrences(source, target);
  return starts.findIndex(matches);
}

export function lastIndexOfSubList(source: List<unknown>, target: List<unknown>): int {
  const [starts, matches] = occurrences(source, target);
  return starts.findLastIndex(matches);
}

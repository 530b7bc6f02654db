// What the interfaces specify about a collection's contents, for classes that share no superclass.
import type { int } from "../../../primitives";
import { ClassCastException } from "../../lang/exceptions";
import { NullPointerException } from "../../lang/Throwable";
import type { Collection, List } from "../Collection";
import type { Map } from "../Map";
import type { Entry } from "../MapEntry";
import { erased, hashOf, same, textOf } from "./elements";

export function collectionText(collection: Collection<unknown>, elements: Iterable<unknown> = collection): string {
  const texts: string[] = [];
  for (const element of elements) texts.push(element === collection ? "(this Collection)" : textOf(element));
  return `[${texts.join(", ")}]`;
}

export function mapText(map: Map<unknown, unknown>, entries: Iterable<Entry<unknown, unknown>>): string {
  const show = (part: unknown): string => (part === map ? "(this Map)" : textOf(part));
  return `{${Array.from(entries, (entry) => `${show(entry.getKey())}=${show(entry.getValue())}`).join(", ")}}`;
}

export function orderedHash(elements: Iterable<unknown>): int {
  let hash = 1;
  for (const element of elements) hash = (Math.imul(hash, 31) + hashOf(element)) | 0;
  return hash;
}

export function unorderedHash(elements: Iterable<unknown>): int {
  let hash = 0;
  for (const element of elements) hash = (hash + hashOf(element)) | 0;
  return hash;
}

export function includesAll(collection: Collection<unknown>, elements: Iterable<unknown>): boolean {
  for (const element of elements) if (!collection.contains(erased(element))) return false;
  return true;
}

export function listsEqual(left: List<unknown>, right: List<unknown>): boolean {
  const ours = left.iterator();
  const theirs = right.iterator();
  while (ours.hasNext() && theirs.hasNext()) if (!same(ours.next(), theirs.next())) return false;
  return !ours.hasNext() && !theirs.hasNext();
}

/** A collection that refuses even to look for an element does not hold it. */
function unlessRefused(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof ClassCastException || error instanceof NullPointerException) return false;
    throw error;
  }
}

export function setsEqual(left: Collection<unknown>, right: Collection<unknown>): boolean {
  return left.size() === right.size() && unlessRefused(() => left.containsAll(right));
}

export function mapsEqual(left: Map<unknown, unknown>, right: Map<unknown, unknown>): boolean {
  if (left.size() !== right.size()) return false;
  return unlessRefused(() => {
    for (const entry of left.entrySet()) {
      const key = erased(entry.getKey());
      const value = entry.getValue();
      if (!same(value, right.get(key)) || (value === null && !right.containsKey(key))) return false;
    }
    return true;
  });
}

/** Removes elements through the collection's iterator. */
export function removeWhere<E>(collection: Pick<Collection<E>, "iterator">, test: (element: E) => boolean): boolean {
  let hasRemoved = false;
  for (const iterator = collection.iterator(); iterator.hasNext();) {
    if (!test(iterator.next())) continue;
    iterator.remove();
    hasRemoved = true;
  }
  return hasRemoved;
}

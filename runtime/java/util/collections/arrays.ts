// Work on the plain arrays that hold a collection's elements.
import { checkElement, sameArrayType } from "../../../conversion/arrays";
import type { int } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import type { Collection } from "../Collection";
import { checkRoom } from "./checks";
import { same } from "./elements";

/** What `toArray` makes of the array that it is given, from a fresh array of the elements. */
export function deliver<T>(elements: unknown[], target: T[]): T[] {
  const array: unknown[] = nonNull(target);
  for (const element of elements) checkElement(array, element);
  if (array.length < elements.length) return sameArrayType(array, elements as T[]);
  for (let i = 0; i < elements.length; i++) array[i] = elements[i];
  if (array.length > elements.length) array[elements.length] = null;
  return array as T[];
}

/** The elements in an array that nothing else holds, whatever the collection's `toArray` does. */
export function snapshot<E>(collection: Collection<E>): E[] {
  return nonNull(collection).toObjectArray().slice() as E[];
}

export function indexIn(items: readonly unknown[], element: unknown, from = 0, to = items.length): int {
  for (let i = from; i < to; i++) if (same(element, items[i])) return i;
  return -1;
}

export function lastIndexIn(items: readonly unknown[], element: unknown, from = items.length - 1): int {
  for (let i = from; i >= 0; i--) if (same(element, items[i])) return i;
  return -1;
}

/** `splice` would take the elements as arguments, of which there can only be so many. */
export function insertAll<E>(items: E[], index: int, added: readonly E[]): void {
  checkRoom(items.length + added.length);
  const tail = items.splice(index);
  for (const element of added) items.push(element);
  for (const element of tail) items.push(element);
}

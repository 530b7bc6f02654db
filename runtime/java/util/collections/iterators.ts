import { BaseIterator, type Iterator, type ListIterator } from "../Iterator";
import { noSuchElement, unsupported } from "./checks";

/** An iterator made of functions. Without `remove` it has the interface's default. */
export class SimpleIterator<E> extends BaseIterator<E> {
  constructor(
    override readonly hasNext: () => boolean,
    override readonly next: () => E,
    remove?: () => void,
  ) {
    super();
    if (remove) this.remove = remove;
  }
}

export function mapped<T, E>(source: Iterator<T>, project: (element: T) => E): Iterator<E> {
  return new SimpleIterator(
    () => source.hasNext(),
    () => project(source.next()),
    () => source.remove(),
  );
}

export function readOnly<E>(source: Iterator<E>): Iterator<E> {
  const iterator = new SimpleIterator(
    () => source.hasNext(),
    () => source.next(),
    unsupported,
  );
  // The source may look for changes even when nothing remains.
  iterator.forEachRemaining = (action) => source.forEachRemaining(action);
  return iterator;
}

export function backwards<E>(source: ListIterator<E>): Iterator<E> {
  return new SimpleIterator(
    () => source.hasPrevious(),
    () => source.previous(),
    () => source.remove(),
  );
}

export function arrayIterator<E>(items: readonly E[], remove?: () => void): Iterator<E> {
  let index = 0;
  return new SimpleIterator(
    () => index < items.length,
    () => (index < items.length ? items[index++] : noSuchElement()),
    remove,
  );
}

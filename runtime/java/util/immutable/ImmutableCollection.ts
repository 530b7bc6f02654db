import type { int, Reference } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import type { Collection } from "../Collection";
import { deliver } from "../collections/arrays";
import { unsupported } from "../collections/checks";
import { collectionText, includesAll } from "../collections/contents";
import { arrayIterator } from "../collections/iterators";
import type { Iterator } from "../Iterator";

/**
 * The base of what `List.of` and `Set.of` return. Those interfaces import their implementations, so these cannot
 * build on `AbstractCollection`, and are marked only when the first is made.
 */
export abstract class ImmutableCollection<E> extends JavaObject {
  protected static readonly "~serializable": boolean = true;

  constructor(protected readonly items: readonly E[]) {
    super();
  }

  size(): int {
    return this.items.length;
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  iterator(): Iterator<E> {
    return arrayIterator(this.items);
  }

  containsAll(elements: Collection<unknown>): boolean {
    return includesAll(this, elements);
  }

  toObjectArray(): Reference[] {
    return this.items.slice() as Reference[];
  }

  toArrayIn<T extends Reference>(array: T[]): T[] {
    return deliver(this.items.slice(), array);
  }

  override toString(): string {
    return collectionText(this);
  }

  addOne(): never {
    return unsupported();
  }

  addAllOf(): never {
    return unsupported();
  }

  removeOne(): never {
    return unsupported();
  }

  removeAll(): never {
    return unsupported();
  }

  retainAll(): never {
    return unsupported();
  }

  removeIf(): never {
    return unsupported();
  }

  clear(): never {
    return unsupported();
  }
}
export interface ImmutableCollection<E> extends Collection<E> {}

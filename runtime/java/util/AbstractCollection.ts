import { adaptSubclass } from "../../conversion/entries";
import type { Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { Collection } from "./Collection";
import { deliver } from "./collections/arrays";
import { checkRoom, unsupported } from "./collections/checks";
import { collectionText, includesAll, removeWhere } from "./collections/contents";
import { erased, same } from "./collections/elements";
import type { Predicate } from "./function/index";

/** A collection of which a subclass supplies `iterator` and `size`, and `add` to make it modifiable. */
export abstract class AbstractCollection<E> extends JavaObject {
  protected static override readonly "~name": string = "java.util.AbstractCollection";

  static {
    Collection.mark(this);
  }

  constructor() {
    super();
    adaptSubclass(new.target);
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(element: Reference | null): boolean {
    for (const iterator = this.iterator(); iterator.hasNext();) if (same(element, iterator.next())) return true;
    return false;
  }

  toObjectArray(): Reference[] {
    return this["~elements"]() as Reference[];
  }

  toArrayIn<T extends Reference>(array: T[]): T[] {
    return deliver(this["~elements"](), array);
  }

  /** The elements in a fresh array. */
  protected "~elements"(): E[] {
    checkRoom(this.size());
    const elements: E[] = [];
    for (const iterator = this.iterator(); iterator.hasNext();) elements.push(iterator.next());
    return elements;
  }

  addOne(_element: E): boolean {
    return unsupported();
  }

  removeOne(element: Reference | null): boolean {
    for (const iterator = this.iterator(); iterator.hasNext();) {
      if (!same(element, iterator.next())) continue;
      iterator.remove();
      return true;
    }
    return false;
  }

  containsAll(elements: Collection<unknown>): boolean {
    return includesAll(this, nonNull(elements));
  }

  addAllOf(elements: Collection<E>): boolean {
    let hasChanged = false;
    for (const element of nonNull(elements)) if (this.addOne(element)) hasChanged = true;
    return hasChanged;
  }

  removeAll(elements: Collection<unknown>): boolean {
    nonNull(elements);
    return this["~removeIf"]((element) => elements.contains(erased(element)));
  }

  retainAll(elements: Collection<unknown>): boolean {
    nonNull(elements);
    return this["~removeIf"]((element) => !elements.contains(erased(element)));
  }

  /** What `removeAll` and `retainAll` share. A collection with a faster way than its iterator overrides it. */
  protected "~removeIf"(filter: Predicate<E>): boolean {
    return removeWhere(this, filter);
  }

  clear(): void {
    removeWhere(this, () => true);
  }

  override toString(): string {
    return collectionText(this);
  }
}
export interface AbstractCollection<E> extends Collection<E> {}

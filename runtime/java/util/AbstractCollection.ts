import type { Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { Collection } from "./Collection";
import { type ArrayTarget, deliver } from "./collections/arrays";
import { unsupported } from "./collections/checks";
import { collectionText, includesAll, removeWhere } from "./collections/contents";
import { erased, same } from "./collections/elements";
import type { IntFunction, Predicate } from "./function/index";

/** A collection of which a subclass supplies `iterator` and `size`, and `add` to make it modifiable. */
export abstract class AbstractCollection<E> extends JavaObject {
  protected static override readonly "~name": string = "java.util.AbstractCollection";

  static {
    Collection.mark(this);
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(element: Reference | null): boolean {
    for (const iterator = this.iterator(); iterator.hasNext();) if (same(element, iterator.next())) return true;
    return false;
  }

  toArray(): Reference[];
  toArray<T>(array: T[]): T[];
  toArray<T>(generator: IntFunction<T[]>): T[];
  toArray<T>(target?: ArrayTarget<T>): T[] {
    return typeof target === "function" ? this.toArray(target(0)) : deliver(this["~elements"](), target);
  }

  /** The elements in a fresh array. */
  protected "~elements"(): E[] {
    const elements: E[] = [];
    for (const iterator = this.iterator(); iterator.hasNext();) elements.push(iterator.next());
    return elements;
  }

  add(_element: E): boolean {
    return unsupported();
  }

  remove(element: Reference | null): boolean {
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

  addAll(elements: Collection<E>): boolean {
    let hasChanged = false;
    for (const element of nonNull(elements)) if (this.add(element)) hasChanged = true;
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

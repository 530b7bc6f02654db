import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import type { Collection } from "../Collection";
import { deliver } from "../collections/arrays";
import { unsupported } from "../collections/checks";
import { collectionText, removeWhere } from "../collections/contents";
import { erased, same } from "../collections/elements";

/**
 * The base of what `List.reversed` and `Deque.reversed` return. Those interfaces import their views, so these cannot
 * build on `AbstractCollection`, and are marked only when the first is made.
 */
export abstract class ReversedCollection<E, C extends Collection<E> = Collection<E>> extends JavaObject {
  constructor(
    protected readonly base: C,
    protected readonly isModifiable = true,
  ) {
    super();
  }

  /** The collection, for a change. */
  protected get writable(): C {
    return this.isModifiable ? this.base : unsupported();
  }

  size(): int {
    return this.base.size();
  }

  isEmpty(): boolean {
    return this.base.isEmpty();
  }

  contains(element: Reference | null): boolean {
    return this.base.contains(element);
  }

  containsAll(elements: Collection<unknown>): boolean {
    return this.base.containsAll(elements);
  }

  removeOne(element: Reference | null): boolean {
    if (!this.isModifiable) unsupported();
    for (const iterator = this.iterator(); iterator.hasNext();) {
      if (!same(element, iterator.next())) continue;
      iterator.remove();
      return true;
    }
    return false;
  }

  removeAll(elements: Collection<unknown>): boolean {
    return this.removeMembers(elements, true);
  }

  retainAll(elements: Collection<unknown>): boolean {
    return this.removeMembers(elements, false);
  }

  private removeMembers(elements: Collection<unknown>, isMember: boolean): boolean {
    if (!this.isModifiable) unsupported();
    nonNull(elements);
    return removeWhere<E>(this, (element) => elements.contains(erased(element)) === isMember);
  }

  clear(): void {
    this.writable.clear();
  }

  toObjectArray(): Reference[] {
    return this.base.toObjectArray().reverse();
  }

  toArrayIn<T extends Reference>(array: T[]): T[] {
    return deliver(this.toObjectArray(), array);
  }

  override toString(): string {
    return collectionText(this);
  }
}
export interface ReversedCollection<E> extends Collection<E> {}

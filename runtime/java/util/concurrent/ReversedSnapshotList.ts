import type { int, Reference } from "../../../primitives";
import { IndexOutOfBoundsException } from "../../lang/exceptions";
import { type Collection, List } from "../Collection";
import { snapshot } from "../collections/arrays";
import { immutableList } from "../immutable/ImmutableList";
import type { ListIterator } from "../Iterator";
import { ReadOnlyListIterator } from "../lists/ReadOnlyListIterator";
import { RandomAccess } from "../RandomAccess";
import { ReversedList } from "../reversed/ReversedList";

/** The reverse of a list whose iterators cannot change it. It leaves the checks of an index to that list. */
export class ReversedSnapshotList<E> extends ReversedList<E> {
  protected static override readonly "~name": string = "java.util.concurrent.CopyOnWriteArrayList$Reversed";

  static {
    List.mark(this);
    RandomAccess.mark(this);
  }

  protected override mirrored(index: int): int {
    return (this.size() - 1 - index) | 0;
  }

  protected override mirroredPosition(index: int): int {
    return (this.size() - index) | 0;
  }

  override addAllAt(index: int, elements: Collection<E>): boolean {
    return this.base.addAllAt(this.mirroredPosition(index), immutableList(snapshot(elements).reverse(), true));
  }

  override removeOne(element: Reference | null): boolean {
    const index = this.base.lastIndexOf(element);
    if (index >= 0) this.base.removeAt(index);
    return index >= 0;
  }

  override removeAll(elements: Collection<unknown>): boolean {
    return this.base.removeAll(elements);
  }

  override retainAll(elements: Collection<unknown>): boolean {
    return this.base.retainAll(elements);
  }

  override listIteratorAt(index: int): ListIterator<E> {
    const elements = this.toObjectArray() as E[];
    if (index < 0 || index > elements.length) throw new IndexOutOfBoundsException();
    return new ReadOnlyListIterator(elements, index);
  }

  override subList(from: int, to: int): List<E> {
    return new ReversedSnapshotList(this.base.subList(this.mirroredPosition(to), this.mirroredPosition(from)));
  }
}

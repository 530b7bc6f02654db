import type { float, int, Reference } from "../../primitives";
import { AbstractSet } from "./AbstractSet";
import type { Ends } from "./Collection";
import { noSuchElement } from "./collections/checks";
import type { HashTable } from "./hashing/HashTable";
import { type End, LinkedTable } from "./hashing/LinkedTable";
import { capacityFor } from "./hashing/sizing";
import { HashSet } from "./HashSet";
import type { Iterator } from "./Iterator";
import type { Slot } from "./MapEntry";
import { keyOf, type Store } from "./maps/Store";
import { SequencedSet } from "./SequencedSet";

/** A hash set that iterates in the order in which elements were added. */
export class LinkedHashSet<E> extends HashSet<E> {
  protected static override readonly "~name": string = "java.util.LinkedHashSet";

  static {
    SequencedSet.mark(this);
  }

  declare protected "~table": LinkedTable<E, null>;

  static newLinkedHashSet<E>(count: int): LinkedHashSet<E> {
    return new LinkedHashSet(capacityFor(count, "elements"));
  }

  protected override "~newTable"(capacity: int | undefined, loadFactor: float): HashTable<E, null> {
    return new LinkedTable(capacity, loadFactor);
  }

  private "~addAt"(end: End, element: E): void {
    const table = this["~table"];
    table.placingAt(end, () => {
      const present = table.add(element, null);
      if (present) table.accessed(present);
    });
  }

  private "~slotAt"(end: End): Slot<E, null> {
    return this["~table"][end] ?? noSuchElement();
  }

  addFirst(element: E): void {
    this["~addAt"]("eldest", element);
  }

  addLast(element: E): void {
    this["~addAt"]("newest", element);
  }

  getFirst(): E {
    return this["~slotAt"]("eldest").key;
  }

  getLast(): E {
    return this["~slotAt"]("newest").key;
  }

  removeFirst(): E {
    return this["~table"].takeSlot(this["~slotAt"]("eldest")).key;
  }

  removeLast(): E {
    return this["~table"].takeSlot(this["~slotAt"]("newest")).key;
  }

  reversed(): SequencedSet<E> {
    return new ReversedLinkedSet(this, this["~table"].backwards());
  }
}

class ReversedLinkedSet<E> extends AbstractSet<E> {
  static {
    SequencedSet.mark(this);
  }

  constructor(
    private readonly base: SequencedSet<E>,
    private readonly backwards: Store<E, null>,
  ) {
    super();
  }

  override size(): int {
    return this.base.size();
  }

  override iterator(): Iterator<E> {
    return this.backwards.iterator(keyOf);
  }

  override contains(element: Reference | null): boolean {
    return this.backwards.find(element) !== null;
  }

  override removeOne(element: Reference | null): boolean {
    return this.backwards.take(element) !== null;
  }

  override addOne(element: E): boolean {
    return this.base.addOne(element);
  }

  addFirst(element: E): void {
    this.base.addLast(element);
  }

  addLast(element: E): void {
    this.base.addFirst(element);
  }

  reversed(): SequencedSet<E> {
    return this.base;
  }
}
interface ReversedLinkedSet<E> extends Ends<E> {}

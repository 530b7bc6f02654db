import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import type { Deque } from "../Queue";
import { BaseDeque } from "../queues/BaseDeque";
import type { Collection } from "../Collection";
import type { Iterator } from "../Iterator";
import type { Link } from "../lists/Ring";
import { OnRing } from "./OnRing";
import { TolerantRing } from "./TolerantRing";

/** A deque without nulls, whose iterators go on when it changes. */
export class ConcurrentLinkedDeque<E> extends BaseDeque<E> implements Deque<E> {
  protected static override readonly "~name": string = "java.util.concurrent.ConcurrentLinkedDeque";
  protected static readonly "~serializable": boolean = true;

  static {
    OnRing.mark(this);
  }

  private readonly "~ring" = new TolerantRing<E>();

  constructor();
  constructor(elements: Collection<E>);
  constructor(elements?: Collection<E>) {
    super();
    if (elements !== undefined) this["~ring"].addAll(elements, this);
  }

  override addAll(elements: Collection<E>): boolean {
    return this["~ring"].addAll(elements, this);
  }

  descendingIterator(): Iterator<E> {
    return this["~ring"].iterator("previous");
  }

  private "~insertBefore"(link: Link<E | null>, element: E): true {
    this["~ring"].insertBefore(link, nonNull(element));
    return true;
  }

  override isEmpty(): boolean {
    return this.peekFirst() === null;
  }

  override clear(): void {
    while (this.pollFirst() !== null);
  }

  override add(element: E): boolean {
    return this.offerLast(element);
  }

  addFirst(element: E): void {
    this["~insertBefore"](this["~ring"].end.next, element);
  }

  override offerFirst(element: E): boolean {
    return this["~insertBefore"](this["~ring"].end.next, element);
  }

  pollFirst(): E | null {
    return this["~ring"].take(this["~ring"].end.next);
  }

  peekFirst(): E | null {
    return this["~ring"].end.next.element;
  }

  removeFirstOccurrence(element: Reference | null): boolean {
    return this["~ring"].take(this["~ring"].search(nonNull(element), "next")[0]) !== null;
  }

  addLast(element: E): void {
    this["~insertBefore"](this["~ring"].end, element);
  }

  override offerLast(element: E): boolean {
    return this["~insertBefore"](this["~ring"].end, element);
  }

  pollLast(): E | null {
    return this["~ring"].take(this["~ring"].end.previous);
  }

  peekLast(): E | null {
    return this["~ring"].end.previous.element;
  }

  removeLastOccurrence(element: Reference | null): boolean {
    return this["~ring"].take(this["~ring"].search(nonNull(element), "previous")[0]) !== null;
  }
}
export interface ConcurrentLinkedDeque<E> {
  size(): int;
  iterator(): Iterator<E>;
}

import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import type { Deque } from "../Queue";
import { BaseDeque } from "../queues/BaseDeque";
import type { Collection } from "../Collection";
import type { Iterator } from "../Iterator";
import type { Link } from "../lists/Links";
import { addLinkedMethods } from "./LinkedCollection";
import { ConcurrentLinks } from "./ConcurrentLinks";

/** A deque without nulls, whose iterators go on when it changes. */
export class ConcurrentLinkedDeque<E> extends BaseDeque<E> implements Deque<E> {
  protected static override readonly "~name": string = "java.util.concurrent.ConcurrentLinkedDeque";
  protected static readonly "~serializable": boolean = true;

  static {
    addLinkedMethods(this);
  }

  private readonly "~links" = new ConcurrentLinks<E>();

  constructor();
  constructor(elements: Collection<E>);
  constructor(elements?: Collection<E>) {
    super();
    if (elements !== undefined) this["~links"].addAll(elements, this);
  }

  descendingIterator(): Iterator<E> {
    return this["~links"].iterator("previous");
  }

  private "~insertBefore"(link: Link<E | null>, element: E): true {
    this["~links"].insertBefore(link, nonNull(element));
    return true;
  }

  override isEmpty(): boolean {
    return this.peekFirst() === null;
  }

  override clear(): void {
    while (this.pollFirst() !== null);
  }

  override addOne(element: E): boolean {
    return this.offerLast(element);
  }

  addFirst(element: E): void {
    this["~insertBefore"](this["~links"].end.next, element);
  }

  override offerFirst(element: E): boolean {
    return this["~insertBefore"](this["~links"].end.next, element);
  }

  pollFirst(): E | null {
    return this["~links"].take(this["~links"].end.next);
  }

  peekFirst(): E | null {
    return this["~links"].end.next.element;
  }

  removeFirstOccurrence(element: Reference | null): boolean {
    return this["~links"].take(this["~links"].search(nonNull(element), "next")[0]) !== null;
  }

  addLast(element: E): void {
    this["~insertBefore"](this["~links"].end, element);
  }

  override offerLast(element: E): boolean {
    return this["~insertBefore"](this["~links"].end, element);
  }

  pollLast(): E | null {
    return this["~links"].take(this["~links"].end.previous);
  }

  peekLast(): E | null {
    return this["~links"].end.previous.element;
  }

  removeLastOccurrence(element: Reference | null): boolean {
    return this["~links"].take(this["~links"].search(nonNull(element), "previous")[0]) !== null;
  }
}
export interface ConcurrentLinkedDeque<E> {
  size(): int;
  iterator(): Iterator<E>;
}

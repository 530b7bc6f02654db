import type { Reference } from "../../../primitives";
import { AbstractCollection } from "../AbstractCollection";
import { noSuchElement } from "../collections/checks";
import { Deque } from "../Queue";

/** A deque without nulls and without a bound, which derives most of its methods from a few. */
export abstract class BaseDeque<E> extends AbstractCollection<E> {
  static {
    Deque.mark(this);
  }

  abstract addFirst(element: E): void;
  abstract addLast(element: E): void;
  abstract pollFirst(): E | null;
  abstract pollLast(): E | null;
  abstract peekFirst(): E | null;
  abstract peekLast(): E | null;
  abstract removeFirstOccurrence(element: Reference | null): boolean;

  override addOne(element: E): boolean {
    this.addLast(element);
    return true;
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  offer(element: E): boolean {
    return this.offerLast(element);
  }

  push(element: E): void {
    this.addFirst(element);
  }

  /** @javaName remove */
  removeHead(): E {
    return this.removeFirst();
  }

  override removeOne(element: Reference | null): boolean {
    return this.removeFirstOccurrence(element);
  }

  removeFirst(): E {
    return this.pollFirst() ?? noSuchElement();
  }

  removeLast(): E {
    return this.pollLast() ?? noSuchElement();
  }

  pop(): E {
    return this.removeFirst();
  }

  poll(): E | null {
    return this.pollFirst();
  }

  getFirst(): E {
    return this.peekFirst() ?? noSuchElement();
  }

  getLast(): E {
    return this.peekLast() ?? noSuchElement();
  }

  element(): E {
    return this.getFirst();
  }

  peek(): E | null {
    return this.peekFirst();
  }
}

export interface BaseDeque<E> {
  reversed(): Deque<E>;
  remove(): E;
  remove(element: Reference | null): boolean;
}

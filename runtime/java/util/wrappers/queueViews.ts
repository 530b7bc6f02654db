import type { Reference } from "../../../primitives";
import { type Deque, Queue } from "../Queue";
import { CollectionView } from "./CollectionView";
import type { Collection } from "../Collection";
import { AbstractQueue } from "../AbstractQueue";

export class QueueView<E, Q extends Queue<E> = Queue<E>> extends CollectionView<E, Q> {
  static {
    Queue.mark(this);
  }

  offer(element: E): boolean {
    return this.writable.offer(this.checked(element));
  }

  removeHead(): E {
    return this.writable.removeHead();
  }

  poll(): E | null {
    return this.writable.poll();
  }

  element(): E {
    return this.inner.element();
  }

  peek(): E | null {
    return this.inner.peek();
  }
}

export interface QueueView<E> {
  remove(): E;
  remove(element: Reference | null): boolean;
}

/** A deque as a queue that gives the newest element first. */
export class LifoQueue<E> extends QueueView<E, Deque<E>> {
  override addOne(element: E): boolean {
    this.inner.addFirst(element);
    return true;
  }

  override offer(element: E): boolean {
    return this.inner.offerFirst(element);
  }

  override addAllOf(elements: Collection<E>): boolean {
    return AbstractQueue.prototype.addAllOf.call(this, elements);
  }
}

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

  override remove(): E;
  override remove(element: Reference | null): boolean;
  override remove(element?: Reference | null): E | boolean {
    return element === undefined ? this.writable.remove() : super.remove(element);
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

/** A deque as a queue that gives the newest element first. */
export class LifoQueue<E> extends QueueView<E, Deque<E>> {
  override add(element: E): boolean {
    this.inner.addFirst(element);
    return true;
  }

  override offer(element: E): boolean {
    return this.inner.offerFirst(element);
  }

  override addAll(elements: Collection<E>): boolean {
    return AbstractQueue.prototype.addAll.call(this, elements);
  }
}

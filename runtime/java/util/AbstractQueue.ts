import type { Reference } from "../../primitives";
import { IllegalArgumentException, IllegalStateException } from "../lang/Throwable";
import { AbstractCollection } from "./AbstractCollection";
import type { Collection } from "./Collection";
import { noSuchElement } from "./collections/checks";
import { Queue } from "./Queue";

/** A queue of which a subclass supplies `offer`, `poll`, `peek`, `iterator` and `size`. */
export abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
  protected static override readonly "~name": string = "java.util.AbstractQueue";

  static {
    Queue.mark(this);
  }

  abstract offer(element: E): boolean;
  abstract poll(): E | null;
  abstract peek(): E | null;

  override addOne(element: E): boolean {
    if (!this.offer(element)) throw new IllegalStateException("Queue full");
    return true;
  }

  removeHead(): E {
    return this.poll() ?? noSuchElement();
  }

  element(): E {
    return this.peek() ?? noSuchElement();
  }

  override clear(): void {
    while (this.poll() !== null);
  }

  override addAllOf(elements: Collection<E>): boolean {
    if (elements === this) throw new IllegalArgumentException();
    return super.addAllOf(elements);
  }
}

export interface AbstractQueue<E> {
  remove(): E;
  remove(element: Reference | null): boolean;
}

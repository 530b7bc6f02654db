import type { Reference } from "../../primitives";
import { IllegalArgumentException, IllegalStateException } from "../lang/Throwable";
import { AbstractCollection } from "./AbstractCollection";
import type { Collection } from "./Collection";
import { noSuchElement } from "./collections/checks";
import { Queue } from "./Queue";

/** A queue of which a subclass supplies `offer`, `poll`, `peek`, `iterator` and `size`. */
export abstract class AbstractQueue<E> extends AbstractCollection<E> {
  protected static override readonly "~name": string = "java.util.AbstractQueue";

  static {
    Queue.mark(this);
  }

  abstract offer(element: E): boolean;
  abstract poll(): E | null;
  abstract peek(): E | null;

  override add(element: E): boolean {
    if (!this.offer(element)) throw new IllegalStateException("Queue full");
    return true;
  }

  override remove(): E;
  override remove(element: Reference | null): boolean;
  override remove(element?: Reference | null): E | boolean {
    return element === undefined ? (this.poll() ?? noSuchElement()) : super.remove(element);
  }

  element(): E {
    return this.peek() ?? noSuchElement();
  }

  override clear(): void {
    while (this.poll() !== null);
  }

  override addAll(elements: Collection<E>): boolean {
    if (elements === this) throw new IllegalArgumentException();
    return super.addAll(elements);
  }
}

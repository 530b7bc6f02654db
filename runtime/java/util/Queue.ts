import { declareEntries } from "../../conversion/entries";
import type { Reference } from "../../primitives";
import { Collection, SequencedCollection } from "./Collection";
import type { Iterator } from "./Iterator";
import { reversedDeque } from "./reversed/ReversedDeque";

/** Elements that wait their turn. */
export abstract class Queue<out E> extends Collection<E> {
  protected static override readonly "~name": string = "java.util.Queue";

  static {
    declareEntries(this, { remove: ["removeOne", "removeHead"] });
  }

  abstract offer(element: E): boolean;
  /** @javaName remove */
  abstract removeHead(): E;
  abstract poll(): E | null;
  abstract element(): E;
  abstract peek(): E | null;

  /** @entry */
  override remove(): E;
  override remove(element: Reference | null): boolean;
  override remove(element?: Reference | null): E | boolean {
    return element === undefined ? this.removeHead() : this.removeOne(element);
  }
}

/** A queue that is open at both ends. */
export abstract class Deque<out E> extends Queue<E> {
  protected static override readonly "~name": string = "java.util.Deque";

  static {
    SequencedCollection.mark(this);
  }

  abstract addFirst(element: E): void;
  abstract addLast(element: E): void;
  abstract offerFirst(element: E): boolean;
  abstract offerLast(element: E): boolean;
  abstract removeFirst(): E;
  abstract removeLast(): E;
  abstract pollFirst(): E | null;
  abstract pollLast(): E | null;
  abstract getFirst(): E;
  abstract getLast(): E;
  abstract peekFirst(): E | null;
  abstract peekLast(): E | null;
  abstract removeFirstOccurrence(element: Reference | null): boolean;
  abstract removeLastOccurrence(element: Reference | null): boolean;
  abstract push(element: E): void;
  abstract pop(): E;
  abstract descendingIterator(): Iterator<E>;

  reversed(): Deque<E> {
    return reversedDeque(this);
  }
}

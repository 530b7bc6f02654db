import type { Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import type { Collection } from "../Collection";
import type { Iterator } from "../Iterator";
import { Deque } from "../Queue";
import type { Spliterator } from "../Spliterator";
import { ORDERED, SIZED, SUBSIZED } from "../spliterators/characteristics";
import { collectionSpliterator } from "../spliterators/IteratorSpliterator";
import { ReversedCollection } from "./ReversedCollection";

export class ReversedDeque<E> extends ReversedCollection<E, Deque<E>> {
  protected static override readonly "~name": string = "java.util.ReverseOrderDequeView";

  addFirst(element: E): void {
    this.base.addLast(element);
  }

  addLast(element: E): void {
    this.base.addFirst(element);
  }

  offerFirst(element: E): boolean {
    return this.base.offerLast(element);
  }

  offerLast(element: E): boolean {
    return this.base.offerFirst(element);
  }

  removeFirst(): E {
    return this.base.removeLast();
  }

  removeLast(): E {
    return this.base.removeFirst();
  }

  pollFirst(): E | null {
    return this.base.pollLast();
  }

  pollLast(): E | null {
    return this.base.pollFirst();
  }

  getFirst(): E {
    return this.base.getLast();
  }

  getLast(): E {
    return this.base.getFirst();
  }

  peekFirst(): E | null {
    return this.base.peekLast();
  }

  peekLast(): E | null {
    return this.base.peekFirst();
  }

  removeFirstOccurrence(element: Reference | null): boolean {
    return this.base.removeLastOccurrence(element);
  }

  removeLastOccurrence(element: Reference | null): boolean {
    return this.base.removeFirstOccurrence(element);
  }

  override iterator(): Iterator<E> {
    return this.base.descendingIterator();
  }

  descendingIterator(): Iterator<E> {
    return this.base.iterator();
  }

  offer(element: E): boolean {
    return this.base.offerFirst(element);
  }

  push(element: E): void {
    this.base.addLast(element);
  }

  removeHead(): E {
    return this.base.removeLast();
  }

  pop(): E {
    return this.base.removeLast();
  }

  poll(): E | null {
    return this.base.pollLast();
  }

  element(): E {
    return this.base.getLast();
  }

  peek(): E | null {
    return this.base.peekLast();
  }

  override addOne(element: E): boolean {
    this.base.addFirst(element);
    return true;
  }

  override addAllOf(elements: Collection<E>): boolean {
    let hasChanged = false;
    for (const element of nonNull(elements)) hasChanged = this.addOne(element);
    return hasChanged;
  }

  override spliterator(): Spliterator<E> {
    return collectionSpliterator(this, ORDERED | SIZED | SUBSIZED);
  }

  reversed(): Deque<E> {
    return this.base;
  }
}

export interface ReversedDeque<E> {
  remove(): E;
  remove(element: Reference | null): boolean;
}

let isMarked = false;

export function reversedDeque<E>(deque: Deque<E>): Deque<E> {
  if (!isMarked) Deque.mark(ReversedDeque);
  isMarked = true;
  return new ReversedDeque(deque);
}

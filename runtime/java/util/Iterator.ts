import { asFunction } from "../../conversion/asFunction";
import { JavaInterface } from "../../conversion/interfaces";
import type { int } from "../../primitives";
import { UnsupportedOperationException } from "../lang/exceptions";
import { JavaObject } from "../lang/Object";
import type { ConsumerLike } from "./function/like";

/** A pass over elements, one at a time. */
export abstract class Iterator<out E> extends JavaInterface {
  protected static override readonly "~name": string = "java.util.Iterator";

  abstract hasNext(): boolean;
  abstract next(): E;

  remove(): void {
    throw new UnsupportedOperationException("remove");
  }

  forEachRemaining(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    while (this.hasNext()) accept(this.next());
  }
}

/** An iterator that goes both ways through a list, and can change it. */
export abstract class ListIterator<out E> extends Iterator<E> {
  protected static override readonly "~name": string = "java.util.ListIterator";

  abstract hasPrevious(): boolean;
  abstract previous(): E;
  abstract nextIndex(): int;
  abstract previousIndex(): int;
  abstract set(element: E): void;
  abstract add(element: E): void;
}

/** The base of the runtime's own iterators. */
export abstract class BaseIterator<E> extends JavaObject {
  static {
    Iterator.mark(this);
  }

  abstract next(): E;
}
export interface BaseIterator<E> extends Iterator<E> {}

/** The base of the runtime's own list iterators. */
export abstract class BaseListIterator<E> extends JavaObject {
  static {
    ListIterator.mark(this);
  }

  abstract next(): E;
}
export interface BaseListIterator<E> extends ListIterator<E> {}

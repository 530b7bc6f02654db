import type { int, Reference } from "../../primitives";
import { EmptyStackException } from "./exceptions";
import { Vector } from "./Vector";

/** A vector whose last element is its top. */
export class Stack<E> extends Vector<E> {
  protected static override readonly "~name": string = "java.util.Stack";

  constructor() {
    super();
  }

  push(element: E): E {
    this.addElement(element);
    return element;
  }

  pop(): E {
    const top = this.peek();
    this.removeElementAt(this.size() - 1);
    return top;
  }

  peek(): E {
    if (this.size() === 0) throw new EmptyStackException();
    return this.elementAt(this.size() - 1);
  }

  empty(): boolean {
    return this.size() === 0;
  }

  /** The distance from the top, where the top itself is 1; or else -1. */
  search(element: Reference | null): int {
    const index = this.lastIndexOfElement(element);
    return index < 0 ? -1 : this.size() - index;
  }
}

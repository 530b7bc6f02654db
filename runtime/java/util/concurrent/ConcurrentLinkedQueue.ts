import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { AbstractQueue } from "../AbstractQueue";
import type { Collection } from "../Collection";
import type { Iterator } from "../Iterator";
import { addLinkedMethods } from "./LinkedCollection";
import { ConcurrentLinks } from "./ConcurrentLinks";

/** A queue without nulls, whose iterators go on when it changes. */
export class ConcurrentLinkedQueue<E> extends AbstractQueue<E> {
  protected static override readonly "~name": string = "java.util.concurrent.ConcurrentLinkedQueue";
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

  offer(element: E): boolean {
    this["~links"].insertBefore(this["~links"].end, nonNull(element));
    return true;
  }

  poll(): E | null {
    return this["~links"].take(this["~links"].end.next);
  }

  override isEmpty(): boolean {
    return this["~links"].size === 0;
  }

  override removeOne(element: Reference | null): boolean {
    return this["~links"].take(this["~links"].search(element, "next")[0]) !== null;
  }

  override clear(): void {
    while (this["~links"].take(this["~links"].end.next) !== null);
  }

  peek(): E | null {
    return this["~links"].end.next.element;
  }
}
export interface ConcurrentLinkedQueue<E> {
  size(): int;
  iterator(): Iterator<E>;
}

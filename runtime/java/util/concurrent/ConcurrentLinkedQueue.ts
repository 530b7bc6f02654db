import type { int } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { AbstractQueue } from "../AbstractQueue";
import type { Collection } from "../Collection";
import type { Iterator } from "../Iterator";
import { LinkedCollection } from "./LinkedCollection";
import { ConcurrentLinks } from "./ConcurrentLinks";

/** A queue without nulls, whose iterators go on when it changes. */
export class ConcurrentLinkedQueue<E> extends AbstractQueue<E> {
  protected static override readonly "~name": string = "java.util.concurrent.ConcurrentLinkedQueue";
  protected static readonly "~serializable": boolean = true;

  static {
    LinkedCollection.mark(this);
  }

  private readonly "~links" = new ConcurrentLinks<E>();

  constructor();
  constructor(elements: Collection<E>);
  constructor(elements?: Collection<E>) {
    super();
    if (elements !== undefined) this["~links"].addAll(elements, this);
  }

  override addAll(elements: Collection<E>): boolean {
    return this["~links"].addAll(elements, this);
  }

  offer(element: E): boolean {
    this["~links"].insertBefore(this["~links"].end, nonNull(element));
    return true;
  }

  poll(): E | null {
    return this["~links"].take(this["~links"].end.next);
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

import type { int } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { AbstractQueue } from "../AbstractQueue";
import type { Collection } from "../Collection";
import type { Iterator } from "../Iterator";
import { OnRing } from "./OnRing";
import { TolerantRing } from "./TolerantRing";

/** A queue without nulls, whose iterators go on when it changes. */
export class ConcurrentLinkedQueue<E> extends AbstractQueue<E> {
  protected static override readonly "~name": string = "java.util.concurrent.ConcurrentLinkedQueue";
  protected static readonly "~serializable": boolean = true;

  static {
    OnRing.mark(this);
  }

  private readonly "~ring" = new TolerantRing<E>();

  constructor();
  constructor(elements: Collection<E>);
  constructor(elements?: Collection<E>) {
    super();
    if (elements !== undefined) this["~ring"].addAll(elements, this);
  }

  override addAll(elements: Collection<E>): boolean {
    return this["~ring"].addAll(elements, this);
  }

  offer(element: E): boolean {
    this["~ring"].insertBefore(this["~ring"].end, nonNull(element));
    return true;
  }

  poll(): E | null {
    return this["~ring"].take(this["~ring"].end.next);
  }

  override clear(): void {
    while (this["~ring"].take(this["~ring"].end.next) !== null);
  }

  peek(): E | null {
    return this["~ring"].end.next.element;
  }
}
export interface ConcurrentLinkedQueue<E> {
  size(): int;
  iterator(): Iterator<E>;
}

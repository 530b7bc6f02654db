import type { int } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { AbstractQueue } from "../AbstractQueue";
import type { Collection } from "../Collection";
import type { Iterator } from "../Iterator";
import type { Spliterator } from "../Spliterator";
import { TolerantRing } from "./TolerantRing";

/** A queue without nulls, whose iterators go on when it changes. */
export class ConcurrentLinkedQueue<E> extends AbstractQueue<E> {
  protected static override readonly "~name": string = "java.util.concurrent.ConcurrentLinkedQueue";
  protected static readonly "~serializable": boolean = true;

  private readonly "~ring" = new TolerantRing<E>();

  constructor();
  constructor(elements: Collection<E>);
  constructor(elements?: Collection<E>) {
    super();
    if (elements !== undefined) this["~ring"].addAll(elements, this);
  }

  override size(): int {
    return this["~ring"].size;
  }

  override addAll(elements: Collection<E>): boolean {
    return this["~ring"].addAll(elements, this);
  }

  override iterator(): Iterator<E> {
    return this["~ring"].iterator("next");
  }

  override spliterator(): Spliterator<E> {
    return this["~ring"].spliterator();
  }

  offer(element: E): boolean {
    this["~ring"].insertBefore(this["~ring"].end, nonNull(element));
    return true;
  }

  poll(): E | null {
    return this["~ring"].take(this["~ring"].end.next);
  }

  peek(): E | null {
    return this["~ring"].end.next.element;
  }
}

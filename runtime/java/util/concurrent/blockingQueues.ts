import type { int, long, Reference } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { block, busyWait, checkInterrupt } from "../../lang/threads/scheduler";
import { AbstractQueue } from "../AbstractQueue";
import type { Collection } from "../Collection";
import type { Iterator } from "../Iterator";
import { Queue } from "../Queue";
import { ConcurrentLinks } from "./ConcurrentLinks";
import { addLinkedMethods } from "./LinkedCollection";
import { inMilliseconds, type TimeUnit } from "./TimeUnit";

/** A queue on which a thread can wait for an element, or for room. */
export abstract class BlockingQueue<E> extends Queue<E> {
  protected static override readonly "~name": string = "java.util.concurrent.BlockingQueue";

  abstract put(element: E): void;
  abstract take(): E;
  /** @javaName offer */
  abstract offerWithin(element: E, time: long, unit: TimeUnit | null): boolean;
  /** @javaName poll */
  abstract pollWithin(time: long, unit: TimeUnit | null): E | null;
  abstract remainingCapacity(): int;
  abstract drainTo(target: Collection<E> | null): int;
  /** @javaName drainTo */
  abstract drainAtMost(target: Collection<E> | null, limit: int): int;
}

abstract class BoundedQueue<E> extends AbstractQueue<E> {
  protected static readonly "~serializable": boolean = true;

  static {
    BlockingQueue.mark(this);
    addLinkedMethods(this);
  }

  private readonly "~links" = new ConcurrentLinks<E>();
  readonly #capacity: int;

  protected constructor(capacity: int) {
    super();
    if (capacity <= 0) throw new IllegalArgumentException();
    this.#capacity = capacity;
  }

  offer(element: E): boolean {
    nonNull(element);
    if (!this.#hasRoom()) busyWait();
    return this.#add(element, 0, false);
  }

  put(element: E): void {
    this.#add(nonNull(element), Infinity, true);
  }

  /** @javaName offer */
  offerWithin(element: E, time: long, unit: TimeUnit | null): boolean {
    return this.#add(nonNull(element), inMilliseconds(time, unit), true);
  }

  poll(): E | null {
    if (this["~links"].size === 0) busyWait();
    return this.#removeFirst();
  }

  take(): E {
    return this.#take(Infinity)!;
  }

  /** @javaName poll */
  pollWithin(time: long, unit: TimeUnit | null): E | null {
    return this.#take(inMilliseconds(time, unit));
  }

  peek(): E | null {
    return this["~links"].end.next.element;
  }

  remainingCapacity(): int {
    return this.#capacity - this["~links"].size;
  }

  override addAllOf(elements: Collection<E>): boolean {
    return super.addAllOf(elements);
  }

  override removeOne(element: Reference | null): boolean {
    return this["~links"].take(this["~links"].search(element, "next")[0]) !== null;
  }

  override clear(): void {
    while (this.#removeFirst() !== null);
  }

  drainTo(target: Collection<E> | null): int {
    return this.drainAtMost(target, 0x7fffffff);
  }

  /** @javaName drainTo */
  drainAtMost(target: Collection<E> | null, limit: int): int {
    if (nonNull(target) === (this as object)) throw new IllegalArgumentException();
    let count = 0;
    for (; count < limit && this["~links"].size > 0; count++) {
      target!.addOne(this["~links"].end.next.element!);
      this.#removeFirst();
    }
    return count;
  }

  #hasRoom(): boolean {
    return this["~links"].size < this.#capacity;
  }

  #add(element: E, milliseconds: number, mayWait: boolean): boolean {
    if (mayWait) checkInterrupt();
    if (!(mayWait ? block("BlockingQueue.put", () => this.#hasRoom(), { milliseconds }) : this.#hasRoom()))
      return false;
    this["~links"].insertBefore(this["~links"].end, element);
    return true;
  }

  #take(milliseconds: number): E | null {
    checkInterrupt();
    block("BlockingQueue.take", () => this["~links"].size > 0, { milliseconds });
    return this.#removeFirst();
  }

  #removeFirst(): E | null {
    return this["~links"].take(this["~links"].end.next);
  }
}

export class LinkedBlockingQueue<E> extends BoundedQueue<E> {
  protected static override readonly "~name": string = "java.util.concurrent.LinkedBlockingQueue";

  constructor();
  constructor(capacity: int);
  constructor(elements: Collection<E>);
  constructor(first: int | Collection<E> = 0x7fffffff) {
    super(typeof first === "number" ? first : 0x7fffffff);
    if (typeof first !== "number") for (const element of nonNull(first)) super.offer(element);
  }
}
export interface LinkedBlockingQueue<E> {
  size(): int;
  iterator(): Iterator<E>;
}

export class ArrayBlockingQueue<E> extends BoundedQueue<E> {
  protected static override readonly "~name": string = "java.util.concurrent.ArrayBlockingQueue";

  constructor(capacity: int);
  constructor(capacity: int, isFair: boolean);
  constructor(capacity: int) {
    super(capacity);
  }
}
export interface ArrayBlockingQueue<E> {
  size(): int;
  iterator(): Iterator<E>;
}

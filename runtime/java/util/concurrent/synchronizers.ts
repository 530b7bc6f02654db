import type { int, long } from "../../../primitives";
import { Error as JavaError } from "../../lang/errors";
import { IllegalArgumentException } from "../../lang/exceptions";
import { JavaObject } from "../../lang/Object";
import { block, busyWait, checkInterrupt } from "../../lang/threads/scheduler";
import { inMilliseconds, type TimeUnit } from "./TimeUnit";

export class CountDownLatch extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.CountDownLatch";

  #count: int;

  constructor(count: int) {
    super();
    if (count < 0) throw new IllegalArgumentException("count < 0");
    this.#count = count;
  }

  await(): void {
    this.#await(Infinity);
  }

  /** @javaName await */
  awaitFor(time: long, unit: TimeUnit | null): boolean {
    return this.#await(inMilliseconds(time, unit));
  }

  #await(milliseconds: number): boolean {
    checkInterrupt();
    return block("CountDownLatch.await", () => this.#count === 0, { milliseconds });
  }

  countDown(): void {
    if (this.#count > 0) this.#count--;
  }

  getCount(): long {
    busyWait();
    return BigInt(this.#count);
  }

  override toString(): string {
    return `${super.toString()}[Count = ${this.#count}]`;
  }
}

function checked(permits: int): int {
  if (permits < 0) throw new IllegalArgumentException();
  return permits;
}

export class Semaphore extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.Semaphore";
  protected static readonly "~serializable": boolean = true;

  #permits: int;
  readonly #isFair: boolean;

  constructor(permits: int);
  constructor(permits: int, isFair: boolean);
  constructor(permits: int, isFair = false) {
    super();
    this.#permits = permits;
    this.#isFair = isFair;
  }

  acquire(): void {
    this.#acquire(1, Infinity, true);
  }

  /** @javaName acquire */
  acquireMany(permits: int): void {
    this.#acquire(checked(permits), Infinity, true);
  }

  acquireUninterruptibly(): void {
    this.#acquire(1, Infinity, false);
  }

  tryAcquire(): boolean {
    return this.#acquire(1, 0, false);
  }

  /** @javaName tryAcquire */
  tryAcquireMany(permits: int): boolean {
    return this.#acquire(checked(permits), 0, false);
  }

  /** @javaName tryAcquire */
  tryAcquireFor(time: long, unit: TimeUnit | null): boolean {
    return this.#acquire(1, inMilliseconds(time, unit), true);
  }

  /** @javaName tryAcquire */
  tryAcquireManyFor(permits: int, time: long, unit: TimeUnit | null): boolean {
    return this.#acquire(checked(permits), inMilliseconds(time, unit), true);
  }

  release(): void {
    this.#release(1);
  }

  /** @javaName release */
  releaseMany(permits: int): void {
    this.#release(checked(permits));
  }

  availablePermits(): int {
    busyWait();
    return this.#permits;
  }

  drainPermits(): int {
    const permits = this.#permits;
    this.#permits = 0;
    return permits;
  }

  isFair(): boolean {
    return this.#isFair;
  }

  override toString(): string {
    return `${super.toString()}[Permits = ${this.#permits}]`;
  }

  #acquire(permits: int, milliseconds: number, isInterruptible: boolean): boolean {
    if (isInterruptible) checkInterrupt();
    if (!block("Semaphore.acquire", () => this.#permits >= permits, { milliseconds, isInterruptible })) return false;
    this.#permits -= permits;
    return true;
  }

  #release(permits: int): void {
    if (this.#permits + permits > 0x7fffffff) throw new JavaError("Maximum permit count exceeded");
    this.#permits += permits;
  }
}

import type { int } from "../../../../primitives";
import { IllegalMonitorStateException, UnsupportedOperationException } from "../../../lang/exceptions";
import { nonNull } from "../../../lang/nonNull";
import { JavaObject } from "../../../lang/Object";
import { Thread } from "../../../lang/Thread";
import { ArrayList } from "../../ArrayList";
import type { Collection } from "../../Collection";
import { CountedLock, waitersOf } from "./CountedLock";
import { type Condition, ReadWriteLock } from "./interfaces";

class SharedLock extends CountedLock {
  protected static override readonly "~name": string = "java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock";

  override unlock(): void {
    if (this["~holds"] === 0)
      throw new IllegalMonitorStateException("attempt to unlock read lock, not locked by current thread");
    super.unlock();
  }

  override newCondition(): Condition {
    throw new UnsupportedOperationException();
  }

  override toString(): string {
    return `${super.toString()}[Read locks = ${this["~holds"]}]`;
  }
}

class ExclusiveLock extends CountedLock {
  protected static override readonly "~name": string = "java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock";

  readonly #shared: SharedLock;

  constructor(shared: SharedLock) {
    super();
    this.#shared = shared;
  }

  isHeldByCurrentThread(): boolean {
    return this["~holds"] > 0;
  }

  getHoldCount(): int {
    return this["~holds"];
  }

  override toString(): string {
    return this["~describe"]();
  }

  /** A reader cannot become a writer. */
  protected override "~isFree"(): boolean {
    return this["~holds"] > 0 || this.#shared["~holds"] === 0;
  }
}

export class ReentrantReadWriteLock extends JavaObject implements ReadWriteLock {
  protected static override readonly "~name": string = "java.util.concurrent.locks.ReentrantReadWriteLock";
  protected static readonly "~serializable": boolean = true;
  static readonly ReadLock: typeof SharedLock = SharedLock;
  static readonly WriteLock: typeof ExclusiveLock = ExclusiveLock;

  static {
    ReadWriteLock.mark(this);
  }

  readonly #isFair: boolean;
  readonly #read = new SharedLock();
  readonly #write = new ExclusiveLock(this.#read);

  constructor();
  constructor(isFair: boolean);
  constructor(isFair = false) {
    super();
    this.#isFair = isFair;
  }

  isFair(): boolean {
    return this.#isFair;
  }

  hasQueuedThreads(): boolean {
    return false;
  }

  getQueueLength(): int {
    return 0;
  }

  hasQueuedThread(thread: Thread | null): boolean {
    nonNull(thread);
    return false;
  }

  hasWaiters(condition: Condition | null): boolean {
    return waitersOf(this.#write, condition).size() > 0;
  }

  getWaitQueueLength(condition: Condition | null): int {
    return waitersOf(this.#write, condition).size();
  }

  protected getWaitingThreads(condition: Condition | null): Collection<Thread> {
    return waitersOf(this.#write, condition);
  }

  protected getOwner(): Thread | null {
    return this.#write["~holds"] > 0 ? Thread.currentThread() : null;
  }

  protected getQueuedThreads(): Collection<Thread> {
    return new ArrayList<Thread>();
  }

  protected getQueuedReaderThreads(): Collection<Thread> {
    return new ArrayList<Thread>();
  }

  protected getQueuedWriterThreads(): Collection<Thread> {
    return new ArrayList<Thread>();
  }

  readLock(): SharedLock {
    return this.#read;
  }

  writeLock(): ExclusiveLock {
    return this.#write;
  }

  getReadLockCount(): int {
    return this.#read["~holds"];
  }

  getReadHoldCount(): int {
    return this.#read["~holds"];
  }

  getWriteHoldCount(): int {
    return this.#write["~holds"];
  }

  isWriteLocked(): boolean {
    return this.#write["~holds"] > 0;
  }

  isWriteLockedByCurrentThread(): boolean {
    return this.#write["~holds"] > 0;
  }

  override toString(): string {
    return `${super.toString()}[Write locks = ${this.#write["~holds"]}, Read locks = ${this.#read["~holds"]}]`;
  }
}

export declare namespace ReentrantReadWriteLock {
  type ReadLock = SharedLock;
  type WriteLock = ExclusiveLock;
}

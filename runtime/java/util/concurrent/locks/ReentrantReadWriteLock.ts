import type { int } from "../../../../primitives";
import { IllegalMonitorStateException, UnsupportedOperationException } from "../../../lang/exceptions";
import { nonNull } from "../../../lang/nonNull";
import { JavaObject } from "../../../lang/Object";
import type { Thread } from "../../../lang/Thread";
import type { ThreadState } from "../../../lang/threads/current";
import type { Collection } from "../../Collection";
import { CountedLock, listOf, ownerOf, waitersOf } from "./CountedLock";
import { type Condition, ReadWriteLock } from "./interfaces";

class SharedLock extends CountedLock {
  protected static override readonly "~name": string = "java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock";

  "~writer"!: CountedLock;

  override "~isFree"(state: ThreadState): boolean {
    return this["~writer"]["~holds"].isFreeFor(state);
  }

  override unlock(): void {
    if (this["~holds"].own === 0)
      throw new IllegalMonitorStateException("attempt to unlock read lock, not locked by current thread");
    super.unlock();
  }

  override newCondition(): Condition {
    throw new UnsupportedOperationException();
  }

  override toString(): string {
    return `${super.toString()}[Read locks = ${this["~holds"].total}]`;
  }
}

class ExclusiveLock extends CountedLock {
  protected static override readonly "~name": string = "java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock";

  readonly #shared: SharedLock;

  constructor(shared: SharedLock) {
    super();
    this.#shared = shared;
    shared["~writer"] = this;
  }

  isHeldByCurrentThread(): boolean {
    return this["~holds"].own > 0;
  }

  getHoldCount(): int {
    return this["~holds"].own;
  }

  override toString(): string {
    return this["~describe"]();
  }

  /** A reader cannot become a writer. */
  override "~isFree"(state: ThreadState): boolean {
    const { owner } = this["~holds"];
    return owner ? owner === state : this.#shared["~holds"].total === 0;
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

  #queued(): Thread[] {
    return [...this.#write["~queued"], ...this.#read["~queued"]];
  }

  hasQueuedThreads(): boolean {
    return this.#queued().length > 0;
  }

  getQueueLength(): int {
    return this.#queued().length;
  }

  hasQueuedThread(thread: Thread | null): boolean {
    return this.#queued().includes(nonNull(thread));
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
    return ownerOf(this.#write);
  }

  protected getQueuedThreads(): Collection<Thread> {
    return listOf(this.#queued());
  }

  protected getQueuedReaderThreads(): Collection<Thread> {
    return listOf(this.#read["~queued"]);
  }

  protected getQueuedWriterThreads(): Collection<Thread> {
    return listOf(this.#write["~queued"]);
  }

  readLock(): SharedLock {
    return this.#read;
  }

  writeLock(): ExclusiveLock {
    return this.#write;
  }

  getReadLockCount(): int {
    return this.#read["~holds"].total;
  }

  getReadHoldCount(): int {
    return this.#read["~holds"].own;
  }

  getWriteHoldCount(): int {
    return this.#write["~holds"].own;
  }

  isWriteLocked(): boolean {
    return this.#write["~holds"].total > 0;
  }

  isWriteLockedByCurrentThread(): boolean {
    return this.#write["~holds"].own > 0;
  }

  override toString(): string {
    return `${super.toString()}[Write locks = ${this.#write["~holds"].total}, Read locks = ${this.#read["~holds"].total}]`;
  }
}

export declare namespace ReentrantReadWriteLock {
  type ReadLock = SharedLock;
  type WriteLock = ExclusiveLock;
}

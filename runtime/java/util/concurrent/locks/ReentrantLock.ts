import type { int } from "../../../../primitives";
import { nonNull } from "../../../lang/nonNull";
import type { Thread } from "../../../lang/Thread";
import type { Collection } from "../../Collection";
import { CountedLock, listOf, ownerOf, waitersOf } from "./CountedLock";
import type { Condition } from "./interfaces";

export class ReentrantLock extends CountedLock {
  protected static override readonly "~name": string = "java.util.concurrent.locks.ReentrantLock";

  readonly #isFair: boolean;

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
    return [...this["~queued"]];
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
    return waitersOf(this, condition).size() > 0;
  }

  getWaitQueueLength(condition: Condition | null): int {
    return waitersOf(this, condition).size();
  }

  protected getWaitingThreads(condition: Condition | null): Collection<Thread> {
    return waitersOf(this, condition);
  }

  protected getOwner(): Thread | null {
    return ownerOf(this);
  }

  protected getQueuedThreads(): Collection<Thread> {
    return listOf(this.#queued());
  }

  getHoldCount(): int {
    return this["~holds"].own;
  }

  isHeldByCurrentThread(): boolean {
    return this["~holds"].own > 0;
  }

  isLocked(): boolean {
    return this["~holds"].total > 0;
  }

  override toString(): string {
    return this["~describe"]();
  }
}

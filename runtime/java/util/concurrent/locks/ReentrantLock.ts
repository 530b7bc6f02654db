import type { int } from "../../../../primitives";
import { nonNull } from "../../../lang/nonNull";
import { Thread } from "../../../lang/Thread";
import { ArrayList } from "../../ArrayList";
import type { Collection } from "../../Collection";
import { CountedLock, waitersOf } from "./CountedLock";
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
    return waitersOf(this, condition).size() > 0;
  }

  getWaitQueueLength(condition: Condition | null): int {
    return waitersOf(this, condition).size();
  }

  protected getWaitingThreads(condition: Condition | null): Collection<Thread> {
    return waitersOf(this, condition);
  }

  protected getOwner(): Thread | null {
    return this["~holds"] > 0 ? Thread.currentThread() : null;
  }

  protected getQueuedThreads(): Collection<Thread> {
    return new ArrayList<Thread>();
  }

  getHoldCount(): int {
    return this["~holds"];
  }

  isHeldByCurrentThread(): boolean {
    return this["~holds"] > 0;
  }

  isLocked(): boolean {
    return this["~holds"] > 0;
  }

  override toString(): string {
    return this["~describe"]();
  }
}

import type { int } from "../../../../primitives";
import { CountedLock } from "./CountedLock";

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

import { current, type ThreadState } from "./current";
import { block } from "./scheduler";

/** How often each thread holds a monitor or a lock. */
export class Holds {
  readonly #counts = new Map<ThreadState, number>();
  total = 0;

  /** Those of the current thread. */
  get own(): number {
    return this.#counts.get(current) ?? 0;
  }

  get owner(): ThreadState | undefined {
    return this.#counts.keys().next().value;
  }

  isFreeFor(state: ThreadState): boolean {
    return this.total === 0 || this.#counts.has(state);
  }

  add(count: number): void {
    const own = this.own + count;
    if (own === 0) this.#counts.delete(current);
    else this.#counts.set(current, own);
    this.total += count;
    current.holds += count;
    if (current.holds === 0) current.sleptAlone = 0;
  }
}

/** JLS 17.2: the threads that wait on a monitor or a condition. */
export class WaitSet {
  readonly states = new Set<ThreadState>();

  wakeOne(): void {
    for (const state of this.states) return void this.states.delete(state);
  }

  /** Gives up the current thread's holds meanwhile. False if the time is up first. */
  wait(operation: string, holds: Holds, milliseconds: number, isInterruptible: boolean): boolean {
    const [state, count] = [current, holds.own];
    holds.add(-count);
    this.states.add(state);
    try {
      return block(operation, () => !this.states.has(state), { milliseconds, isInterruptible });
    } finally {
      this.states.delete(state);
      // Even when the wait fails: the `unlock` of a `finally` would otherwise hide that behind an exception of its own.
      const isFree = holds.total === 0;
      holds.add(count);
      if (!isFree) block(operation, () => holds.total === count, { isInterruptible: false });
    }
  }
}

import { adaptSubclass } from "../../../../conversion/entries";
import type { long } from "../../../../primitives";
import { IllegalArgumentException, IllegalMonitorStateException } from "../../../lang/exceptions";
import { nonNull } from "../../../lang/nonNull";
import { JavaObject } from "../../../lang/Object";
import { Thread } from "../../../lang/Thread";
import { current, nameOf, type ThreadState } from "../../../lang/threads/current";
import { Holds, WaitSet } from "../../../lang/threads/Holds";
import { block, busyWait, checkInterrupt } from "../../../lang/threads/scheduler";
import { ArrayList } from "../../ArrayList";
import type { Collection } from "../../Collection";
import { inMilliseconds, type TimeUnit } from "../TimeUnit";
import { Condition, Lock } from "./interfaces";

/** A lock that counts each thread's holds. */
export abstract class CountedLock extends JavaObject {
  protected static readonly "~serializable": boolean = true;

  static {
    Lock.mark(this);
  }

  readonly "~holds": Holds = new Holds();
  readonly "~queued": Set<Thread> = new Set();

  constructor() {
    super();
    adaptSubclass(new.target);
  }

  lock(): void {
    this.#acquire(Infinity, false);
  }

  lockInterruptibly(): void {
    checkInterrupt();
    this.#acquire(Infinity, true);
  }

  tryLockNow(): boolean {
    if (!this["~isFree"](current)) busyWait();
    return this["~isFree"](current) && this.#acquire(0, false);
  }

  tryLockFor(time: long, unit: TimeUnit | null): boolean {
    const milliseconds = inMilliseconds(time, unit);
    checkInterrupt();
    return this.#acquire(milliseconds, true);
  }

  unlock(): void {
    checkHeld(this);
    this["~holds"].add(-1);
  }

  newCondition(): Condition {
    return new LockCondition(this);
  }

  "~isFree"(state: ThreadState): boolean {
    return this["~holds"].isFreeFor(state);
  }

  protected "~describe"(): string {
    const { owner } = this["~holds"];
    return super.toString() + (owner ? `[Locked by thread ${nameOf(owner)}]` : "[Unlocked]");
  }

  #acquire(milliseconds: number, isInterruptible: boolean): boolean {
    const state = current;
    if (!this["~isFree"](state)) {
      const thread = Thread.currentThread();
      this["~queued"].add(thread);
      try {
        if (!block("Lock.lock", () => this["~isFree"](state), { milliseconds, isInterruptible })) return false;
      } finally {
        this["~queued"].delete(thread);
      }
    }
    this["~holds"].add(1);
    return true;
  }
}

export interface CountedLock extends Lock {}

export function listOf(threads: Iterable<Thread>): Collection<Thread> {
  const list = new ArrayList<Thread>();
  for (const thread of threads) list.addOne(thread);
  return list;
}

export function ownerOf(lock: CountedLock): Thread | null {
  const { owner } = lock["~holds"];
  return owner ? Thread["~of"](owner) : null;
}

/** Only the holder of the condition's lock may ask. */
export function waitersOf(lock: CountedLock, condition: Condition | null): Collection<Thread> {
  const own = nonNull(condition);
  if (!(own instanceof LockCondition) || own.lock !== lock) throw new IllegalArgumentException("Not owner");
  checkHeld(lock);
  return listOf(Array.from(own.waiters.states, Thread["~of"]));
}

function checkHeld(lock: CountedLock): void {
  if (lock["~holds"].own === 0) throw new IllegalMonitorStateException();
}

class LockCondition extends JavaObject {
  protected static override readonly "~name": string =
    "java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject";

  static {
    Condition.mark(this);
  }

  readonly waiters = new WaitSet();

  constructor(readonly lock: CountedLock) {
    super();
  }

  awaitFor(time: long, unit: TimeUnit | null): boolean {
    return this.#await(inMilliseconds(time, unit), true);
  }

  awaitSignal(): void {
    this.#await(Infinity, true);
  }

  awaitUninterruptibly(): void {
    this.#await(Infinity, false);
  }

  awaitNanos(nanoseconds: long): long {
    const start = performance.now();
    if (!this.#await(Number(nanoseconds) / 1e6, true)) return 0n;
    return nanoseconds - BigInt(Math.round((performance.now() - start) * 1e6));
  }

  signal(): void {
    checkHeld(this.lock);
    this.waiters.wakeOne();
  }

  signalAll(): void {
    checkHeld(this.lock);
    this.waiters.states.clear();
  }

  #await(milliseconds: number, isInterruptible: boolean): boolean {
    if (isInterruptible) checkInterrupt();
    checkHeld(this.lock);
    return this.waiters.wait("Condition.await", this.lock["~holds"], milliseconds, isInterruptible);
  }
}

interface LockCondition extends Condition {}

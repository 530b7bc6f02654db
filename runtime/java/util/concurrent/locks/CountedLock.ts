import { adaptSubclass } from "../../../../conversion/entries";
import type { int, long } from "../../../../primitives";
import { IllegalArgumentException, IllegalMonitorStateException } from "../../../lang/exceptions";
import { nonNull } from "../../../lang/nonNull";
import { JavaObject } from "../../../lang/Object";
import { checkInterrupt, pause, type Thread, waitForEver } from "../../../lang/Thread";
import { ArrayList } from "../../ArrayList";
import type { Collection } from "../../Collection";
import type { TimeUnit } from "../TimeUnit";
import { Condition, Lock } from "./interfaces";

/** With one thread, a lock is the count of its holds. */
export abstract class CountedLock extends JavaObject {
  protected static readonly "~serializable": boolean = true;

  static {
    Lock.mark(this);
  }

  "~holds": int = 0;

  constructor() {
    super();
    adaptSubclass(new.target);
  }

  lock(): void {
    if (!this.#acquire()) waitForEver("This lock");
  }

  lockInterruptibly(): void {
    checkInterrupt();
    if (!this.#acquire()) waitForEver("This lock");
  }

  tryLockNow(): boolean {
    return this.#acquire();
  }

  tryLockFor(time: long, unit: TimeUnit | null): boolean {
    const nanoseconds = nonNull(unit).toNanos(time);
    checkInterrupt();
    if (this.#acquire()) return true;
    pause(Number(nanoseconds) / 1e6);
    return false;
  }

  unlock(): void {
    checkHeld(this);
    this["~holds"]--;
  }

  newCondition(): Condition {
    return new UnsignalledCondition(this);
  }

  protected "~isFree"(): boolean {
    return true;
  }

  protected "~describe"(): string {
    return super.toString() + (this["~holds"] > 0 ? "[Locked by thread main]" : "[Unlocked]");
  }

  #acquire(): boolean {
    if (!this["~isFree"]()) return false;
    this["~holds"]++;
    return true;
  }
}

export interface CountedLock extends Lock {}

/** There are none, but only the holder of the condition's lock may ask. */
export function waitersOf(lock: CountedLock, condition: Condition | null): Collection<Thread> {
  const isOwn = nonNull(condition) instanceof UnsignalledCondition && (condition as UnsignalledCondition).lock === lock;
  if (!isOwn) throw new IllegalArgumentException("Not owner");
  checkHeld(lock);
  return new ArrayList<Thread>();
}

function checkHeld(lock: CountedLock): void {
  if (lock["~holds"] === 0) throw new IllegalMonitorStateException();
}

/** No other thread can signal, so a wait ends only when its time is up. */
class UnsignalledCondition extends JavaObject {
  protected static override readonly "~name": string =
    "java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject";

  static {
    Condition.mark(this);
  }

  constructor(readonly lock: CountedLock) {
    super();
  }

  awaitFor(time: long, unit: TimeUnit | null): boolean {
    return this.awaitNanos(nonNull(unit).toNanos(time)) > 0;
  }

  awaitSignal(): void {
    checkInterrupt();
    this.awaitUninterruptibly();
  }

  awaitUninterruptibly(): void {
    checkHeld(this.lock);
    waitForEver("Condition.await");
  }

  awaitNanos(nanoseconds: long): long {
    checkInterrupt();
    checkHeld(this.lock);
    pause(Number(nanoseconds) / 1e6);
    return 0n;
  }

  signal(): void {
    checkHeld(this.lock);
  }

  signalAll(): void {
    checkHeld(this.lock);
  }
}

interface UnsignalledCondition extends Condition {}

import { declareEntries } from "../../../../conversion/entries";
import { JavaInterface } from "../../../../conversion/interfaces";
import type { long } from "../../../../primitives";
import type { TimeUnit } from "../TimeUnit";

export abstract class Lock extends JavaInterface {
  protected static override readonly "~name": string = "java.util.concurrent.locks.Lock";

  static {
    declareEntries(this, { tryLock: ["tryLockNow", "tryLockFor"] });
  }

  abstract lock(): void;
  abstract lockInterruptibly(): void;
  /** @javaName tryLock */
  abstract tryLockNow(): boolean;
  /** @javaName tryLock */
  abstract tryLockFor(time: long, unit: TimeUnit | null): boolean;
  abstract unlock(): void;
  abstract newCondition(): Condition;

  /** @entry */
  tryLock(): boolean;
  tryLock(time: long, unit: TimeUnit | null): boolean;
  tryLock(time?: long, unit?: TimeUnit | null): boolean {
    return time === undefined ? this.tryLockNow() : this.tryLockFor(time, unit!);
  }
}

export abstract class ReadWriteLock extends JavaInterface {
  protected static override readonly "~name": string = "java.util.concurrent.locks.ReadWriteLock";

  abstract readLock(): Lock;
  abstract writeLock(): Lock;
}

export abstract class Condition extends JavaInterface {
  protected static override readonly "~name": string = "java.util.concurrent.locks.Condition";

  static {
    declareEntries(this, { await: ["awaitSignal", "awaitFor"] });
  }

  /** @javaName await */
  abstract awaitSignal(): void;
  /** @javaName await */
  abstract awaitFor(time: long, unit: TimeUnit | null): boolean;
  abstract awaitUninterruptibly(): void;
  abstract awaitNanos(nanoseconds: long): long;
  abstract signal(): void;
  abstract signalAll(): void;

  /** @entry */
  await(): void;
  await(time: long, unit: TimeUnit | null): boolean;
  await(time?: long, unit?: TimeUnit | null): boolean | void {
    return time === undefined ? this.awaitSignal() : this.awaitFor(time, unit!);
  }
}

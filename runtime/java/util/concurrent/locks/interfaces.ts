import { JavaInterface } from "../../../../conversion/interfaces";
import type { long } from "../../../../primitives";
import type { TimeUnit } from "../TimeUnit";

export abstract class Lock extends JavaInterface {
  protected static override readonly "~name": string = "java.util.concurrent.locks.Lock";

  abstract lock(): void;
  abstract lockInterruptibly(): void;
  abstract tryLock(): boolean;
  abstract tryLock(time: long, unit: TimeUnit | null): boolean;
  abstract unlock(): void;
  abstract newCondition(): Condition;
}

export abstract class ReadWriteLock extends JavaInterface {
  protected static override readonly "~name": string = "java.util.concurrent.locks.ReadWriteLock";

  abstract readLock(): Lock;
  abstract writeLock(): Lock;
}

export abstract class Condition extends JavaInterface {
  protected static override readonly "~name": string = "java.util.concurrent.locks.Condition";

  abstract await(): void;
  abstract await(time: long, unit: TimeUnit | null): boolean;
  abstract awaitUninterruptibly(): void;
  abstract awaitNanos(nanoseconds: long): long;
  abstract signal(): void;
  abstract signalAll(): void;
}

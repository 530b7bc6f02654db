import type { int, long } from "../../primitives";
import { ClassLoader } from "./ClassLoader";
import { IllegalArgumentException, InterruptedException } from "./exceptions";
import { JavaObject } from "./Object";

/** For an operation that begins by looking for an interrupt. */
export function checkInterrupt(message: string | null = null): void {
  if (Thread.interrupted()) throw new InterruptedException(message);
}

/** Blocks for this long. A browser's main thread may not sleep, so there it spins. */
export function pause(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  } catch {
    // The loop does the waiting.
  }
  while (performance.now() < end);
}

/** Where the JVM would hang, since only another thread could end the wait. No Java `catch` takes this. */
export function waitForEver(operation: string): never {
  throw new Error(`${operation} would wait for ever: there is no other thread`);
}

/** The one thread. No other can be made. */
export class Thread extends JavaObject {
  protected static override readonly "~name": string = "java.lang.Thread";

  static #current: Thread | undefined;
  #isInterrupted = false;

  private constructor() {
    super();
  }

  static currentThread(): Thread {
    return (Thread.#current ??= new Thread());
  }

  /** Whether the thread was interrupted, which it then no longer is. */
  static interrupted(): boolean {
    const thread = Thread.currentThread();
    const was = thread.#isInterrupted;
    thread.#isInterrupted = false;
    return was;
  }

  static sleep(milliseconds: long): void;
  static sleep(milliseconds: long, nanoseconds: int): void;
  static sleep(milliseconds: long, nanoseconds: int = 0): void {
    if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative");
    if (nanoseconds < 0 || nanoseconds > 999_999)
      throw new IllegalArgumentException("nanosecond timeout value out of range");
    checkInterrupt("sleep interrupted");
    pause(Number(milliseconds) + nanoseconds / 1e6);
  }

  /** Does nothing, which Java allows. */
  static yield(): void {}

  /** Does nothing, which Java allows. */
  static onSpinWait(): void {}

  interrupt(): void {
    this.#isInterrupted = true;
  }

  isInterrupted(): boolean {
    return this.#isInterrupted;
  }

  getName(): string {
    return "main";
  }

  getId(): long {
    return 1n;
  }

  getContextClassLoader(): ClassLoader {
    return ClassLoader.getSystemClassLoader();
  }

  override toString(): string {
    return "Thread[main,5,main]";
  }
}

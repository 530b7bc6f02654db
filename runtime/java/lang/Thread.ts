import { asFunction } from "../../conversion/asFunction";
import type { int, long } from "../../primitives";
import type { Duration } from "../time/Duration";
import { ClassLoader } from "./ClassLoader";
import {
  IllegalArgumentException,
  IllegalThreadStateException,
  InterruptedException,
  NullPointerException,
} from "./exceptions";
import { nonNull } from "./nonNull";
import { JavaObject } from "./Object";
import { Runnable, type RunnableLike } from "./Runnable";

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

/** The thread that runs: `main`, or a shutdown hook. No other can be started. */
export class Thread extends JavaObject {
  protected static override readonly "~name": string = "java.lang.Thread";
  static {
    Runnable.mark(this);
  }

  static #current: Thread | undefined;
  static #count = 0n;
  static #unnamed = 0;
  readonly #task: RunnableLike | null;
  #name: string;
  #id = ++Thread.#count + 1n;
  #state: "new" | "alive" | "ended" = "new";
  #isInterrupted = false;
  #isDaemon = false;
  #loader: ClassLoader | null | undefined;

  constructor();
  constructor(task: RunnableLike | null);
  constructor(name: string | null);
  constructor(task: RunnableLike | null, name: string | null);
  constructor(first: RunnableLike | string | null = null, name?: string | null) {
    super();
    if (name === null) throw new NullPointerException("name cannot be null");
    this.#task = typeof first === "string" ? null : first;
    this.#name = typeof first === "string" ? first : (name ?? `Thread-${Thread.#unnamed++}`);
  }

  static currentThread(): Thread {
    if (Thread.#current) return Thread.#current;
    const main = new Thread("main");
    main.#id = 1n;
    main.#state = "alive";
    return (Thread.#current = main);
  }

  /** Runs this as the current thread, from start to end. */
  "~runAlone"(): void {
    const previous = Thread.currentThread();
    [Thread.#current, this.#state] = [this, "alive"];
    try {
      this.run();
    } finally {
      [Thread.#current, this.#state] = [previous, "ended"];
    }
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
  static sleep(duration: Duration | null): void;
  static sleep(milliseconds: long | Duration | null, nanoseconds: int = 0): void {
    if (typeof milliseconds !== "bigint") {
      const duration = nonNull(milliseconds);
      if (!duration.isNegative())
        Thread.sleep(duration.getSeconds() * 1000n + BigInt(duration.toMillisPart()), duration.getNano() % 1_000_000);
      return;
    }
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

  run(): void {
    if (this.#task) asFunction(this.#task, "run")();
  }

  isAlive(): boolean {
    return this.#state === "alive";
  }

  getName(): string {
    return this.#name;
  }

  setName(name: string | null): void {
    if (name === null) throw new NullPointerException("name cannot be null");
    this.#name = name;
  }

  isDaemon(): boolean {
    return this.#isDaemon;
  }

  setDaemon(isDaemon: boolean): void {
    if (this.isAlive()) throw new IllegalThreadStateException();
    this.#isDaemon = isDaemon;
  }

  getId(): long {
    return this.#id;
  }

  threadId(): long {
    return this.#id;
  }

  isVirtual(): boolean {
    return false;
  }

  getContextClassLoader(): ClassLoader | null {
    return this.#loader === undefined ? ClassLoader.getSystemClassLoader() : this.#loader;
  }

  setContextClassLoader(loader: ClassLoader | null): void {
    this.#loader = loader;
  }

  override toString(): string {
    return `Thread[${this.#name},5,${this.#state === "ended" ? "" : "main"}]`;
  }
}

import { caught } from "../../caught";
import { asFunction } from "../../conversion/asFunction";
import { JavaInterface } from "../../conversion/interfaces";
import type { int, long, Reference } from "../../primitives";
import type { Duration } from "../time/Duration";
import { ClassLoader } from "./ClassLoader";
import { IllegalArgumentException, IllegalThreadStateException, NullPointerException } from "./exceptions";
import { nonNull } from "./nonNull";
import { JavaObject } from "./Object";
import { Runnable, type RunnableLike } from "./Runnable";
import { err } from "./standardStreams";
import { current, main, newThreadState, runAs, type ThreadState } from "./threads/current";
import { holdsMonitor, millisecondsOf } from "./threads/monitors";
import { block, busyWait, finishThreads, schedule, sleep } from "./threads/scheduler";
import { Throwable } from "./Throwable";

abstract class Handler extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.Thread$UncaughtExceptionHandler";

  abstract uncaughtException(thread: Thread, failure: Throwable): void;
}

/** Once started, it waits in a queue. It runs when another thread blocks, or when `main` has ended. */
export class Thread extends JavaObject {
  protected static override readonly "~name": string = "java.lang.Thread";
  static {
    Runnable.mark(this);
  }

  static readonly MIN_PRIORITY: int = 1;
  static readonly NORM_PRIORITY: int = 5;
  static readonly MAX_PRIORITY: int = 10;
  static readonly UncaughtExceptionHandler: typeof Handler = Handler;

  static #defaultHandler: Handler | null = null;
  static #count = 0n;
  static #unnamed = 0;
  readonly #task: RunnableLike | null;
  #name: string;
  #id = ++Thread.#count + 1n;
  #state: "new" | "alive" | "ended" = "new";
  #own: ThreadState = newThreadState(this);
  #handler: Handler | null = null;
  #priority: int = 5;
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
    const parent = current.thread;
    if (parent) [this.#isDaemon, this.#priority, this.#loader] = [parent.#isDaemon, parent.#priority, parent.#loader];
    if (current.inheritable)
      this.#own.inheritable = new Map(
        Array.from(current.inheritable, ([key, value]) => [key, key["~forChild"](value)]),
      );
  }

  static currentThread(): Thread {
    return Thread["~of"](current);
  }

  static "~of"(state: ThreadState): Thread {
    if (state.thread) return state.thread;
    // `main` has no parent to inherit from.
    runAs(newThreadState(), () => (main.thread = new Thread("main")));
    const thread = main.thread!;
    [thread.#id, thread.#state, thread.#own] = [1n, "alive", main];
    return thread;
  }

  /** For a launcher: gives what `main` threw to its handler, or else calls `print`, and lets the other threads end. */
  static "~failMain"(failure: Throwable, print: () => void): void {
    const thread = Thread.currentThread();
    if (thread.#handler ?? Thread.#defaultHandler) thread.#report(failure);
    else print();
    thread.#state = "ended";
    finishThreads();
  }

  /** Runs this as the current thread, from start to end. */
  "~runAlone"(): void {
    this["~begin"]();
    this.#runToEnd();
  }

  #runToEnd(): void {
    try {
      this["~perform"](() => this.run());
    } finally {
      this["~end"]();
    }
  }

  "~begin"(): void {
    if (this.#state !== "new") throw new IllegalThreadStateException();
    this.#state = "alive";
  }

  /** Runs an action as this thread. False if it threw, which the handler has then been told. */
  "~perform"(action: () => void): boolean {
    let isNormal = true;
    runAs(this.#own, () => {
      try {
        action();
      } catch (thrown) {
        isNormal = false;
        this.#report(throwableOf(thrown));
      }
    });
    return isNormal;
  }

  "~end"(): void {
    this.#state = "ended";
    this.#own.locals = this.#own.inheritable = undefined;
  }

  /** Whether starting it would run this task and nothing else. */
  "~runsOnly"(task: RunnableLike): boolean {
    return this.#task === task && this.run === Thread.prototype.run && this.start === Thread.prototype.start;
  }

  #report(failure: Throwable): void {
    const handler = this.#handler ?? Thread.#defaultHandler;
    try {
      if (handler) return handler.uncaughtException(this, failure);
      err.printText(`Exception in thread "${this.#name}" `);
      failure.printTraceTo(err);
    } catch (thrown) {
      const name = throwableOf(thrown).getClass().getName();
      err.printText(`\nException: ${name} thrown from the UncaughtExceptionHandler in thread "${this.#name}"\n`);
    }
  }

  static getDefaultUncaughtExceptionHandler(): Handler | null {
    return Thread.#defaultHandler;
  }

  static setDefaultUncaughtExceptionHandler(handler: Handler | null): void {
    Thread.#defaultHandler = handler;
  }

  setUncaughtExceptionHandler(handler: Handler | null): void {
    this.#handler = handler;
  }

  /** Whether the thread was interrupted, which it then no longer is. */
  static interrupted(): boolean {
    busyWait();
    const was = current.isInterrupted;
    current.isInterrupted = false;
    return was;
  }

  static holdsLock(object: Reference | null): boolean {
    return holdsMonitor(object);
  }

  static sleep(milliseconds: long): void;
  static sleep(milliseconds: long, nanoseconds: int): void;
  static sleep(duration: Duration | null): void;
  static sleep(time: long | Duration | null, nanoseconds: int = 0): void {
    if (typeof time === "bigint") sleep(millisecondsOf(time, nanoseconds));
    else if (!nonNull(time).isNegative()) sleep(Number(time!["~totalNanos"]()) / 1e6);
  }

  static yield(): void {
    busyWait();
  }

  static onSpinWait(): void {
    busyWait();
  }

  start(): void {
    this["~begin"]();
    schedule({ isDaemon: this.#isDaemon, run: () => this.#runToEnd() });
  }

  join(): void;
  join(milliseconds: long): void;
  join(milliseconds: long, nanoseconds: int): void;
  join(milliseconds: long = 0n, nanoseconds: int = 0): void {
    const limit = millisecondsOf(milliseconds, nanoseconds) || Infinity;
    block("Thread.join", () => this.#state !== "alive", { milliseconds: limit });
  }

  interrupt(): void {
    this.#own.isInterrupted = true;
  }

  isInterrupted(): boolean {
    busyWait();
    return this.#own.isInterrupted;
  }

  getPriority(): int {
    return this.#priority;
  }

  setPriority(priority: int): void {
    if (priority < 1 || priority > 10) throw new IllegalArgumentException();
    if (this.#state !== "ended") this.#priority = priority;
  }

  run(): void {
    if (this.#task) asFunction(this.#task, "run")();
  }

  isAlive(): boolean {
    busyWait();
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
    if (this.#state === "alive") throw new IllegalThreadStateException();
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
    return `Thread[${this.#name},${this.#priority},${this.#state === "ended" ? "" : "main"}]`;
  }
}

export declare namespace Thread {
  type UncaughtExceptionHandler = Handler;
}

/** What a Java `catch` would take. Anything else is thrown on. */
export function throwableOf(thrown: unknown): Throwable {
  const failure = caught(thrown);
  if (failure instanceof Throwable) return failure;
  throw failure;
}

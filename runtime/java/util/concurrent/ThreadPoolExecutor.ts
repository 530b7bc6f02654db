import { asFunction } from "../../../conversion/asFunction";
import { JavaInterface } from "../../../conversion/interfaces";
import { unconverted } from "../../../conversion/unconverted";
import type { int, long } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import type { RunnableLike } from "../../lang/Runnable";
import { stringOf } from "../../lang/stringOf";
import { Thread, throwableOf } from "../../lang/Thread";
import { current } from "../../lang/threads/current";
import { block, busyWait, checkInterrupt, schedule } from "../../lang/threads/scheduler";
import type { Throwable } from "../../lang/Throwable";
import { ArrayList } from "../ArrayList";
import type { List } from "../Collection";
import type { BlockingQueue } from "./blockingQueues";
import { RejectedExecutionException } from "./exceptions";
import { AbstractExecutorService, ThreadFactory } from "./ExecutorService";
import { inMilliseconds, type TimeUnit } from "./TimeUnit";

export abstract class RejectedExecutionHandler extends JavaInterface {
  protected static override readonly "~name": string = "java.util.concurrent.RejectedExecutionHandler";

  abstract rejectedExecution(task: RunnableLike, executor: ThreadPoolExecutor): void;
}

class Abort extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.ThreadPoolExecutor$AbortPolicy";

  static {
    RejectedExecutionHandler.mark(this);
  }

  rejectedExecution(task: RunnableLike, executor: ThreadPoolExecutor): void {
    throw new RejectedExecutionException(`Task ${stringOf(task)} rejected from ${executor.toString()}`);
  }
}

class CallerRuns extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.ThreadPoolExecutor$CallerRunsPolicy";

  static {
    RejectedExecutionHandler.mark(this);
  }

  rejectedExecution(task: RunnableLike, executor: ThreadPoolExecutor): void {
    if (!executor.isShutdown()) asFunction(task, "run")();
  }
}

export class DefaultThreadFactory extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.Executors$DefaultThreadFactory";

  static {
    ThreadFactory.mark(this);
  }

  static #pools = 0;
  readonly #pool = ++DefaultThreadFactory.#pools;
  #threads = 0;

  newThread(task: RunnableLike): Thread {
    const thread = new Thread(task, `pool-${this.#pool}-thread-${++this.#threads}`);
    thread.setDaemon(false);
    thread.setPriority(Thread.NORM_PRIORITY);
    return thread;
  }
}

type Tasks = BlockingQueue<RunnableLike>;

/** Each task is a job of its own, which runs as one of the pool's threads. So an idle thread takes no stack. */
export class ThreadPoolExecutor extends AbstractExecutorService {
  protected static override readonly "~name": string = "java.util.concurrent.ThreadPoolExecutor";
  static readonly AbortPolicy: typeof Abort = Abort;
  static readonly CallerRunsPolicy: typeof CallerRuns = CallerRuns;

  readonly #core: int;
  readonly #maximum: int;
  readonly #keepAlive: number;
  readonly #queue: Tasks;
  readonly #busy = new Set<Thread>();
  /** With the time since which each has been idle. */
  readonly #idle = new Map<Thread, number>();
  #factory: ThreadFactory;
  #handler: RejectedExecutionHandler;
  #state: "running" | "shutdown" | "stopped" | "terminated" = "running";
  #coreTimesOut = false;
  #completed = 0n;

  constructor(
    core: int,
    maximum: int,
    keepAlive: long,
    unit: TimeUnit | null,
    queue: BlockingQueue<RunnableLike> | null,
  );
  constructor(
    core: int,
    maximum: int,
    keepAlive: long,
    unit: TimeUnit | null,
    queue: BlockingQueue<RunnableLike> | null,
    factory: ThreadFactory | null,
  );
  constructor(
    core: int,
    maximum: int,
    keepAlive: long,
    unit: TimeUnit | null,
    queue: BlockingQueue<RunnableLike> | null,
    handler: RejectedExecutionHandler | null,
  );
  constructor(
    core: int,
    maximum: int,
    keepAlive: long,
    unit: TimeUnit | null,
    queue: BlockingQueue<RunnableLike> | null,
    factory: ThreadFactory | null,
    handler: RejectedExecutionHandler | null,
  );
  constructor(
    core: int,
    maximum: int,
    keepAlive: long,
    unit: TimeUnit | null,
    queue: Tasks | null,
    first?: ThreadFactory | RejectedExecutionHandler | null,
    second?: RejectedExecutionHandler | null,
  ) {
    super();
    const hasFactory = second !== undefined || (!!first && "newThread" in first);
    this.#factory = hasFactory ? (first as ThreadFactory) : new DefaultThreadFactory();
    if (core < 0 || maximum <= 0 || maximum < core || keepAlive < 0) throw new IllegalArgumentException();
    const handler = hasFactory ? second : (first as RejectedExecutionHandler | null | undefined);
    nonNull(this.#factory);
    this.#handler = handler === undefined ? new Abort() : nonNull(handler);
    [this.#core, this.#maximum, this.#queue] = [core, maximum, nonNull(queue)];
    this.#keepAlive = inMilliseconds(keepAlive, unit);
  }

  execute(task: RunnableLike | null): void {
    if (!this.#accept(nonNull(task))) this.#handler.rejectedExecution(task!, this);
  }

  /** Adds a thread unless the pool has enough. Whether all of its threads are daemons. */
  "~prestart"(): boolean {
    if (this.#size() < this.#core) this.#addThread(null);
    return [...this.#busy, ...this.#idle.keys()].every((thread) => thread.isDaemon());
  }

  #accept(task: RunnableLike): boolean {
    if (this.#state !== "running") return false;
    if (this.#size() < this.#core && this.#addThread(task)) return true;
    for (const thread of this.#idle.keys()) {
      this.#idle.delete(thread);
      this.#assign(thread, task);
      return true;
    }
    if (!this.#queue.offer(task)) return this.#size() < this.#maximum && this.#addThread(task);
    if (this.#busy.size === 0) this.#addThread(null);
    return true;
  }

  /** Ends the threads that have been idle for too long. */
  #size(): int {
    const kept = this.#coreTimesOut ? 0 : this.#core;
    for (const [thread, since] of this.#idle) {
      if (this.#busy.size + this.#idle.size <= kept || performance.now() - since < this.#keepAlive) break;
      this.#idle.delete(thread);
      thread["~end"]();
    }
    return this.#busy.size + this.#idle.size;
  }

  #addThread(task: RunnableLike | null): boolean {
    const work = (): never =>
      unconverted(
        "ThreadFactory.newThread",
        "a pool's thread must be given the pool's own Runnable, and override neither `run` nor `start`",
      );
    const thread = this.#factory.newThread(work);
    if (!thread) return false;
    if (!thread["~runsOnly"](work)) work();
    thread["~begin"]();
    this.#assign(thread, task ?? this.#queue.poll());
    return true;
  }

  #assign(thread: Thread, task: RunnableLike | null): void {
    if (task) {
      this.#busy.add(thread);
      schedule({ isDaemon: thread.isDaemon(), run: () => this.#work(thread, task) });
      return;
    }
    this.#busy.delete(thread);
    if (this.#state === "running") this.#idle.set(thread, performance.now());
    else thread["~end"]();
    this.#terminateIfDone();
  }

  #work(thread: Thread, task: RunnableLike): void {
    if (thread["~perform"](() => this.#runTask(thread, task))) return this.#assign(thread, this.#queue.poll());
    this.#busy.delete(thread);
    thread["~end"]();
    if (this.#state === "running" || !this.#queue.isEmpty()) this.#addThread(null);
    this.#terminateIfDone();
  }

  #runTask(thread: Thread, task: RunnableLike): void {
    current.isInterrupted = this.#state === "stopped";
    try {
      this.beforeExecute(thread, task);
      try {
        asFunction(task, "run")();
      } catch (thrown) {
        const failure = throwableOf(thrown);
        this.afterExecute(task, failure);
        throw failure;
      }
      this.afterExecute(task, null);
    } finally {
      this.#completed++;
    }
  }

  #terminateIfDone(): void {
    if (this.#state === "running" || this.#state === "terminated" || this.#busy.size > 0) return;
    this.#state = "terminated";
    this.terminated();
  }

  #close(): void {
    for (const thread of this.#idle.keys()) thread["~end"]();
    this.#idle.clear();
    this.#terminateIfDone();
  }

  protected beforeExecute(_thread: Thread, _task: RunnableLike): void {}

  protected afterExecute(_task: RunnableLike, _failure: Throwable | null): void {}

  protected terminated(): void {}

  shutdown(): void {
    if (this.#state === "running") this.#state = "shutdown";
    this.#close();
  }

  shutdownNow(): List<RunnableLike> {
    if (this.#state !== "terminated") this.#state = "stopped";
    for (const thread of this.#busy) thread.interrupt();
    const tasks = new ArrayList<RunnableLike>();
    this.#queue.drainTo(tasks);
    this.#close();
    return tasks;
  }

  isShutdown(): boolean {
    return this.#state !== "running";
  }

  isTerminated(): boolean {
    busyWait();
    return this.#state === "terminated";
  }

  awaitTermination(time: long, unit: TimeUnit | null): boolean {
    const milliseconds = inMilliseconds(time, unit);
    if (this.#state !== "terminated") checkInterrupt();
    return block("awaitTermination", () => this.#state === "terminated", { milliseconds });
  }

  allowCoreThreadTimeOut(isAllowed: boolean): void {
    if (isAllowed && this.#keepAlive <= 0)
      throw new IllegalArgumentException("Core threads must have nonzero keep alive times");
    this.#coreTimesOut = isAllowed;
  }

  getCorePoolSize(): int {
    return this.#core;
  }

  getMaximumPoolSize(): int {
    return this.#maximum;
  }

  getPoolSize(): int {
    return this.#size();
  }

  getActiveCount(): int {
    busyWait();
    return this.#busy.size;
  }

  getCompletedTaskCount(): long {
    busyWait();
    return this.#completed;
  }

  getQueue(): BlockingQueue<RunnableLike> {
    return this.#queue;
  }

  getThreadFactory(): ThreadFactory {
    return this.#factory;
  }

  setThreadFactory(factory: ThreadFactory | null): void {
    this.#factory = nonNull(factory);
  }

  setRejectedExecutionHandler(handler: RejectedExecutionHandler | null): void {
    this.#handler = nonNull(handler);
  }

  override toString(): string {
    const state = this.#state === "running" ? "Running" : this.#state === "terminated" ? "Terminated" : "Shutting down";
    const threads = `pool size = ${this.#size()}, active threads = ${this.#busy.size}`;
    return `${super.toString()}[${state}, ${threads}, queued tasks = ${this.#queue.size()}, completed tasks = ${this.#completed}]`;
  }
}

export declare namespace ThreadPoolExecutor {
  type AbortPolicy = Abort;
  type CallerRunsPolicy = CallerRuns;
}

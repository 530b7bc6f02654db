import { asFunction } from "../../../conversion/asFunction";
import type { int, long } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import type { RunnableLike } from "../../lang/Runnable";
import { stringOf } from "../../lang/stringOf";
import { schedule } from "../../lang/threads/scheduler";
import type { List } from "../Collection";
import { LinkedBlockingQueue } from "./blockingQueues";
import { RejectedExecutionException } from "./exceptions";
import { AbstractExecutorService, ExecutorService, type ThreadFactory } from "./ExecutorService";
import { type Callable, type CallableLike, callableOf, Future, FutureTask } from "./Future";
import { ThreadPoolExecutor } from "./ThreadPoolExecutor";
import { inMilliseconds, TimeUnit } from "./TimeUnit";

export abstract class ScheduledFuture<V> extends Future<V> {
  protected static override readonly "~name": string = "java.util.concurrent.ScheduledFuture";

  abstract getDelay(unit: TimeUnit | null): long;
}

export abstract class ScheduledExecutorService extends ExecutorService {
  protected static override readonly "~name": string = "java.util.concurrent.ScheduledExecutorService";

  abstract schedule<V>(task: CallableLike<V> | null, delay: long, unit: TimeUnit | null): ScheduledFuture<V>;
  /** @javaName schedule */
  abstract scheduleRunnable(task: RunnableLike | null, delay: long, unit: TimeUnit | null): ScheduledFuture<unknown>;
  abstract scheduleAtFixedRate(
    task: RunnableLike | null,
    delay: long,
    period: long,
    unit: TimeUnit | null,
  ): ScheduledFuture<unknown>;
  abstract scheduleWithFixedDelay(
    task: RunnableLike | null,
    delay: long,
    pause: long,
    unit: TimeUnit | null,
  ): ScheduledFuture<unknown>;
}

class TimedTask<V> extends FutureTask<V> {
  protected static override readonly "~name": string =
    "java.util.concurrent.ScheduledThreadPoolExecutor$ScheduledFutureTask";

  static {
    ScheduledFuture.mark(this);
  }

  /** @param next For a task that repeats: its next time, from the last. */
  constructor(
    call: Callable<V>,
    readonly pool: ScheduledPool,
    public time: number,
    readonly next?: (time: number) => number,
  ) {
    super(call);
  }

  getDelay(unit: TimeUnit | null): long {
    return nonNull(unit).convert(BigInt(Math.round((this.time - performance.now()) * 1e6)), TimeUnit.NANOSECONDS);
  }

  override run(): void {
    if (!this.next) return super.run();
    if (!this.pool.isShutdown() && !this.runAndReset()) return;
    if (this.pool.isShutdown()) return void this.cancel(false);
    this.time = this.next(this.time);
    this.pool.enqueue(this);
  }

  protected override done(): void {
    this.pool.drop(this);
  }
}

/** Hands each task to an ordinary pool when its time has come. */
export class ScheduledPool extends AbstractExecutorService implements ScheduledExecutorService {
  protected static override readonly "~name": string = "java.util.concurrent.ScheduledThreadPoolExecutor";

  static {
    ScheduledExecutorService.mark(this);
  }

  readonly #pool: ThreadPoolExecutor;
  /** With what takes each out of the scheduler. */
  readonly #waiting = new Map<TimedTask<unknown>, () => void>();
  #isShutdown = false;

  constructor(size: int, factory: ThreadFactory | null) {
    super();
    const threads = size || 1;
    this.#pool = new ThreadPoolExecutor(
      threads,
      threads,
      0n,
      TimeUnit.SECONDS,
      new LinkedBlockingQueue<RunnableLike>(),
      factory,
    );
  }

  schedule<V>(task: CallableLike<V> | null, delay: long, unit: TimeUnit | null): ScheduledFuture<V> {
    return this.#add(asFunction(task, "call"), inMilliseconds(delay, unit));
  }

  scheduleRunnable(task: RunnableLike | null, delay: long, unit: TimeUnit | null): ScheduledFuture<unknown> {
    return this.#add(callableOf(task, null), inMilliseconds(delay, unit));
  }

  scheduleAtFixedRate(
    task: RunnableLike | null,
    delay: long,
    period: long,
    unit: TimeUnit | null,
  ): ScheduledFuture<unknown> {
    const [call, step] = [callableOf(task, null), positive(period, unit)];
    return this.#add(call, inMilliseconds(delay, unit), (time) => time + step);
  }

  scheduleWithFixedDelay(
    task: RunnableLike | null,
    delay: long,
    pause: long,
    unit: TimeUnit | null,
  ): ScheduledFuture<unknown> {
    const [call, step] = [callableOf(task, null), positive(pause, unit)];
    return this.#add(call, inMilliseconds(delay, unit), () => performance.now() + step);
  }

  execute(task: RunnableLike): void {
    this.#add(callableOf(task, null), 0);
  }

  shutdown(): void {
    this.#isShutdown = true;
    for (const task of this.#waiting.keys()) if (task.next) task.cancel(false);
    this.#closeIfDone();
  }

  shutdownNow(): List<RunnableLike> {
    this.#isShutdown = true;
    const tasks = this.#pool.shutdownNow();
    for (const task of this.#waiting.keys()) {
      tasks.addOne(task);
      this.drop(task);
    }
    return tasks;
  }

  isShutdown(): boolean {
    return this.#isShutdown;
  }

  isTerminated(): boolean {
    return this.#pool.isTerminated();
  }

  awaitTermination(time: long, unit: TimeUnit | null): boolean {
    return this.#pool.awaitTermination(time, unit);
  }

  enqueue(task: TimedTask<unknown>): void {
    const run = (): void => {
      this.#pool.execute(task);
      this.drop(task);
    };
    this.#waiting.set(task, schedule({ isDaemon: this.#pool["~prestart"](), run }, task.time - performance.now()));
  }

  drop(task: TimedTask<unknown>): void {
    this.#waiting.get(task)?.();
    this.#waiting.delete(task);
    this.#closeIfDone();
  }

  #add<V>(call: Callable<V>, delay: number, next?: (time: number) => number): TimedTask<V> {
    const task = new TimedTask(call, this, performance.now() + Math.max(delay, 0), next);
    if (this.#isShutdown)
      throw new RejectedExecutionException(`Task ${stringOf(task)} rejected from ${this.toString()}`);
    this.enqueue(task);
    return task;
  }

  #closeIfDone(): void {
    if (this.#isShutdown && this.#waiting.size === 0) this.#pool.shutdown();
  }
}

function positive(time: long, unit: TimeUnit | null): number {
  const milliseconds = inMilliseconds(time, unit);
  if (time <= 0) throw new IllegalArgumentException();
  return milliseconds;
}

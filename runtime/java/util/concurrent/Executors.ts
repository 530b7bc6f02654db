import type { int } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import type { RunnableLike } from "../../lang/Runnable";
import { LinkedBlockingQueue } from "./blockingQueues";
import type { ExecutorService, ThreadFactory } from "./ExecutorService";
import { type Callable, callableOf } from "./Future";
import { type ScheduledExecutorService, ScheduledPool } from "./ScheduledExecutorService";
import { DefaultThreadFactory, ThreadPoolExecutor } from "./ThreadPoolExecutor";
import { TimeUnit } from "./TimeUnit";

/** It takes no task, so that each goes to an idle thread or a new one. */
class NoQueue extends LinkedBlockingQueue<RunnableLike> {
  protected static override readonly "~name": string = "java.util.concurrent.SynchronousQueue";

  override offer(): boolean {
    return false;
  }
}

export class Executors extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.Executors";

  private constructor() {
    super();
  }

  static defaultThreadFactory(): ThreadFactory {
    return new DefaultThreadFactory();
  }

  static newFixedThreadPool(size: int): ExecutorService;
  static newFixedThreadPool(size: int, factory: ThreadFactory | null): ExecutorService;
  static newFixedThreadPool(size: int, factory: ThreadFactory | null = new DefaultThreadFactory()): ExecutorService {
    return new ThreadPoolExecutor(size, size, 0n, TimeUnit.SECONDS, new LinkedBlockingQueue<RunnableLike>(), factory);
  }

  static newSingleThreadExecutor(): ExecutorService;
  static newSingleThreadExecutor(factory: ThreadFactory | null): ExecutorService;
  static newSingleThreadExecutor(factory: ThreadFactory | null = new DefaultThreadFactory()): ExecutorService {
    return Executors.newFixedThreadPool(1, factory);
  }

  static newCachedThreadPool(): ExecutorService;
  static newCachedThreadPool(factory: ThreadFactory | null): ExecutorService;
  static newCachedThreadPool(factory: ThreadFactory | null = new DefaultThreadFactory()): ExecutorService {
    return new ThreadPoolExecutor(0, 0x7fffffff, 60n, TimeUnit.SECONDS, new NoQueue(), factory);
  }

  static newScheduledThreadPool(size: int): ScheduledExecutorService;
  static newScheduledThreadPool(size: int, factory: ThreadFactory | null): ScheduledExecutorService;
  static newScheduledThreadPool(
    size: int,
    factory: ThreadFactory | null = new DefaultThreadFactory(),
  ): ScheduledExecutorService {
    return new ScheduledPool(size, factory);
  }

  static newSingleThreadScheduledExecutor(): ScheduledExecutorService;
  static newSingleThreadScheduledExecutor(factory: ThreadFactory | null): ScheduledExecutorService;
  static newSingleThreadScheduledExecutor(
    factory: ThreadFactory | null = new DefaultThreadFactory(),
  ): ScheduledExecutorService {
    return new ScheduledPool(1, factory);
  }

  static callable<T>(task: RunnableLike | null, result: T): Callable<T> {
    return callableOf(task, result);
  }
}

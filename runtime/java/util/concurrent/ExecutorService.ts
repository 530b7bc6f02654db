import { JavaInterface } from "../../../conversion/interfaces";
import type { long } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import type { RunnableLike } from "../../lang/Runnable";
import type { Thread } from "../../lang/Thread";
import { RuntimeException } from "../../lang/Throwable";
import { ArrayList } from "../ArrayList";
import type { Collection } from "../Collection";
import type { List } from "../Collection";
import { CancellationException, ExecutionException, TimeoutException } from "./exceptions";
import { type CallableLike, type Future, FutureTask, type RunnableFuture } from "./Future";
import { inMilliseconds, TimeUnit } from "./TimeUnit";

export abstract class Executor extends JavaInterface {
  protected static override readonly "~name": string = "java.util.concurrent.Executor";

  abstract execute(task: RunnableLike): void;
}

export abstract class ThreadFactory extends JavaInterface {
  protected static override readonly "~name": string = "java.util.concurrent.ThreadFactory";

  abstract newThread(task: RunnableLike): Thread | null;
}

export abstract class ExecutorService extends Executor {
  protected static override readonly "~name": string = "java.util.concurrent.ExecutorService";

  abstract shutdown(): void;
  abstract shutdownNow(): List<RunnableLike>;
  abstract isShutdown(): boolean;
  abstract isTerminated(): boolean;
  abstract awaitTermination(time: long, unit: TimeUnit | null): boolean;
  abstract submit<T>(task: CallableLike<T> | null): Future<T>;
  /** @javaName submit */
  abstract submitRunnable(task: RunnableLike | null): Future<unknown>;
  /** @javaName submit */
  abstract submitWithResult<T>(task: RunnableLike | null, result: T): Future<T>;
  abstract invokeAll<T>(tasks: Collection<CallableLike<T>> | null): List<Future<T>>;
  /** @javaName invokeAll */
  abstract invokeAllWithin<T>(
    tasks: Collection<CallableLike<T>> | null,
    time: long,
    unit: TimeUnit | null,
  ): List<Future<T>>;
  abstract invokeAny<T>(tasks: Collection<CallableLike<T>> | null): T;
  /** @javaName invokeAny */
  abstract invokeAnyWithin<T>(tasks: Collection<CallableLike<T>> | null, time: long, unit: TimeUnit | null): T;
}

function resultBy<T>(future: Future<T>, deadline: number): T {
  if (deadline === Infinity) return future.get();
  return future.getWithin(BigInt(Math.ceil(deadline - performance.now())), TimeUnit.MILLISECONDS);
}

/** An executor of which a subclass supplies `execute` and the shutdown. */
export abstract class AbstractExecutorService extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.AbstractExecutorService";

  static {
    ExecutorService.mark(this);
  }

  abstract execute(task: RunnableLike): void;
  abstract shutdown(): void;
  abstract shutdownNow(): List<RunnableLike>;
  abstract isShutdown(): boolean;
  abstract isTerminated(): boolean;
  abstract awaitTermination(time: long, unit: TimeUnit | null): boolean;

  protected newTaskFor<T>(task: CallableLike<T>): RunnableFuture<T> {
    return new FutureTask<T>(task);
  }

  /** @javaName newTaskFor */
  protected newTaskWithResult<T>(task: RunnableLike, result: T): RunnableFuture<T> {
    return new FutureTask<T>(task, result);
  }

  submit<T>(task: CallableLike<T> | null): Future<T> {
    return this.#start(this.newTaskFor<T>(nonNull(task)));
  }

  /** @javaName submit */
  submitRunnable(task: RunnableLike | null): Future<unknown> {
    return this.#start(this.newTaskWithResult(nonNull(task), null));
  }

  /** @javaName submit */
  submitWithResult<T>(task: RunnableLike | null, result: T): Future<T> {
    return this.#start(this.newTaskWithResult(nonNull(task), result));
  }

  invokeAll<T>(tasks: Collection<CallableLike<T>> | null): List<Future<T>> {
    return this.#all(tasks, Infinity);
  }

  /** @javaName invokeAll */
  invokeAllWithin<T>(tasks: Collection<CallableLike<T>> | null, time: long, unit: TimeUnit | null): List<Future<T>> {
    return this.#all(tasks, performance.now() + inMilliseconds(time, unit));
  }

  invokeAny<T>(tasks: Collection<CallableLike<T>> | null): T {
    return this.#any(tasks, Infinity);
  }

  /** @javaName invokeAny */
  invokeAnyWithin<T>(tasks: Collection<CallableLike<T>> | null, time: long, unit: TimeUnit | null): T {
    return this.#any(tasks, performance.now() + inMilliseconds(time, unit));
  }

  #start<T>(future: RunnableFuture<T>): Future<T> {
    this.execute(future);
    return future;
  }

  #all<T>(tasks: Collection<CallableLike<T>> | null, deadline: number): List<Future<T>> {
    const futures = new ArrayList<Future<T>>();
    try {
      for (const task of nonNull(tasks)) futures.addOne(this.#start(this.newTaskFor<T>(task)));
      for (const future of futures) {
        try {
          resultBy(future, deadline);
        } catch (thrown) {
          if (thrown instanceof TimeoutException) break;
          if (!(thrown instanceof ExecutionException || thrown instanceof CancellationException)) throw thrown;
        }
      }
      return futures;
    } finally {
      for (const future of futures) if (!future.isDone()) future.cancel(true);
    }
  }

  /** Each task starts only once those before it have failed. */
  #any<T>(tasks: Collection<CallableLike<T>> | null, deadline: number): T {
    let failure: RuntimeException | ExecutionException = new IllegalArgumentException();
    for (const task of nonNull(tasks)) {
      const future = this.#start(this.newTaskFor<T>(task));
      try {
        return resultBy(future, deadline);
      } catch (thrown) {
        if (thrown instanceof ExecutionException) failure = thrown;
        else if (thrown instanceof RuntimeException) failure = new ExecutionException(thrown);
        else throw thrown;
      } finally {
        future.cancel(true);
      }
    }
    throw failure;
  }
}

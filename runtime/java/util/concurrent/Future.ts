import { asFunction, type OrObject } from "../../../conversion/asFunction";
import { functionalInterface } from "../../../conversion/functionalInterface";
import { JavaInterface } from "../../../conversion/interfaces";
import type { long } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { Runnable, type RunnableLike } from "../../lang/Runnable";
import { Thread, throwableOf } from "../../lang/Thread";
import { block, busyWait } from "../../lang/threads/scheduler";
import type { Throwable } from "../../lang/Throwable";
import { CancellationException, ExecutionException, TimeoutException } from "./exceptions";
import { inMilliseconds, type TimeUnit } from "./TimeUnit";

/** A task with a result. */
export type Callable<V> = () => V;
export const Callable = /* @__PURE__ */ functionalInterface("java.util.concurrent.Callable");
export type CallableLike<V> = OrObject<Callable<V>, "call">;

export function callableOf<V>(task: RunnableLike | null, result: V): Callable<V> {
  const run = asFunction(task, "run");
  return () => {
    run();
    return result;
  };
}

/** The result of a task, which may not have ended yet. */
export abstract class Future<V> extends JavaInterface {
  protected static override readonly "~name": string = "java.util.concurrent.Future";

  abstract cancel(mayInterrupt: boolean): boolean;
  abstract isCancelled(): boolean;
  abstract isDone(): boolean;
  abstract get(): V;
  /** @javaName get */
  abstract getWithin(time: long, unit: TimeUnit | null): V;
}

export abstract class RunnableFuture<V> extends Future<V> {
  protected static override readonly "~name": string = "java.util.concurrent.RunnableFuture";

  static {
    Runnable.mark(this);
  }

  abstract run(): void;
}

export class FutureTask<V> extends JavaObject implements RunnableFuture<V> {
  protected static override readonly "~name": string = "java.util.concurrent.FutureTask";

  static {
    RunnableFuture.mark(this);
  }

  readonly #call: Callable<V>;
  #outcome: { readonly value: V } | { readonly failure: Throwable | null } | "cancelled" | undefined;
  #runner: Thread | undefined;

  constructor(task: CallableLike<V> | null);
  constructor(task: RunnableLike | null, result: V | null);
  constructor(task: CallableLike<V> | RunnableLike | null, result?: V | null) {
    super();
    this.#call =
      result === undefined
        ? asFunction(nonNull(task) as CallableLike<V>, "call")
        : callableOf(task as RunnableLike, result as V);
  }

  run(): void {
    this.#run((value) => this.set(value));
  }

  protected runAndReset(): boolean {
    return this.#run(() => {}) && !this.#outcome;
  }

  #run(take: (value: V) => void): boolean {
    if (this.#outcome || this.#runner) return false;
    this.#runner = Thread.currentThread();
    let value: V;
    try {
      value = this.#call.call(undefined) ?? (null as V);
    } catch (thrown) {
      this.setException(throwableOf(thrown));
      return false;
    } finally {
      this.#runner = undefined;
    }
    take(value);
    return true;
  }

  protected set(value: V): void {
    if (this.#outcome) return;
    this.#outcome = { value };
    this.done();
  }

  protected setException(failure: Throwable | null): void {
    if (this.#outcome) return;
    this.#outcome = { failure };
    this.done();
  }

  protected done(): void {}

  cancel(mayInterrupt: boolean): boolean {
    if (this.#outcome) return false;
    this.#outcome = "cancelled";
    if (mayInterrupt) this.#runner?.interrupt();
    this.done();
    return true;
  }

  isCancelled(): boolean {
    return this.#outcome === "cancelled";
  }

  isDone(): boolean {
    if (!this.#outcome) busyWait();
    return this.#outcome !== undefined;
  }

  get(): V {
    return this.#await(Infinity);
  }

  /** @javaName get */
  getWithin(time: long, unit: TimeUnit | null): V {
    return this.#await(inMilliseconds(time, unit));
  }

  #await(milliseconds: number): V {
    block("Future.get", () => this.#outcome !== undefined, { milliseconds });
    const outcome = this.#outcome;
    if (!outcome) throw new TimeoutException();
    if (outcome === "cancelled") throw new CancellationException();
    if ("failure" in outcome) throw new ExecutionException(outcome.failure);
    return outcome.value;
  }
}

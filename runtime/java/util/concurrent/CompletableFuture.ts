import { asFunction } from "../../../conversion/asFunction";
import type { long, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { Thread, throwableOf } from "../../lang/Thread";
import { block, busyWait, changeAwaited, schedule } from "../../lang/threads/scheduler";
import type { RunnableLike } from "../../lang/Runnable";
import type { Throwable } from "../../lang/Throwable";
import type { Void } from "../../lang/Void";
import type { BiConsumerLike, BiFunctionLike, ConsumerLike, FunctionLike, SupplierLike } from "../function/like";
import type { Executor } from "./ExecutorService";
import { CompletionStage } from "./CompletionStage";
import { CancellationException, CompletionException, ExecutionException, TimeoutException } from "./exceptions";
import { callableOf, Future } from "./Future";
import { inMilliseconds, type TimeUnit } from "./TimeUnit";

interface Outcome<T> {
  readonly value: T;
  readonly failure: Throwable | null;
}

/** Undefined for the thread that completes the stage before. */
type Runner = Pick<Executor, "execute"> | undefined;

/** Gives the future that it may have completed. */
type Dependent = () => CompletableFuture<unknown> | undefined;

function daemon(task: RunnableLike, name: string): Thread {
  const thread = new Thread(task, name);
  thread.setDaemon(true);
  return thread;
}

const commonPool: Runner = { execute: (task) => daemon(task, "ForkJoinPool.commonPool-worker-1").start() };

function succeeded<T>(value: T): Outcome<T> {
  return { value: value ?? (null as T), failure: null };
}

function failed<T>(failure: Throwable): Outcome<T> {
  return { value: null as T, failure };
}

/** A failure as the later stages see it. */
function passedOn<T>(failure: Throwable): Outcome<T> {
  return failed(failure instanceof CompletionException ? failure : new CompletionException(failure));
}

function relayed<T>(outcome: Outcome<T>): Outcome<T> {
  return outcome.failure ? passedOn(outcome.failure) : outcome;
}

function toNull<A extends unknown[]>(action: (...args: A) => void): (...args: A) => null {
  return (...args) => (action(...args), null);
}

/** A future that is completed by hand, or by the stage before it. TypeScript can `await` it. */
export class CompletableFuture<T> extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.CompletableFuture";

  static {
    Future.mark(this);
    CompletionStage.mark(this);
  }

  #outcome: Outcome<T> | undefined;
  readonly #dependents: Dependent[] = [];

  static completedFuture<U>(value: U): CompletableFuture<U> {
    return new CompletableFuture<U>().#settle(succeeded(value));
  }

  static failedFuture<U>(failure: Throwable | null): CompletableFuture<U> {
    return new CompletableFuture<U>().#settle(failed(nonNull(failure)));
  }

  static supplyAsync<U>(supplier: SupplierLike<U> | null): CompletableFuture<U>;
  static supplyAsync<U>(supplier: SupplierLike<U> | null, executor: Executor | null): CompletableFuture<U>;
  static supplyAsync<U>(supplier: SupplierLike<U> | null, executor: Runner | null = commonPool): CompletableFuture<U> {
    const [supply, future] = [asFunction(supplier, "get"), new CompletableFuture<U>()];
    nonNull(executor)!.execute(() => future.#compute(() => succeeded(supply())).#notify());
    return future;
  }

  static runAsync(task: RunnableLike | null): CompletableFuture<Void | null>;
  static runAsync(task: RunnableLike | null, executor: Executor | null): CompletableFuture<Void | null>;
  static runAsync(task: RunnableLike | null, executor?: Executor | null): CompletableFuture<Void | null> {
    return CompletableFuture.supplyAsync(callableOf(task, null), executor as Executor);
  }

  static allOf(...futures: CompletableFuture<unknown>[]): CompletableFuture<Void | null> {
    const all = new CompletableFuture<Void | null>();
    let left = futures.map(nonNull).length;
    const finish = (): Outcome<null> => {
      const failure = futures.map((one) => one.#outcome!.failure).find(Boolean);
      return failure ? passedOn(failure) : succeeded(null);
    };
    for (const one of futures) one.#whenDone(() => (--left === 0 ? all.#compute(finish) : undefined));
    return futures.length === 0 ? all.#compute(finish) : all;
  }

  static anyOf(...futures: CompletableFuture<unknown>[]): CompletableFuture<Reference> {
    const first = new CompletableFuture<Reference>();
    for (const one of futures.map(nonNull))
      one.#whenDone(() => first.#settle(relayed(one.#outcome as Outcome<Reference>)));
    return first;
  }

  complete(value: T): boolean {
    return this.#finish(succeeded(value));
  }

  completeExceptionally(failure: Throwable | null): boolean {
    return this.#finish(failed(nonNull(failure)));
  }

  cancel(_mayInterrupt: boolean): boolean {
    return this.#finish(failed(new CancellationException())) || this.isCancelled();
  }

  orTimeout(time: long, unit: TimeUnit | null): CompletableFuture<T> {
    return this.#unlessDoneIn(inMilliseconds(time, unit), () => this.completeExceptionally(new TimeoutException()));
  }

  completeOnTimeout(value: T, time: long, unit: TimeUnit | null): CompletableFuture<T> {
    return this.#unlessDoneIn(inMilliseconds(time, unit), () => this.complete(value));
  }

  isDone(): boolean {
    if (!this.#outcome) busyWait();
    return this.#outcome !== undefined;
  }

  isCancelled(): boolean {
    return this.#outcome?.failure instanceof CancellationException;
  }

  isCompletedExceptionally(): boolean {
    return !!this.#outcome?.failure;
  }

  get(): T {
    return this.#get(Infinity);
  }

  /** @javaName get */
  getWithin(time: long, unit: TimeUnit | null): T {
    return this.#get(inMilliseconds(time, unit));
  }

  join(): T {
    block("CompletableFuture.join", () => this.#outcome !== undefined, { isInterruptible: false });
    return this.#joined();
  }

  getNow(fallback: T): T {
    return this.#outcome ? this.#joined() : fallback;
  }

  /** For `await`, which throws the failure itself, without a `CompletionException` around it. */
  then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onFailure?: ((failure: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    changeAwaited(1);
    return new Promise<T>((resolve, reject) =>
      this.#whenDone(() => {
        changeAwaited(-1);
        const { value, failure } = this.#outcome!;
        if (failure) reject(causeOf(failure));
        else resolve(value);
        return undefined;
      }),
    ).then(onValue, onFailure);
  }

  thenApply<U>(action: FunctionLike<T, U> | null): CompletableFuture<U> {
    return this.#then(undefined, asFunction(action, "apply"));
  }

  thenApplyAsync<U>(action: FunctionLike<T, U> | null): CompletableFuture<U> {
    return this.#then(commonPool, asFunction(action, "apply"));
  }

  /** @javaName thenApplyAsync */
  thenApplyAsyncOn<U>(action: FunctionLike<T, U> | null, executor: Executor | null): CompletableFuture<U> {
    return this.#then(nonNull(executor), asFunction(action, "apply"));
  }

  thenAccept(action: ConsumerLike<T> | null): CompletableFuture<Void | null> {
    return this.#then(undefined, toNull(asFunction(action, "accept")));
  }

  thenAcceptAsync(action: ConsumerLike<T> | null): CompletableFuture<Void | null> {
    return this.#then(commonPool, toNull(asFunction(action, "accept")));
  }

  /** @javaName thenAcceptAsync */
  thenAcceptAsyncOn(action: ConsumerLike<T> | null, executor: Executor | null): CompletableFuture<Void | null> {
    return this.#then(nonNull(executor), toNull(asFunction(action, "accept")));
  }

  thenRun(action: RunnableLike | null): CompletableFuture<Void | null> {
    return this.#then(undefined, callableOf(action, null));
  }

  thenRunAsync(action: RunnableLike | null): CompletableFuture<Void | null> {
    return this.#then(commonPool, callableOf(action, null));
  }

  /** @javaName thenRunAsync */
  thenRunAsyncOn(action: RunnableLike | null, executor: Executor | null): CompletableFuture<Void | null> {
    return this.#then(nonNull(executor), callableOf(action, null));
  }

  thenCombine<U, V>(other: CompletionStage<U> | null, action: BiFunctionLike<T, U, V> | null): CompletableFuture<V> {
    return this.#both(undefined, other, asFunction(action, "apply"));
  }

  thenCombineAsync<U, V>(
    other: CompletionStage<U> | null,
    action: BiFunctionLike<T, U, V> | null,
  ): CompletableFuture<V> {
    return this.#both(commonPool, other, asFunction(action, "apply"));
  }

  /** @javaName thenCombineAsync */
  thenCombineAsyncOn<U, V>(
    other: CompletionStage<U> | null,
    action: BiFunctionLike<T, U, V> | null,
    executor: Executor | null,
  ): CompletableFuture<V> {
    return this.#both(nonNull(executor), other, asFunction(action, "apply"));
  }

  thenAcceptBoth<U>(
    other: CompletionStage<U> | null,
    action: BiConsumerLike<T, U> | null,
  ): CompletableFuture<Void | null> {
    return this.#both(undefined, other, toNull(asFunction(action, "accept")));
  }

  thenAcceptBothAsync<U>(
    other: CompletionStage<U> | null,
    action: BiConsumerLike<T, U> | null,
  ): CompletableFuture<Void | null> {
    return this.#both(commonPool, other, toNull(asFunction(action, "accept")));
  }

  /** @javaName thenAcceptBothAsync */
  thenAcceptBothAsyncOn<U>(
    other: CompletionStage<U> | null,
    action: BiConsumerLike<T, U> | null,
    executor: Executor | null,
  ): CompletableFuture<Void | null> {
    return this.#both(nonNull(executor), other, toNull(asFunction(action, "accept")));
  }

  runAfterBoth(other: CompletionStage<unknown> | null, action: RunnableLike | null): CompletableFuture<Void | null> {
    return this.#both(undefined, other, callableOf(action, null));
  }

  runAfterBothAsync(
    other: CompletionStage<unknown> | null,
    action: RunnableLike | null,
  ): CompletableFuture<Void | null> {
    return this.#both(commonPool, other, callableOf(action, null));
  }

  /** @javaName runAfterBothAsync */
  runAfterBothAsyncOn(
    other: CompletionStage<unknown> | null,
    action: RunnableLike | null,
    executor: Executor | null,
  ): CompletableFuture<Void | null> {
    return this.#both(nonNull(executor), other, callableOf(action, null));
  }

  applyToEither<U>(other: CompletionStage<T> | null, action: FunctionLike<T, U> | null): CompletableFuture<U> {
    return this.#either(other).#then(undefined, asFunction(action, "apply"));
  }

  applyToEitherAsync<U>(other: CompletionStage<T> | null, action: FunctionLike<T, U> | null): CompletableFuture<U> {
    return this.#either(other).#then(commonPool, asFunction(action, "apply"));
  }

  /** @javaName applyToEitherAsync */
  applyToEitherAsyncOn<U>(
    other: CompletionStage<T> | null,
    action: FunctionLike<T, U> | null,
    executor: Executor | null,
  ): CompletableFuture<U> {
    return this.#either(other).#then(nonNull(executor), asFunction(action, "apply"));
  }

  acceptEither(other: CompletionStage<T> | null, action: ConsumerLike<T> | null): CompletableFuture<Void | null> {
    return this.#either(other).#then(undefined, toNull(asFunction(action, "accept")));
  }

  acceptEitherAsync(other: CompletionStage<T> | null, action: ConsumerLike<T> | null): CompletableFuture<Void | null> {
    return this.#either(other).#then(commonPool, toNull(asFunction(action, "accept")));
  }

  /** @javaName acceptEitherAsync */
  acceptEitherAsyncOn(
    other: CompletionStage<T> | null,
    action: ConsumerLike<T> | null,
    executor: Executor | null,
  ): CompletableFuture<Void | null> {
    return this.#either(other).#then(nonNull(executor), toNull(asFunction(action, "accept")));
  }

  runAfterEither(other: CompletionStage<unknown> | null, action: RunnableLike | null): CompletableFuture<Void | null> {
    return this.#either(other).#then(undefined, callableOf(action, null));
  }

  runAfterEitherAsync(
    other: CompletionStage<unknown> | null,
    action: RunnableLike | null,
  ): CompletableFuture<Void | null> {
    return this.#either(other).#then(commonPool, callableOf(action, null));
  }

  /** @javaName runAfterEitherAsync */
  runAfterEitherAsyncOn(
    other: CompletionStage<unknown> | null,
    action: RunnableLike | null,
    executor: Executor | null,
  ): CompletableFuture<Void | null> {
    return this.#either(other).#then(nonNull(executor), callableOf(action, null));
  }

  thenCompose<U>(action: FunctionLike<T, CompletionStage<U>> | null): CompletableFuture<U> {
    return this.#then(undefined, asFunction(action, "apply")).#flattened<U>();
  }

  thenComposeAsync<U>(action: FunctionLike<T, CompletionStage<U>> | null): CompletableFuture<U> {
    return this.#then(commonPool, asFunction(action, "apply")).#flattened<U>();
  }

  /** @javaName thenComposeAsync */
  thenComposeAsyncOn<U>(
    action: FunctionLike<T, CompletionStage<U>> | null,
    executor: Executor | null,
  ): CompletableFuture<U> {
    return this.#then(nonNull(executor), asFunction(action, "apply")).#flattened<U>();
  }

  handle<U>(action: BiFunctionLike<T, Throwable, U> | null): CompletableFuture<U> {
    return this.#handle(undefined, asFunction(action, "apply"));
  }

  handleAsync<U>(action: BiFunctionLike<T, Throwable, U> | null): CompletableFuture<U> {
    return this.#handle(commonPool, asFunction(action, "apply"));
  }

  /** @javaName handleAsync */
  handleAsyncOn<U>(action: BiFunctionLike<T, Throwable, U> | null, executor: Executor | null): CompletableFuture<U> {
    return this.#handle(nonNull(executor), asFunction(action, "apply"));
  }

  whenComplete(action: BiConsumerLike<T, Throwable> | null): CompletableFuture<T> {
    return this.#observe(undefined, asFunction(action, "accept"));
  }

  whenCompleteAsync(action: BiConsumerLike<T, Throwable> | null): CompletableFuture<T> {
    return this.#observe(commonPool, asFunction(action, "accept"));
  }

  /** @javaName whenCompleteAsync */
  whenCompleteAsyncOn(action: BiConsumerLike<T, Throwable> | null, executor: Executor | null): CompletableFuture<T> {
    return this.#observe(nonNull(executor), asFunction(action, "accept"));
  }

  exceptionally(action: FunctionLike<Throwable, T> | null): CompletableFuture<T> {
    return this.#recover(undefined, asFunction(action, "apply"));
  }

  exceptionallyAsync(action: FunctionLike<Throwable, T> | null): CompletableFuture<T> {
    return this.#recover(commonPool, asFunction(action, "apply"));
  }

  /** @javaName exceptionallyAsync */
  exceptionallyAsyncOn(action: FunctionLike<Throwable, T> | null, executor: Executor | null): CompletableFuture<T> {
    return this.#recover(nonNull(executor), asFunction(action, "apply"));
  }

  toCompletableFuture(): CompletableFuture<T> {
    return this;
  }

  override toString(): string {
    const count = this.#dependents.length;
    if (!this.#outcome) return `${super.toString()}[Not completed${count > 0 ? `, ${count} dependents` : ""}]`;
    const { failure } = this.#outcome;
    return `${super.toString()}[Completed ${failure ? `exceptionally: ${failure.toString()}` : "normally"}]`;
  }

  #get(milliseconds: number): T {
    if (!block("Future.get", () => this.#outcome !== undefined, { milliseconds })) throw new TimeoutException();
    const { value, failure } = this.#outcome!;
    if (!failure) return value;
    throw failure instanceof CancellationException ? failure : new ExecutionException(causeOf(failure));
  }

  #joined(): T {
    const { value, failure } = this.#outcome!;
    if (!failure) return value;
    throw failure instanceof CancellationException ? failure : passedOn(failure).failure;
  }

  #unlessDoneIn(milliseconds: number, action: () => void): this {
    const run = (): void => daemon(action, "CompletableFutureDelayScheduler")["~runAlone"]();
    const cancel = schedule({ isDaemon: true, run }, milliseconds);
    this.#whenDone(() => void cancel());
    return this;
  }

  #settle(outcome: Outcome<T>): this {
    this.#outcome ??= outcome;
    return this;
  }

  #compute(step: () => Outcome<T>): this {
    try {
      return this.#outcome ? this : this.#settle(step());
    } catch (thrown) {
      return this.#settle(passedOn(throwableOf(thrown)));
    }
  }

  #finish(outcome: Outcome<T>): boolean {
    const isFirst = !this.#outcome;
    this.#settle(outcome).#notify();
    return isFirst;
  }

  /** The latest dependent goes first. It is a loop, since a chain may be longer than the stack is deep. */
  #notify(): void {
    const done = [this as CompletableFuture<unknown>];
    while (done.length > 0) {
      const dependent = done.at(-1)!.#dependents.pop();
      if (!dependent) done.pop();
      const next = dependent?.();
      if (next && next.#outcome) done.push(next);
    }
  }

  #whenDone(dependent: Dependent): void {
    if (!this.#outcome) return void this.#dependents.push(dependent);
    const next = dependent();
    if (next && next.#outcome) next.#notify();
  }

  /** `bypass` gives the outcome where the step is not to run. */
  #stage<U>(
    runner: Runner,
    step: (outcome: Outcome<T>) => Outcome<U>,
    bypass?: (outcome: Outcome<T>) => Outcome<U> | null,
  ): CompletableFuture<U> {
    const next = new CompletableFuture<U>();
    this.#whenDone(() => {
      const outcome = this.#outcome!;
      const known = bypass?.(outcome);
      if (known) next.#settle(known);
      else if (!runner) next.#compute(() => step(outcome));
      else if (!next.#outcome) {
        try {
          runner.execute(() => next.#compute(() => step(outcome)).#notify());
        } catch (thrown) {
          next.#settle(passedOn(throwableOf(thrown)));
        }
      }
      return next as CompletableFuture<unknown>;
    });
    return next;
  }

  #then<U>(runner: Runner, action: (value: T) => U): CompletableFuture<U> {
    return this.#stage(
      runner,
      ({ value }) => succeeded(action(value)),
      ({ failure }) => failure && passedOn(failure),
    );
  }

  #handle<U>(runner: Runner, action: (value: T, failure: Throwable) => U): CompletableFuture<U> {
    return this.#stage(runner, ({ value, failure }) => succeeded(action(value, failure!)));
  }

  #recover(runner: Runner, action: (failure: Throwable) => T): CompletableFuture<T> {
    return this.#stage(runner, (outcome) => (outcome.failure ? succeeded(action(outcome.failure)) : outcome));
  }

  #observe(runner: Runner, action: (value: T, failure: Throwable) => void): CompletableFuture<T> {
    return this.#stage(runner, (outcome) => {
      try {
        action(outcome.value, outcome.failure!);
      } catch (thrown) {
        const failure = throwableOf(thrown);
        if (!outcome.failure) throw failure;
        if (failure !== outcome.failure) outcome.failure.addSuppressed(failure);
      }
      return relayed(outcome);
    });
  }

  #both<U, V>(
    runner: Runner,
    stage: CompletionStage<U> | null,
    action: (first: T, second: U) => V,
  ): CompletableFuture<V> {
    const other = nonNull(stage).toCompletableFuture();
    const both = CompletableFuture.allOf(this as CompletableFuture<unknown>, other as CompletableFuture<unknown>);
    return both.#then(runner, () => action(this.#outcome!.value, other.#outcome!.value));
  }

  #either(stage: CompletionStage<T> | CompletionStage<unknown> | null): CompletableFuture<T> {
    const other = nonNull(stage).toCompletableFuture() as CompletableFuture<unknown>;
    return CompletableFuture.anyOf(
      this as CompletableFuture<unknown>,
      other,
    ) as CompletableFuture<unknown> as CompletableFuture<T>;
  }

  /** For a future whose value is a stage: the future of that stage's value. */
  #flattened<U>(): CompletableFuture<U> {
    const next = new CompletableFuture<U>();
    this.#whenDone(() => {
      const { value, failure } = this.#outcome!;
      if (failure || !value) next.#compute(() => passedOn(failure ?? nonNull<Throwable>(null)));
      else {
        const inner = (value as unknown as CompletionStage<U>).toCompletableFuture();
        const relay: Dependent = () => next.#settle(relayed(inner.#outcome!)) as CompletableFuture<unknown>;
        if (inner.#outcome) relay();
        else inner.#dependents.push(relay);
      }
      return next as CompletableFuture<unknown>;
    });
    return next;
  }
}

function causeOf(failure: Throwable): Throwable {
  return (failure instanceof CompletionException && failure.getCause()) || failure;
}

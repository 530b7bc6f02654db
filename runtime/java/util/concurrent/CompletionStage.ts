import { JavaInterface } from "../../../conversion/interfaces";
import type { RunnableLike } from "../../lang/Runnable";
import type { Throwable } from "../../lang/Throwable";
import type { Void } from "../../lang/Void";
import type { BiConsumerLike, BiFunctionLike, ConsumerLike, FunctionLike } from "../function/like";
import type { Executor } from "./ExecutorService";
import type { CompletableFuture } from "./CompletableFuture";

/** A step of a computation, to which further steps can be attached. */
export abstract class CompletionStage<T> extends JavaInterface {
  protected static override readonly "~name": string = "java.util.concurrent.CompletionStage";

  abstract thenApply<U>(action: FunctionLike<T, U> | null): CompletionStage<U>;
  abstract thenApplyAsync<U>(action: FunctionLike<T, U> | null): CompletionStage<U>;
  /** @javaName thenApplyAsync */
  abstract thenApplyAsyncOn<U>(action: FunctionLike<T, U> | null, executor: Executor | null): CompletionStage<U>;
  abstract thenAccept(action: ConsumerLike<T> | null): CompletionStage<Void | null>;
  abstract thenAcceptAsync(action: ConsumerLike<T> | null): CompletionStage<Void | null>;
  /** @javaName thenAcceptAsync */
  abstract thenAcceptAsyncOn(action: ConsumerLike<T> | null, executor: Executor | null): CompletionStage<Void | null>;
  abstract thenRun(action: RunnableLike | null): CompletionStage<Void | null>;
  abstract thenRunAsync(action: RunnableLike | null): CompletionStage<Void | null>;
  /** @javaName thenRunAsync */
  abstract thenRunAsyncOn(action: RunnableLike | null, executor: Executor | null): CompletionStage<Void | null>;
  abstract thenCombine<U, V>(
    other: CompletionStage<U> | null,
    action: BiFunctionLike<T, U, V> | null,
  ): CompletionStage<V>;
  abstract thenCombineAsync<U, V>(
    other: CompletionStage<U> | null,
    action: BiFunctionLike<T, U, V> | null,
  ): CompletionStage<V>;
  /** @javaName thenCombineAsync */
  abstract thenCombineAsyncOn<U, V>(
    other: CompletionStage<U> | null,
    action: BiFunctionLike<T, U, V> | null,
    executor: Executor | null,
  ): CompletionStage<V>;
  abstract thenAcceptBoth<U>(
    other: CompletionStage<U> | null,
    action: BiConsumerLike<T, U> | null,
  ): CompletionStage<Void | null>;
  abstract thenAcceptBothAsync<U>(
    other: CompletionStage<U> | null,
    action: BiConsumerLike<T, U> | null,
  ): CompletionStage<Void | null>;
  /** @javaName thenAcceptBothAsync */
  abstract thenAcceptBothAsyncOn<U>(
    other: CompletionStage<U> | null,
    action: BiConsumerLike<T, U> | null,
    executor: Executor | null,
  ): CompletionStage<Void | null>;
  abstract runAfterBoth(
    other: CompletionStage<unknown> | null,
    action: RunnableLike | null,
  ): CompletionStage<Void | null>;
  abstract runAfterBothAsync(
    other: CompletionStage<unknown> | null,
    action: RunnableLike | null,
  ): CompletionStage<Void | null>;
  /** @javaName runAfterBothAsync */
  abstract runAfterBothAsyncOn(
    other: CompletionStage<unknown> | null,
    action: RunnableLike | null,
    executor: Executor | null,
  ): CompletionStage<Void | null>;
  abstract applyToEither<U>(other: CompletionStage<T> | null, action: FunctionLike<T, U> | null): CompletionStage<U>;
  abstract applyToEitherAsync<U>(
    other: CompletionStage<T> | null,
    action: FunctionLike<T, U> | null,
  ): CompletionStage<U>;
  /** @javaName applyToEitherAsync */
  abstract applyToEitherAsyncOn<U>(
    other: CompletionStage<T> | null,
    action: FunctionLike<T, U> | null,
    executor: Executor | null,
  ): CompletionStage<U>;
  abstract acceptEither(other: CompletionStage<T> | null, action: ConsumerLike<T> | null): CompletionStage<Void | null>;
  abstract acceptEitherAsync(
    other: CompletionStage<T> | null,
    action: ConsumerLike<T> | null,
  ): CompletionStage<Void | null>;
  /** @javaName acceptEitherAsync */
  abstract acceptEitherAsyncOn(
    other: CompletionStage<T> | null,
    action: ConsumerLike<T> | null,
    executor: Executor | null,
  ): CompletionStage<Void | null>;
  abstract runAfterEither(
    other: CompletionStage<unknown> | null,
    action: RunnableLike | null,
  ): CompletionStage<Void | null>;
  abstract runAfterEitherAsync(
    other: CompletionStage<unknown> | null,
    action: RunnableLike | null,
  ): CompletionStage<Void | null>;
  /** @javaName runAfterEitherAsync */
  abstract runAfterEitherAsyncOn(
    other: CompletionStage<unknown> | null,
    action: RunnableLike | null,
    executor: Executor | null,
  ): CompletionStage<Void | null>;
  abstract thenCompose<U>(action: FunctionLike<T, CompletionStage<U>> | null): CompletionStage<U>;
  abstract thenComposeAsync<U>(action: FunctionLike<T, CompletionStage<U>> | null): CompletionStage<U>;
  /** @javaName thenComposeAsync */
  abstract thenComposeAsyncOn<U>(
    action: FunctionLike<T, CompletionStage<U>> | null,
    executor: Executor | null,
  ): CompletionStage<U>;
  abstract handle<U>(action: BiFunctionLike<T, Throwable, U> | null): CompletionStage<U>;
  abstract handleAsync<U>(action: BiFunctionLike<T, Throwable, U> | null): CompletionStage<U>;
  /** @javaName handleAsync */
  abstract handleAsyncOn<U>(
    action: BiFunctionLike<T, Throwable, U> | null,
    executor: Executor | null,
  ): CompletionStage<U>;
  abstract whenComplete(action: BiConsumerLike<T, Throwable> | null): CompletionStage<T>;
  abstract whenCompleteAsync(action: BiConsumerLike<T, Throwable> | null): CompletionStage<T>;
  /** @javaName whenCompleteAsync */
  abstract whenCompleteAsyncOn(
    action: BiConsumerLike<T, Throwable> | null,
    executor: Executor | null,
  ): CompletionStage<T>;
  abstract exceptionally(action: FunctionLike<Throwable, T> | null): CompletionStage<T>;
  abstract exceptionallyAsync(action: FunctionLike<Throwable, T> | null): CompletionStage<T>;
  /** @javaName exceptionallyAsync */
  abstract exceptionallyAsyncOn(
    action: FunctionLike<Throwable, T> | null,
    executor: Executor | null,
  ): CompletionStage<T>;
  abstract toCompletableFuture(): CompletableFuture<T>;
}

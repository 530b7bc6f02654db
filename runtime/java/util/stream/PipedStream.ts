import { asFunction } from "../../../conversion/asFunction";
import type { long } from "../../../primitives";
import type { RunnableLike } from "../../lang/Runnable";
import type { ConsumerLike, PredicateLike } from "../function/like";
import { ORDERED } from "../spliterators/characteristics";
import { SpliteratorIterator } from "../spliterators/SpliteratorIterator";
import { BaseStream } from "./BaseStream";
import type { Pipeline, Stage } from "./pipeline/Pipeline";
import { spliteratorOf } from "./pipeline/PulledSpliterator";
import * as stages from "./pipeline/stages";
import { count, finds } from "./pipeline/terminals";

/**
 * The operations that look the same for references and primitives. A parallel stream runs in sequence.
 * @typeParam T The elements. @typeParam B Their boxes. @typeParam S The type of stream.
 */
export abstract class PipedStream<T, B, S> extends BaseStream<B, S> {
  readonly "~pipeline": Pipeline<T>;

  /** For the runtime's own use. */
  constructor(pipeline: Pipeline<T>) {
    super();
    this["~pipeline"] = pipeline;
  }

  /** A stream of this type, one stage further. */
  protected "~with"(stage: Stage<T, T>): S {
    return new (this.constructor as new (pipeline: Pipeline<T>) => S)(this["~pipeline"].with(stage));
  }

  private "~self"(): S {
    return this as unknown as S;
  }

  isParallel(): boolean {
    return this["~pipeline"].source.isParallel;
  }

  sequential(): S {
    this["~pipeline"].source.isParallel = false;
    return this["~self"]();
  }

  parallel(): S {
    this["~pipeline"].source.isParallel = true;
    return this["~self"]();
  }

  unordered(): S {
    return this["~pipeline"].traits & ORDERED ? this["~with"](stages.unordered()) : this["~self"]();
  }

  onClose(action: RunnableLike): S {
    this["~pipeline"].checkUnused();
    this["~pipeline"].source.closers.push(asFunction(action, "run"));
    return this["~self"]();
  }

  close(): void {
    this["~pipeline"].close();
  }

  filter(test: PredicateLike<T>): S {
    return this["~with"](stages.filter(test));
  }

  peek(action: ConsumerLike<T>): S {
    return this["~with"](stages.peek(action));
  }

  limit(maximum: long): S {
    return this["~with"](stages.limit(maximum));
  }

  skip(skipped: long): S {
    return skipped === 0n ? this["~self"]() : this["~with"](stages.skip(skipped));
  }

  takeWhile(test: PredicateLike<T>): S {
    return this["~with"](stages.takeWhile(test));
  }

  dropWhile(test: PredicateLike<T>): S {
    return this["~with"](stages.dropWhile(test));
  }

  forEach(action: ConsumerLike<T>): void {
    this["~pipeline"].run(asFunction(action, "accept"));
  }

  forEachOrdered(action: ConsumerLike<T>): void {
    this["~pipeline"].run(asFunction(action, "accept"));
  }

  count(): long {
    return count(this["~pipeline"]);
  }

  anyMatch(test: PredicateLike<T>): boolean {
    return finds(this["~pipeline"], test, true);
  }

  allMatch(test: PredicateLike<T>): boolean {
    return !finds(this["~pipeline"], test, false);
  }

  noneMatch(test: PredicateLike<T>): boolean {
    return !finds(this["~pipeline"], test, true);
  }

  /** A terminal operation, for `for…of` and spread. */
  *[Symbol.iterator](): Iterator<T> {
    const iterator = new SpliteratorIterator(spliteratorOf(this["~pipeline"]));
    while (iterator.hasNext()) yield iterator.next();
  }
}

// Where a stream's elements come from.
import { asFunction, type OrObject } from "../../../../conversion/asFunction";
import type { int, long } from "../../../../primitives";
import { nonNull } from "../../../lang/nonNull";
import type { Supplier, UnaryOperator } from "../../function/index";
import type { ConsumerLike, PredicateLike } from "../../function/like";
import type { Spliterator } from "../../Spliterator";
import { BaseSpliterator } from "../../spliterators/BaseSpliterator";
import {
  DISTINCT,
  IMMUTABLE,
  NONNULL,
  ORDERED,
  SIZED,
  SORTED,
  SUBSIZED,
  UNKNOWN_SIZE,
} from "../../spliterators/characteristics";
import { arraySpliterator, IndexSpliterator } from "../../spliterators/IndexSpliterator";
import { Batches } from "../../spliterators/IteratorSpliterator";
import { type OfPrimitive, plainOf } from "../../spliterators/primitives";
import { Pipeline, runAll } from "./Pipeline";
import { spliteratorOf } from "./PulledSpliterator";

/** Elements from a function, which gives undefined at the end. */
class Generated<T> extends BaseSpliterator<T> {
  private readonly batches: Batches;

  constructor(
    private readonly produce: () => T | undefined,
    traits: int,
    size: long = UNKNOWN_SIZE,
  ) {
    super(traits);
    this.batches = new Batches(size);
  }

  override tryAdvance(action: ConsumerLike<T>): boolean {
    const accept = asFunction(action, "accept");
    const element = this.produce();
    if (element !== undefined) accept(element);
    return element !== undefined;
  }

  override trySplit(): Spliterator<T> | null {
    return this.batches.take((action) => this.tryAdvance(action), this.traits, null);
  }

  override estimateSize(): long {
    return this.batches.remaining;
  }
}

class Concatenation<T> extends BaseSpliterator<T> {
  private readonly isHuge: boolean;

  constructor(
    private left: Spliterator<T> | null,
    private readonly right: Spliterator<T>,
  ) {
    super(0);
    this.isHuge = left!.estimateSize() + right.estimateSize() > UNKNOWN_SIZE;
  }

  override tryAdvance(action: ConsumerLike<T>): boolean {
    if (this.left?.tryAdvance(action)) return true;
    this.left = null;
    return this.right.tryAdvance(action);
  }

  override forEachRemaining(action: ConsumerLike<T>): void {
    this.left?.forEachRemaining(action);
    this.right.forEachRemaining(action);
  }

  override trySplit(): Spliterator<T> | null {
    const part = this.left ?? this.right.trySplit();
    this.left = null;
    return part;
  }

  override estimateSize(): long {
    const size = (this.left?.estimateSize() ?? 0n) + this.right.estimateSize();
    return size > UNKNOWN_SIZE ? UNKNOWN_SIZE : size;
  }

  override characteristics(): int {
    if (!this.left) return this.right.characteristics();
    const lost = DISTINCT | SORTED | (this.isHuge ? SIZED | SUBSIZED : 0);
    return this.left.characteristics() & this.right.characteristics() & ~lost;
  }

  override getComparator(): ReturnType<Spliterator<T>["getComparator"]> {
    return this.left ? super.getComparator() : this.right.getComparator();
  }
}

export function empty<T>(): Pipeline<T> {
  return Pipeline.of(arraySpliterator<T>([], 0));
}

export function elements<T>(array: ArrayLike<T>): Pipeline<T> {
  return Pipeline.of(arraySpliterator(nonNull(array), ORDERED | IMMUTABLE));
}

/** The elements of a builder. */
export function gathered<T>(array: T[]): Pipeline<T> {
  return Pipeline.of(arraySpliterator(array, array.length < 2 ? ORDERED | IMMUTABLE : ORDERED));
}

const RANGE = ORDERED | IMMUTABLE | NONNULL | DISTINCT | SORTED;

/** The ints from `from` up to, and without, `to`. */
export function intRange(from: int, to: number): Pipeline<int> {
  if (from >= to) return empty();
  return Pipeline.of(new IndexSpliterator(() => ({ from, to, at: (index) => index }), RANGE));
}

export function longRange(from: long, to: bigint): Pipeline<long> {
  const size = to - from;
  if (size <= 0n) return empty();
  if (size <= Number.MAX_SAFE_INTEGER) {
    const range = { from: 0, to: Number(size), at: (index: number) => from + BigInt(index) };
    return Pipeline.of(new IndexSpliterator(() => range, RANGE));
  }
  let next = from;
  const produce = (): long | undefined => (next < to ? next++ : undefined);
  const isSized = size <= UNKNOWN_SIZE;
  return Pipeline.of(isSized ? new Generated(produce, RANGE | SIZED | SUBSIZED, size) : new Generated(produce, RANGE));
}

export function generate<T>(supplier: Supplier<T>): Pipeline<T> {
  return Pipeline.of(new Generated(supplier, IMMUTABLE));
}

/** What a function gives in so many calls. */
export function repeated<T>(size: long, supply: () => T): Pipeline<T> {
  let left = Number(size);
  return Pipeline.of(
    new Generated(() => (left-- > 0 ? supply() : undefined), SIZED | SUBSIZED | NONNULL | IMMUTABLE, size),
  );
}

/** The functions of `iterate`'s two overloads. */
export type Steps<T, M extends string> =
  [next: OrObject<UnaryOperator<T>, M>] | [hasNext: PredicateLike<T>, next: OrObject<UnaryOperator<T>, M>];

/** @param method That of an object which gives the next element. */
export function iterate<T, M extends string>(seed: T, steps: Steps<T, M>, method: M, traits = 0): Pipeline<T> {
  const hasNext = steps.length === 1 ? (): boolean => true : asFunction(steps[0], "test");
  const next = asFunction(steps.at(-1) as OrObject<UnaryOperator<T>, string>, method);
  // If the test throws on the seed, the JVM goes on from zero or null.
  let last = (typeof seed === "number" ? 0 : typeof seed === "bigint" ? 0n : null) as T;
  let isFirst = true;
  let isOver = false;
  const produce = (): T | undefined => {
    if (isOver) return undefined;
    const candidate = isFirst ? seed : next(last);
    isFirst = false;
    isOver = !hasNext(candidate);
    return isOver ? undefined : (last = candidate);
  };
  return Pipeline.of(new Generated(produce, ORDERED | IMMUTABLE | traits));
}

/** Reads a JavaScript iterable as the stream needs its elements. */
export function pulled<T>(iterable: Iterable<T>, traits: int = ORDERED): Pipeline<T> {
  let iterator: Iterator<T> | undefined;
  const produce = (): T | undefined => {
    const step = (iterator ??= iterable[Symbol.iterator]()).next();
    return step.done ? undefined : step.value;
  };
  return Pipeline.of(new Generated(produce, traits));
}

/** A stream of any of the four types. One that a program has implemented has no pipeline. */
export interface AnyStream<T> {
  readonly "~pipeline"?: Pipeline<T>;
  spliterator(): Spliterator<unknown>;
  close(): void;
}

export function pipelineOf<T>(stream: AnyStream<T>): Pipeline<T> {
  if (nonNull(stream)["~pipeline"]) return stream["~pipeline"]!;
  const source = stream.spliterator();
  const isPrimitive = "mapToObj" in stream;
  const pipeline = Pipeline.of(isPrimitive ? plainOf(source as OfPrimitive<T>) : (source as Spliterator<T>));
  pipeline.source.closers.push(() => stream.close());
  return pipeline;
}

export function concat<T>(left: Pipeline<T>, right: Pipeline<T>): Pipeline<T> {
  const both = new Concatenation(spliteratorOf(left), spliteratorOf(right));
  const pipeline = Pipeline.of(both, left.source.isParallel || right.source.isParallel);
  pipeline.source.closers.push(() => runAll([() => left.close(), () => right.close()]));
  return pipeline;
}

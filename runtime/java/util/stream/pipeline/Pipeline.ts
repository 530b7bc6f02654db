import type { int, long } from "../../../../primitives";
import { caught } from "../../../../caught";
import { nonNull } from "../../../lang/nonNull";
import { IllegalStateException, Throwable } from "../../../lang/Throwable";
import type { Spliterator } from "../../Spliterator";
import { DISTINCT, ORDERED, SIZED, SORTED } from "../../spliterators/characteristics";

/** Receives the elements that a stage pushes on. */
export interface Sink<T> {
  /** Comes before the first element. A stage that sorts passes it on only when it has all of its own. */
  readonly begin: () => void;
  accept(element: T): void;
  /** Whether it wants no more. Only a pipeline that can stop early asks. */
  readonly isDone: () => boolean;
  readonly end: () => void;
}

/** An intermediate operation. */
export interface Stage<T, R> {
  wrap(downstream: Sink<R>): Sink<T>;
  /** The characteristics that it gives its elements, and those that it takes away. */
  readonly sets?: int;
  readonly clears?: int;
  readonly stopsEarly?: boolean;
  /** How many elements come out, where that follows from how many go in. */
  readonly resize?: (size: long) => long;
}

/** What all stages of a stream share. */
export interface Source {
  /** Null once it is used or closed. */
  spliterator: Spliterator<unknown> | null;
  isParallel: boolean;
  closers: (() => void)[];
}

export function terminalSink<T>(accept: (element: T) => void, isDone = (): boolean => false): Sink<T> {
  return { begin: () => {}, accept, isDone, end: () => {} };
}

/** Runs every action, though some throw. The first failure carries the later ones. */
export function runAll(actions: readonly (() => void)[]): void {
  const failures: unknown[] = [];
  for (const action of actions) {
    try {
      action();
    } catch (error) {
      failures.push(caught(error));
    }
  }
  if (failures.length === 0) return;
  const [first] = failures;
  for (const later of failures) {
    if (later !== first && first instanceof Throwable && later instanceof Throwable) first.addSuppressed(later);
  }
  throw first;
}

/** A source with the operations so far. Nothing runs until a terminal operation pushes the elements through. */
export class Pipeline<out T> {
  private isUsed = false;

  private constructor(
    readonly source: Source,
    readonly traits: int,
    private readonly upstream: Pipeline<unknown> | null,
    private readonly stage: Stage<unknown, T> | null,
  ) {}

  /** A stream that takes the characteristics on trust, and does not touch the spliterator yet. */
  static declared<T>(spliterator: Spliterator<T>, traits: int, isParallel = false): Pipeline<T> {
    const source = { spliterator, isParallel, closers: [] };
    return new Pipeline<T>(source, traits & (ORDERED | DISTINCT | SORTED | SIZED), null, null);
  }

  static of<T>(spliterator: Spliterator<T>, isParallel = false): Pipeline<T> {
    const traits = nonNull(spliterator).characteristics();
    // To a stream, sorted means in the natural order.
    const hasOwnOrder = traits & SORTED && spliterator.getComparator() !== null;
    return Pipeline.declared(spliterator, hasOwnOrder ? traits & ~SORTED : traits, isParallel);
  }

  get isHead(): boolean {
    return this.stage === null;
  }

  checkUnused(): void {
    if (this.isUsed) throw new IllegalStateException("stream has already been operated upon or closed");
  }

  use(): void {
    this.checkUnused();
    this.isUsed = true;
  }

  close(): void {
    this.isUsed = true;
    if (this.isHead) this.source.spliterator = null;
    runAll(this.source.closers.splice(0));
  }

  with<R>(stage: Stage<T, R>): Pipeline<R> {
    this.use();
    const traits = (this.traits & ~(stage.clears ?? 0)) | (stage.sets ?? 0);
    return new Pipeline(this.source, traits, this as Pipeline<unknown>, stage as Stage<unknown, R>);
  }

  takeSource(): Spliterator<unknown> {
    const { spliterator } = this.source;
    if (!spliterator) throw new IllegalStateException("source already consumed or closed");
    this.source.spliterator = null;
    return spliterator;
  }

  /** The number of elements if it is known without running the stages, or else -1. */
  exactSize(source: Spliterator<unknown>): long {
    if (!(this.traits & SIZED)) return -1n;
    if (!this.upstream) return source.getExactSizeIfKnown();
    const size = this.upstream.exactSize(source);
    return size < 0n ? size : (this.stage!.resize?.(size) ?? size);
  }

  /** The sink that takes the source's elements. */
  wrap(sink: Sink<T>): Sink<unknown> {
    return this.upstream ? this.upstream.wrap(this.stage!.wrap(sink)) : (sink as Sink<unknown>);
  }

  private stopsEarly(): boolean {
    return this.upstream !== null && (this.stage!.stopsEarly || this.upstream.stopsEarly());
  }

  push(source: Spliterator<unknown>, sink: Sink<T>, stopsEarly = false): void {
    const { begin, accept, isDone, end } = this.wrap(sink);
    // This binds a late source, and so may throw, even if no element is wanted.
    source.getExactSizeIfKnown();
    begin();
    if (stopsEarly || this.stopsEarly()) while (!isDone() && source.tryAdvance(accept));
    else source.forEachRemaining(accept);
    end();
  }

  /** A terminal operation. One that gives `isDone` stops early. */
  run(accept: (element: T) => void, isDone?: () => boolean): void {
    this.use();
    this.push(this.takeSource(), terminalSink(accept, isDone), isDone !== undefined);
  }
}

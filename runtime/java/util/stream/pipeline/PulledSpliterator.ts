import { asFunction } from "../../../../conversion/asFunction";
import type { int, long } from "../../../../primitives";
import { illegalState } from "../../collections/checks";
import type { ConsumerLike } from "../../function/like";
import type { Spliterator } from "../../Spliterator";
import { BaseSpliterator } from "../../spliterators/BaseSpliterator";
import { SIZED, SORTED, SUBSIZED } from "../../spliterators/characteristics";
import { type Pipeline, type Sink, terminalSink } from "./Pipeline";

/** Pulls a pipeline's elements, by pushing the source's through it one at a time and keeping what comes out. */
class PulledSpliterator<T> extends BaseSpliterator<T> {
  private opened: Spliterator<unknown> | undefined;
  private sink: Sink<unknown> | undefined;
  private buffer: T[] = [];
  private index = 0;
  private isFinished = false;

  constructor(private readonly pipeline: Pipeline<T>) {
    super(pipeline.traits);
  }

  private source(): Spliterator<unknown> {
    return (this.opened ??= this.pipeline.takeSource());
  }

  override tryAdvance(action: ConsumerLike<T>): boolean {
    const accept = asFunction(action, "accept");
    const source = this.source();
    const sink = (this.sink ??= this.pipeline.wrap(terminalSink((element) => this.buffer.push(element))));
    while (this.index >= this.buffer.length) {
      if (this.isFinished) return false;
      this.buffer = [];
      // If a stage throws, the JVM's iterator was seen to go on from the second element that had come out.
      this.index = 1;
      if (sink.isDone() || !source.tryAdvance(sink.accept)) {
        sink.end();
        this.isFinished = true;
      }
      this.index = 0;
    }
    accept(this.buffer[this.index++]);
    return true;
  }

  override forEachRemaining(action: ConsumerLike<T>): void {
    const accept = asFunction(action, "accept");
    if (this.sink || this.isFinished) return super.forEachRemaining(action);
    this.pipeline.push(this.source(), terminalSink(accept));
    this.isFinished = true;
  }

  override trySplit(): null {
    return null;
  }

  override getExactSizeIfKnown(): long {
    return this.pipeline.exactSize(this.source());
  }

  override estimateSize(): long {
    const size = this.getExactSizeIfKnown();
    return size < 0n ? this.source().estimateSize() : size;
  }

  override characteristics(): int {
    const ofSource = this.source().characteristics();
    return this.traits & SIZED ? (this.traits & ~SIZED) | (ofSource & (SIZED | SUBSIZED)) : this.traits;
  }

  override getComparator(): null {
    return this.traits & SORTED ? null : illegalState();
  }
}

/** The terminal operation `spliterator()`. */
export function spliteratorOf<T>(pipeline: Pipeline<T>): Spliterator<T> {
  pipeline.use();
  return pipeline.isHead ? (pipeline.takeSource() as Spliterator<T>) : new PulledSpliterator(pipeline);
}

import { asFunction } from "../../../conversion/asFunction";
import { nonNull } from "../../lang/nonNull";
import { noSuchElement } from "../collections/checks";
import type { ConsumerLike } from "../function/like";
import { BaseIterator } from "../Iterator";
import type { Spliterator } from "../Spliterator";

/** An iterator on a spliterator, which it advances only when asked. */
export class SpliteratorIterator<T> extends BaseIterator<T> {
  private isReady = false;
  private ahead: T | undefined;
  private readonly keep = (element: T): void => {
    this.isReady = true;
    this.ahead = element;
  };

  constructor(private readonly source: Spliterator<T>) {
    super();
    nonNull(source);
  }

  override hasNext(): boolean {
    if (!this.isReady) this.source.tryAdvance(this.keep);
    return this.isReady;
  }

  override next(): T {
    if (!this.hasNext()) noSuchElement();
    this.isReady = false;
    return this.ahead as T;
  }

  override forEachRemaining(action: ConsumerLike<T>): void {
    const accept = asFunction(action, "accept");
    if (this.isReady) accept(this.next());
    this.source.forEachRemaining(action);
  }
}

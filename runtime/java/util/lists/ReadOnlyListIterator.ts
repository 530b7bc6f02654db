import type { int } from "../../../primitives";
import { noSuchElement, unsupported } from "../collections/checks";
import { BaseListIterator } from "../Iterator";

/** A list iterator over an array that never changes. */
export class ReadOnlyListIterator<E> extends BaseListIterator<E> {
  constructor(
    private readonly items: readonly E[],
    private index: int,
  ) {
    super();
  }

  override hasNext(): boolean {
    return this.index < this.items.length;
  }

  override next(): E {
    return this.hasNext() ? this.items[this.index++] : noSuchElement();
  }

  override hasPrevious(): boolean {
    return this.index > 0;
  }

  override previous(): E {
    return this.hasPrevious() ? this.items[--this.index] : noSuchElement();
  }

  override nextIndex(): int {
    return this.index;
  }

  override previousIndex(): int {
    return this.index - 1;
  }

  override remove(): never {
    return unsupported();
  }

  override set(): never {
    return unsupported();
  }

  override add(): never {
    return unsupported();
  }
}

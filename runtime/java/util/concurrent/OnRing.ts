import type { int } from "../../../primitives";
import { Collection } from "../Collection";
import type { Iterator } from "../Iterator";
import type { Spliterator } from "../Spliterator";
import { CONCURRENT, NONNULL, ORDERED, UNKNOWN_SIZE } from "../spliterators/characteristics";
import { IteratorSpliterator } from "../spliterators/IteratorSpliterator";
import type { TolerantRing } from "./TolerantRing";

/** What the linked queue and the linked deque share. It is an interface, as their superclasses differ. */
export abstract class OnRing<E> extends Collection<E> {
  declare private readonly "~ring": TolerantRing<E>;

  size(): int {
    return this["~ring"].size;
  }

  iterator(): Iterator<E> {
    return this["~ring"].iterator("next");
  }

  override spliterator(): Spliterator<E> {
    return new IteratorSpliterator(
      () => this["~ring"].iterator("next"),
      () => UNKNOWN_SIZE,
      CONCURRENT | NONNULL | ORDERED,
    );
  }
}

import type { int } from "../../../primitives";
import { Collection } from "../Collection";
import type { Iterator } from "../Iterator";
import type { Spliterator } from "../Spliterator";
import { CONCURRENT, NONNULL, ORDERED, UNKNOWN_SIZE } from "../spliterators/characteristics";
import { IteratorSpliterator } from "../spliterators/IteratorSpliterator";
import type { ConcurrentLinks } from "./ConcurrentLinks";

/** What the linked queue and the linked deque share. It is an interface, as their superclasses differ. */
export abstract class LinkedCollection<E> extends Collection<E> {
  declare private readonly "~links": ConcurrentLinks<E>;

  size(): int {
    return this["~links"].size;
  }

  iterator(): Iterator<E> {
    return this["~links"].iterator("next");
  }

  override spliterator(): Spliterator<E> {
    return new IteratorSpliterator(
      () => this["~links"].iterator("next"),
      () => UNKNOWN_SIZE,
      CONCURRENT | NONNULL | ORDERED,
    );
  }
}

import { asFunction } from "../../conversion/asFunction";
import { JavaInterface } from "../../conversion/interfaces";
import type { ConsumerLike } from "../util/function/like";
import type { Iterator as JavaIterator } from "../util/Iterator";
import type { Spliterator } from "../util/Spliterator";
import { unsizedSpliterator } from "../util/spliterators/IteratorSpliterator";

/** `java.lang.Iterable`: what a for-each statement, and so `for…of`, can walk. */
abstract class JavaLangIterable<T> extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.Iterable";

  abstract iterator(): JavaIterator<T>;

  forEach(action: ConsumerLike<T>): void {
    const accept = asFunction(action, "accept");
    for (const iterator = this.iterator(); iterator.hasNext();) accept(iterator.next());
  }

  spliterator(): Spliterator<T> {
    return unsizedSpliterator(this.iterator(), 0);
  }

  [Symbol.iterator](): Iterator<T> {
    return new Steps(this.iterator());
  }
}

/** JLS 14.14.2, in JavaScript's protocol. */
class Steps<T> implements Iterator<T> {
  constructor(private readonly source: JavaIterator<T>) {}

  next(): IteratorResult<T> {
    const done = !this.source.hasNext();
    // One literal for both outcomes lets the engine leave the object out.
    return { done, value: done ? undefined : this.source.next() } as IteratorResult<T>;
  }
}

export { JavaLangIterable as Iterable };

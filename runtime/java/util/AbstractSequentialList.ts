import type { int } from "../../primitives";
import { IndexOutOfBoundsException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { AbstractList } from "./AbstractList";
import type { Collection } from "./Collection";
import { abstractOverload } from "./collections/checks";
import { NoSuchElementException } from "./exceptions";
import type { Iterator, ListIterator } from "./Iterator";

/** Does something with an iterator at an index. Running off the end means that the index was bad. */
function at<E, R>(list: AbstractList<E>, index: int, action: (iterator: ListIterator<E>) => R): R {
  try {
    return action(list.listIteratorAt(index));
  } catch (error) {
    throw error instanceof NoSuchElementException ? new IndexOutOfBoundsException(`Index: ${index}`) : error;
  }
}

/** A list of which a subclass supplies `listIterator(index)` and `size`. */
export abstract class AbstractSequentialList<E> extends AbstractList<E> {
  protected static override readonly "~name": string = "java.util.AbstractSequentialList";

  get(index: int): E {
    return at(this, index, (iterator) => iterator.next());
  }

  override set(index: int, element: E): E {
    return at(this, index, (iterator) => {
      const old = iterator.next();
      iterator.set(element);
      return old;
    });
  }

  override addAt(index: int, element: E): void {
    at(this, index, (iterator) => iterator.add(element));
  }

  override removeAt(index: int): E {
    return at(this, index, (iterator) => {
      const old = iterator.next();
      iterator.remove();
      return old;
    });
  }

  override addAllAt(index: int, elements: Collection<E>): boolean {
    return at(this, index, (iterator) => {
      for (const element of nonNull(elements)) iterator.add(element);
      return iterator.nextIndex() > index;
    });
  }

  override iterator(): Iterator<E> {
    return this.listIteratorAtStart();
  }

  override listIteratorAt(_index: int): ListIterator<E> {
    return abstractOverload("listIterator");
  }
}

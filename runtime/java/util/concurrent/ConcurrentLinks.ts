import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Collection } from "../Collection";
import { illegalState, noSuchElement } from "../collections/checks";
import { SimpleIterator } from "../collections/iterators";
import type { Iterator } from "../Iterator";
import { type Link, Links } from "../lists/Links";

type Direction = "next" | "previous";

/** A linked list without nulls, whose iterators are weakly consistent. A link that has been removed holds null. */
export class ConcurrentLinks<E> extends Links<E | null> {
  /** Null for the end, and for a link that has gone already. */
  take(link: Link<E | null>): E | null {
    const { element } = link;
    if (element !== null) this.unlink(link);
    link.element = null;
    return element;
  }

  /** Adds all or none. */
  addAll(elements: Collection<E>, owner: object): boolean {
    if (elements === owner) throw new IllegalArgumentException();
    const added = Array.from(nonNull(elements), nonNull);
    for (const element of added) this.insertBefore(this.end, element);
    return added.length > 0;
  }

  /** A link that has gone leads on from the nearest one behind it that has not. */
  private after(start: Link<E | null>, direction: Direction): Link<E | null> {
    let link = start;
    while (link !== this.end && link.element === null) link = direction === "next" ? link.previous : link.next;
    return link[direction];
  }

  /** It is one link ahead of what it has given, but passes over that if it has gone since. */
  liveIterator(): Iterator<E> {
    let ahead = this.end.next;
    const hasNext = (): boolean => {
      if (ahead !== this.end && ahead.element === null) ahead = this.after(ahead, "next");
      return ahead !== this.end;
    };
    const next = (): E => {
      const element = hasNext() ? ahead.element! : noSuchElement();
      ahead = ahead.next;
      return element;
    };
    return new SimpleIterator(hasNext, next);
  }

  /** It is one element ahead of what it has given. */
  iterator(direction: Direction): Iterator<E> {
    let ahead = this.end[direction];
    let element = ahead.element;
    let last: Link<E | null> | null = null;
    const next = (): E => {
      const given = element ?? noSuchElement();
      last = ahead;
      ahead = this.after(ahead, direction);
      element = ahead.element;
      return given;
    };
    const remove = (): void => {
      this.take(last ?? illegalState());
      last = null;
    };
    return new SimpleIterator(() => element !== null, next, remove);
  }
}

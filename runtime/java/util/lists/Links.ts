import { asFunction } from "../../../conversion/asFunction";
import type { int } from "../../../primitives";
import { concurrentModification, illegalState, noSuchElement } from "../collections/checks";
import { same } from "../collections/elements";
import type { ConsumerLike } from "../function/like";
import { BaseListIterator } from "../Iterator";
import type { LinkedList } from "../LinkedList";

export class Link<E> {
  declare element: E;
  declare previous: Link<E>;
  declare next: Link<E>;

  /** Without neighbours it links to itself. */
  constructor(element: E, previous?: Link<E>, next?: Link<E>) {
    this.element = element;
    this.previous = previous ?? this;
    this.next = next ?? this;
  }
}

/** A circular doubly linked list, with a sentinel link that holds no element. */
export class Links<E> {
  readonly end = new Link<E>(null as E);
  size: int = 0;

  /** The link at an index, or `end` for the size. It is reached from the nearer side. */
  at(index: int): Link<E> {
    let link = this.end;
    if (index < this.size >> 1) for (let i = 0; i <= index; i++) link = link.next;
    else for (let i = this.size; i > index; i--) link = link.previous;
    return link;
  }

  /** The first or last link with an equal element, and its index; or else `end` and -1. */
  search(element: unknown, direction: "next" | "previous"): [Link<E>, int] {
    let steps = 0;
    for (let link = this.end[direction]; link !== this.end; link = link[direction], steps++) {
      if (same(element, link.element)) return [link, direction === "next" ? steps : this.size - 1 - steps];
    }
    return [this.end, -1];
  }

  insertBefore(next: Link<E>, element: E): void {
    const { previous } = next;
    previous.next = next.previous = new Link(element, previous, next);
    this.size++;
  }

  /** The link keeps its neighbours, for an iterator that stands on it. */
  unlink(link: Link<E>): E {
    link.previous.next = link.next;
    link.next.previous = link.previous;
    this.size--;
    return link.element;
  }

  clear(): void {
    this.end.next = this.end.previous = this.end;
    this.size = 0;
  }

  toArray(): E[] {
    const elements: E[] = [];
    for (let link = this.end.next; link !== this.end; link = link.next) elements.push(link.element);
    return elements;
  }
}

export class LinkedListIterator<E> extends BaseListIterator<E> {
  private ahead: Link<E>;
  private last: Link<E> | null = null;
  private expected: int;

  constructor(
    private readonly list: LinkedList<E>,
    private index: int,
  ) {
    super();
    this.ahead = list["~links"].at(index);
    this.expected = list["modCount"];
  }

  private check(): void {
    if (this.list["modCount"] !== this.expected) concurrentModification();
  }

  override hasNext(): boolean {
    return this.index < this.list["~links"].size;
  }

  override next(): E {
    this.check();
    if (!this.hasNext()) noSuchElement();
    this.last = this.ahead;
    this.ahead = this.ahead.next;
    this.index++;
    return this.last.element;
  }

  override hasPrevious(): boolean {
    return this.index > 0;
  }

  override previous(): E {
    this.check();
    if (!this.hasPrevious()) noSuchElement();
    this.last = this.ahead = this.ahead.previous;
    this.index--;
    return this.last.element;
  }

  override nextIndex(): int {
    return this.index;
  }

  override previousIndex(): int {
    return this.index - 1;
  }

  override remove(): void {
    this.check();
    const link = this.last ?? illegalState();
    if (link === this.ahead) this.ahead = link.next;
    else this.index--;
    this.list["~unlink"](link);
    this.last = null;
    this.expected++;
  }

  override set(element: E): void {
    const link = this.last ?? illegalState();
    this.check();
    link.element = element;
  }

  override add(element: E): void {
    this.check();
    this.list["~link"](this.ahead, element);
    this.last = null;
    this.index++;
    this.expected++;
  }

  override forEachRemaining(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    while (this.hasNext()) accept(this.next());
    this.check();
  }
}

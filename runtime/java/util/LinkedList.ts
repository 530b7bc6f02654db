import { declareEntries } from "../../conversion/entries";
import { define } from "../../conversion/interfaces";
import type { int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { AbstractSequentialList } from "./AbstractSequentialList";
import type { Collection, List } from "./Collection";
import { badPosition, checkPosition, noSuchElement } from "./collections/checks";
import { backwards } from "./collections/iterators";
import type { Iterator, ListIterator } from "./Iterator";
import { type Link, LinkedListIterator, Links } from "./lists/Links";
import { Deque } from "./Queue";
import { reversedDeque } from "./reversed/ReversedDeque";
import { reversedList } from "./reversed/ReversedList";
import type { Spliterator } from "./Spliterator";
import { ORDERED, SIZED, SUBSIZED } from "./spliterators/characteristics";
import { WalkingSpliterator } from "./spliterators/WalkingSpliterator";

/** A doubly linked list, which is also a deque. */
export class LinkedList<E> extends AbstractSequentialList<E> implements Deque<E> {
  protected static override readonly "~name": string = "java.util.LinkedList";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  static {
    declareEntries(this, { remove: ["removeOne", "removeAt", "removeHead"] });
    Deque.mark(this);
  }

  private "~links" = new Links<E>();

  constructor();
  constructor(elements: Collection<E>);
  constructor(elements?: Collection<E>) {
    super();
    if (elements !== undefined) this.addAllOf(elements);
  }

  private "~link"(next: Link<E>, element: E): void {
    this["~links"].insertBefore(next, element);
    this.modCount++;
  }

  private "~unlink"(link: Link<E>): E {
    this.modCount++;
    const element = this["~links"].unlink(link);
    this["~empty"](link);
    return element;
  }

  /** A spliterator that stands on a link which has gone finds null there, and then the end. */
  private "~empty"(link: Link<E>): void {
    link.element = null as E;
    link.next = this["~links"].end;
  }

  private "~linkAt"(index: int): Link<E> {
    const links = this["~links"];
    return index >= 0 && index < links.size ? links.at(index) : badPosition(index, links.size);
  }

  /** The first or last link, which must exist. */
  private "~outer"(side: "next" | "previous"): Link<E> {
    return this["~links"].size === 0 ? noSuchElement() : this["~links"].end[side];
  }

  override size(): int {
    return this["~links"].size;
  }

  override get(index: int): E {
    return this["~linkAt"](index).element;
  }

  override set(index: int, element: E): E {
    const link = this["~linkAt"](index);
    const old = link.element;
    link.element = element;
    return old;
  }

  override addOne(element: E): boolean {
    this["~link"](this["~links"].end, element);
    return true;
  }

  override addAt(index: int, element: E): void {
    checkPosition(index, this["~links"].size);
    this["~link"](this["~links"].at(index), element);
  }

  override addAllOf(elements: Collection<E>): boolean {
    return this.addAllAt(this["~links"].size, elements);
  }

  override addAllAt(index: int, elements: Collection<E>): boolean {
    checkPosition(index, this["~links"].size);
    const added = nonNull(elements).toObjectArray() as E[];
    const next = this["~links"].at(index);
    for (const element of added) this["~link"](next, element);
    return added.length > 0;
  }

  /** @entry */
  override remove(): E;
  override remove(index: int): E;
  override remove(element: Reference | null): boolean;
  override remove(target?: int | Reference | null): E | boolean {
    if (target === undefined) return this.removeHead();
    return typeof target === "number" ? this.removeAt(target) : this.removeOne(target);
  }

  /** @javaName remove */
  removeHead(): E {
    return this.removeFirst();
  }

  override removeAt(index: int): E {
    return this["~unlink"](this["~linkAt"](index));
  }

  override removeOne(element: Reference | null): boolean {
    return this["~removeEqual"](element, "next");
  }

  private "~removeEqual"(element: Reference | null, direction: "next" | "previous"): boolean {
    const [link, index] = this["~links"].search(element, direction);
    if (index >= 0) this["~unlink"](link);
    return index >= 0;
  }

  removeFirstOccurrence(element: Reference | null): boolean {
    return this.removeOne(element);
  }

  removeLastOccurrence(element: Reference | null): boolean {
    return this["~removeEqual"](element, "previous");
  }

  override clear(): void {
    const { end } = this["~links"];
    for (let link = end.next, next; link !== end; link = next) {
      next = link.next;
      this["~empty"](link);
    }
    this["~links"].clear();
    this.modCount++;
  }

  override contains(element: Reference | null): boolean {
    return this.indexOf(element) >= 0;
  }

  override indexOf(element: Reference | null): int {
    return this["~links"].search(element, "next")[1];
  }

  override lastIndexOf(element: Reference | null): int {
    return this["~links"].search(element, "previous")[1];
  }

  override addFirst(element: E): void {
    this["~link"](this["~links"].end.next, element);
  }

  override addLast(element: E): void {
    this["~link"](this["~links"].end, element);
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  offer(element: E): boolean {
    return this.addOne(element);
  }

  push(element: E): void {
    this.addFirst(element);
  }

  override getFirst(): E {
    return this["~outer"]("next").element;
  }

  override getLast(): E {
    return this["~outer"]("previous").element;
  }

  element(): E {
    return this.getFirst();
  }

  peekFirst(): E | null {
    return this["~links"].end.next.element;
  }

  peekLast(): E | null {
    return this["~links"].end.previous.element;
  }

  peek(): E | null {
    return this["~links"].end.next.element;
  }

  override removeFirst(): E {
    return this["~unlink"](this["~outer"]("next"));
  }

  override removeLast(): E {
    return this["~unlink"](this["~outer"]("previous"));
  }

  pop(): E {
    return this.removeFirst();
  }

  pollFirst(): E | null {
    return this["~links"].size === 0 ? null : this["~unlink"](this["~links"].end.next);
  }

  pollLast(): E | null {
    return this["~links"].size === 0 ? null : this["~unlink"](this["~links"].end.previous);
  }

  poll(): E | null {
    return this["~links"].size === 0 ? null : this["~unlink"](this["~links"].end.next);
  }

  override listIteratorAt(index: int): ListIterator<E> {
    checkPosition(index, this["~links"].size);
    return new LinkedListIterator(this, index);
  }

  descendingIterator(): Iterator<E> {
    return backwards(new LinkedListIterator(this, this["~links"].size));
  }

  override spliterator(): Spliterator<E> {
    const links = this["~links"];
    const walk = (action: (element: E) => void): void => {
      for (let link = links.end.next, left = links.size; left > 0 && link !== links.end; left--) {
        const { element } = link;
        link = link.next;
        action(element);
      }
    };
    const iterator = (): Iterator<E> => new LinkedListIterator(this, 0);
    return new WalkingSpliterator(
      { iterator, size: () => links.size, changes: () => this.modCount, walk },
      ORDERED | SIZED | SUBSIZED,
    );
  }

  protected override "~elements"(): E[] {
    return this["~links"].toArray();
  }

  override reversed(): LinkedList<E> {
    return new ReversedLinkedList(this);
  }

  override clone(): Reference {
    const copy = super.clone() as LinkedList<E>;
    copy["~links"] = new Links();
    copy.modCount = 0;
    for (const element of this["~elements"]()) copy.addOne(element);
    return copy;
  }
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** It is a `LinkedList` only by its type: each method leads to the reversed list, or else to the reversed deque. */
class ReversedLinkedList<E> extends LinkedList<E> {
  protected static override readonly "~name": string = "java.util.LinkedList$ReverseOrderLinkedListView";

  static {
    const inherited = [
      "iterator",
      "listIteratorAtStart",
      "subList",
      "removeIf",
      "replaceAll",
      "sort",
      "toObjectArray",
      "toArrayIn",
    ];
    for (const name of [...Object.getOwnPropertyNames(LinkedList.prototype), ...inherited]) {
      if (/^(~.*|constructor|remove|reversed|clone)$/.test(name)) continue;
      define(this.prototype, name, function (this: ReversedLinkedList<unknown>, ...args: unknown[]) {
        const view = name in this["~list"] ? this["~list"] : this["~deque"];
        return (view as unknown as Methods)[name](...args);
      });
    }
  }

  private readonly "~list": List<E>;
  private readonly "~deque": Deque<E>;

  constructor(private readonly base: LinkedList<E>) {
    super();
    this["~list"] = reversedList(base);
    this["~deque"] = reversedDeque(base);
  }

  override reversed(): LinkedList<E> {
    return this.base;
  }

  override clone(): Reference {
    return new LinkedList(this);
  }
}

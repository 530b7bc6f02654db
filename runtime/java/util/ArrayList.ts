import { asFunction } from "../../conversion/asFunction";
import type { int, Reference } from "../../primitives";
import { IndexOutOfBoundsException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { AbstractList } from "./AbstractList";
import type { Collection, List } from "./Collection";
import { indexIn, insertAll, lastIndexIn, snapshot } from "./collections/arrays";
import {
  checkPosition,
  checkRoom,
  checkSubList,
  concurrentModification,
  MAX_ELEMENTS,
  noSuchElement,
  outOfBounds,
} from "./collections/checks";
import { orderedHash } from "./collections/contents";
import { erased } from "./collections/elements";
import { type ComparatorLike, orderOf } from "./comparators";
import type { Predicate } from "./function/index";
import type { ConsumerLike, PredicateLike, UnaryOperatorLike } from "./function/like";
import type { Iterator, ListIterator } from "./Iterator";
import { ArrayListIterator, ArrayListLoop, ArraySubList } from "./lists/arrayListViews";
import { arrayListSpliterator } from "./lists/listSpliterator";
import { RandomAccess } from "./RandomAccess";
import type { Spliterator } from "./Spliterator";
import { timSort } from "./arrays/timSort";

/** The capacity of a list that was made without one, until it gets an element. It then has room for ten. */
const UNALLOCATED = -1;

/** A list in an array that grows. */
export class ArrayList<E> extends AbstractList<E> {
  protected static override readonly "~name": string = "java.util.ArrayList";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  static {
    RandomAccess.mark(this);
  }

  declare private "~items": E[];
  /** The engine manages the storage. Java's capacity only decides whether `ensureCapacity` counts as a change. */
  declare private "~capacity": int;

  constructor();
  constructor(capacity: int);
  constructor(elements: Collection<E>);
  constructor(source?: int | Collection<E>) {
    super();
    if (typeof source === "number" && source < 0) throw new IllegalArgumentException(`Illegal Capacity: ${source}`);
    this["~items"] = typeof source === "object" ? snapshot(source) : [];
    this["~capacity"] =
      typeof source === "object" ? this["~items"].length : Math.min(source ?? UNALLOCATED, MAX_ELEMENTS);
  }

  trimToSize(): void {
    this.modCount++;
    this["~capacity"] = Math.min(this["~capacity"], this["~items"].length);
  }

  ensureCapacity(capacity: int): void {
    if (capacity <= (this["~capacity"] === UNALLOCATED ? 10 : this["~capacity"])) return;
    this.modCount++;
    this["~grow"](Math.min(capacity, MAX_ELEMENTS));
  }

  private "~grow"(size: int): void {
    checkRoom(size);
    const old = this["~capacity"];
    this["~capacity"] = Math.min(Math.max(size, old === UNALLOCATED ? 10 : old + (old >> 1)), MAX_ELEMENTS);
  }

  override size(): int {
    return this["~items"].length;
  }

  override isEmpty(): boolean {
    return this["~items"].length === 0;
  }

  get(index: int): E {
    const items = this["~items"];
    if (index >>> 0 >= items.length) outOfBounds(index, items.length);
    return items[index];
  }

  override set(index: int, element: E): E {
    const items = this["~items"];
    if (index >>> 0 >= items.length) outOfBounds(index, items.length);
    const old = items[index];
    items[index] = element;
    return old;
  }

  override addOne(element: E): boolean {
    if (this["~items"].length >= this["~capacity"]) this["~grow"](this["~items"].length + 1);
    this.modCount++;
    this["~items"].push(element);
    return true;
  }

  override addAt(index: int, element: E): void {
    const items = this["~items"];
    checkPosition(index, items.length);
    if (items.length >= this["~capacity"]) this["~grow"](items.length + 1);
    this.modCount++;
    if (index === items.length) items.push(element);
    else items.splice(index, 0, element);
  }

  override removeAt(index: int): E {
    return this["~take"](index);
  }

  override getFirst(): E {
    return this["~items"].length === 0 ? noSuchElement() : this["~items"][0];
  }

  override getLast(): E {
    return this["~items"].length === 0 ? noSuchElement() : this["~items"].at(-1)!;
  }

  override removeFirst(): E {
    return this["~items"].length === 0 ? noSuchElement() : this["~take"](0);
  }

  override removeLast(): E {
    return this["~items"].length === 0 ? noSuchElement() : this["~take"](this["~items"].length - 1);
  }

  private "~take"(index: int): E {
    const items = this["~items"];
    if (index < 0 || index >= items.length) outOfBounds(index, items.length);
    this.modCount++;
    return index === items.length - 1 ? items.pop()! : index === 0 ? items.shift()! : items.splice(index, 1)[0];
  }

  override removeOne(element: Reference | null): boolean {
    const index = indexIn(this["~items"], element);
    if (index >= 0) this["~take"](index);
    return index >= 0;
  }

  override addAllOf(elements: Collection<E>): boolean {
    return this["~insertAll"](this["~items"].length, elements);
  }

  override addAllAt(index: int, elements: Collection<E>): boolean {
    checkPosition(index, this["~items"].length);
    return this["~insertAll"](index, elements);
  }

  private "~insertAll"(index: int, elements: Collection<E>): boolean {
    const added = nonNull(elements).toObjectArray() as E[];
    this.modCount++;
    const size = this["~items"].length + added.length;
    if (added.length > 0 && size > this["~capacity"]) this["~grow"](size);
    insertAll(this["~items"], index, added);
    return added.length > 0;
  }

  override clear(): void {
    this.modCount++;
    this["~items"].length = 0;
  }

  protected override removeRange(from: int, to: int): void {
    if (from > to) throw new IndexOutOfBoundsException(`From Index: ${from} > To Index: ${to}`);
    this.modCount++;
    this["~items"].splice(from, to - from);
  }

  override contains(element: Reference | null): boolean {
    return this.indexOf(element) >= 0;
  }

  override indexOf(element: Reference | null): int {
    return indexIn(this["~items"], element);
  }

  override lastIndexOf(element: Reference | null): int {
    return lastIndexIn(this["~items"], element);
  }

  override removeAll(elements: Collection<unknown>): boolean {
    return this["~removeMembers"](0, this["~items"].length, elements, true) > 0;
  }

  override retainAll(elements: Collection<unknown>): boolean {
    return this["~removeMembers"](0, this["~items"].length, elements, false) > 0;
  }

  /** If `contains` throws, the elements that were chosen until then are still removed. */
  private "~removeMembers"(from: int, to: int, elements: Collection<unknown>, isMember: boolean): int {
    nonNull(elements);
    const verdicts: boolean[] = [];
    let count: int;
    try {
      for (let i = from; i < to; i++) verdicts.push(elements.contains(erased(this["~items"][i])) === isMember);
    } finally {
      let next = 0;
      count = this["~removeIn"](from, from + verdicts.length, () => verdicts[next++]);
    }
    return count;
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this["~removeIn"](0, this["~items"].length, asFunction(filter, "test")) > 0;
  }

  /** Tests every element before it removes any, and gives the number removed. */
  private "~removeIn"(from: int, to: int, filter: Predicate<E>): int {
    const expected = this.modCount;
    const kept = this["~items"].slice(from, to).filter((element) => !filter(element));
    if (this.modCount !== expected) concurrentModification();
    const count = to - from - kept.length;
    if (count === 0) return 0;
    this.modCount++;
    const items = this["~items"];
    kept.forEach((element, i) => (items[from + i] = element));
    items.splice(to - count, count);
    return count;
  }

  override replaceAll(operator: UnaryOperatorLike<E>): void {
    this["~replaceIn"](0, this["~items"].length, operator);
    this.modCount++;
  }

  private "~replaceIn"(from: int, to: int, operator: UnaryOperatorLike<E>): void {
    const apply = asFunction(operator, "apply");
    const expected = this.modCount;
    const items = this["~items"];
    for (let i = from; i < Math.min(to, items.length); i++) {
      const replacement = apply(items[i]);
      if (i < items.length) items[i] = replacement;
      if (this.modCount !== expected) concurrentModification();
    }
  }

  override sort(order: ComparatorLike<E> | null): void {
    const expected = this.modCount;
    timSort(this["~items"], orderOf(order));
    if (this.modCount !== expected) concurrentModification();
    this.modCount++;
  }

  override forEach(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    const expected = this.modCount;
    const items = this["~items"];
    for (let i = 0; i < items.length && this.modCount === expected; i++) accept(items[i]);
    if (this.modCount !== expected) concurrentModification();
  }

  override iterator(): Iterator<E> {
    return new ArrayListIterator(this, 0);
  }

  override [Symbol.iterator](): globalThis.Iterator<E> {
    return this.iterator === ArrayList.prototype.iterator ? new ArrayListLoop(this) : super[Symbol.iterator]();
  }

  override listIteratorAtStart(): ListIterator<E> {
    return new ArrayListIterator(this, 0);
  }

  override listIteratorAt(index: int): ListIterator<E> {
    checkPosition(index, this["~items"].length);
    return new ArrayListIterator(this, index);
  }

  override subList(from: int, to: int): List<E> {
    checkSubList(from, to, this["~items"].length);
    return new ArraySubList(this, null, from, to - from);
  }

  override spliterator(): Spliterator<E> {
    return arrayListSpliterator(
      () => this["~items"],
      () => this["~items"].length,
      () => this.modCount,
    );
  }

  protected override "~elements"(): E[] {
    return this["~items"].slice();
  }

  override hashCode(): int {
    return orderedHash(this["~items"]);
  }

  override clone(): Reference {
    const copy = super.clone() as ArrayList<E>;
    copy["~items"] = this["~items"].slice();
    copy["~capacity"] = copy["~items"].length;
    copy.modCount = 0;
    return copy;
  }
}

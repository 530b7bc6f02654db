import { asFunction } from "../../conversion/asFunction";
import { declareEntries } from "../../conversion/entries";
import { arrayOfNulls } from "../../conversion/language/plainArrays";
import type { int, Reference } from "../../primitives";
import { arraycopy } from "../lang/arraycopy";
import { ArrayIndexOutOfBoundsException, IndexOutOfBoundsException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { AbstractList } from "./AbstractList";
import type { Collection, List } from "./Collection";
import { indexIn, lastIndexIn, snapshot } from "./collections/arrays";
import { checkRoom, concurrentModification, noSuchElement } from "./collections/checks";
import { erased } from "./collections/elements";
import { type ComparatorLike, orderOf } from "./comparators";
import { type Enumeration, IteratorEnumeration } from "./Enumeration";
import { NoSuchElementException } from "./exceptions";
import type { Predicate } from "./function/index";
import type { ConsumerLike, PredicateLike, UnaryOperatorLike } from "./function/like";
import type { Iterator, ListIterator } from "./Iterator";
import { BoundedIterator } from "./lists/IndexIterator";
import { arrayListSpliterator } from "./lists/listSpliterator";
import { RandomAccess } from "./RandomAccess";
import type { Spliterator } from "./Spliterator";
import { timSort } from "./arrays/timSort";
import { OPEN } from "./wrappers/guards";
import { listView } from "./wrappers/ListView";

function badIndex(detail: string): never {
  throw new ArrayIndexOutOfBoundsException(detail);
}

class VectorIterator<E> extends BoundedIterator<E> {
  declare protected readonly list: Vector<E>;

  protected override end(): int {
    return this.list["elementCount"];
  }

  protected override read(index: int): E {
    return index >= 0 && index < this.end() ? (this.list["elementData"][index] as E) : noSuchElement();
  }
}

/** The forerunner of `ArrayList`. Its capacity can be seen, and so can its array, by a subclass. */
export class Vector<E> extends AbstractList<E> {
  protected static override readonly "~name": string = "java.util.Vector";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  static {
    declareEntries(this, {
      indexOf: ["indexOfElement", "indexOfFrom"],
      lastIndexOf: ["lastIndexOfElement", "lastIndexOfFrom"],
    });
    RandomAccess.mark(this);
  }

  protected elementData: (Reference | null)[];
  protected elementCount: int;
  protected capacityIncrement: int;

  constructor();
  constructor(capacity: int);
  constructor(capacity: int, increment: int);
  constructor(elements: Collection<E>);
  constructor(source: int | Collection<E> = 10, increment: int = 0) {
    super();
    if (typeof source === "number" && source < 0) throw new IllegalArgumentException(`Illegal Capacity: ${source}`);
    this.elementData = typeof source === "number" ? arrayOfNulls(source) : snapshot(source).map(erased);
    this.elementCount = typeof source === "number" ? 0 : this.elementData.length;
    this.capacityIncrement = increment;
  }

  private "~reserve"(needed: int): void {
    const data = this.elementData;
    if (needed <= data.length) return;
    const capacity = Math.max(
      needed,
      data.length + (this.capacityIncrement > 0 ? this.capacityIncrement : data.length),
    );
    checkRoom(capacity);
    while (data.length < capacity) data.push(null);
  }

  /** Replaces a range by other elements, and moves the later ones. */
  private "~splice"(from: int, to: int, added: readonly unknown[]): void {
    const count = this.elementCount + added.length - (to - from);
    this["~reserve"](count);
    const data = this.elementData;
    if (to < this.elementCount) data.copyWithin(from + added.length, to, this.elementCount);
    for (let i = 0; i < added.length; i++) data[from + i] = erased(added[i]);
    for (let i = count; i < this.elementCount; i++) data[i] = null;
    this.elementCount = count;
    this.modCount++;
  }

  /** The methods of `List` word a large index in one way, and the older ones in another. */
  private "~read"(index: int, isOld: boolean): E {
    if (index >= this.elementCount)
      badIndex(isOld ? `${index} >= ${this.elementCount}` : `Array index out of range: ${index}`);
    if (index < 0) badIndex(`Index ${index} out of bounds for length ${this.elementData.length}`);
    return this.elementData[index] as E;
  }

  capacity(): int {
    return this.elementData.length;
  }

  ensureCapacity(capacity: int): void {
    if (capacity > 0) this.modCount++;
    this["~reserve"](capacity);
  }

  trimToSize(): void {
    this.modCount++;
    this.elementData.length = this.elementCount;
  }

  override size(): int {
    return this.elementCount;
  }

  override isEmpty(): boolean {
    return this.elementCount === 0;
  }

  setSize(size: int): void {
    this.modCount++;
    if (size < 0) badIndex(`Index ${size} out of bounds for length ${this.elementData.length}`);
    this["~reserve"](size);
    this.elementData.fill(null, size, this.elementCount);
    this.elementCount = size;
  }

  get(index: int): E {
    return this["~read"](index, false);
  }

  elementAt(index: int): E {
    return this["~read"](index, true);
  }

  firstElement(): E {
    return this.elementCount === 0 ? noSuchElement() : (this.elementData[0] as E);
  }

  lastElement(): E {
    return this.elementCount === 0 ? noSuchElement() : (this.elementData[this.elementCount - 1] as E);
  }

  override set(index: int, element: E): E {
    const old = this["~read"](index, false);
    this.elementData[index] = erased(element);
    return old;
  }

  setElementAt(element: E, index: int): void {
    this["~read"](index, true);
    this.elementData[index] = erased(element);
  }

  override addOne(element: E): boolean {
    this["~append"](element);
    return true;
  }

  private "~append"(element: E): void {
    this.modCount++;
    this["~reserve"](this.elementCount + 1);
    this.elementData[this.elementCount++] = erased(element);
  }

  addElement(element: E): void {
    this["~append"](element);
  }

  override addAt(index: int, element: E): void {
    this.insertElementAt(element, index);
  }

  insertElementAt(element: E, index: int): void {
    if (index > this.elementCount) badIndex(`${index} > ${this.elementCount}`);
    if (index < 0) {
      this.ensureCapacity(this.elementCount + 1);
      badIndex(`arraycopy: source index ${index} out of bounds for object array[${this.elementData.length}]`);
    }
    this["~splice"](index, index, [element]);
  }

  override addAllOf(elements: Collection<E>): boolean {
    return this["~insertAll"](this.elementCount, elements);
  }

  override addAllAt(index: int, elements: Collection<E>): boolean {
    if (index < 0 || index > this.elementCount) throw new ArrayIndexOutOfBoundsException(index);
    return this["~insertAll"](index, elements);
  }

  private "~insertAll"(index: int, elements: Collection<E>): boolean {
    const added = nonNull(elements).toObjectArray();
    this["~splice"](index, index, added);
    return added.length > 0;
  }

  override removeAt(index: int): E {
    this.modCount++;
    const old = this["~read"](index, false);
    this["~splice"](index, index + 1, []);
    return old;
  }

  removeElementAt(index: int): void {
    if (index < 0) throw new ArrayIndexOutOfBoundsException(index);
    this["~read"](index, true);
    this["~splice"](index, index + 1, []);
  }

  override removeOne(element: Reference | null): boolean {
    return this.removeElement(element);
  }

  removeElement(element: Reference | null): boolean {
    this.modCount++;
    const index = this.indexOfElement(element);
    if (index >= 0) this.removeElementAt(index);
    return index >= 0;
  }

  protected override removeRange(from: int, to: int): void {
    this["~splice"](from, to, []);
  }

  override clear(): void {
    this.removeAllElements();
  }

  removeAllElements(): void {
    this["~splice"](0, this.elementCount, []);
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this["~removeIf"](asFunction(filter, "test"));
  }

  protected override "~removeIf"(filter: Predicate<E>): boolean {
    const { modCount, elementCount } = this;
    const kept = this["~elements"]().filter((element) => !filter(element));
    if (this.modCount !== modCount) concurrentModification();
    if (kept.length < elementCount) this["~splice"](0, elementCount, kept);
    return kept.length < elementCount;
  }

  override replaceAll(operator: UnaryOperatorLike<E>): void {
    const apply = asFunction(operator, "apply");
    let index = 0;
    Vector.prototype.forEach.call(this, (element: E) => (this.elementData[index++] = erased(apply(element))));
    this.modCount++;
  }

  override sort(order: ComparatorLike<E> | null): void {
    const { modCount } = this;
    timSort(this.elementData as E[], orderOf(order), 0, this.elementCount);
    if (this.modCount !== modCount) concurrentModification();
    this.modCount++;
  }

  override contains(element: Reference | null): boolean {
    return this.indexOfFrom(element, 0) >= 0;
  }

  /** @entry */
  override indexOf(element: Reference | null, from: int): int;
  override indexOf(element: Reference | null): int;
  override indexOf(element: Reference | null, from?: int): int {
    return from === undefined ? this.indexOfElement(element) : this.indexOfFrom(element, from);
  }

  /** @javaName indexOf */
  indexOfElement(element: Reference | null): int {
    return this.indexOfFrom(element, 0);
  }

  /** @javaName indexOf */
  indexOfFrom(element: Reference | null, from: int): int {
    if (from < 0) this["~read"](from, true);
    return indexIn(this.elementData, element, from, this.elementCount);
  }

  /** @entry */
  override lastIndexOf(element: Reference | null, from: int): int;
  override lastIndexOf(element: Reference | null): int;
  override lastIndexOf(element: Reference | null, from?: int): int {
    return from === undefined ? this.lastIndexOfElement(element) : this.lastIndexOfFrom(element, from);
  }

  /** @javaName lastIndexOf */
  lastIndexOfElement(element: Reference | null): int {
    return this.lastIndexOfFrom(element, this.elementCount - 1);
  }

  /** @javaName lastIndexOf */
  lastIndexOfFrom(element: Reference | null, from: int): int {
    if (from >= this.elementCount) throw new IndexOutOfBoundsException(`${from} >= ${this.elementCount}`);
    return lastIndexIn(this.elementData, element, from);
  }

  override forEach(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    const { modCount } = this;
    for (let i = 0; i < this.elementCount && this.modCount === modCount; i++) accept(this.elementData[i] as E);
    if (this.modCount !== modCount) concurrentModification();
  }

  override iterator(): Iterator<E> {
    return new VectorIterator(this, 0);
  }

  override listIteratorAtStart(): ListIterator<E> {
    return new VectorIterator(this, 0);
  }

  override listIteratorAt(index: int): ListIterator<E> {
    if (index < 0 || index > this.elementCount) throw new IndexOutOfBoundsException(`Index: ${index}`);
    return new VectorIterator(this, index);
  }

  /** Unlike an iterator, it goes on when the vector changes. */
  elements(): Enumeration<E> {
    let index = 0;
    const hasNext = (): boolean => index < this.elementCount;
    const next = (): E => {
      if (!hasNext()) throw new NoSuchElementException("Vector Enumeration");
      return this.elementData[index++] as E;
    };
    return new IteratorEnumeration({ hasNext, next });
  }

  copyInto(array: (Reference | null)[]): void {
    arraycopy(this.elementData, 0, array, 0, this.elementCount);
  }

  override spliterator(): Spliterator<E> {
    return arrayListSpliterator(
      () => this.elementData,
      () => this.elementCount,
      () => this.modCount,
    );
  }

  /** A synchronized view, and so a serializable one. */
  override subList(from: int, to: int): List<E> {
    return listView(super.subList(from, to), OPEN);
  }

  protected override "~elements"(): E[] {
    return this.elementData.slice(0, this.elementCount) as E[];
  }

  override clone(): Reference {
    const copy = super.clone() as Vector<E>;
    copy.elementData = this.elementData.slice(0, this.elementCount);
    copy.modCount = 0;
    return copy;
  }
}

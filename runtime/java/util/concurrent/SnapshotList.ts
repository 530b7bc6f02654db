import { asFunction } from "../../../conversion/asFunction";
import type { int, Reference } from "../../../primitives";
import { IndexOutOfBoundsException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { AbstractList } from "../AbstractList";
import type { Collection, List } from "../Collection";
import { indexIn, snapshot } from "../collections/arrays";
import { badPosition, checkPosition, concurrentModification } from "../collections/checks";
import { collectionText, orderedHash } from "../collections/contents";
import { type ComparatorLike, orderOf } from "../comparators";
import type { Predicate } from "../function/index";
import type { ConsumerLike, PredicateLike, UnaryOperatorLike } from "../function/like";
import type { Iterator, ListIterator } from "../Iterator";
import { ReadOnlyListIterator } from "../lists/ReadOnlyListIterator";
import { RandomAccess } from "../RandomAccess";
import type { Spliterator } from "../Spliterator";
import { IMMUTABLE, ORDERED } from "../spliterators/characteristics";
import { arraySpliterator } from "../spliterators/IndexSpliterator";
import { ReversedSnapshotList } from "./ReversedSnapshotList";
import { timSort } from "../arrays/timSort";

/** A `CopyOnWriteArrayList` or a sublist of one: a list in an array that is replaced and never changed. */
export abstract class SnapshotList<E> extends AbstractList<E> {
  static {
    RandomAccess.mark(this);
  }

  protected abstract "~read"(): readonly E[];
  protected abstract "~write"(elements: readonly E[]): void;
  protected abstract "~checkIndex"(index: int): int;

  protected "~checkPosition"(index: int): void {
    checkPosition(index, this["~read"]().length);
  }

  private "~splice"(from: int, to: int, added: readonly E[]): void {
    const elements = this["~read"]();
    this["~write"](elements.slice(0, from).concat(added, elements.slice(to)));
  }

  override size(): int {
    return this["~read"]().length;
  }

  get(index: int): E {
    return this["~at"](index);
  }

  private "~at"(index: int): E {
    this["~checkIndex"](index);
    return this["~read"]()[index];
  }

  override set(index: int, element: E): E {
    const old = this["~at"](index);
    this["~splice"](index, index + 1, [element]);
    return old;
  }

  override addOne(element: E): boolean {
    return this["~append"](element);
  }

  protected "~append"(element: E): boolean {
    this["~write"]([...this["~read"](), element]);
    return true;
  }

  override addAt(index: int, element: E): void {
    checkPosition(index, this["~read"]().length);
    this["~splice"](index, index, [element]);
  }

  override addAllOf(elements: Collection<E>): boolean {
    return this["~insertAll"](this["~read"]().length, elements);
  }

  override addAllAt(index: int, elements: Collection<E>): boolean {
    return this["~insertAll"](index, elements);
  }

  private "~insertAll"(index: int, elements: Collection<E>): boolean {
    const added = snapshot(elements);
    this["~checkPosition"](index);
    if (added.length > 0) this["~splice"](index, index, added);
    return added.length > 0;
  }

  override removeAt(index: int): E {
    const old = this["~at"](index);
    this["~splice"](index, index + 1, []);
    return old;
  }

  override removeOne(element: Reference | null): boolean {
    const index = indexIn(this["~read"](), element);
    if (index >= 0) this["~splice"](index, index + 1, []);
    return index >= 0;
  }

  protected override removeRange(from: int, to: int): void {
    this["~splice"](from, to, []);
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this["~removeIf"](asFunction(filter, "test"));
  }

  protected override "~removeIf"(filter: Predicate<E>): boolean {
    const elements = this["~read"]();
    const kept = elements.filter((element) => !filter(element));
    if (kept.length < elements.length) this["~write"](kept);
    return kept.length < elements.length;
  }

  override replaceAll(operator: UnaryOperatorLike<E>): void {
    const apply = asFunction(operator, "apply");
    this["~write"](this["~read"]().map((element) => apply(element)));
  }

  override sort(order: ComparatorLike<E> | null): void {
    this["~write"](timSort(this["~read"]().slice(), orderOf(order)));
  }

  override contains(element: Reference | null): boolean {
    return this.indexOf(element) >= 0;
  }

  override containsAll(elements: Collection<unknown>): boolean {
    const ours = this["~read"]();
    for (const element of nonNull(elements)) if (indexIn(ours, element) < 0) return false;
    return true;
  }

  override clear(): void {
    this["~splice"](0, this["~read"]().length, []);
  }

  override forEach(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    for (const element of this["~read"]()) accept(element);
  }

  override hashCode(): int {
    return orderedHash(this["~read"]());
  }

  override toString(): string {
    return collectionText(this, this["~read"]());
  }

  protected override "~elements"(): E[] {
    return this["~read"]().slice();
  }

  override iterator(): Iterator<E> {
    return new ReadOnlyListIterator(this["~read"](), 0);
  }

  override listIteratorAtStart(): ListIterator<E> {
    return new ReadOnlyListIterator(this["~read"](), 0);
  }

  override listIteratorAt(index: int): ListIterator<E> {
    checkPosition(index, this["~read"]().length);
    return new ReadOnlyListIterator(this["~read"](), index);
  }

  override spliterator(): Spliterator<E> {
    return arraySpliterator(this["~read"](), IMMUTABLE | ORDERED);
  }

  override subList(from: int, to: int): List<E> {
    const size = this["~read"]().length;
    if (from < 0 || to > size || from > to) throw new IndexOutOfBoundsException();
    return this["~part"](from, to);
  }

  override reversed(): List<E> {
    return new ReversedSnapshotList(this);
  }

  protected "~part"(from: int, to: int): List<E> {
    return new SnapshotSubList(this, from, to);
  }
}

class SnapshotSubList<E> extends SnapshotList<E> {
  private expected: readonly E[];
  private elements: readonly E[];

  constructor(
    private readonly root: SnapshotList<E>,
    private readonly offset: int,
    end: int,
  ) {
    super();
    this.expected = root["~read"]();
    this.elements = this.expected.slice(offset, end);
  }

  protected "~read"(): readonly E[] {
    return this.root["~read"]() === this.expected ? this.elements : concurrentModification();
  }

  protected "~write"(elements: readonly E[]): void {
    this.root["~splice"](this.offset, this.offset + this.elements.length, elements);
    this.expected = this.root["~read"]();
    this.elements = elements;
  }

  protected "~checkIndex"(index: int): int {
    return index >= 0 && index < this.elements.length ? index : badPosition(index, this.elements.length);
  }

  protected override "~checkPosition"(index: int): void {
    checkPosition(index, this.elements.length);
    this["~read"]();
  }

  protected override "~part"(from: int, to: int): List<E> {
    return new SnapshotSubList(this.root, this.offset + from, this.offset + to);
  }
}

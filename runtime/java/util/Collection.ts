// `Collection.stream().toList()` is a `List`. In two files, one of them would need the other before it has loaded.
import { asFunction } from "../../conversion/asFunction";
import { declareEntries } from "../../conversion/entries";
import type { int, Reference } from "../../primitives";
import { Iterable } from "../lang/Iterable";
import { nonNull } from "../lang/nonNull";
import { snapshot } from "./collections/arrays";
import { noSuchElement, unsupported } from "./collections/checks";
import { removeWhere } from "./collections/contents";
import { INSPECT, inspected, type Inspection } from "./collections/inspection";
import { type ComparatorLike, orderOf } from "./comparators";
import type { IntFunctionLike, PredicateLike, UnaryOperatorLike } from "./function/like";
import { immutableCopy, immutableList } from "./immutable/ImmutableList";
import type { Iterator, ListIterator } from "./Iterator";
import { listSpliterator } from "./lists/listSpliterator";
import { reversedList } from "./reversed/ReversedList";
import type { Spliterator } from "./Spliterator";
import { SIZED, SUBSIZED } from "./spliterators/characteristics";
import { collectionSpliterator } from "./spliterators/IteratorSpliterator";
import { Pipeline } from "./stream/pipeline/Pipeline";
import { Stream } from "./stream/Stream";
import { timSort } from "./arrays/timSort";

/** A group of elements. */
export abstract class Collection<out E> extends Iterable<E> {
  protected static override readonly "~name": string = "java.util.Collection";

  static {
    declareEntries(this, {
      add: ["addOne"],
      addAll: ["addAllOf"],
      remove: ["removeOne"],
      toArray: ["toObjectArray", "toArrayIn", "toArrayWith"],
    });
  }

  abstract size(): int;
  abstract isEmpty(): boolean;
  abstract contains(element: Reference | null): boolean;
  /** @javaName add */
  abstract addOne(element: E): boolean;
  /** @javaName remove */
  abstract removeOne(element: Reference | null): boolean;
  abstract containsAll(elements: Collection<unknown>): boolean;
  /** @javaName addAll */
  abstract addAllOf(elements: Collection<E>): boolean;
  abstract removeAll(elements: Collection<unknown>): boolean;
  abstract retainAll(elements: Collection<unknown>): boolean;
  abstract clear(): void;
  /** @javaName toArray */
  abstract toObjectArray(): Reference[];
  /** @javaName toArray */
  abstract toArrayIn<T extends Reference>(array: T[]): T[];

  /** @entry */
  add(element: E): boolean {
    return this.addOne(element);
  }

  /** @entry */
  addAll(elements: Collection<E>): boolean {
    return this.addAllOf(elements);
  }

  /** @entry */
  remove(element: Reference | null): boolean {
    return this.removeOne(element);
  }

  /** @entry */
  toArray(): Reference[];
  toArray<T>(array: T[]): T[];
  toArray<T>(generator: IntFunctionLike<T[]>): T[];
  toArray(target?: Reference[] | IntFunctionLike<Reference[]>): unknown[] {
    if (target === undefined) return this.toObjectArray();
    return Array.isArray(target) ? this.toArrayIn(target) : this.toArrayWith(target);
  }

  /** @javaName toArray */
  toArrayWith<T extends Reference>(generator: IntFunctionLike<T[]>): T[] {
    return this.toArrayIn(asFunction(generator, "apply")(0));
  }

  removeIf(filter: PredicateLike<E>): boolean {
    return removeWhere(this, asFunction(filter, "test"));
  }

  override spliterator(): Spliterator<E> {
    return collectionSpliterator(this, SIZED | SUBSIZED);
  }

  stream(): Stream<E> {
    return new Stream(Pipeline.of(this.spliterator()));
  }

  parallelStream(): Stream<E> {
    return new Stream(Pipeline.of(this.spliterator(), true));
  }

  [INSPECT](...inspection: Inspection): string {
    return inspected(this, () => [...this], inspection);
  }
}

/** The default methods of `SequencedCollection`, for the type of a class that gets them by its mark. */
export interface Ends<E> {
  addFirst(element: E): void;
  addLast(element: E): void;
  getFirst(): E;
  getLast(): E;
  removeFirst(): E;
  removeLast(): E;
}

function takeNext<E>(iterator: Iterator<E>): E {
  const element = iterator.next();
  iterator.remove();
  return element;
}

/** Elements in an order, which can be reached from both ends. */
export abstract class SequencedCollection<out E> extends Collection<E> {
  protected static override readonly "~name": string = "java.util.SequencedCollection";

  /** A view, which shows later changes and passes its own on. */
  abstract reversed(): SequencedCollection<E>;

  addFirst(_element: E): void {
    unsupported();
  }

  addLast(_element: E): void {
    unsupported();
  }

  getFirst(): E {
    return this.iterator().next();
  }

  getLast(): E {
    return this.reversed().iterator().next();
  }

  removeFirst(): E {
    return takeNext(this.iterator());
  }

  removeLast(): E {
    return takeNext(this.reversed().iterator());
  }
}

/** Elements in a sequence, reached by index. */
export abstract class List<out E> extends SequencedCollection<E> {
  protected static override readonly "~name": string = "java.util.List";

  static {
    declareEntries(this, {
      add: ["addOne", "addAt"],
      addAll: ["addAllOf", "addAllAt"],
      remove: ["removeOne", "removeAt"],
      listIterator: ["listIteratorAtStart", "listIteratorAt"],
    });
  }

  /** An unmodifiable list, which refuses nulls. */
  static of<E>(): List<E>;
  static of<E>(e1: E): List<E>;
  static of<E>(e1: E, e2: E): List<E>;
  static of<E>(e1: E, e2: E, e3: E): List<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E): List<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E, e5: E): List<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E, e5: E, e6: E): List<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E, e5: E, e6: E, e7: E): List<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E, e5: E, e6: E, e7: E, e8: E): List<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E, e5: E, e6: E, e7: E, e8: E, e9: E): List<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E, e5: E, e6: E, e7: E, e8: E, e9: E, e10: E): List<E>;
  static of<E>(...elements: E[]): List<E>;
  static of<E>(...elements: E[]): List<E> {
    return List.ofArray(elements);
  }

  /** @javaName of */
  static ofArray<E>(elements: E[]): List<E> {
    return immutableList(nonNull(elements).map(nonNull));
  }

  /** An unmodifiable list of the elements, none of which may be null. */
  static copyOf<E>(elements: Collection<E>): List<E> {
    return immutableCopy(elements);
  }

  abstract get(index: int): E;
  abstract set(index: int, element: E): E;

  /** @javaName add */
  abstract addAt(index: int, element: E): void;
  /** @javaName remove */
  abstract removeAt(index: int): E;
  /** @javaName addAll */
  abstract addAllAt(index: int, elements: Collection<E>): boolean;
  abstract indexOf(element: Reference | null): int;
  abstract lastIndexOf(element: Reference | null): int;
  /** @javaName listIterator */
  abstract listIteratorAtStart(): ListIterator<E>;
  /** @javaName listIterator */
  abstract listIteratorAt(index: int): ListIterator<E>;
  abstract subList(from: int, to: int): List<E>;

  // The inherited overload comes last, here and in subclasses, since TypeScript infers type arguments from the last.
  /** @entry */
  override add(index: int, element: E): void;
  override add(element: E): boolean;
  override add(first: int | E, element?: E): boolean | void {
    return element === undefined ? this.addOne(first as E) : this.addAt(first as int, element);
  }

  /** @entry */
  override addAll(index: int, elements: Collection<E>): boolean;
  override addAll(elements: Collection<E>): boolean;
  override addAll(first: int | Collection<E>, elements?: Collection<E>): boolean {
    return typeof first === "number" ? this.addAllAt(first, elements!) : this.addAllOf(first);
  }

  /** @entry */
  override remove(index: int): E;
  override remove(element: Reference | null): boolean;
  override remove(target: int | Reference | null): E | boolean {
    return typeof target === "number" ? this.removeAt(target) : this.removeOne(target);
  }

  /** @entry */
  listIterator(): ListIterator<E>;
  listIterator(index: int): ListIterator<E>;
  listIterator(index?: int): ListIterator<E> {
    return index === undefined ? this.listIteratorAtStart() : this.listIteratorAt(index);
  }

  replaceAll(operator: UnaryOperatorLike<E>): void {
    const apply = asFunction(operator, "apply");
    for (const iterator = this.listIteratorAtStart(); iterator.hasNext();) iterator.set(apply(iterator.next()));
  }

  sort(order: ComparatorLike<E> | null): void {
    const sorted = timSort(snapshot<E>(this), orderOf(order));
    const iterator = this.listIteratorAtStart();
    for (const element of sorted) {
      iterator.next();
      iterator.set(element);
    }
  }

  override spliterator(): Spliterator<E> {
    return listSpliterator(this);
  }

  override addFirst(element: E): void {
    this.addAt(0, element);
  }

  override addLast(element: E): void {
    this.addOne(element);
  }

  override getFirst(): E {
    return this.isEmpty() ? noSuchElement() : this.get(0);
  }

  override getLast(): E {
    return this.isEmpty() ? noSuchElement() : this.get(this.size() - 1);
  }

  override removeFirst(): E {
    return this.isEmpty() ? noSuchElement() : this.removeAt(0);
  }

  override removeLast(): E {
    return this.isEmpty() ? noSuchElement() : this.removeAt(this.size() - 1);
  }

  reversed(): List<E> {
    return reversedList(this);
  }
}

// `Collection.stream().toList()` is a `List`. In two files, one of them would need the other before it has loaded.
import type { int, Reference } from "../../primitives";
import { Iterable } from "../lang/Iterable";
import { nonNull } from "../lang/nonNull";
import { type ArrayTarget, snapshot } from "./collections/arrays";
import { abstractOverload } from "./collections/checks";
import { removeWhere } from "./collections/contents";
import { INSPECT, inspected, type Inspection } from "./collections/inspection";
import type { Comparator } from "./Comparator";
import { orderOf } from "./comparators";
import type { IntFunction, Predicate, UnaryOperator } from "./function/index";
import { immutableCopy, immutableList } from "./immutable/ImmutableList";
import type { ListIterator } from "./Iterator";
import { listSpliterator } from "./lists/listSpliterator";
import type { Spliterator } from "./Spliterator";
import { SIZED, SUBSIZED } from "./spliterators/characteristics";
import { collectionSpliterator } from "./spliterators/IteratorSpliterator";
import { Pipeline } from "./stream/pipeline/Pipeline";
import { Stream } from "./stream/Stream";
import { timSort } from "./arrays/timSort";

/** A group of elements. */
export abstract class Collection<out E> extends Iterable<E> {
  protected static override readonly "~name": string = "java.util.Collection";

  abstract size(): int;
  abstract isEmpty(): boolean;
  abstract contains(element: Reference | null): boolean;
  abstract add(element: E): boolean;
  abstract remove(element: Reference | null): boolean;
  abstract containsAll(elements: Collection<unknown>): boolean;
  abstract addAll(elements: Collection<E>): boolean;
  abstract removeAll(elements: Collection<unknown>): boolean;
  abstract retainAll(elements: Collection<unknown>): boolean;
  abstract clear(): void;

  toArray(): Reference[];
  toArray<T>(array: T[]): T[];
  toArray<T>(generator: IntFunction<T[]>): T[];
  toArray<T>(target?: ArrayTarget<T>): T[] {
    if (target === undefined || Array.isArray(target)) return abstractOverload("toArray");
    return this.toArray(nonNull(target)(0));
  }

  removeIf(filter: Predicate<E>): boolean {
    return removeWhere(this, nonNull(filter));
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

/** Elements in a sequence, reached by index. */
export abstract class List<out E> extends Collection<E> {
  protected static override readonly "~name": string = "java.util.List";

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
  // The inherited overload comes last, here and in subclasses, since TypeScript infers type arguments from the last.
  abstract override add(index: int, element: E): void;
  abstract override add(element: E): boolean;
  abstract override remove(index: int): E;
  abstract override remove(element: Reference | null): boolean;
  abstract override addAll(index: int, elements: Collection<E>): boolean;
  abstract override addAll(elements: Collection<E>): boolean;
  abstract indexOf(element: Reference | null): int;
  abstract lastIndexOf(element: Reference | null): int;
  abstract listIterator(): ListIterator<E>;
  abstract listIterator(index: int): ListIterator<E>;
  abstract subList(from: int, to: int): List<E>;

  replaceAll(operator: UnaryOperator<E>): void {
    nonNull(operator);
    for (const iterator = this.listIterator(); iterator.hasNext();) iterator.set(operator(iterator.next()));
  }

  sort(order: Comparator<E> | null): void {
    const sorted = timSort(snapshot<E>(this), orderOf(order));
    const iterator = this.listIterator();
    for (const element of sorted) {
      iterator.next();
      iterator.set(element);
    }
  }

  override spliterator(): Spliterator<E> {
    return listSpliterator(this);
  }
}

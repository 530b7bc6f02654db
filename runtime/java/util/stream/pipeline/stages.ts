// The intermediate operations, for elements of any type.
import { asFunction } from "../../../../conversion/asFunction";
import type { int, long } from "../../../../primitives";
import { IllegalArgumentException } from "../../../lang/Throwable";
import { checkRoom } from "../../collections/checks";
import { same } from "../../collections/elements";
import type { Consumer, Function } from "../../function/index";
import type { BiConsumerLike, ConsumerLike, FunctionLike, PredicateLike } from "../../function/like";
import { HashTable } from "../../hashing/HashTable";
import { DISTINCT, ORDERED, SIZED, SORTED } from "../../spliterators/characteristics";
import { runAll, type Sink, type Stage } from "./Pipeline";
import { spliteratorOf } from "./PulledSpliterator";
import { timSort } from "../../arrays/timSort";
import { type AnyStream, pipelineOf } from "./sources";
import type { Comparator } from "../../Comparator";

/** A stage that only decides what to do with each element. `start` runs once for each run of the pipeline. */
function simple<T, R>(clears: int, start: (push: Consumer<R>) => Consumer<T>): Stage<T, R> {
  return { clears, wrap: (downstream) => ({ ...downstream, accept: start(downstream.accept) }) };
}

export function filter<T>(predicate: PredicateLike<T>): Stage<T, T> {
  const test = asFunction(predicate, "test");
  return simple(SIZED, (push) => (element) => test(element) && push(element));
}

export function map<T, R>(convert: Function<T, R>, clears = SORTED | DISTINCT): Stage<T, R> {
  return simple(clears, (push) => (element) => push(convert(element)));
}

export function peek<T>(action: ConsumerLike<T>): Stage<T, T> {
  const accept = asFunction(action, "accept");
  return simple(0, (push) => (element) => {
    accept(element);
    push(element);
  });
}

export function unordered<T>(): Stage<T, T> {
  return simple(ORDERED, (push) => push);
}

export function mapMulti<T, R>(expand: BiConsumerLike<T, Consumer<R>>): Stage<T, R> {
  const accept = asFunction(expand, "accept");
  return simple(SORTED | DISTINCT | SIZED, (push) => (element) => accept(element, push));
}

export function flatMap<T, R>(expand: FunctionLike<T, AnyStream<R> | null>): Stage<T, R> {
  const apply = asFunction(expand, "apply");
  const wrap = (downstream: Sink<R>): Sink<T> => {
    let mayStop = false;
    const accept = (element: T): void => {
      const stream = apply(element);
      if (!stream) return;
      const inner = pipelineOf(stream);
      const drain = (): void => {
        if (!mayStop) return inner.run(downstream.accept);
        const elements = spliteratorOf(inner);
        while (!downstream.isDone() && elements.tryAdvance(downstream.accept));
      };
      runAll([drain, () => inner.close()]);
    };
    const isDone = (): boolean => {
      mayStop = true;
      return downstream.isDone();
    };
    return { ...downstream, accept, isDone };
  };
  return { clears: SORTED | DISTINCT | SIZED, wrap };
}

/** @param traits Those of the elements that come in. */
export function distinct<T>(traits: int): Stage<T, T> {
  const start = (push: Consumer<T>): Consumer<T> => {
    if (traits & DISTINCT) return push;
    let last: T | undefined;
    if (traits & SORTED) return (element) => (last !== undefined && same(element, last)) || push((last = element));
    const seen = new HashTable<T, null>();
    return (element) => seen.add(element, null) ?? push(element);
  };
  return { ...simple(SIZED, start), sets: DISTINCT };
}

/** A native set compares primitives as their boxes would, except that it takes -0 for 0. */
export function distinctPrimitives<T>(traits: int): Stage<T, T> {
  return simple(SIZED | SORTED | DISTINCT, (push) => {
    if (traits & DISTINCT) return push;
    const seen = new Set<unknown>();
    return (element) => seen.size === seen.add(Object.is(element, -0) ? "-0" : element).size || push(element);
  });
}

function sorting<T>(sort: (elements: T[]) => Iterable<T>): Stage<T, T> {
  const wrap = (downstream: Sink<T>): Sink<T> => {
    const elements: T[] = [];
    let mayStop = false;
    return {
      begin: () => {},
      accept: (element) => checkRoom(elements.push(element)),
      isDone: () => !(mayStop = true),
      end: () => {
        const sorted = sort(elements);
        downstream.begin();
        for (const element of sorted) {
          if (mayStop && downstream.isDone()) break;
          downstream.accept(element);
        }
        downstream.end();
      },
    };
  };
  return { wrap };
}

/** Elements that are known to be sorted flow straight through. */
export function sortedNaturally<T>(traits: int, sort: (elements: T[]) => Iterable<T>): Stage<T, T> {
  return { ...(traits & SORTED ? simple<T, T>(0, (push) => push) : sorting(sort)), sets: ORDERED | SORTED };
}

export function sortedBy<T>(order: Comparator<T>): Stage<T, T> {
  return { ...sorting((elements: T[]) => timSort(elements, order)), sets: ORDERED, clears: SORTED };
}

function countOf(count: long): number {
  if (count < 0) throw new IllegalArgumentException(`${count}`);
  return Number(count);
}

export function limit<T>(maximum: long): Stage<T, T> {
  const count = countOf(maximum);
  const wrap = ({ begin, accept, isDone, end }: Sink<T>): Sink<T> => {
    let left = count;
    return { begin, accept: (element) => left-- > 0 && accept(element), isDone: () => left <= 0 || isDone(), end };
  };
  return { wrap, stopsEarly: true, resize: (size) => (size < maximum ? size : BigInt(maximum)) };
}

export function skip<T>(skipped: long): Stage<T, T> {
  const count = countOf(skipped);
  const start = (push: Consumer<T>): Consumer<T> => {
    let left = count;
    return (element) => left-- > 0 || push(element);
  };
  return { ...simple(0, start), resize: (size) => (size > skipped ? size - BigInt(skipped) : 0n) };
}

export function takeWhile<T>(predicate: PredicateLike<T>): Stage<T, T> {
  const test = asFunction(predicate, "test");
  const wrap = ({ begin, accept, isDone, end }: Sink<T>): Sink<T> => {
    let takes = true;
    return {
      begin,
      accept: (element) => (takes &&= test(element)) && accept(element),
      isDone: () => !takes || isDone(),
      end,
    };
  };
  return { wrap, clears: SIZED, stopsEarly: true };
}

export function dropWhile<T>(predicate: PredicateLike<T>): Stage<T, T> {
  const test = asFunction(predicate, "test");
  return simple(SIZED, (push) => {
    let drops = true;
    return (element) => (drops &&= test(element)) || push(element);
  });
}

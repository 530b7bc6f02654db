// Collectors that build on others.
import { nonNull } from "../../../lang/nonNull";
import type { BiFunction, Function, Predicate } from "../../function/index";
import { requireNonNull } from "../../Objects";
import { type Collector, collector, partsOf } from "../Collector";
import type { Stream } from "../Stream";

export function mapping<T, U, A, R>(convert: Function<T, U>, downstream: Collector<U, A, R>): Collector<T, unknown, R> {
  const parts = partsOf(downstream);
  return collector<T, A, R>({ ...parts, add: (container, element) => parts.add(container, convert(element)) });
}

export function flatMapping<T, U, A, R>(
  expand: Function<T, Stream<U>>,
  downstream: Collector<U, A, R>,
): Collector<T, unknown, R> {
  const parts = partsOf(downstream);
  const add = (container: A, element: T): void => {
    const inner: Stream<U> | null = expand(element);
    try {
      inner?.sequential().forEach((part) => parts.add(container, part));
    } finally {
      inner?.close();
    }
  };
  return collector<T, A, R>({ ...parts, add });
}

export function filtering<T, A, R>(test: Predicate<T>, downstream: Collector<T, A, R>): Collector<T, unknown, R> {
  const parts = partsOf(downstream);
  return collector<T, A, R>({ ...parts, add: (container, element) => test(element) && parts.add(container, element) });
}

export function collectingAndThen<T, A, R, RR>(
  downstream: Collector<T, A, R>,
  then: Function<R, RR>,
): Collector<T, A, RR> {
  const parts = partsOf(downstream);
  const finish = downstream.finisher();
  nonNull(then);
  return collector<T, A, RR>({ ...parts, finish: (container) => then(finish(container)) });
}

export function teeing<T, R1, R2, R>(
  first: Collector<T, unknown, R1>,
  second: Collector<T, unknown, R2>,
  merge: BiFunction<R1, R2, R>,
): Collector<T, unknown, R> {
  requireNonNull(first, "downstream1");
  requireNonNull(second, "downstream2");
  requireNonNull(merge, "merger");
  const [one, two] = [partsOf(first), partsOf(second)];
  return collector<T, [unknown, unknown], R>({
    create: () => [one.create(), two.create()],
    add: (pair, element) => {
      one.add(pair[0], element);
      two.add(pair[1], element);
    },
    combine: (left, right) => [one.combine(left[0], right[0]), two.combine(left[1], right[1])],
    finish: (pair) => merge(first.finisher()(pair[0]), second.finisher()(pair[1])),
    traits: one.traits!.filter((trait) => two.traits!.includes(trait)),
  });
}

// Collectors that build on others.
import { asFunction } from "../../../../conversion/asFunction";
import type { BiFunctionLike, FunctionLike, PredicateLike } from "../../function/like";
import { requireNonNull } from "../../Objects";
import { type Collector, collector, finisherOf, partsOf } from "../Collector";
import { runAll } from "../pipeline/Pipeline";
import type { Stream } from "../Stream";

export function mapping<T, U, A, R>(
  convert: FunctionLike<T, U>,
  downstream: Collector<U, A, R>,
): Collector<T, unknown, R> {
  const parts = partsOf(downstream);
  return collector<T, A, R>({
    ...parts,
    add: (container, element) => parts.add(container, asFunction(convert, "apply")(element)),
  });
}

export function flatMapping<T, U, A, R>(
  expand: FunctionLike<T, Stream<U>>,
  downstream: Collector<U, A, R>,
): Collector<T, unknown, R> {
  const parts = partsOf(downstream);
  const add = (container: A, element: T): void => {
    const inner: Stream<U> | null = asFunction(expand, "apply")(element);
    if (inner) runAll([() => inner.sequential().forEach((part) => parts.add(container, part)), () => inner.close()]);
  };
  return collector<T, A, R>({ ...parts, add });
}

export function filtering<T, A, R>(test: PredicateLike<T>, downstream: Collector<T, A, R>): Collector<T, unknown, R> {
  const parts = partsOf(downstream);
  return collector<T, A, R>({
    ...parts,
    add: (container, element) => asFunction(test, "test")(element) && parts.add(container, element),
  });
}

export function collectingAndThen<T, A, R, RR>(
  downstream: Collector<T, A, R>,
  then: FunctionLike<R, RR>,
): Collector<T, A, RR> {
  const parts = partsOf(downstream);
  const finish = finisherOf(downstream);
  const apply = asFunction(then, "apply");
  return collector<T, A, RR>({ ...parts, finish: (container) => apply(finish(container)) });
}

export function teeing<T, R1, R2, R>(
  first: Collector<T, unknown, R1>,
  second: Collector<T, unknown, R2>,
  merge: BiFunctionLike<R1, R2, R>,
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
    finish: (pair) => asFunction(merge, "apply")(finisherOf(first)(pair[0]), finisherOf(second)(pair[1])),
    traits: one.traits!.filter((trait) => two.traits!.includes(trait)),
  });
}

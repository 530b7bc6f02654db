// Collectors that boil the elements down to one value.
import { Double } from "../../../lang/Double";
import { Integer } from "../../../lang/Integer";
import { Long } from "../../../lang/Long";
import { nonNull } from "../../../lang/nonNull";
import type { Comparator } from "../../Comparator";
import type { BinaryOperator, Function, ToDoubleFunction, ToIntFunction, ToLongFunction } from "../../function/index";
import { Optional } from "../../Optional";
import { DoubleSummaryStatistics } from "../../statistics/DoubleSummaryStatistics";
import { IntSummaryStatistics } from "../../statistics/IntSummaryStatistics";
import { LongSummaryStatistics } from "../../statistics/LongSummaryStatistics";
import { type Collector, collector } from "../Collector";

/** A fold. An undefined start means that the first element is taken as it is. */
function folding<T, U, R>(
  start: U | undefined,
  convert: Function<T, U>,
  join: BinaryOperator<U>,
  finish: Function<U, R>,
): Collector<T, unknown, R> {
  const joined = (left: U | undefined, right: U): U => (left === undefined ? right : join(left, right));
  return collector<T, { value: U | undefined }, R>({
    create: () => ({ value: start }),
    add: (cell, element) => (cell.value = joined(cell.value, convert(element))),
    combine: (left, right) => (right.value === undefined ? left : { value: joined(left.value, right.value) }),
    finish: ({ value }) => finish(value as U),
  });
}

const itself = <T>(value: T): T => value;

export function reducing<T>(join: BinaryOperator<T>): Collector<T, unknown, Optional<T>>;
export function reducing<T>(identity: T, join: BinaryOperator<T>): Collector<T, unknown, T>;
export function reducing<T, U>(identity: U, convert: Function<T, U>, join: BinaryOperator<U>): Collector<T, unknown, U>;
export function reducing<T>(
  ...args: [BinaryOperator<T>] | [T, BinaryOperator<T>] | [T, Function<T, T>, BinaryOperator<T>]
): Collector<T, unknown, T | Optional<T>> {
  if (args.length === 1) return folding<T, T, Optional<T>>(undefined, itself, args[0], Optional.ofNullable);
  return args.length === 2 ? folding<T, T, T>(args[0], itself, args[1], itself) : folding<T, T, T>(...args, itself);
}

export function counting<T>(): Collector<T, unknown, Long> {
  const finish = (count: number): Long => Long.valueOf(BigInt(count));
  return folding<T, number, Long>(
    0,
    () => 1,
    (left, right) => left + right,
    finish,
  );
}

export function minBy<T>(order: Comparator<T>): Collector<T, unknown, Optional<T>> {
  nonNull(order);
  return reducing((left, right) => (order(left, right) <= 0 ? left : right));
}

export function maxBy<T>(order: Comparator<T>): Collector<T, unknown, Optional<T>> {
  nonNull(order);
  return reducing((left, right) => (order(left, right) >= 0 ? left : right));
}

interface Statistics<P, S> {
  accept(value: P): void;
  combine(other: S): void;
}

function summarizing<T, P, S extends Statistics<P, S>, R = S>(
  type: new () => S,
  valueOf: Function<T, P>,
  finish?: Function<S, R>,
): Collector<T, unknown, R> {
  return collector<T, S, R>({
    create: () => new type(),
    add: (statistics, element) => statistics.accept(valueOf(element)),
    combine: (left, right) => {
      left.combine(right);
      return left;
    },
    finish,
  });
}

function averageOf(statistics: { getAverage(): number }): Double {
  return Double.valueOf(statistics.getAverage());
}

export function summingInt<T>(valueOf: ToIntFunction<T>): Collector<T, unknown, Integer> {
  return folding<T, number, Integer>(
    0,
    valueOf,
    (left, right) => (left + right) | 0,
    (sum) => Integer.valueOf(sum),
  );
}

export function summingLong<T>(valueOf: ToLongFunction<T>): Collector<T, unknown, Long> {
  return summarizing(LongSummaryStatistics, valueOf, (statistics) => Long.valueOf(statistics.getSum()));
}

export function summingDouble<T>(valueOf: ToDoubleFunction<T>): Collector<T, unknown, Double> {
  return summarizing(DoubleSummaryStatistics, valueOf, (statistics) => Double.valueOf(statistics.getSum()));
}

export function averagingInt<T>(valueOf: ToIntFunction<T>): Collector<T, unknown, Double> {
  return summarizing(IntSummaryStatistics, valueOf, averageOf);
}

export function summarizingInt<T>(valueOf: ToIntFunction<T>): Collector<T, unknown, IntSummaryStatistics> {
  return summarizing(IntSummaryStatistics, valueOf);
}

export function averagingLong<T>(valueOf: ToLongFunction<T>): Collector<T, unknown, Double> {
  return summarizing(LongSummaryStatistics, valueOf, averageOf);
}

export function summarizingLong<T>(valueOf: ToLongFunction<T>): Collector<T, unknown, LongSummaryStatistics> {
  return summarizing(LongSummaryStatistics, valueOf);
}

export function averagingDouble<T>(valueOf: ToDoubleFunction<T>): Collector<T, unknown, Double> {
  return summarizing(DoubleSummaryStatistics, valueOf, averageOf);
}

export function summarizingDouble<T>(valueOf: ToDoubleFunction<T>): Collector<T, unknown, DoubleSummaryStatistics> {
  return summarizing(DoubleSummaryStatistics, valueOf);
}

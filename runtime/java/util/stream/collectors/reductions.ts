// Collectors that boil the elements down to one value.
import { asFunction } from "../../../../conversion/asFunction";
import { Double } from "../../../lang/Double";
import { Integer } from "../../../lang/Integer";
import { Long } from "../../../lang/Long";
import type { ComparatorLike } from "../../comparators";
import type { BinaryOperator, Function } from "../../function/index";
import type {
  BinaryOperatorLike,
  FunctionLike,
  ToDoubleFunctionLike,
  ToIntFunctionLike,
  ToLongFunctionLike,
} from "../../function/like";
import { Optional } from "../../Optional";
import { DoubleSummaryStatistics } from "../../statistics/DoubleSummaryStatistics";
import { IntSummaryStatistics } from "../../statistics/IntSummaryStatistics";
import { LongSummaryStatistics } from "../../statistics/LongSummaryStatistics";
import { type Collector, collector } from "../Collector";
import { asFunctionOrNull } from "./functions";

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

export function reducing<T>(join: BinaryOperatorLike<T>): Collector<T, unknown, Optional<T>>;
export function reducing<T>(identity: T, join: BinaryOperatorLike<T>): Collector<T, unknown, T>;
export function reducing<T, U>(
  identity: U,
  convert: FunctionLike<T, U>,
  join: BinaryOperatorLike<U>,
): Collector<T, unknown, U>;
export function reducing<T>(
  ...args: [BinaryOperatorLike<T>] | [T, BinaryOperatorLike<T>] | [T, FunctionLike<T, T>, BinaryOperatorLike<T>]
): Collector<T, unknown, T | Optional<T>> {
  const join = asFunctionOrNull(args.at(-1) as BinaryOperatorLike<T>, "apply");
  if (args.length === 1) return folding<T, T, Optional<T>>(undefined, itself, join, Optional.ofNullable);
  return folding<T, T, T>(args[0], args.length === 2 ? itself : asFunctionOrNull(args[1], "apply"), join, itself);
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

export function minBy<T>(order: ComparatorLike<T>): Collector<T, unknown, Optional<T>> {
  const compare = asFunction(order, "compare");
  return reducing((left, right) => (compare(left, right) <= 0 ? left : right));
}

export function maxBy<T>(order: ComparatorLike<T>): Collector<T, unknown, Optional<T>> {
  const compare = asFunction(order, "compare");
  return reducing((left, right) => (compare(left, right) >= 0 ? left : right));
}

interface Statistics<P, S> {
  accept(value: P): void;
  combine(other: S): void;
}

function summarizing<T, P, S extends Statistics<P, S>, R = S>(
  type: new () => S,
  valueOf: Function<T, P>,
  finish?: (statistics: S) => R,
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

export function summingInt<T>(valueOf: ToIntFunctionLike<T>): Collector<T, unknown, Integer> {
  return folding<T, number, Integer>(
    0,
    asFunctionOrNull(valueOf, "applyAsInt"),
    (left, right) => (left + right) | 0,
    (sum) => Integer.valueOf(sum),
  );
}

export function summingLong<T>(valueOf: ToLongFunctionLike<T>): Collector<T, unknown, Long> {
  return summarizing(LongSummaryStatistics, asFunctionOrNull(valueOf, "applyAsLong"), (statistics) =>
    Long.valueOf(statistics.getSum()),
  );
}

export function summingDouble<T>(valueOf: ToDoubleFunctionLike<T>): Collector<T, unknown, Double> {
  return summarizing(DoubleSummaryStatistics, asFunctionOrNull(valueOf, "applyAsDouble"), (statistics) =>
    Double.valueOf(statistics.getSum()),
  );
}

export function averagingInt<T>(valueOf: ToIntFunctionLike<T>): Collector<T, unknown, Double> {
  return summarizing(IntSummaryStatistics, asFunctionOrNull(valueOf, "applyAsInt"), averageOf);
}

export function summarizingInt<T>(valueOf: ToIntFunctionLike<T>): Collector<T, unknown, IntSummaryStatistics> {
  return summarizing(IntSummaryStatistics, asFunctionOrNull(valueOf, "applyAsInt"));
}

export function averagingLong<T>(valueOf: ToLongFunctionLike<T>): Collector<T, unknown, Double> {
  return summarizing(LongSummaryStatistics, asFunctionOrNull(valueOf, "applyAsLong"), averageOf);
}

export function summarizingLong<T>(valueOf: ToLongFunctionLike<T>): Collector<T, unknown, LongSummaryStatistics> {
  return summarizing(LongSummaryStatistics, asFunctionOrNull(valueOf, "applyAsLong"));
}

export function averagingDouble<T>(valueOf: ToDoubleFunctionLike<T>): Collector<T, unknown, Double> {
  return summarizing(DoubleSummaryStatistics, asFunctionOrNull(valueOf, "applyAsDouble"), averageOf);
}

export function summarizingDouble<T>(valueOf: ToDoubleFunctionLike<T>): Collector<T, unknown, DoubleSummaryStatistics> {
  return summarizing(DoubleSummaryStatistics, asFunctionOrNull(valueOf, "applyAsDouble"));
}

import { asFunction } from "../../conversion/asFunction";
import { functionalInterface } from "../../conversion/functionalInterface";
import type { int } from "../../primitives";
import { Double } from "../lang/Double";
import * as orders from "./comparators";
import type { ComparatorLike } from "./comparators";
import type { FunctionLike, ToDoubleFunctionLike, ToIntFunctionLike, ToLongFunctionLike } from "./function/like";

/**
 * An order: negative, zero or positive as the left sorts before, with or after the right. It is the type of a method
 * since those are bivariant. Otherwise `comparator()` would keep a `Set<Integer>` from being a `Set<Number>`.
 */
export type Comparator<T> = { compare(left: T, right: T): int }["compare"];

function compareIntegers<N extends number | bigint>(left: N, right: N): int {
  return left < right ? -1 : left > right ? 1 : 0;
}

function naturalOrder<T>(): Comparator<T> {
  return orders.serializable(orders.naturalOrder);
}

function reverseOrder<T>(): Comparator<T> {
  return orders.serializable(orders.reverseOrder);
}

/** The comparators that place nulls, with their parts. What is derived from one places nulls first of all, too. */
const nullPlacers = /* @__PURE__ */ new WeakMap<object, [sign: int, order: ComparatorLike<unknown> | null]>();

function placingNulls<T>(sign: int, order: ComparatorLike<T> | null): Comparator<T | null> {
  const compare = order && orders.orderOf(order);
  const placer: Comparator<T | null> = (left, right) => {
    if (left === null) return right === null ? 0 : sign;
    return right === null ? -sign : compare ? compare(left, right) : 0;
  };
  nullPlacers.set(placer, [sign, order]);
  return orders.serializable(placer);
}

function nullsFirst<T>(order: ComparatorLike<T> | null): Comparator<T | null> {
  return placingNulls(-1, order);
}

function nullsLast<T>(order: ComparatorLike<T> | null): Comparator<T | null> {
  return placingNulls(1, order);
}

function comparing<T, U>(keyOf: FunctionLike<T, U>): Comparator<T>;
function comparing<T, U>(keyOf: FunctionLike<T, U>, order: ComparatorLike<U>): Comparator<T>;
function comparing<T, U>(keyOf: FunctionLike<T, U>, order: ComparatorLike<U> = orders.naturalOrder): Comparator<T> {
  const key = asFunction(keyOf, "apply");
  const compare = asFunction(order, "compare");
  return orders.serializable((left, right) => compare(key(left), key(right)));
}

function comparingInt<T>(keyOf: ToIntFunctionLike<T>): Comparator<T> {
  return comparing(asFunction(keyOf, "applyAsInt"), compareIntegers);
}

function comparingLong<T>(keyOf: ToLongFunctionLike<T>): Comparator<T> {
  return comparing(asFunction(keyOf, "applyAsLong"), compareIntegers);
}

function comparingDouble<T>(keyOf: ToDoubleFunctionLike<T>): Comparator<T> {
  return comparing(asFunction(keyOf, "applyAsDouble"), Double.compare);
}

function reversed<T>(order: ComparatorLike<T>): Comparator<T> {
  const [sign, inner] = nullPlacers.get(order) ?? [];
  return sign ? placingNulls<T>(-sign, inner ? Comparator.reversed(inner) : null) : orders.reversed(order);
}

function thenComparing<T>(first: ComparatorLike<T>, second: ComparatorLike<T>): Comparator<T> {
  const [major, minor] = [asFunction(first, "compare"), asFunction(second, "compare")];
  const [sign, inner] = nullPlacers.get(first) ?? [];
  if (sign) return placingNulls<T>(sign, inner ? Comparator.thenComparing<T>(inner, second) : second);
  return orders.serializable((left, right) => major(left, right) || minor(left, right));
}

// These go by way of the interface, since a class may override `thenComparing`.

/** @javaName thenComparing */
function thenComparingKey<T, U>(first: ComparatorLike<T>, keyOf: FunctionLike<T, U>): Comparator<T> {
  return Comparator.thenComparing(first, comparing(keyOf));
}

/** @javaName thenComparing */
function thenComparingKeyBy<T, U>(
  first: ComparatorLike<T>,
  keyOf: FunctionLike<T, U>,
  order: ComparatorLike<U>,
): Comparator<T> {
  return Comparator.thenComparing(first, comparing(keyOf, order));
}

function thenComparingInt<T>(first: ComparatorLike<T>, keyOf: ToIntFunctionLike<T>): Comparator<T> {
  return Comparator.thenComparing(first, comparingInt(keyOf));
}

function thenComparingLong<T>(first: ComparatorLike<T>, keyOf: ToLongFunctionLike<T>): Comparator<T> {
  return Comparator.thenComparing(first, comparingLong(keyOf));
}

function thenComparingDouble<T>(first: ComparatorLike<T>, keyOf: ToDoubleFunctionLike<T>): Comparator<T> {
  return Comparator.thenComparing(first, comparingDouble(keyOf));
}

/** The static methods, and the default ones with the comparator first: `Comparator.reversed(byName)`. */
export const Comparator = /* @__PURE__ */ functionalInterface("java.util.Comparator", {
  statics: {
    naturalOrder,
    reverseOrder,
    nullsFirst,
    nullsLast,
    comparing,
    comparingInt,
    comparingLong,
    comparingDouble,
  },
  defaults: {
    reversed,
    thenComparing,
    thenComparingKey,
    thenComparingKeyBy,
    thenComparingInt,
    thenComparingLong,
    thenComparingDouble,
  },
});

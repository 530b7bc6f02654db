import { functionalInterface } from "../../conversion/functionalInterface";
import type { int } from "../../primitives";
import { Double } from "../lang/Double";
import { nonNull } from "../lang/nonNull";
import * as orders from "./comparators";
import type { Function, ToDoubleFunction, ToIntFunction, ToLongFunction } from "./function/index";

/**
 * An order: negative, zero or positive as the left sorts before, with or after the right. It is the type of a method
 * since those are bivariant. Otherwise `comparator()` would keep a `Set<Integer>` from being a `Set<Number>`.
 */
export type Comparator<T> = { compare(left: T, right: T): int }["compare"];

function compareIntegers<N extends number | bigint>(left: N, right: N): int {
  return left < right ? -1 : left > right ? 1 : 0;
}

function naturalOrder<T>(): Comparator<T> {
  return orders.naturalOrder;
}

function reverseOrder<T>(): Comparator<T> {
  return orders.reverseOrder;
}

/** The comparators that place nulls, with their parts. What is derived from one places nulls first of all, too. */
const nullPlacers = /* @__PURE__ */ new WeakMap<object, [sign: int, order: Comparator<unknown> | null]>();

function placingNulls<T>(sign: int, order: Comparator<T> | null): Comparator<T | null> {
  const placer: Comparator<T | null> = (left, right) => {
    if (left === null) return right === null ? 0 : sign;
    return right === null ? -sign : order ? order(left, right) : 0;
  };
  nullPlacers.set(placer, [sign, order]);
  return placer;
}

function nullsFirst<T>(order: Comparator<T> | null): Comparator<T | null> {
  return placingNulls(-1, order);
}

function nullsLast<T>(order: Comparator<T> | null): Comparator<T | null> {
  return placingNulls(1, order);
}

function comparing<T, U>(keyOf: Function<T, U>): Comparator<T>;
function comparing<T, U>(keyOf: Function<T, U>, order: Comparator<U>): Comparator<T>;
function comparing<T, U>(keyOf: Function<T, U>, order: Comparator<U> = orders.naturalOrder): Comparator<T> {
  nonNull(keyOf);
  nonNull(order);
  return (left, right) => order(keyOf(left), keyOf(right));
}

function comparingInt<T>(keyOf: ToIntFunction<T>): Comparator<T> {
  return comparing(keyOf, compareIntegers);
}

function comparingLong<T>(keyOf: ToLongFunction<T>): Comparator<T> {
  return comparing(keyOf, compareIntegers);
}

function comparingDouble<T>(keyOf: ToDoubleFunction<T>): Comparator<T> {
  return comparing(keyOf, Double.compare);
}

function reversed<T>(order: Comparator<T>): Comparator<T> {
  const [sign, inner] = nullPlacers.get(nonNull(order)) ?? [];
  return sign ? placingNulls<T>(-sign, inner ? reversed(inner) : null) : orders.reversed(order);
}

function thenComparing<T>(first: Comparator<T>, second: Comparator<T>): Comparator<T> {
  nonNull(second);
  const [sign, inner] = nullPlacers.get(nonNull(first)) ?? [];
  if (sign) return placingNulls<T>(sign, inner ? thenComparing<T>(inner, second) : second);
  return (left, right) => first(left, right) || second(left, right);
}

/** @javaName thenComparing */
function thenComparingKey<T, U>(first: Comparator<T>, keyOf: Function<T, U>): Comparator<T>;
function thenComparingKey<T, U>(first: Comparator<T>, keyOf: Function<T, U>, order: Comparator<U>): Comparator<T>;
function thenComparingKey<T, U>(
  first: Comparator<T>,
  keyOf: Function<T, U>,
  order: Comparator<U> = orders.naturalOrder,
): Comparator<T> {
  return thenComparing(first, comparing(keyOf, order));
}

function thenComparingInt<T>(first: Comparator<T>, keyOf: ToIntFunction<T>): Comparator<T> {
  return thenComparing(first, comparingInt(keyOf));
}

function thenComparingLong<T>(first: Comparator<T>, keyOf: ToLongFunction<T>): Comparator<T> {
  return thenComparing(first, comparingLong(keyOf));
}

function thenComparingDouble<T>(first: Comparator<T>, keyOf: ToDoubleFunction<T>): Comparator<T> {
  return thenComparing(first, comparingDouble(keyOf));
}

/** The static methods, and the default ones with the comparator first: `Comparator.reversed(byName)`. */
export const Comparator = /* @__PURE__ */ functionalInterface("java.util.Comparator", "compare", {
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
  defaults: { reversed, thenComparing, thenComparingKey, thenComparingInt, thenComparingLong, thenComparingDouble },
});

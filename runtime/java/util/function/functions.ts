import { asFunction } from "../../../conversion/asFunction";
import { functionalInterface } from "../../../conversion/functionalInterface";
import type { double, int, long } from "../../../primitives";
import { newIdentity, piped } from "./combinators";
import type { BiFunctionLike, FunctionLike } from "./like";

const identity = /* @__PURE__ */ newIdentity();

/** Maps a value to a result. */
export type Function<T, R> = { apply(t: T): R }["apply"];
export const Function = /* @__PURE__ */ functionalInterface("java.util.function.Function", {
  statics: {
    identity<T>(): Function<T, T> {
      return identity;
    },
  },
  defaults: {
    andThen<T, R, V>(first: FunctionLike<T, R>, after: FunctionLike<R, V> | null): Function<T, V> {
      return piped(asFunction(first, "apply"), asFunction(after, "apply"));
    },
    compose<T, R, V>(second: FunctionLike<T, R>, before: FunctionLike<V, T> | null): Function<V, R> {
      return piped(asFunction(before, "apply"), asFunction(second, "apply"));
    },
  },
});

/**
 * Maps two values to a result. It is the type of a method since those are bivariant, as the operators' are. Otherwise
 * `replaceAll` would keep a `Map<K, Integer>` from being a `Map<K, Number>`.
 */
export type BiFunction<T, U, R> = { apply(t: T, u: U): R }["apply"];
export const BiFunction = /* @__PURE__ */ functionalInterface("java.util.function.BiFunction", {
  defaults: {
    andThen<T, U, R, V>(first: BiFunctionLike<T, U, R>, after: FunctionLike<R, V> | null): BiFunction<T, U, V> {
      return piped(asFunction(first, "apply"), asFunction(after, "apply"));
    },
  },
});

/** Maps an `int` to a result. */
export type IntFunction<R> = (value: int) => R;
export const IntFunction = /* @__PURE__ */ functionalInterface("java.util.function.IntFunction");

/** Maps a value to an `int`. */
export type ToIntFunction<T> = (value: T) => int;
export const ToIntFunction = /* @__PURE__ */ functionalInterface("java.util.function.ToIntFunction");

/** Maps two values to an `int`. */
export type ToIntBiFunction<T, U> = (t: T, u: U) => int;
export const ToIntBiFunction = /* @__PURE__ */ functionalInterface("java.util.function.ToIntBiFunction");

/** Maps an `int` to a `long`. */
export type IntToLongFunction = (value: int) => long;
export const IntToLongFunction = /* @__PURE__ */ functionalInterface("java.util.function.IntToLongFunction");

/** Maps an `int` to a `double`. */
export type IntToDoubleFunction = (value: int) => double;
export const IntToDoubleFunction = /* @__PURE__ */ functionalInterface("java.util.function.IntToDoubleFunction");

/** Maps a `long` to a result. */
export type LongFunction<R> = (value: long) => R;
export const LongFunction = /* @__PURE__ */ functionalInterface("java.util.function.LongFunction");

/** Maps a value to a `long`. */
export type ToLongFunction<T> = (value: T) => long;
export const ToLongFunction = /* @__PURE__ */ functionalInterface("java.util.function.ToLongFunction");

/** Maps two values to a `long`. */
export type ToLongBiFunction<T, U> = (t: T, u: U) => long;
export const ToLongBiFunction = /* @__PURE__ */ functionalInterface("java.util.function.ToLongBiFunction");

/** Maps a `long` to an `int`. */
export type LongToIntFunction = (value: long) => int;
export const LongToIntFunction = /* @__PURE__ */ functionalInterface("java.util.function.LongToIntFunction");

/** Maps a `long` to a `double`. */
export type LongToDoubleFunction = (value: long) => double;
export const LongToDoubleFunction = /* @__PURE__ */ functionalInterface("java.util.function.LongToDoubleFunction");

/** Maps a `double` to a result. */
export type DoubleFunction<R> = (value: double) => R;
export const DoubleFunction = /* @__PURE__ */ functionalInterface("java.util.function.DoubleFunction");

/** Maps a value to a `double`. */
export type ToDoubleFunction<T> = (value: T) => double;
export const ToDoubleFunction = /* @__PURE__ */ functionalInterface("java.util.function.ToDoubleFunction");

/** Maps two values to a `double`. */
export type ToDoubleBiFunction<T, U> = (t: T, u: U) => double;
export const ToDoubleBiFunction = /* @__PURE__ */ functionalInterface("java.util.function.ToDoubleBiFunction");

/** Maps a `double` to an `int`. */
export type DoubleToIntFunction = (value: double) => int;
export const DoubleToIntFunction = /* @__PURE__ */ functionalInterface("java.util.function.DoubleToIntFunction");

/** Maps a `double` to a `long`. */
export type DoubleToLongFunction = (value: double) => long;
export const DoubleToLongFunction = /* @__PURE__ */ functionalInterface("java.util.function.DoubleToLongFunction");

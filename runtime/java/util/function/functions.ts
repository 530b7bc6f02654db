import type { double, int, long } from "../../../primitives";

/** Maps a value to a result. */
export type Function<T, R> = (t: T) => R;

/** Maps two values to a result. */
export type BiFunction<T, U, R> = (t: T, u: U) => R;

/** Maps an `int` to a result. */
export type IntFunction<R> = (value: int) => R;

/** Maps a value to an `int`. */
export type ToIntFunction<T> = (value: T) => int;

/** Maps two values to an `int`. */
export type ToIntBiFunction<T, U> = (t: T, u: U) => int;

/** Maps an `int` to a `long`. */
export type IntToLongFunction = (value: int) => long;

/** Maps an `int` to a `double`. */
export type IntToDoubleFunction = (value: int) => double;

/** Maps a `long` to a result. */
export type LongFunction<R> = (value: long) => R;

/** Maps a value to a `long`. */
export type ToLongFunction<T> = (value: T) => long;

/** Maps two values to a `long`. */
export type ToLongBiFunction<T, U> = (t: T, u: U) => long;

/** Maps a `long` to an `int`. */
export type LongToIntFunction = (value: long) => int;

/** Maps a `long` to a `double`. */
export type LongToDoubleFunction = (value: long) => double;

/** Maps a `double` to a result. */
export type DoubleFunction<R> = (value: double) => R;

/** Maps a value to a `double`. */
export type ToDoubleFunction<T> = (value: T) => double;

/** Maps two values to a `double`. */
export type ToDoubleBiFunction<T, U> = (t: T, u: U) => double;

/** Maps a `double` to an `int`. */
export type DoubleToIntFunction = (value: double) => int;

/** Maps a `double` to a `long`. */
export type DoubleToLongFunction = (value: double) => long;

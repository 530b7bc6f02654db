import type { double, int, long } from "../../../primitives";

/** Tests a value. */
export type Predicate<T> = (t: T) => boolean;

/** Tests two values. */
export type BiPredicate<T, U> = (t: T, u: U) => boolean;

/** Tests an `int`. */
export type IntPredicate = (value: int) => boolean;

/** Tests a `long`. */
export type LongPredicate = (value: long) => boolean;

/** Tests a `double`. */
export type DoublePredicate = (value: double) => boolean;

import type { double, int, long } from "../../../primitives";

/** Does something with a value. */
export type Consumer<T> = (t: T) => void;

/** Does something with two values. */
export type BiConsumer<T, U> = (t: T, u: U) => void;

/** Does something with an `int`. */
export type IntConsumer = (value: int) => void;

/** Does something with a value and an `int`. */
export type ObjIntConsumer<T> = (t: T, value: int) => void;

/** Does something with a `long`. */
export type LongConsumer = (value: long) => void;

/** Does something with a value and a `long`. */
export type ObjLongConsumer<T> = (t: T, value: long) => void;

/** Does something with a `double`. */
export type DoubleConsumer = (value: double) => void;

/** Does something with a value and a `double`. */
export type ObjDoubleConsumer<T> = (t: T, value: double) => void;

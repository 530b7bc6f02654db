import type { double, int, long } from "../../../primitives";

/** Gives a value. */
export type Supplier<T> = () => T;

/** Gives a `boolean`. */
export type BooleanSupplier = () => boolean;

/** Gives an `int`. */
export type IntSupplier = () => int;

/** Gives a `long`. */
export type LongSupplier = () => long;

/** Gives a `double`. */
export type DoubleSupplier = () => double;

import type { double, int, long } from "../../../primitives";

/** Maps a value to one of the same type. */
export type UnaryOperator<T> = (t: T) => T;

/** Combines two values into one of the same type. */
export type BinaryOperator<T> = (t: T, u: T) => T;

/** Maps an `int` to another. */
export type IntUnaryOperator = (operand: int) => int;

/** Combines two `int`s. */
export type IntBinaryOperator = (left: int, right: int) => int;

/** Maps a `long` to another. */
export type LongUnaryOperator = (operand: long) => long;

/** Combines two `long`s. */
export type LongBinaryOperator = (left: long, right: long) => long;

/** Maps a `double` to another. */
export type DoubleUnaryOperator = (operand: double) => double;

/** Combines two `double`s. */
export type DoubleBinaryOperator = (left: double, right: double) => double;

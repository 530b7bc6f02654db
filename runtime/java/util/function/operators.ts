import { functionalInterface } from "../../../conversion/functionalInterface";
import type { double, int, long } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { identity, piped } from "./combinators";
import { BiFunction, Function } from "./functions";

/** Maps a value to one of the same type. */
export type UnaryOperator<T> = (t: T) => T;
export const UnaryOperator = /* @__PURE__ */ functionalInterface("java.util.function.UnaryOperator", "apply", {
  parent: Function,
  statics: {
    identity<T>(): UnaryOperator<T> {
      return identity;
    },
  },
});

/** Combines two values into one of the same type. */
export type BinaryOperator<T> = (t: T, u: T) => T;
export const BinaryOperator = /* @__PURE__ */ functionalInterface("java.util.function.BinaryOperator", "apply", {
  parent: BiFunction,
  statics: {
    minBy<T>(order: ((a: T, b: T) => int) | null): BinaryOperator<T> {
      const compare = nonNull(order);
      return (a, b) => (compare(a, b) <= 0 ? a : b);
    },
    maxBy<T>(order: ((a: T, b: T) => int) | null): BinaryOperator<T> {
      const compare = nonNull(order);
      return (a, b) => (compare(a, b) >= 0 ? a : b);
    },
  },
});

/** Maps an `int` to another. */
export type IntUnaryOperator = (operand: int) => int;
export const IntUnaryOperator = /* @__PURE__ */ functionalInterface(
  "java.util.function.IntUnaryOperator",
  "applyAsInt",
  {
    statics: {
      identity(): IntUnaryOperator {
        return identity;
      },
    },
    defaults: {
      andThen(first: IntUnaryOperator, after: IntUnaryOperator | null): IntUnaryOperator {
        return piped(first, after);
      },
      compose(second: IntUnaryOperator, before: IntUnaryOperator | null): IntUnaryOperator {
        return piped(before, second);
      },
    },
  },
);

/** Combines two `int`s. */
export type IntBinaryOperator = (left: int, right: int) => int;
export const IntBinaryOperator = /* @__PURE__ */ functionalInterface(
  "java.util.function.IntBinaryOperator",
  "applyAsInt",
);

/** Maps a `long` to another. */
export type LongUnaryOperator = (operand: long) => long;
export const LongUnaryOperator = /* @__PURE__ */ functionalInterface(
  "java.util.function.LongUnaryOperator",
  "applyAsLong",
  {
    statics: {
      identity(): LongUnaryOperator {
        return identity;
      },
    },
    defaults: {
      andThen(first: LongUnaryOperator, after: LongUnaryOperator | null): LongUnaryOperator {
        return piped(first, after);
      },
      compose(second: LongUnaryOperator, before: LongUnaryOperator | null): LongUnaryOperator {
        return piped(before, second);
      },
    },
  },
);

/** Combines two `long`s. */
export type LongBinaryOperator = (left: long, right: long) => long;
export const LongBinaryOperator = /* @__PURE__ */ functionalInterface(
  "java.util.function.LongBinaryOperator",
  "applyAsLong",
);

/** Maps a `double` to another. */
export type DoubleUnaryOperator = (operand: double) => double;
export const DoubleUnaryOperator = /* @__PURE__ */ functionalInterface(
  "java.util.function.DoubleUnaryOperator",
  "applyAsDouble",
  {
    statics: {
      identity(): DoubleUnaryOperator {
        return identity;
      },
    },
    defaults: {
      andThen(first: DoubleUnaryOperator, after: DoubleUnaryOperator | null): DoubleUnaryOperator {
        return piped(first, after);
      },
      compose(second: DoubleUnaryOperator, before: DoubleUnaryOperator | null): DoubleUnaryOperator {
        return piped(before, second);
      },
    },
  },
);

/** Combines two `double`s. */
export type DoubleBinaryOperator = (left: double, right: double) => double;
export const DoubleBinaryOperator = /* @__PURE__ */ functionalInterface(
  "java.util.function.DoubleBinaryOperator",
  "applyAsDouble",
);

import { asFunction } from "../../../conversion/asFunction";
import { functionalInterface } from "../../../conversion/functionalInterface";
import type { double, int, long } from "../../../primitives";
import type { ComparatorLike } from "../comparators";
import { newIdentity, piped } from "./combinators";
import { BiFunction, Function } from "./functions";
import type { DoubleUnaryOperatorLike, IntUnaryOperatorLike, LongUnaryOperatorLike } from "./like";

const identity = /* @__PURE__ */ newIdentity();
const intIdentity = /* @__PURE__ */ newIdentity();
const longIdentity = /* @__PURE__ */ newIdentity();
const doubleIdentity = /* @__PURE__ */ newIdentity();

/** Maps a value to one of the same type. */
export type UnaryOperator<T> = { apply(t: T): T }["apply"];
export const UnaryOperator = /* @__PURE__ */ functionalInterface("java.util.function.UnaryOperator", {
  parent: Function,
  statics: {
    identity<T>(): UnaryOperator<T> {
      return identity;
    },
  },
});

/** Combines two values into one of the same type. */
export type BinaryOperator<T> = { apply(t: T, u: T): T }["apply"];
export const BinaryOperator = /* @__PURE__ */ functionalInterface("java.util.function.BinaryOperator", {
  parent: BiFunction,
  statics: {
    minBy<T>(order: ComparatorLike<T> | null): BinaryOperator<T> {
      const compare = asFunction(order, "compare");
      return (a, b) => (compare(a, b) <= 0 ? a : b);
    },
    maxBy<T>(order: ComparatorLike<T> | null): BinaryOperator<T> {
      const compare = asFunction(order, "compare");
      return (a, b) => (compare(a, b) >= 0 ? a : b);
    },
  },
});

/** Maps an `int` to another. */
export type IntUnaryOperator = (operand: int) => int;
export const IntUnaryOperator = /* @__PURE__ */ functionalInterface("java.util.function.IntUnaryOperator", {
  statics: {
    identity(): IntUnaryOperator {
      return intIdentity;
    },
  },
  defaults: {
    andThen(first: IntUnaryOperatorLike, after: IntUnaryOperatorLike | null): IntUnaryOperator {
      return piped(asFunction(first, "applyAsInt"), asFunction(after, "applyAsInt"));
    },
    compose(second: IntUnaryOperatorLike, before: IntUnaryOperatorLike | null): IntUnaryOperator {
      return piped(asFunction(before, "applyAsInt"), asFunction(second, "applyAsInt"));
    },
  },
});

/** Combines two `int`s. */
export type IntBinaryOperator = (left: int, right: int) => int;
export const IntBinaryOperator = /* @__PURE__ */ functionalInterface("java.util.function.IntBinaryOperator");

/** Maps a `long` to another. */
export type LongUnaryOperator = (operand: long) => long;
export const LongUnaryOperator = /* @__PURE__ */ functionalInterface("java.util.function.LongUnaryOperator", {
  statics: {
    identity(): LongUnaryOperator {
      return longIdentity;
    },
  },
  defaults: {
    andThen(first: LongUnaryOperatorLike, after: LongUnaryOperatorLike | null): LongUnaryOperator {
      return piped(asFunction(first, "applyAsLong"), asFunction(after, "applyAsLong"));
    },
    compose(second: LongUnaryOperatorLike, before: LongUnaryOperatorLike | null): LongUnaryOperator {
      return piped(asFunction(before, "applyAsLong"), asFunction(second, "applyAsLong"));
    },
  },
});

/** Combines two `long`s. */
export type LongBinaryOperator = (left: long, right: long) => long;
export const LongBinaryOperator = /* @__PURE__ */ functionalInterface("java.util.function.LongBinaryOperator");

/** Maps a `double` to another. */
export type DoubleUnaryOperator = (operand: double) => double;
export const DoubleUnaryOperator = /* @__PURE__ */ functionalInterface("java.util.function.DoubleUnaryOperator", {
  statics: {
    identity(): DoubleUnaryOperator {
      return doubleIdentity;
    },
  },
  defaults: {
    andThen(first: DoubleUnaryOperatorLike, after: DoubleUnaryOperatorLike | null): DoubleUnaryOperator {
      return piped(asFunction(first, "applyAsDouble"), asFunction(after, "applyAsDouble"));
    },
    compose(second: DoubleUnaryOperatorLike, before: DoubleUnaryOperatorLike | null): DoubleUnaryOperator {
      return piped(asFunction(before, "applyAsDouble"), asFunction(second, "applyAsDouble"));
    },
  },
});

/** Combines two `double`s. */
export type DoubleBinaryOperator = (left: double, right: double) => double;
export const DoubleBinaryOperator = /* @__PURE__ */ functionalInterface("java.util.function.DoubleBinaryOperator");

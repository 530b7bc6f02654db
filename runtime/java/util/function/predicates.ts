import { functionalInterface } from "../../../conversion/functionalInterface";
import type { double, int, long, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { equals } from "../../lang/References";
import { both, either, opposite } from "./combinators";

/** By way of the interface, since a class may override `negate`. */
function negation<T>(test: Predicate<T>): Predicate<T> {
  return Predicate.negate(test);
}

/** Tests a value. */
export type Predicate<T> = (t: T) => boolean;
export const Predicate = /* @__PURE__ */ functionalInterface("java.util.function.Predicate", "test", {
  defaults: {
    and<T>(first: Predicate<T>, other: Predicate<T> | null): Predicate<T> {
      return both(first, other);
    },
    or<T>(first: Predicate<T>, other: Predicate<T> | null): Predicate<T> {
      return either(first, other);
    },
    negate<T>(test: Predicate<T>): Predicate<T> {
      return opposite(test);
    },
  },
  statics: {
    isEqual<T>(target: Reference | null): Predicate<T> {
      return (value) => (target === null ? value === null : equals(target, value as Reference | null));
    },
    not<T>(test: Predicate<T> | null): Predicate<T> {
      return negation(nonNull(test));
    },
  },
});

/** Tests two values. */
export type BiPredicate<T, U> = (t: T, u: U) => boolean;
export const BiPredicate = /* @__PURE__ */ functionalInterface("java.util.function.BiPredicate", "test", {
  defaults: {
    and<T, U>(first: BiPredicate<T, U>, other: BiPredicate<T, U> | null): BiPredicate<T, U> {
      return both(first, other);
    },
    or<T, U>(first: BiPredicate<T, U>, other: BiPredicate<T, U> | null): BiPredicate<T, U> {
      return either(first, other);
    },
    negate<T, U>(test: BiPredicate<T, U>): BiPredicate<T, U> {
      return opposite(test);
    },
  },
});

/** Tests an `int`. */
export type IntPredicate = (value: int) => boolean;
export const IntPredicate = /* @__PURE__ */ functionalInterface("java.util.function.IntPredicate", "test", {
  defaults: {
    and(first: IntPredicate, other: IntPredicate | null): IntPredicate {
      return both(first, other);
    },
    or(first: IntPredicate, other: IntPredicate | null): IntPredicate {
      return either(first, other);
    },
    negate(test: IntPredicate): IntPredicate {
      return opposite(test);
    },
  },
});

/** Tests a `long`. */
export type LongPredicate = (value: long) => boolean;
export const LongPredicate = /* @__PURE__ */ functionalInterface("java.util.function.LongPredicate", "test", {
  defaults: {
    and(first: LongPredicate, other: LongPredicate | null): LongPredicate {
      return both(first, other);
    },
    or(first: LongPredicate, other: LongPredicate | null): LongPredicate {
      return either(first, other);
    },
    negate(test: LongPredicate): LongPredicate {
      return opposite(test);
    },
  },
});

/** Tests a `double`. */
export type DoublePredicate = (value: double) => boolean;
export const DoublePredicate = /* @__PURE__ */ functionalInterface("java.util.function.DoublePredicate", "test", {
  defaults: {
    and(first: DoublePredicate, other: DoublePredicate | null): DoublePredicate {
      return both(first, other);
    },
    or(first: DoublePredicate, other: DoublePredicate | null): DoublePredicate {
      return either(first, other);
    },
    negate(test: DoublePredicate): DoublePredicate {
      return opposite(test);
    },
  },
});

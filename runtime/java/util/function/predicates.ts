import { asFunction } from "../../../conversion/asFunction";
import { functionalInterface } from "../../../conversion/functionalInterface";
import type { double, int, long, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { equals } from "../../lang/References";
import { both, either, opposite } from "./combinators";
import type { BiPredicateLike, DoublePredicateLike, IntPredicateLike, LongPredicateLike, PredicateLike } from "./like";

/** By way of the interface, since a class may override `negate`. */
function negation<T>(test: PredicateLike<T>): Predicate<T> {
  return Predicate.negate(test);
}

/** Tests a value. */
export type Predicate<T> = (t: T) => boolean;
export const Predicate = /* @__PURE__ */ functionalInterface("java.util.function.Predicate", {
  defaults: {
    and<T>(first: PredicateLike<T>, other: PredicateLike<T> | null): Predicate<T> {
      return both(asFunction(first, "test"), asFunction(other, "test"));
    },
    or<T>(first: PredicateLike<T>, other: PredicateLike<T> | null): Predicate<T> {
      return either(asFunction(first, "test"), asFunction(other, "test"));
    },
    negate<T>(test: PredicateLike<T>): Predicate<T> {
      return opposite(asFunction(test, "test"));
    },
  },
  statics: {
    isEqual<T>(target: Reference | null): Predicate<T> {
      return (value) => (target === null ? value === null : equals(target, value as Reference | null));
    },
    not<T>(test: PredicateLike<T> | null): Predicate<T> {
      return negation(nonNull(test));
    },
  },
});

/** Tests two values. */
export type BiPredicate<T, U> = (t: T, u: U) => boolean;
export const BiPredicate = /* @__PURE__ */ functionalInterface("java.util.function.BiPredicate", {
  defaults: {
    and<T, U>(first: BiPredicateLike<T, U>, other: BiPredicateLike<T, U> | null): BiPredicate<T, U> {
      return both(asFunction(first, "test"), asFunction(other, "test"));
    },
    or<T, U>(first: BiPredicateLike<T, U>, other: BiPredicateLike<T, U> | null): BiPredicate<T, U> {
      return either(asFunction(first, "test"), asFunction(other, "test"));
    },
    negate<T, U>(test: BiPredicateLike<T, U>): BiPredicate<T, U> {
      return opposite(asFunction(test, "test"));
    },
  },
});

/** Tests an `int`. */
export type IntPredicate = (value: int) => boolean;
export const IntPredicate = /* @__PURE__ */ functionalInterface("java.util.function.IntPredicate", {
  defaults: {
    and(first: IntPredicateLike, other: IntPredicateLike | null): IntPredicate {
      return both(asFunction(first, "test"), asFunction(other, "test"));
    },
    or(first: IntPredicateLike, other: IntPredicateLike | null): IntPredicate {
      return either(asFunction(first, "test"), asFunction(other, "test"));
    },
    negate(test: IntPredicateLike): IntPredicate {
      return opposite(asFunction(test, "test"));
    },
  },
});

/** Tests a `long`. */
export type LongPredicate = (value: long) => boolean;
export const LongPredicate = /* @__PURE__ */ functionalInterface("java.util.function.LongPredicate", {
  defaults: {
    and(first: LongPredicateLike, other: LongPredicateLike | null): LongPredicate {
      return both(asFunction(first, "test"), asFunction(other, "test"));
    },
    or(first: LongPredicateLike, other: LongPredicateLike | null): LongPredicate {
      return either(asFunction(first, "test"), asFunction(other, "test"));
    },
    negate(test: LongPredicateLike): LongPredicate {
      return opposite(asFunction(test, "test"));
    },
  },
});

/** Tests a `double`. */
export type DoublePredicate = (value: double) => boolean;
export const DoublePredicate = /* @__PURE__ */ functionalInterface("java.util.function.DoublePredicate", {
  defaults: {
    and(first: DoublePredicateLike, other: DoublePredicateLike | null): DoublePredicate {
      return both(asFunction(first, "test"), asFunction(other, "test"));
    },
    or(first: DoublePredicateLike, other: DoublePredicateLike | null): DoublePredicate {
      return either(asFunction(first, "test"), asFunction(other, "test"));
    },
    negate(test: DoublePredicateLike): DoublePredicate {
      return opposite(asFunction(test, "test"));
    },
  },
});

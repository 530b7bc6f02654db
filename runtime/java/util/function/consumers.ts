import { asFunction } from "../../../conversion/asFunction";
import { functionalInterface } from "../../../conversion/functionalInterface";
import type { double, int, long } from "../../../primitives";
import { inSequence } from "./combinators";
import type { BiConsumerLike, ConsumerLike, DoubleConsumerLike, IntConsumerLike, LongConsumerLike } from "./like";

/** Does something with a value. */
export type Consumer<T> = (t: T) => void;
export const Consumer = /* @__PURE__ */ functionalInterface("java.util.function.Consumer", {
  defaults: {
    andThen<T>(first: ConsumerLike<T>, after: ConsumerLike<T> | null): Consumer<T> {
      return inSequence(asFunction(first, "accept"), asFunction(after, "accept"));
    },
  },
});

/** Does something with two values. */
export type BiConsumer<T, U> = (t: T, u: U) => void;
export const BiConsumer = /* @__PURE__ */ functionalInterface("java.util.function.BiConsumer", {
  defaults: {
    andThen<T, U>(first: BiConsumerLike<T, U>, after: BiConsumerLike<T, U> | null): BiConsumer<T, U> {
      return inSequence(asFunction(first, "accept"), asFunction(after, "accept"));
    },
  },
});

/** Does something with an `int`. */
export type IntConsumer = (value: int) => void;
export const IntConsumer = /* @__PURE__ */ functionalInterface("java.util.function.IntConsumer", {
  defaults: {
    andThen(first: IntConsumerLike, after: IntConsumerLike | null): IntConsumer {
      return inSequence(asFunction(first, "accept"), asFunction(after, "accept"));
    },
  },
});

/** Does something with a value and an `int`. */
export type ObjIntConsumer<T> = (t: T, value: int) => void;
export const ObjIntConsumer = /* @__PURE__ */ functionalInterface("java.util.function.ObjIntConsumer");

/** Does something with a `long`. */
export type LongConsumer = (value: long) => void;
export const LongConsumer = /* @__PURE__ */ functionalInterface("java.util.function.LongConsumer", {
  defaults: {
    andThen(first: LongConsumerLike, after: LongConsumerLike | null): LongConsumer {
      return inSequence(asFunction(first, "accept"), asFunction(after, "accept"));
    },
  },
});

/** Does something with a value and a `long`. */
export type ObjLongConsumer<T> = (t: T, value: long) => void;
export const ObjLongConsumer = /* @__PURE__ */ functionalInterface("java.util.function.ObjLongConsumer");

/** Does something with a `double`. */
export type DoubleConsumer = (value: double) => void;
export const DoubleConsumer = /* @__PURE__ */ functionalInterface("java.util.function.DoubleConsumer", {
  defaults: {
    andThen(first: DoubleConsumerLike, after: DoubleConsumerLike | null): DoubleConsumer {
      return inSequence(asFunction(first, "accept"), asFunction(after, "accept"));
    },
  },
});

/** Does something with a value and a `double`. */
export type ObjDoubleConsumer<T> = (t: T, value: double) => void;
export const ObjDoubleConsumer = /* @__PURE__ */ functionalInterface("java.util.function.ObjDoubleConsumer");

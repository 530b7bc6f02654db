import { asFunction } from "../../../conversion/asFunction";
import type { FunctionalInterface } from "../../../conversion/functionalInterface";
import type { ConsumerLike } from "../function/like";

/** An object that takes primitives too is given them. */
export function boxing<P, B>(
  action: ConsumerLike<B>,
  primitive: FunctionalInterface,
  box: (value: P) => B,
): ConsumerLike<P> {
  const accept = asFunction(action, "accept");
  return typeof action === "object" && action instanceof primitive
    ? (action as ConsumerLike<unknown>)
    : (value) => accept(box(value));
}

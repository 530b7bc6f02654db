import { asFunction, type OrObject } from "../../conversion/asFunction";
import type { int, Reference } from "../../primitives";
import type { Comparable } from "../lang/Comparable";
import { nonNull } from "../lang/nonNull";
import { compareTo } from "../lang/References";
import type { Comparator } from "./Comparator";

/** A comparator that is an instance of a class. */
export interface ComparatorObject<T> {
  compare(left: T, right: T): int;
}

/** A `java.util.Comparator`, written as a lambda or as an object. */
export type ComparatorLike<T> = OrObject<Comparator<T>, "compare">;

/** The comparators that the JRE gives are `Serializable`. */
export function serializable<T>(order: Comparator<T>): Comparator<T> {
  (order as { "~serializable"?: boolean })["~serializable"] = true;
  return order;
}

export function naturalOrder<T>(left: T, right: T): int {
  return compareTo(left as Reference, right as Reference);
}

export function reverseOrder<T>(left: T, right: T): int {
  return compareTo(right as Reference, left as Reference);
}

/** The comparator as a function; none means the natural order. */
export function orderOf<T>(comparator: ComparatorLike<T> | null | undefined): (left: T, right: T) => int {
  return comparator ? asFunction(comparator, "compare") : naturalOrder;
}

/** Each reversed comparator, with the one that it reverses. */
const originals = /* @__PURE__ */ new WeakMap<object, object>();

/** The opposite order; none means the natural one. Reversing twice gives the first comparator back. */
export function reversed<T>(order: ComparatorLike<T> | null): Comparator<T> {
  if (order === null || order === naturalOrder) return serializable(reverseOrder);
  if (order === reverseOrder) return serializable(naturalOrder);
  if (originals.has(order)) return originals.get(order) as Comparator<T>;
  const compare = orderOf(order);
  const opposite = (left: T, right: T): int => compare(right, left);
  originals.set(opposite, order);
  return serializable(opposite);
}

/** The cast to `Comparable` that a sorted collection makes even when it has nothing to compare with. */
export function checkComparable(value: unknown): void {
  if (typeof value !== "string" && !(nonNull(value) as Partial<Comparable<unknown>>).compareTo)
    naturalOrder(value, value);
}

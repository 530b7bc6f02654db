import type { int, Reference } from "../../primitives";
import { compareTo } from "../lang/References";

/** A comparator that is an instance of a class. */
export interface ComparatorObject<T> {
  compare(left: T, right: T): int;
}

/** A `java.util.Comparator`, written as a lambda or as an object. */
export type ComparatorLike<T> = ((left: T, right: T) => int) | ComparatorObject<T>;

/** The comparator as a function; none means the natural order. */
export function orderOf<T>(comparator: ComparatorLike<T> | null | undefined): (left: T, right: T) => int {
  if (!comparator) return (left, right) => compareTo(left as Reference, right as Reference);
  return typeof comparator === "function" ? comparator : (left, right) => comparator.compare(left, right);
}

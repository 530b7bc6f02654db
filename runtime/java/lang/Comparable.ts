import type { int } from "../../primitives";

/** An object with a natural order. */
export interface Comparable<T> {
  /** Negative, zero or positive as this object sorts before, with or after the other. */
  compareTo(other: T): int;
}

/** Answers `instanceof Comparable`: true for a string, and for any object with a `compareTo` method. */
export const Comparable = {
  [Symbol.hasInstance](value: unknown): value is Comparable<unknown> {
    return typeof value === "string" || typeof (value as Partial<Comparable<unknown>>)?.compareTo === "function";
  },
};

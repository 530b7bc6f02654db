import type { char, int } from "../../primitives";
import { nonNull } from "./nonNull";

/**
 * A readable sequence of chars. The members are loose enough for a native string to be one, so lowered code reads
 * a value of this type through `References.length`, `charAt` and `subSequence`.
 */
export interface CharSequence {
  readonly length: number | (() => int);
  charAt(index: int): char | string;
  toString(): string | null;
}

/** Answers `instanceof CharSequence`: true for a string, and for any object with `charAt` and `subSequence`. */
export const CharSequence = {
  [Symbol.hasInstance](value: unknown): value is CharSequence {
    const { charAt, subSequence } = Object(value);
    return typeof value === "string" || (typeof charAt === "function" && typeof subSequence === "function");
  },
};

/** The content as a native string. */
export function textOf(sequence: CharSequence | null): string {
  return typeof sequence === "string" ? sequence : `${nonNull(sequence).toString()}`;
}

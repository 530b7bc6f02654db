import type { int, Reference } from "../../../primitives";
import { type CharSequence, textOf } from "../CharSequence";
import { nonNull } from "../nonNull";

/** Whether `other` is a string of the same units. */
export function equals(text: string, other: Reference | null): boolean {
  return nonNull(text) === other;
}

/** Whether `other` holds the same units. */
export function contentEquals(text: string, other: CharSequence | null): boolean {
  return nonNull(text) === textOf(other);
}

/** The polynomial of the units in base 31, wrapped to an int. */
export function hashCode(text: string): int {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** The difference of the first units that differ, or else of the lengths. */
export function compareTo(text: string, other: string | null): int {
  const right = nonNull(other);
  const shared = Math.min(text.length, right.length);
  for (let i = 0; i < shared; i++) {
    const difference = text.charCodeAt(i) - right.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return text.length - right.length;
}

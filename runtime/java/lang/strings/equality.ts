import type { int, Reference } from "../../../primitives";
import { type CharSequence, textOf } from "../CharSequence";
import { nonNull } from "../nonNull";

/** Whether `other` is a string of the same units. */
export function equals(text: string, other: Reference | null): boolean {
  return nonNull(text) === other;
}

/**
 * Whether `other` holds the same units.
 * @javaParameters StringBuffer
 */
export function contentEquals(text: string, other: CharSequence | null): boolean {
  return nonNull(text) === textOf(other);
}

/** The polynomial of the units in base 31, wrapped to an int. */
export function hashCode(text: string): int {
  const { length } = text;
  let hash = 0;
  let i = 0;
  // Four units at a time, with the powers of 31, so that their products need not wait for each other.
  for (; i + 3 < length; i += 4) {
    const high = text.charCodeAt(i) * 29791 + text.charCodeAt(i + 1) * 961;
    hash = (Math.imul(hash, 923521) + high + text.charCodeAt(i + 2) * 31 + text.charCodeAt(i + 3)) | 0;
  }
  for (; i < length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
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

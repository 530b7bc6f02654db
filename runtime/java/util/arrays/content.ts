import type { int } from "../../../primitives";
import { isJavaArray } from "../../../reference";
import type { JavaArray } from "../../lang/arrayTypes";
import { elementsOf } from "./elements";

function hashOf(array: JavaArray | null, isDeep: boolean): int {
  if (!array) return 0;
  const { hash } = elementsOf(array);
  let result = 1;
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    const next = isDeep && isJavaArray(element) ? hashOf(element as JavaArray, true) : hash(element);
    result = (Math.imul(result, 31) + next) | 0;
  }
  return result;
}

/** `enclosing` holds the arrays being printed around this one, and is absent unless nested arrays are opened. */
function textOf(array: JavaArray | null, enclosing?: unknown[]): string {
  if (!array) return "null";
  if (enclosing?.includes(array)) return "[...]";
  const { text } = elementsOf(array);
  const show = (element: unknown): string =>
    enclosing && isJavaArray(element) ? textOf(element as JavaArray, [...enclosing, array]) : text(element);
  return `[${Array.from(array as unknown[], show).join(", ")}]`;
}

/** The elements in brackets, with commas between them. */
export function toString(array: Int8Array | null): string;
export function toString(array: Int16Array | null): string;
export function toString(array: Uint16Array | null): string;
export function toString(array: Int32Array | null): string;
export function toString(array: BigInt64Array | null): string;
export function toString(array: Float32Array | null): string;
export function toString(array: Float64Array | null): string;
export function toString(array: boolean[] | null): string;
export function toString<T>(array: T[] | null): string;
export function toString(array: JavaArray | null): string {
  return textOf(array);
}

/** As `toString`, but shows the content of nested arrays. */
export function deepToString<T>(array: T[] | null): string {
  return textOf(array, []);
}

/** The hash code that a `List` of the boxed elements has. */
export function hashCode(array: Int8Array | null): int;
export function hashCode(array: Int16Array | null): int;
export function hashCode(array: Uint16Array | null): int;
export function hashCode(array: Int32Array | null): int;
export function hashCode(array: BigInt64Array | null): int;
export function hashCode(array: Float32Array | null): int;
export function hashCode(array: Float64Array | null): int;
export function hashCode(array: boolean[] | null): int;
export function hashCode<T>(array: T[] | null): int;
export function hashCode(array: JavaArray | null): int {
  return hashOf(array, false);
}

/** As `hashCode`, but hashes the content of nested arrays. */
export function deepHashCode<T>(array: T[] | null): int {
  return hashOf(array, true);
}

import type { Printable, Reference } from "../../primitives";
import { identityHash, isJavaArray } from "../../reference";
import { arrayClassOf } from "./ArrayClass";
import type { JavaArray } from "./arrayTypes";
import { textOfUnits } from "./strings/codeUnits";

/** JLS 5.1.11: the text of a reference in a string concatenation. */
export function stringOf(reference: Reference | null | undefined): string {
  if (typeof reference === "string") return reference;
  if (reference === null || reference === undefined) return "null";
  if (typeof reference === "function" && !Object.hasOwn(reference, "toString")) {
    return `$$Lambda@${identityHash(reference).toString(16)}`;
  }
  if (!isJavaArray(reference)) return `${reference.toString()}`;
  return `${arrayClassOf(reference as JavaArray).getName()}@${identityHash(reference).toString(16)}`;
}

/** The text of an argument of `print`, `append` or `String.valueOf`, which show the content of a `char[]`. */
export function printedText(value: Printable): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return `${value}`;
  return value instanceof Uint16Array ? textOfUnits(value) : stringOf(value as Reference | null);
}

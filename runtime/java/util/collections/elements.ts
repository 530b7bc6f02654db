// `equals`, `hashCode` and `toString` for what a type parameter holds, which may be null.
import type { int, Reference } from "../../../primitives";
import { equals, hashCode } from "../../lang/References";
import { stringOf } from "../../lang/stringOf";

export function same(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  return typeof left !== "string" && left !== null && equals(left as Reference, right as Reference);
}

/** Code that is not lowered may store a bare number. It hashes as its integer part, like an `Integer`. */
export function hashOf(element: unknown): int {
  if (element === null) return 0;
  const type = typeof element;
  return type === "object" || type === "string" || type === "function"
    ? hashCode(element as Reference)
    : Number(element) | 0;
}

export function textOf(element: unknown): string {
  return stringOf(element as Reference);
}

/** Drops a type parameter, for the methods that take an `Object`. */
export function erased(element: unknown): Reference | null {
  return element as Reference | null;
}

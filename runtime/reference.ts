import type { int, Reference } from "./primitives";

/** Whether Java would hold the value in a non-null variable of type `Object`. */
export function isReference(value: unknown): value is Reference {
  return typeof value === "string" || Object(value) === value;
}

/** Whether the value is a plain or typed array. */
export function isJavaArray(value: unknown): boolean {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

const identityHashes = /* @__PURE__ */ new WeakMap<object, int>();

/** A hash that stays with the object for life. Like the JVM's, it is arbitrary and never negative. */
export function identityHash(object: object): int {
  if (!identityHashes.has(object)) identityHashes.set(object, (Math.random() * 2 ** 31) | 0);
  return identityHashes.get(object)!;
}

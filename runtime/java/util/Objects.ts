// `java.util.Objects`, as a module so that a bundle holds only the methods it calls.
import { asFunction } from "../../conversion/asFunction";
import type { int, long, Reference } from "../../primitives";
import { identityHash } from "../../reference";
import { IndexOutOfBoundsException } from "../lang/exceptions";
import * as References from "../lang/References";
import { NullPointerException } from "../lang/Throwable";
import { isDeeplyEqual } from "./arrays/equals";
import type { ComparatorLike } from "./comparators";
import type { SupplierLike } from "./function/like";

/** `a.equals(b)`, except that null equals null alone. */
export function equals(a: Reference | null, b: Reference | null): boolean {
  return a === b || (a !== null && References.equals(a, b));
}

/** As `equals`, but compares arrays by their content, at any depth. */
export function deepEquals(a: Reference | null, b: Reference | null): boolean {
  return isDeeplyEqual(a, b);
}

/** The hash code; 0 for null. */
export function hashCode(value: Reference | null): int {
  return value === null ? 0 : References.hashCode(value);
}

/** The hash code of a list of the values. */
export function hash(...values: (Reference | null)[]): int {
  return hashOfArray(values);
}

/**
 * The hash code of a list of the values; 0 for null.
 * @javaName hash
 */
export function hashOfArray(values: (Reference | null)[] | null): int {
  return values?.reduce<int>((result, value) => (Math.imul(result, 31) + hashCode(value)) | 0, 1) ?? 0;
}

/** What `toString` would give if the class overrode neither that nor `hashCode`. */
export function toIdentityString(value: Reference | null): string {
  const name = References.getClass(value).getName();
  return `${name}@${((typeof value === "string" ? References.hashCode(value) : identityHash(value!)) >>> 0).toString(16)}`;
}

/** The text of the value; for null, `fallback` or else "null". */
export function toString(value: Reference | null): string;
export function toString(value: Reference | null, fallback: string | null): string;
export function toString(value: Reference | null, fallback: string | null = "null"): string | null {
  return value === null ? fallback : References.toString(value);
}

/** 0 for identical references, or else what the comparator gives. */
export function compare<T>(a: T, b: T, order: ComparatorLike<T> | null): int {
  return a === b ? 0 : asFunction(order, "compare")(a, b);
}

/** Whether the value is null. */
export function isNull(value: Reference | null): boolean {
  return value === null;
}

/** Whether the value is not null. */
export function nonNull(value: Reference | null): boolean {
  return value !== null;
}

/**
 * The value itself.
 * @throws NullPointerException for null, with the message if one is given.
 */
export function requireNonNull<T>(value: T | null): T;
export function requireNonNull<T>(value: T | null, message: string | null): T;
export function requireNonNull<T>(value: T | null, message: SupplierLike<string | null> | null): T;
export function requireNonNull<T>(value: T | null, message: string | SupplierLike<string | null> | null = null): T {
  if (value !== null && value !== undefined) return value;
  throw new NullPointerException(
    message === null || typeof message === "string" ? message : asFunction(message, "get")(),
  );
}

/** The value, or else the fallback, which then must not be null. */
export function requireNonNullElse<T>(value: T | null, fallback: T | null): T {
  return value ?? requireNonNull(fallback, "defaultObj");
}

/** The value, or else what the supplier gives, which then must not be null. */
export function requireNonNullElseGet<T>(value: T | null, supplier: SupplierLike<T | null> | null): T {
  return value ?? requireNonNull(asFunction(requireNonNull(supplier, "supplier"), "get")(), "supplier.get()");
}

function outOfBounds(what: string, length: int | long): IndexOutOfBoundsException {
  return new IndexOutOfBoundsException(`${what} out of bounds for length ${length}`);
}

/** Returns `index` if it lies in `[0, length)`. */
export function checkIndex(index: int, length: int): int;
export function checkIndex(index: long, length: long): long;
export function checkIndex(index: int | long, length: int | long): int | long {
  if (index < 0 || index >= length) throw outOfBounds(`Index ${index}`, length);
  return index;
}

/** Returns `from` if `[from, to)` lies in `[0, length)`. */
export function checkFromToIndex(from: int, to: int, length: int): int;
export function checkFromToIndex(from: long, to: long, length: long): long;
export function checkFromToIndex(from: int | long, to: int | long, length: int | long): int | long {
  if (from < 0 || from > to || to > length) throw outOfBounds(`Range [${from}, ${to})`, length);
  return from;
}

/** Returns `from` if `[from, from + size)` lies in `[0, length)`. */
export function checkFromIndexSize(from: int, size: int, length: int): int;
export function checkFromIndexSize(from: long, size: long, length: long): long;
export function checkFromIndexSize(from: int | long, size: int | long, length: int | long): int | long {
  // The three are of one type, and the sum is exact in either.
  if (from < 0 || size < 0 || (from as int) + (size as int) > length) {
    throw outOfBounds(`Range [${from}, ${from} + ${size})`, length);
  }
  return from;
}

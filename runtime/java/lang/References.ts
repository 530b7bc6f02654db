// The methods of Object, Comparable and CharSequence, for a receiver that may be a native string or array.
import { objectOf } from "../../conversion/functions";
import type { char, int, Reference } from "../../primitives";
import { identityHash, isJavaArray } from "../../reference";
import { lengthOf } from "../../unicode/utf16";
import { arrayClassOf } from "./ArrayClass";
import type { JavaArray } from "./arrayTypes";
import { castFailure } from "./castFailure";
import { type CharSequence, copyChars } from "./CharSequence";
import { type Class, classOf } from "./Class";
import type { Comparable } from "./Comparable";
import { nonNull } from "./nonNull";
import type { JavaObject } from "./Object";
import { StringClass } from "./StringClass";
import { stringOf } from "./stringOf";
import { charAt as charOfString, getChars as charsOfString, substring } from "./strings/access";
import { compareTo as compareStrings, hashCode as hashOfString } from "./strings/equality";

/** Arrays, lambdas and JavaScript's own objects lack Java's methods, and get those of `Object`. */
type MaybeJava = Partial<Pick<JavaObject, "equals" | "hashCode">> & Partial<Comparable<unknown>>;

/** `receiver.equals(other)`. */
export function equals(receiver: Reference | null, other: Reference | null): boolean {
  const object = nonNull(receiver) as MaybeJava;
  return object.equals ? object.equals(other) : receiver === other;
}

/** `receiver.hashCode()`. */
export function hashCode(receiver: Reference | null): int {
  if (typeof receiver === "string") return hashOfString(receiver);
  const object = nonNull(receiver) as MaybeJava;
  return object.hashCode ? object.hashCode() : identityHash(object);
}

/** `receiver.toString()`. Unlike a concatenation, it passes on a null that an object gives. */
export function toString(receiver: Reference | null): string {
  const object = nonNull(receiver);
  return typeof object === "object" && !isJavaArray(object) ? object.toString() : stringOf(object);
}

/** `receiver.getClass()`. */
export function getClass(receiver: Reference | null): Class {
  if (typeof receiver === "string") return classOf(StringClass);
  return isJavaArray(receiver) ? arrayClassOf(receiver as JavaArray) : classOf(objectOf(nonNull(receiver)).constructor);
}

/** `receiver.compareTo(other)`, with the casts that Java's erased generics make. */
export function compareTo(receiver: Reference | null, other: Reference | null): int {
  if (typeof receiver === "string") {
    if (typeof other !== "string") throw castFailure(getClass(other), "java.lang.String");
    return compareStrings(receiver, other);
  }
  const object = nonNull(receiver) as MaybeJava;
  if (!object.compareTo) throw castFailure(getClass(receiver), "java.lang.Comparable");
  // Only a box declares "~box", and each is comparable to its own class alone.
  if (other !== null && other.constructor !== object.constructor && "~box" in object.constructor) {
    throw castFailure(getClass(other), getClass(receiver).getName());
  }
  return object.compareTo(other);
}

/** `receiver.length()`. */
export function length(receiver: CharSequence | null): int {
  return lengthOf(receiver);
}

/** `receiver.isEmpty()`. */
export function isEmpty(receiver: CharSequence | null): boolean {
  return (receiver as { isEmpty?(): boolean } | null)?.isEmpty?.() ?? lengthOf(receiver) === 0;
}

/** `receiver.charAt(index)`. */
export function charAt(receiver: CharSequence | null, index: int): char {
  return typeof receiver === "string" ? charOfString(receiver, index) : (nonNull(receiver).charAt(index) as char);
}

/** `receiver.subSequence(start, end)`. */
export function subSequence(receiver: CharSequence | null, start: int, end: int): CharSequence {
  if (typeof receiver === "string") return substring(receiver, start, end);
  return (nonNull(receiver) as unknown as { subSequence(start: int, end: int): CharSequence }).subSequence(start, end);
}

/** `receiver.getChars(start, end, target, offset)`. */
export function getChars(
  receiver: CharSequence | null,
  start: int,
  end: int,
  target: Uint16Array | null,
  offset: int,
): void {
  const sequence: CharSequence & { getChars?(start: int, end: int, target: Uint16Array | null, offset: int): void } =
    nonNull(receiver);
  if (typeof receiver === "string") charsOfString(receiver, start, end, target, offset);
  else if (sequence.getChars) sequence.getChars(start, end, target, offset);
  else copyChars(sequence, start, end, target, offset);
}

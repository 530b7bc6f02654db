// JLS 15.9.4: `new String(…)` is no other string. Where a program compares one with `==`, it is a String object.
import { StringClass } from "../java/lang/StringClass";
import { cast } from "../lowering/casts";

/** A string that is `===` to itself alone. Converted code takes its `plainString` for any other use. */
export function distinctString(text: string): string {
  return new String(text) as string;
}

/** The native string for a distinct one. Anything else stays as it is. */
export function plainString<T>(value: T): T {
  return value instanceof String ? (value.valueOf() as T) : value;
}

/** JLS 5.1.6: a cast to `String` that keeps a distinct string. */
export function castToString(value: unknown): string {
  return value instanceof String ? (value as string) : cast(value, StringClass);
}

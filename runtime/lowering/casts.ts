import { castFailure } from "../java/lang/castFailure";
import { getClass } from "../java/lang/References";
import { classOf, type Class } from "../java/lang/Class";
import { doubleToLong, longToFloat, lowInt } from "../numbers/narrowing";
import type { Reference } from "../primitives";

/** A class, whatever the access of its constructor. */
interface ClassOf<T> {
  readonly prototype: T;
  [Symbol.hasInstance](value: unknown): boolean;
}

/** JLS 5.1.6: `value`, if it is null or an instance of `type`. Like Java's, the result type does not show the null. */
export function cast(value: unknown, type: { [Symbol.hasInstance](value: unknown): value is string }): string;
export function cast<T>(value: unknown, type: ClassOf<T>): T;
export function cast(value: unknown, type: Pick<ClassOf<unknown>, typeof Symbol.hasInstance>): unknown {
  // V8 reduces `instanceof` to a test of the prototype wherever it inlines this, which it cannot do for a method call.
  return value instanceof (type as typeof Object) ? value : nullOrFailure(value, type);
}

function nullOrFailure(value: unknown, type: object): unknown {
  if (value === null || value === undefined) return value;
  throw castFailure(getClass(value as Reference), classFor(type).getName());
}

/** An `any` that flows into a box: a number of JavaScript's is narrowed and boxed, and anything else is cast. */
export function boxHost<T extends { readonly value: unknown }>(
  value: unknown,
  box: ClassOf<T> & { valueOf(value: never): unknown },
): T {
  const name = classFor(box).getSimpleName();
  const isNumeric = typeof value === "number" || typeof value === "bigint";
  if (name === "Boolean" ? typeof value !== "boolean" : !isNumeric) return cast(value, box);
  let primitive = value;
  if (name === "Long") primitive = typeof value === "number" ? doubleToLong(value) : value;
  else if (typeof value === "bigint")
    primitive = name === "Float" ? longToFloat(value) : name === "Double" ? Number(value) : lowInt(value);
  return box.valueOf(primitive as never) as T;
}

function classFor(type: object): Class {
  if ("class" in type) return type.class as Class;
  const constructor = type as new (length: number) => object;
  return "BYTES_PER_ELEMENT" in type ? getClass(new constructor(0)) : classOf(constructor);
}

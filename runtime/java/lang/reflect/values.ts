// Values on their way into and out of reflection, where primitives are boxed.
import { plainString } from "../../../conversion/distinctStrings";
import { longToFloat } from "../../../numbers/narrowing";
import type { Reference } from "../../../primitives";
import { JavaBoolean } from "../Boolean";
import { Byte } from "../Byte";
import { castFailure } from "../castFailure";
import { Character } from "../Character";
import type { Class } from "../Class";
import { Double } from "../Double";
import { Float } from "../Float";
import { Integer } from "../Integer";
import { Long } from "../Long";
import { getClass } from "../References";
import { Short } from "../Short";

export type Primitive = number | bigint | boolean;

export const BOXES: Readonly<Record<string, { valueOf(value: never): unknown }>> = {
  boolean: JavaBoolean,
  byte: Byte,
  char: Character,
  short: Short,
  int: Integer,
  long: Long,
  float: Float,
  double: Double,
};
const WIDTHS = ["byte", "short", "int", "long", "float", "double"];

/** JLS 5.1.2. Undefined if that does not lead from the one type to the other. */
export function widen(value: Primitive, from: string | undefined, to: string): Primitive | undefined {
  if (from === to) return value;
  const rank = WIDTHS.indexOf(from === "char" ? "short" : from!);
  if (rank < 0 || rank >= WIDTHS.indexOf(to)) return undefined;
  if (to === "long") return BigInt(value);
  if (to !== "float") return Number(value);
  return typeof value === "bigint" ? longToFloat(value) : Math.fround(value as number);
}

/** A value of the type with this name, as an object. */
export function box(value: unknown, type: string): Reference | null {
  if (type === "void") return null;
  return ((Object.hasOwn(BOXES, type) ? BOXES[type].valueOf(value as never) : plainString(value)) ?? null) as Reference;
}

/** The value for a variable of this type, unboxed and widened for a primitive one. Undefined if it does not fit. */
export function assignable(value: Reference | null, type: Class): unknown {
  if (!type.isPrimitive()) return value === null || type.isInstance(value) ? value : undefined;
  const from = Object.keys(BOXES).find((name) => BOXES[name] === value?.constructor);
  return from && widen((value as Integer).value, from, type.getName());
}

/** JLS 5.1.6. */
export function checkCast(value: Reference | null, type: Class): Reference | null {
  if (value === null || type.isInstance(value)) return value;
  throw castFailure(getClass(value), type.getName());
}

/** A constant in a table. */
export function constantOf(type: string, text: string): Primitive | string {
  if (type === "boolean") return text === "true";
  return type === "long" ? BigInt(text) : type === "java.lang.String" ? text : Number(text);
}

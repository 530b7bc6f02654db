import type { Reference } from "../../../primitives";
import { JavaBoolean } from "../../lang/Boolean";
import { Byte } from "../../lang/Byte";
import { Character } from "../../lang/Character";
import { Double } from "../../lang/Double";
import { Float } from "../../lang/Float";
import { Integer } from "../../lang/Integer";
import { Long } from "../../lang/Long";
import { getClass, hashCode } from "../../lang/References";
import { Short } from "../../lang/Short";
import { stringOf } from "../../lang/stringOf";
import { isCodePoint } from "../../lang/strings/codeUnits";
import { UnsupportedOperationException } from "../../lang/exceptions";
import { IllegalFormatCodePointException, IllegalFormatConversionException } from "./exceptions";
import { formatFloating, formatInteger } from "./numbers";
import { forbidFlags, type Specifier, spell } from "./parse";

/** Lowered code passes boxes; JavaScript callers may pass their own primitives. */
export type Argument = Reference | number | bigint | boolean | null | undefined;

/** A JavaScript number has no Java type, so it gets the one that the conversion asks for, if it fits. */
function boxed(argument: Argument, conversion: string): Reference | null {
  if (typeof argument === "boolean") return JavaBoolean.valueOf(argument);
  if (typeof argument === "bigint") {
    if (BigInt.asIntN(64, argument) === argument) return Long.valueOf(argument);
    throw new UnsupportedOperationException(`Cannot format ${argument}, which does not fit in a long`);
  }
  if (typeof argument !== "number") return argument ?? null;
  if ("feg".includes(conversion) || !Number.isSafeInteger(argument)) return Double.valueOf(argument);
  return argument === (argument | 0) ? Integer.valueOf(argument) : Long.valueOf(BigInt(argument));
}

function isIntegral(value: Reference): value is Byte | Short | Integer | Long {
  return value instanceof Integer || value instanceof Byte || value instanceof Long || value instanceof Short;
}

function bitsOf(value: Byte | Short | Integer | Long): number {
  return value instanceof Byte ? 8 : value instanceof Short ? 16 : value instanceof Integer ? 32 : 64;
}

/** Undefined if the conversion does not take a value of this class. */
function typedText(specifier: Specifier, value: Reference): string | undefined {
  const { conversion } = specifier;
  if ("dox".includes(conversion)) {
    return isIntegral(value) ? formatInteger(specifier, value.longValue(), bitsOf(value)) : undefined;
  }
  if (conversion !== "c") {
    const isFloating = value instanceof Double || value instanceof Float;
    return isFloating ? formatFloating(specifier, value.doubleValue()) : undefined;
  }
  if (value instanceof Character) return value.toString();
  if (!isIntegral(value) || bitsOf(value) === 64) return undefined;
  if (!isCodePoint(value.intValue())) throw new IllegalFormatCodePointException(value.intValue());
  return String.fromCodePoint(value.intValue());
}

function generalText(specifier: Specifier, value: Reference | null): string {
  const { conversion } = specifier;
  if (conversion === "b") return `${value instanceof JavaBoolean ? value.booleanValue() : value !== null}`;
  if (conversion === "s") forbidFlags(specifier, "#");
  return conversion === "h" && value !== null ? (hashCode(value) >>> 0).toString(16) : stringOf(value);
}

/** The text of one argument, before upper-casing and padding with blanks. */
export function convert(specifier: Specifier, argument: Argument): string {
  const { conversion, precision } = specifier;
  if ("at".includes(conversion)) {
    const remedy = conversion === "a" ? "Use Double.toHexString" : "Format the fields of the date as numbers";
    throw new UnsupportedOperationException(`The format specifier ${spell(specifier)} is not supported. ${remedy}.`);
  }
  const value = boxed(argument, conversion);
  if (value === null || "bhs".includes(conversion)) return generalText(specifier, value).slice(0, precision);
  const text = typedText(specifier, value);
  if (text === undefined) throw new IllegalFormatConversionException(conversion.charCodeAt(0), getClass(value));
  return text;
}

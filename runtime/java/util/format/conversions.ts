import type { Reference } from "../../../primitives";
import { isReference } from "../../../reference";
import { Class } from "../../lang/Class";
import { getClass, hashCode } from "../../lang/References";
import { stringOf } from "../../lang/stringOf";
import { isCodePoint } from "../../lang/strings/codeUnits";
import { UnsupportedOperationException } from "../../lang/exceptions";
import type { BigDecimal } from "../../math/BigDecimal";
import type { BigInteger } from "../../math/BigInteger";
import type { Locale } from "../Locale";
import { IllegalFormatCodePointException, IllegalFormatConversionException } from "./exceptions";
import { formatFloating, formatInteger, formatScaled } from "./numbers";
import { forbidFlags, type Specifier } from "./parse";
import { timeText } from "./times";

/** Lowered code passes boxes; JavaScript callers may pass their own primitives. */
export type Argument = Reference | number | bigint | boolean | null | undefined;

/** Boxes are told by the name of their class, so that printing does not bring all eight into a bundle. */
const integerBits: Readonly<Record<string, number | undefined>> = {
  "java.lang.Byte": 8,
  "java.lang.Short": 16,
  "java.lang.Integer": 32,
  "java.lang.Long": 64,
};

/** A JavaScript number has no Java type, so it gets the one that the conversion asks for, if it fits. */
function classOfArgument(argument: NonNullable<Argument>, conversion: string): Class {
  if (typeof argument === "boolean") return new Class("java.lang.Boolean", Boolean);
  if (typeof argument === "bigint") {
    if (BigInt.asIntN(64, argument) === argument) return new Class("java.lang.Long", BigInt);
    throw new UnsupportedOperationException(`Cannot format ${argument}, which does not fit in a long`);
  }
  if (typeof argument !== "number") return getClass(argument);
  if ("fega".includes(conversion) || !Number.isSafeInteger(argument)) return new Class("java.lang.Double", Number);
  return new Class(argument === (argument | 0) && conversion !== "t" ? "java.lang.Integer" : "java.lang.Long", Number);
}

function primitiveOf(argument: NonNullable<Argument>): number | bigint | boolean {
  return (typeof argument === "object" ? (argument as { value: number }).value : argument) as number;
}

function typedText(specifier: Specifier, argument: NonNullable<Argument>, locale?: Locale | null): string {
  const { conversion, field } = specifier;
  const type = classOfArgument(argument, conversion);
  const name = type.getName();
  const bits = integerBits[name];
  if (field) {
    const text = timeText(field, bits === 64 ? BigInt(primitiveOf(argument)) : argument, type, locale ?? null);
    if (text !== undefined) return text;
  }
  if ("dox".includes(conversion) && bits) return formatInteger(specifier, BigInt(primitiveOf(argument)), bits);
  if ("fega".includes(conversion) && (name === "java.lang.Double" || name === "java.lang.Float")) {
    return formatFloating(specifier, Number(primitiveOf(argument)));
  }
  if (conversion === "c" && (name === "java.lang.Character" || (bits && bits < 64))) {
    const codePoint = Number(primitiveOf(argument));
    if (!isCodePoint(codePoint)) throw new IllegalFormatCodePointException(codePoint);
    return String.fromCodePoint(codePoint);
  }
  const { "~value": integer, "~scaled": decimal } = argument as Partial<
    Pick<BigInteger, "~value"> & Pick<BigDecimal, "~scaled">
  >;
  if ("dox".includes(conversion) && integer !== undefined) return formatInteger(specifier, integer);
  if ("feg".includes(conversion) && decimal) return formatScaled(specifier, decimal);
  throw new IllegalFormatConversionException((field ?? conversion).charCodeAt(0), type);
}

function generalText(specifier: Specifier, argument: Argument): string {
  const { conversion } = specifier;
  if (conversion === "s") forbidFlags(specifier, "#");
  if (argument === null || argument === undefined) return conversion === "b" ? "false" : "null";
  if (conversion === "s") return stringOf(argument as Reference);
  const type = classOfArgument(argument, conversion);
  if (conversion === "b") return `${type.getName() !== "java.lang.Boolean" || primitiveOf(argument)}`;
  if (isReference(argument)) return (hashCode(argument) >>> 0).toString(16);
  throw new UnsupportedOperationException(`Box ${argument} to format it with %h`);
}

/** The text of one argument, before upper-casing and padding with blanks. */
export function convert(specifier: Specifier, argument: Argument, locale?: Locale | null): string {
  const { conversion, precision } = specifier;
  const isGeneral = argument === null || argument === undefined || "bhs".includes(conversion);
  return isGeneral ? generalText(specifier, argument).slice(0, precision) : typedText(specifier, argument, locale);
}

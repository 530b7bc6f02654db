// The arguments of parameterised tests: Java values, with primitives in their boxes.
import { Arrays, java, type Reference, References, stringOf } from "javashim";

export type Row = readonly unknown[];

const { Boolean, Byte, Character, Double, Float, Integer, Long, Short } = java.lang;
const WIDENING = ["byte", "short", "int", "long", "float", "double"];
const BOXES = {
  boolean: Boolean,
  byte: Byte,
  short: Short,
  char: Character,
  int: Integer,
  long: Long,
  float: Float,
  double: Double,
};

type Primitive = keyof typeof BOXES;

const whole = (text: string): string => text.replaceAll("_", "");

/** What a string becomes for a parameter of each type. */
const PARSERS: Readonly<Record<string, ((text: string) => unknown) | undefined>> = {
  "java.lang.Boolean": (text) => (/^(true|false)$/i.test(text) ? Boolean.valueOf(text) : undefined),
  "java.lang.Character": (text) => (text.length === 1 ? Character.valueOf(text.charCodeAt(0)) : undefined),
  "java.lang.Byte": (text) => Byte.decode(whole(text).replace(/^\+/, "")),
  "java.lang.Short": (text) => Short.decode(whole(text)),
  "java.lang.Integer": (text) => Integer.decode(whole(text)),
  "java.lang.Long": (text) => Long.decode(whole(text)),
  "java.lang.Float": (text) => Float.valueOf(whole(text)),
  "java.lang.Double": (text) => Double.valueOf(whole(text)),
  "java.math.BigDecimal": (text) => new java.math.BigDecimal(text),
  "java.math.BigInteger": (text) => new java.math.BigInteger(text),
  "java.nio.charset.Charset": (text) => java.nio.charset.Charset.forName(text),
  "java.nio.file.Path": (text) => java.nio.file.Paths.get(text),
  "java.io.File": (text) => new java.io.File(text),
  "java.util.UUID": (text) => java.util.UUID.fromString(text),
};
const TAKES_STRING = /^java\.(lang\.(String|Object|CharSequence|Comparable)|io\.Serializable)$/;

/** The rows of what a source gave: a stream, an iterable, an iterator or an array. */
export function rowsOf(source: unknown): Row[] {
  return elementsOf(source).map((element) => {
    if (Object(element).constructor.name === "ArgumentList") return (element as { get(): Row }).get();
    return Array.isArray(element) && !element.some((value) => typeof value === "boolean") ? element : [element];
  });
}

function elementsOf(source: unknown): unknown[] {
  if (References.getClass(source as Reference).isArray()) {
    const { Array: JavaArray } = java.lang.reflect;
    return Array.from(source as unknown[], (_, index) => JavaArray.get(source as Reference, index));
  }
  const iterator = source instanceof java.util.Iterator ? source : (source as java.lang.Iterable<unknown>).iterator();
  const elements: unknown[] = [];
  while (iterator.hasNext()) elements.push(iterator.next());
  return elements;
}

/** `row[index]` for a parameter of the named Java type, converted as JUnit converts it. */
export function argument<T>(row: Row, index: number, type: string): T {
  const value = argumentAt(row, index);
  const converted = type in BOXES ? asPrimitive(value, type as Primitive) : asReference(value, type);
  if (converted !== undefined) return converted as T;
  throw new Error(`Argument ${index} (${show(value)}) cannot be converted to ${type}.`);
}

/** The same for an enum, whose constants may be given by name. */
export function enumArgument<T>(row: Row, index: number, valueOf: (name: string) => T): T {
  const value = argumentAt(row, index);
  return typeof value === "string" ? valueOf(value) : (value as T);
}

function argumentAt(row: Row, index: number): unknown {
  if (index < row.length) return row[index];
  throw new Error(`The test needs more than the ${row.length} arguments that it was given.`);
}

function asReference(value: unknown, type: string): unknown {
  return typeof value !== "string" || TAKES_STRING.test(type) ? value : PARSERS[type]?.(value);
}

function asPrimitive(value: unknown, type: Primitive): unknown {
  const box = asReference(value, BOXES[type].class.getName());
  const own = Object.entries(BOXES).find(([, Box]) => box instanceof Box)?.[0];
  const widens =
    own === "char" ? WIDENING.indexOf(type) > 1 : own && WIDENING.slice(0, WIDENING.indexOf(type) + 1).includes(own);
  if (own !== type && !widens) return undefined;
  if (box instanceof Boolean) return box.booleanValue();
  const number = box instanceof Character ? Integer.valueOf(box.charValue()) : (box as java.lang.Number);
  return type === "long" ? number.longValue() : type === "float" ? number.floatValue() : number.doubleValue();
}

/** Fills in `{index}`, `{displayName}`, `{arguments}` and `{0}`. */
export function invocationName(pattern: string, name: string, index: number, row: Row): string {
  return pattern.replace(/''|\{(\w+)\}/g, (match, key: string | undefined) => {
    if (!key) return "'";
    if (key === "index") return `${index}`;
    if (key === "displayName") return name;
    if (key.startsWith("arguments")) return row.map(show).join(", ");
    return Number(key) in row ? show(row[Number(key)]) : match;
  });
}

function show(value: unknown): string {
  const isArray = Array.isArray(value) || ArrayBuffer.isView(value);
  const text = isArray ? Arrays.deepToString([value as Reference]).slice(1, -1) : stringOf(value as Reference);
  return text.length > 200 ? `${text.slice(0, 199)}…` : text;
}

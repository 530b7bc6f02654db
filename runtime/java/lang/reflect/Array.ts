// `java.lang.reflect.Array`, as a module so that a bundle holds only the members it uses.
import { newArrayOf } from "../../../conversion/newArray";
import type { byte, char, double, float, int, long, Reference, short } from "../../../primitives";
import { isJavaArray } from "../../../reference";
import { ElementType, elementTypeOf, type JavaArray } from "../arrayTypes";
import type { Class } from "../Class";
import { arrayType } from "../Classes";
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from "../exceptions";
import type { Integer } from "../Integer";
import { nonNull } from "../nonNull";
import { BOXES, type Primitive, widen } from "./values";

const MAX_DIMENSIONS = 255;

function widened(value: Primitive, from: string, to: string): Primitive {
  const result = widen(value, from, to);
  if (result === undefined) throw new IllegalArgumentException("argument type mismatch");
  return result;
}

function asArray(value: Reference | null): JavaArray {
  if (!isJavaArray(nonNull(value))) throw new IllegalArgumentException("Argument is not an array");
  return value as JavaArray;
}

function checkBounds(array: JavaArray, index: int): void {
  if (index < 0 || index >= array.length) throw new ArrayIndexOutOfBoundsException();
}

function primitiveKindOf(array: Reference | null, index: int): string {
  const kind = elementTypeOf(asArray(array));
  if (kind === "object") throw new IllegalArgumentException("Argument is not an array of primitive type");
  checkBounds(array as JavaArray, index);
  return kind;
}

function read(array: Reference | null, index: int, kind: string): Primitive {
  const from = primitiveKindOf(array, index);
  return widened((array as Primitive[])[index], from, kind);
}

function write(array: Reference | null, index: int, value: Primitive, kind: string): void {
  const to = primitiveKindOf(array, index);
  (array as Primitive[])[index] = widened(value, kind, to);
}

export function newInstance(component: Class | null, length: int): Reference;
export function newInstance(component: Class | null, ...dimensions: int[]): Reference;
export function newInstance(component: Class | null, ...dimensions: int[]): Reference {
  nonNull(component);
  if (dimensions.length === 0 || dimensions.length > MAX_DIMENSIONS) throw new IllegalArgumentException();
  return newArrayOf(
    dimensions.reduce((type) => arrayType(type), component!),
    ...dimensions,
  );
}

/** @javaName newInstance */
export function newInstanceArray(component: Class | null, dimensions: Int32Array | null): Reference {
  if (nonNull(dimensions).length > MAX_DIMENSIONS) throw new IllegalArgumentException();
  return newInstance(component, ...dimensions!);
}

export function getLength(array: Reference | null): int {
  return asArray(array).length;
}

/** A primitive comes boxed. */
export function get(array: Reference | null, index: int): Reference | null {
  const source = asArray(array);
  checkBounds(source, index);
  const box = BOXES[elementTypeOf(source)];
  return (box ? box.valueOf(source[index] as never) : source[index]) as Reference | null;
}

/** For an array of primitives, the value is unboxed and widened. */
export function set(array: Reference | null, index: int, value: Reference | null): void {
  const target = asArray(array);
  if (elementTypeOf(target) !== "object") {
    const kind = Object.keys(BOXES).find((name) => BOXES[name] === value?.constructor);
    if (value === null) throw new IllegalArgumentException();
    return write(target, index, (value as Integer).value, kind ?? "object");
  }
  checkBounds(target, index);
  if (value !== null && ElementType.of(target)?.isInstance(value) === false)
    throw new IllegalArgumentException("array element type mismatch");
  (target as unknown[])[index] = value;
}

export function getBoolean(array: Reference | null, index: int): boolean {
  return read(array, index, "boolean") as boolean;
}

export function setBoolean(array: Reference | null, index: int, value: boolean): void {
  write(array, index, value, "boolean");
}

export function getByte(array: Reference | null, index: int): byte {
  return read(array, index, "byte") as byte;
}

export function setByte(array: Reference | null, index: int, value: byte): void {
  write(array, index, value, "byte");
}

export function getChar(array: Reference | null, index: int): char {
  return read(array, index, "char") as char;
}

export function setChar(array: Reference | null, index: int, value: char): void {
  write(array, index, value, "char");
}

export function getShort(array: Reference | null, index: int): short {
  return read(array, index, "short") as short;
}

export function setShort(array: Reference | null, index: int, value: short): void {
  write(array, index, value, "short");
}

export function getInt(array: Reference | null, index: int): int {
  return read(array, index, "int") as int;
}

export function setInt(array: Reference | null, index: int, value: int): void {
  write(array, index, value, "int");
}

export function getLong(array: Reference | null, index: int): long {
  return read(array, index, "long") as long;
}

export function setLong(array: Reference | null, index: int, value: long): void {
  write(array, index, value, "long");
}

export function getFloat(array: Reference | null, index: int): float {
  return read(array, index, "float") as float;
}

export function setFloat(array: Reference | null, index: int, value: float): void {
  write(array, index, value, "float");
}

export function getDouble(array: Reference | null, index: int): double {
  return read(array, index, "double") as double;
}

export function setDouble(array: Reference | null, index: int, value: double): void {
  write(array, index, value, "double");
}

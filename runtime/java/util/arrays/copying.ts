import { arrayOf, checkElement, sameArrayType } from "../../../conversion/arrays";
import { arrayOfFalse, arrayOfNulls } from "../../../conversion/language/plainArrays";
import type { byte, char, double, float, int, long, short } from "../../../primitives";
import type { ArrayClass } from "../../lang/ArrayClass";
import { arraycopy } from "../../lang/arraycopy";
import type { JavaArray } from "../../lang/arrayTypes";
import type { Class } from "../../lang/Class";
import { NegativeArraySizeException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException } from "../../lang/Throwable";
import type {
  IntFunctionLike,
  IntToDoubleFunctionLike,
  IntToLongFunctionLike,
  IntUnaryOperatorLike,
} from "../function/like";
import { checkRange, operatorFor, refusePlainNumbers } from "./elements";

function copy(array: JavaArray | null, from: int, length: int, padding: false | null, type?: Class): JavaArray {
  if (length < 0) throw new NegativeArraySizeException(`${length}`);
  const source = nonNull(array);
  refusePlainNumbers(source);
  const count = Math.min((source.length - from) | 0, length);
  if (!Array.isArray(source)) {
    const result = new (source.constructor as new (length: int) => JavaArray)(length);
    arraycopy(source, from, result, 0, count);
    return result;
  }
  const result: unknown[] =
    typeof source[0] === "boolean" || padding === false ? arrayOfFalse(length) : arrayOfNulls(length);
  if (type === undefined) sameArrayType(source, result);
  else arrayOf((nonNull(type) as ArrayClass).component, result);
  // A growing list comes here often, and needs none of arraycopy's checks.
  if (type === undefined && (from | count) >= 0) for (let i = 0; i < count; i++) result[i] = source[from + i];
  else arraycopy(source, from, result, 0, count);
  return result;
}

function lengthOf(from: int, to: int): int {
  const length = (to - from) | 0;
  if (length < 0) throw new IllegalArgumentException(`${from} > ${to}`);
  return length;
}

/** A copy, cut to `length` or padded with zeros or nulls. */
export function copyOf(array: Int8Array | null, length: int): Int8Array;
export function copyOf(array: Int16Array | null, length: int): Int16Array;
export function copyOf(array: Uint16Array | null, length: int): Uint16Array;
export function copyOf(array: Int32Array | null, length: int): Int32Array;
export function copyOf(array: BigInt64Array | null, length: int): BigInt64Array;
export function copyOf(array: Float32Array | null, length: int): Float32Array;
export function copyOf(array: Float64Array | null, length: int): Float64Array;
export function copyOf<T>(array: T[] | null, length: int): T[];
export function copyOf<T, U>(array: U[] | null, length: int, type: Class<T[]>): T[];
export function copyOf(array: JavaArray | null, length: int, type?: Class): JavaArray {
  return copy(array, 0, length, null, type);
}

/**
 * A copy, cut to `length` or padded with false.
 * @javaName copyOf
 */
export function copyOfBooleans(array: boolean[] | null, length: int): boolean[] {
  return copy(array, 0, length, false) as boolean[];
}

/** A copy of a range, padded with zeros or nulls where `to` lies past the end. */
export function copyOfRange(array: Int8Array | null, from: int, to: int): Int8Array;
export function copyOfRange(array: Int16Array | null, from: int, to: int): Int16Array;
export function copyOfRange(array: Uint16Array | null, from: int, to: int): Uint16Array;
export function copyOfRange(array: Int32Array | null, from: int, to: int): Int32Array;
export function copyOfRange(array: BigInt64Array | null, from: int, to: int): BigInt64Array;
export function copyOfRange(array: Float32Array | null, from: int, to: int): Float32Array;
export function copyOfRange(array: Float64Array | null, from: int, to: int): Float64Array;
export function copyOfRange<T>(array: T[] | null, from: int, to: int): T[];
export function copyOfRange<T, U>(array: U[] | null, from: int, to: int, type: Class<T[]>): T[];
export function copyOfRange(array: JavaArray | null, from: int, to: int, type?: Class): JavaArray {
  return copy(array, from, lengthOf(from, to), null, type);
}

/**
 * A copy of a range, padded with false where `to` lies past the end.
 * @javaName copyOfRange
 */
export function copyOfRangeBooleans(array: boolean[] | null, from: int, to: int): boolean[] {
  return copy(array, from, lengthOf(from, to), false) as boolean[];
}

/** Sets every element, or those of a range, to one value. */
export function fill(array: Int8Array | null, value: byte): void;
export function fill(array: Int8Array | null, from: int, to: int, value: byte): void;
export function fill(array: Int16Array | null, value: short): void;
export function fill(array: Int16Array | null, from: int, to: int, value: short): void;
export function fill(array: Uint16Array | null, value: char): void;
export function fill(array: Uint16Array | null, from: int, to: int, value: char): void;
export function fill(array: Int32Array | null, value: int): void;
export function fill(array: Int32Array | null, from: int, to: int, value: int): void;
export function fill(array: BigInt64Array | null, value: long): void;
export function fill(array: BigInt64Array | null, from: int, to: int, value: long): void;
export function fill(array: Float32Array | null, value: float): void;
export function fill(array: Float32Array | null, from: int, to: int, value: float): void;
export function fill(array: Float64Array | null, value: double): void;
export function fill(array: Float64Array | null, from: int, to: int, value: double): void;
export function fill(array: boolean[] | null, value: boolean): void;
export function fill(array: boolean[] | null, from: int, to: int, value: boolean): void;
export function fill<T>(array: T[] | null, value: T | null): void;
export function fill<T>(array: T[] | null, from: int, to: int, value: T | null): void;
export function fill(array: JavaArray | null, first: unknown, end?: int, last?: unknown): void {
  const target = nonNull(array) as unknown[];
  const isWhole = end === undefined;
  const from = isWhole ? 0 : (first as int);
  const to = isWhole ? target.length : end;
  const value = isWhole ? first : last;
  checkRange(target, from, to);
  if (Array.isArray(target)) fillPlain(target, from, to, value);
  else (target as unknown[]).fill(value, from, to);
}

/** On a plain array, the engine's `fill` is slower than a loop at every length. */
function fillPlain(array: unknown[], from: int, to: int, value: unknown): void {
  if (from < to) checkElement(array, value);
  for (let i = from; i < to; i++) array[i] = value;
}

/** Sets each element to what `generator` gives for its index. */
export function setAll(array: Int32Array | null, generator: IntUnaryOperatorLike | null): void;
export function setAll(array: BigInt64Array | null, generator: IntToLongFunctionLike | null): void;
export function setAll(array: Float64Array | null, generator: IntToDoubleFunctionLike | null): void;
export function setAll<T>(array: T[] | null, generator: IntFunctionLike<T | null> | null): void;
export function setAll(array: JavaArray | null, generator: object | null): void {
  const target = nonNull(array);
  const generate = operatorFor(target, generator);
  for (let i = 0; i < target.length; i++) target[i] = checkElement(target as unknown[], generate(i));
}

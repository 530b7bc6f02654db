import { asFunction, type OrObject } from "../../../conversion/asFunction";
import type { int, Reference } from "../../../primitives";
import { elementTypeOf, type JavaArray } from "../../lang/arrayTypes";
import { JavaBoolean } from "../../lang/Boolean";
import { Double } from "../../lang/Double";
import { ArrayIndexOutOfBoundsException, UnsupportedOperationException } from "../../lang/exceptions";
import { Float } from "../../lang/Float";
import { Long } from "../../lang/Long";
import { compareTo, equals, hashCode } from "../../lang/References";
import { stringOf } from "../../lang/stringOf";
import { IllegalArgumentException } from "../../lang/Throwable";

/** How elements of one type are printed, hashed and compared: as their boxes would be. */
interface Elements<T> {
  text(element: T): string;
  hash(element: T): int;
  equal(left: T, right: T): boolean;
  compare(left: T, right: T): int;
}

interface BoxClass<T> {
  toString(value: T): string;
  hashCode(value: T): int;
  compare(left: T, right: T): int;
}

function like<T>(box: BoxClass<T>): Elements<T> {
  return { text: box.toString, hash: box.hashCode, equal: Object.is, compare: box.compare };
}

function integers(text: (element: int) => string, scale: (difference: int) => int): Elements<int> {
  return like({ toString: text, hashCode: (element) => element, compare: (left, right) => scale(left - right) });
}

const references: Elements<Reference | null> = {
  text: stringOf,
  hash: (element) => (element === null ? 0 : hashCode(element)),
  equal: (left, right) => left === right || (left !== null && equals(left, right)),
  compare: compareTo,
};

const elementsByType: Readonly<Record<string, () => Elements<never>>> = {
  byte: () => integers(String, Number),
  short: () => integers(String, Number),
  char: () => integers(String.fromCharCode, Number),
  int: () => integers(String, Math.sign),
  long: () => like(Long),
  float: () => like(Float),
  double: () => like(Double),
  boolean: () => like(JavaBoolean),
  object: () => references,
};

/** Nothing tells at run time whether a plain array of numbers holds ints, chars or doubles. */
export function refusePlainNumbers(array: JavaArray): void {
  const isRefused = Array.isArray(array)
    ? typeof array[0] === "number" || typeof array[0] === "bigint"
    : !(elementTypeOf(array) in elementsByType);
  if (isRefused) {
    throw new UnsupportedOperationException("Arrays needs numbers in a typed array of a Java type, such as Int32Array");
  }
}

export function elementsOf(array: JavaArray): Elements<unknown> {
  refusePlainNumbers(array);
  return elementsByType[elementTypeOf(array)]() as Elements<unknown>;
}

const operatorMethods: Readonly<Record<string, string>> = {
  int: "applyAsInt",
  long: "applyAsLong",
  double: "applyAsDouble",
};

/** What to call for a function or an object that gives elements for this array. */
export function operatorFor(array: JavaArray, operator: object | null): (...args: unknown[]) => unknown {
  const method = operatorMethods[elementTypeOf(array)] ?? "apply";
  return asFunction(operator as OrObject<(...args: unknown[]) => unknown, string> | null, method);
}

export function nullsFirst(left: unknown, right: unknown, compare: (left: unknown, right: unknown) => int): int {
  if (left === right) return 0;
  return left === null ? -1 : right === null ? 1 : compare(left, right);
}

export function checkRange(array: JavaArray, from: int, to: int): void {
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > array.length) throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
}

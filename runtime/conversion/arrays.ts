// Arrays of references that know their element type. Only a program that can tell the difference calls these.
import { ArrayClass } from "../java/lang/ArrayClass";
import { ElementType, elementTypeOf, type NumericArray } from "../java/lang/arrayTypes";
import { Class, primitiveClass } from "../java/lang/Class";
import { ArrayStoreException } from "../java/lang/exceptions";
import { getClass } from "../java/lang/References";
import { checkIndex } from "../lowering/arrayChecks";
import type { int, Reference } from "../primitives";

/** A class, an interface, an `arrayType`, the constructor of a typed array, or a `Class` such as `Boolean.TYPE`. */
export type TypeValue = Class | { readonly class: Class } | (new (length: number) => NumericArray);

/** An array type, for `instanceof`, `cast` and the class literal. */
export interface ArrayType<T> {
  readonly prototype: T;
  readonly class: Class;
  [Symbol.hasInstance](value: unknown): value is T;
}

const arrayTypes = /* @__PURE__ */ new WeakMap<TypeValue, ArrayType<unknown>>();

export function classOfValue(type: TypeValue): Class {
  if (type instanceof Class) return type;
  return "class" in type ? type.class : ArrayClass.of(primitiveClass(elementTypeOf(new type(0))));
}

/** The type of the arrays of `element`: `String[][]` is `arrayType(arrayType(String))`. */
export function arrayType<T = (Reference | null)[]>(element: TypeValue): ArrayType<T> {
  if (!arrayTypes.has(element)) {
    const type = ArrayClass.of(classOfValue(element));
    arrayTypes.set(element, {
      prototype: Array.prototype,
      class: type,
      [Symbol.hasInstance]: (value): value is unknown => type.isInstance(value as Reference),
    });
  }
  return arrayTypes.get(element) as ArrayType<T>;
}

/** Tells an array its element type, unless it knows one already, and gives it. Null stays null. */
export function arrayOf<A extends unknown[] | null>(element: TypeValue, array: A): A {
  if (array && !ElementType.of(array)) new ElementType(array, classOfValue(element));
  return array;
}

/** Gives `copy`, which now has the element type of `original` if that knows one. */
export function sameArrayType<A extends unknown[]>(original: readonly unknown[], copy: A): A {
  const element = ElementType.of(original);
  return element ? arrayOf(element, copy) : copy;
}

/** JLS 10.7: `array.clone()`. */
export function cloneArray<T>(array: T[]): T[] {
  return sameArrayType(array, array.slice());
}

/** JLS 10.5: `value`, if the array can hold it. */
export function checkElement<T>(array: readonly unknown[], value: T): T {
  const element = ElementType.of(array);
  if (!element || value === null || element.isPrimitive() || element.isInstance(value as Reference)) return value;
  throw new ArrayStoreException(getClass(value as Reference).getName());
}

/** JLS 15.26.1: `array[index] = value`, with every check in Java's order. */
export function storeElement<T, V extends T>(array: T[], index: int, value: V): V {
  return (array[checkIndex(index, array.length)] = checkElement(array, value));
}

import { Class } from "./Class";

/** The typed arrays that stand for Java's arrays of numbers. */
export type NumericArray =
  | Int8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | BigInt64Array
  | Float32Array
  | Float64Array;

export type JavaArray = NumericArray | unknown[];

/** By the typed array's tag, which unlike its constructor is the same in every realm. */
const elementTypes: Readonly<Record<string, string>> = {
  Int8Array: "byte",
  Int16Array: "short",
  Uint16Array: "char",
  Int32Array: "int",
  BigInt64Array: "long",
  Float32Array: "float",
  Float64Array: "double",
};

/** The name of the primitive that an array holds, or "object". A plain array is judged by its first element. */
export function elementTypeOf(array: JavaArray): string {
  if (Array.isArray(array)) return typeof array[0] === "boolean" ? "boolean" : "object";
  return elementTypes[array[Symbol.toStringTag]] ?? array[Symbol.toStringTag];
}

const arrayClasses = /* @__PURE__ */ new Map<string, Class>();

/** The class of an array. One of references does not know its element type, and counts as `Object[]`. */
export function arrayClassOf(array: JavaArray): Class {
  const type = elementTypeOf(array);
  const code = { object: "Ljava.lang.Object;", boolean: "Z", long: "J" }[type] ?? type[0].toUpperCase();
  if (!arrayClasses.has(type)) arrayClasses.set(type, new Class(`[${code}`, array.constructor));
  return arrayClasses.get(type)!;
}

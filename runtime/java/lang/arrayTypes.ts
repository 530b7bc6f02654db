import type { Class } from "./Class";

/** The typed arrays that stand for Java's arrays of numbers. */
export type NumericArray =
  Int8Array | Int16Array | Uint16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;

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

/** A constructor that returns its argument lets a subclass add a private field to any object. */
class Adopter {
  constructor(object: object) {
    return object;
  }
}

/** The element type of a plain array, in a field that no reflection, printing or comparison sees. */
export class ElementType extends Adopter {
  readonly #type: Class;

  constructor(array: unknown[], type: Class) {
    super(array);
    this.#type = type;
  }

  /** Undefined for an array that was not told its element type. */
  static of(array: object): Class | undefined {
    return #type in array ? array.#type : undefined;
  }
}

/** The name of the primitive that an array holds, or "object". An array that does not know goes by its first element. */
export function elementTypeOf(array: JavaArray): string {
  if (!Array.isArray(array)) return elementTypes[array[Symbol.toStringTag]] ?? array[Symbol.toStringTag];
  return (ElementType.of(array)?.isPrimitive() ?? typeof array[0] === "boolean") ? "boolean" : "object";
}

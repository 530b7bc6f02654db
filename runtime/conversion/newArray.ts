import type { ArrayClass } from "../java/lang/ArrayClass";
import type { Class } from "../java/lang/Class";
import { NegativeArraySizeException } from "../java/lang/exceptions";
import type { int } from "../primitives";
import { arrayOf, classOfValue, type TypeValue } from "./arrays";

type Innermost = (new (size: number) => object) | ((size: int) => object) | boolean | null;

const TYPED_ARRAYS: Readonly<Record<string, Innermost>> = {
  "[B": Int8Array,
  "[S": Int16Array,
  "[C": Uint16Array,
  "[I": Int32Array,
  "[J": BigInt64Array,
  "[F": Float32Array,
  "[D": Float64Array,
  "[Z": false,
};

function checkSizes(sizes: int[]): void {
  for (const size of sizes) if (size < 0) throw new NegativeArraySizeException(`${size}`);
}

/** A loop stays in compiled code, which `fill` and `Array.from` leave. */
function filled<T>(length: int, element: () => T): T[] {
  const array = new Array<T>(length);
  for (let i = 0; i < length; i++) array[i] = element();
  return array;
}

function row(innermost: Innermost, length: int): object {
  if (typeof innermost !== "function") return filled(length, () => innermost);
  return "BYTES_PER_ELEMENT" in innermost
    ? new (innermost as new (size: number) => object)(length)
    : (innermost as (size: int) => object)(length);
}

/**
 * JLS 15.10.2: an array of arrays, as `new int[2][3]` is `newArray<Int32Array[]>(Int32Array, 2, 3)`.
 * @param innermost The class of the innermost typed arrays, a function such as `newInts` that makes them, or else the
 * value that fills the innermost arrays.
 */
export function newArray<T>(innermost: Innermost, ...sizes: int[]): T {
  checkSizes(sizes);
  const create = (depth: number): object => {
    const length = sizes[depth];
    if (depth < sizes.length - 1) return filled(length, () => create(depth + 1));
    return row(innermost, length);
  };
  return create(0) as T;
}

/** As `newArray`, with arrays that know their types: `new String[2][]` is `newArrayOf(arrayType(arrayType(String)), 2)`. */
export function newArrayOf<T>(type: TypeValue, ...sizes: int[]): T {
  checkSizes(sizes);
  const create = (level: Class, depth: number): object => {
    const { component } = level as ArrayClass;
    const length = sizes[depth];
    if (depth < sizes.length - 1) {
      const rows = filled(length, () => create(component, depth + 1));
      return arrayOf(component, rows);
    }
    const innermost = row(TYPED_ARRAYS[level.getName()] ?? null, length);
    return Array.isArray(innermost) ? arrayOf(component, innermost) : innermost;
  };
  return create(classOfValue(type), 0) as T;
}

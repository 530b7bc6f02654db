import type { ArrayClass } from "../java/lang/ArrayClass";
import type { Class } from "../java/lang/Class";
import { checkSize } from "../lowering/arrayChecks";
import type { int } from "../primitives";
import { arrayOf, classOfValue, type TypeValue } from "./arrays";
import { arrayOfFalse, arrayOfNulls } from "./language/plainArrays";

type Innermost = (new (size: number) => object) | boolean | null;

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
  for (const size of sizes) if (size < 0) checkSize(size);
}

/** A loop stays in compiled code, which `fill` and `Array.from` leave. */
function rowsOf(length: int, row: () => object): object[] {
  const array = arrayOfNulls<object>(length);
  for (let i = 0; i < length; i++) array[i] = row();
  return array;
}

function innermostRow(innermost: Innermost, length: int): object {
  if (innermost === null) return arrayOfNulls(length);
  if (typeof innermost === "boolean") return innermost ? arrayOfFalse(length).fill(true) : arrayOfFalse(length);
  return new innermost(checkSize(length));
}

/**
 * JLS 15.10.2: an array of arrays, as `new int[2][3]` is `newArray<Int32Array[]>(Int32Array, 2, 3)`.
 * @param innermost The class of the innermost typed arrays, or else the value that fills the innermost arrays.
 */
export function newArray<T>(innermost: Innermost, ...sizes: int[]): T {
  checkSizes(sizes);
  const create = (depth: number): object => {
    const length = sizes[depth];
    if (depth < sizes.length - 1) return rowsOf(length, () => create(depth + 1));
    return innermostRow(innermost, length);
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
      const rows = rowsOf(length, () => create(component, depth + 1));
      return arrayOf(component, rows);
    }
    const innermost = innermostRow(TYPED_ARRAYS[level.getName()] ?? null, length);
    return Array.isArray(innermost) ? arrayOf(component, innermost) : innermost;
  };
  return create(classOfValue(type), 0) as T;
}

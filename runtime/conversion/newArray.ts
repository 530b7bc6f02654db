import { NegativeArraySizeException } from "../java/lang/exceptions";
import type { int } from "../primitives";

type Innermost = (new (size: number) => object) | boolean | null;

/**
 * JLS 15.10.2: an array of arrays, as `new int[2][3]` is `newArray<Int32Array[]>(Int32Array, 2, 3)`.
 * @param innermost The class of the innermost typed arrays, or else the value that fills the innermost arrays.
 */
export function newArray<T>(innermost: Innermost, ...sizes: int[]): T {
  for (const size of sizes) if (size < 0) throw new NegativeArraySizeException(`${size}`);
  const create = (depth: number): object => {
    const length = sizes[depth];
    if (depth < sizes.length - 1) return Array.from({ length }, () => create(depth + 1));
    return typeof innermost === "function" ? new innermost(length) : new Array(length).fill(innermost);
  };
  return create(0) as T;
}

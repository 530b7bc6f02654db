import { checkSize } from "../../lowering/arrayChecks";
import type { int } from "../../primitives";

/** V8 runs `fill` outside compiled code, which costs more than this many stores. */
const FILLED_BY_LOOP = 64;

function filled<T>(length: int, value: T): T[] {
  const array = new Array<T>(checkSize(length));
  if (length > FILLED_BY_LOOP) return array.fill(value);
  for (let i = 0; i < length; i++) array[i] = value;
  return array;
}

/** JLS 15.10.2: `new T[length]`. Like Java's, the type does not show the nulls. */
export function arrayOfNulls<T>(length: int): T[] {
  return filled(length, null as T);
}

/** JLS 15.10.2: `new boolean[length]`. */
export function arrayOfFalse(length: int): boolean[] {
  return filled(length, false);
}

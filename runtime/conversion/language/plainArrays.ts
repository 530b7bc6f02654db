import { OutOfMemoryError } from "../../java/lang/errors";
import { checkSize } from "../../lowering/arrayChecks";
import type { int } from "../../primitives";

/** Between these lengths, V8 copies a part of a filled array faster than it fills a new one. */
const MIN_COPIED = 24;
const MAX_COPIED = 8192;

let nulls: null[] = [];
let falses: boolean[] = [];

/** V8 makes a longer array a hash table at first, and ends the process on one beyond `MAX_LENGTH`. */
const MAX_DIRECT = 2 ** 25;
const MAX_LENGTH = 134_000_000;

function joined<T>(length: int, value: T): T[] {
  if (checkSize(length) > MAX_LENGTH) throw new OutOfMemoryError("Java heap space");
  const half = filled(length >> 1, value);
  return half.concat(half, filled(length & 1, value));
}

/** A loop stays in compiled code, which `fill` leaves. */
function filled<T>(length: int, value: T): T[] {
  if (length > MAX_DIRECT) return joined(length, value);
  const array = new Array<T>(checkSize(length));
  for (let i = 0; i < length; i++) array[i] = value;
  return array;
}

/** JLS 15.10.2: `new T[length]`. Like Java's, the type does not show the nulls. */
export function arrayOfNulls<T>(length: int): T[] {
  if (length < MIN_COPIED || length > MAX_COPIED) return filled(length, null as T);
  if (length > nulls.length) nulls = filled(length, null);
  return nulls.slice(0, length) as T[];
}

/** JLS 15.10.2: `new boolean[length]`. */
export function arrayOfFalse(length: int): boolean[] {
  if (length < MIN_COPIED || length > MAX_COPIED) return filled(length, false);
  if (length > falses.length) falses = filled(length, false);
  return falses.slice(0, length);
}

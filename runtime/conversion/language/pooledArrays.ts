// JLS 15.10.2, for arrays that stay within converted code. Past 64 bytes, a typed array with a buffer of its own costs
// V8 a microsecond or more, and one that is cut from a shared block a tenth of that. No part of a block is used twice.
import { checkSize } from "../../lowering/arrayChecks";
import type { int } from "../../primitives";

const BLOCK_BYTES = 16_384;

/** Whether an array of this many bytes is cut from a block. */
export const isPooled = (bytes: number): boolean => bytes > 64 && bytes <= 2048;

let block: ArrayBuffer;
let used = BLOCK_BYTES;

/** Sets room aside in `block`, if an array of this size belongs there, and gives its offset. */
function reserve(bytes: number): number | undefined {
  if (!isPooled(bytes)) return undefined;
  if (used + bytes > BLOCK_BYTES) {
    block = new ArrayBuffer(BLOCK_BYTES);
    used = 0;
  }
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}

/** `new byte[length]`, which may share its `buffer` with other arrays. */
export function newBytes(length: int): Int8Array {
  const offset = reserve(length);
  return offset === undefined ? new Int8Array(checkSize(length)) : new Int8Array(block, offset, length);
}

/** `new short[length]`, which may share its `buffer` with other arrays. */
export function newShorts(length: int): Int16Array {
  const offset = reserve(length * 2);
  return offset === undefined ? new Int16Array(checkSize(length)) : new Int16Array(block, offset, length);
}

/** `new char[length]`, which may share its `buffer` with other arrays. */
export function newChars(length: int): Uint16Array {
  const offset = reserve(length * 2);
  return offset === undefined ? new Uint16Array(checkSize(length)) : new Uint16Array(block, offset, length);
}

/** `new int[length]`, which may share its `buffer` with other arrays. */
export function newInts(length: int): Int32Array {
  const offset = reserve(length * 4);
  return offset === undefined ? new Int32Array(checkSize(length)) : new Int32Array(block, offset, length);
}

/** `new long[length]`, which may share its `buffer` with other arrays. */
export function newLongs(length: int): BigInt64Array {
  const offset = reserve(length * 8);
  return offset === undefined ? new BigInt64Array(checkSize(length)) : new BigInt64Array(block, offset, length);
}

/** `new float[length]`, which may share its `buffer` with other arrays. */
export function newFloats(length: int): Float32Array {
  const offset = reserve(length * 4);
  return offset === undefined ? new Float32Array(checkSize(length)) : new Float32Array(block, offset, length);
}

/** `new double[length]`, which may share its `buffer` with other arrays. */
export function newDoubles(length: int): Float64Array {
  const offset = reserve(length * 8);
  return offset === undefined ? new Float64Array(checkSize(length)) : new Float64Array(block, offset, length);
}

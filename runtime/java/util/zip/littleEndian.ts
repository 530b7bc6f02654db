// The numbers in the headers of ZIP and gzip, which are unsigned and have their low byte first.
import type { int, long } from "../../../primitives";

/** A value and its size in bytes, or bytes as they are. */
export type Field = readonly [size: 1 | 2 | 4 | 8, value: number | long] | Int8Array;

export function pack(fields: readonly Field[]): Int8Array {
  const bytes = new Int8Array(
    fields.reduce((sum, field) => sum + (ArrayBuffer.isView(field) ? field.length : field[0]), 0),
  );
  let at = 0;
  for (const field of fields) {
    if (ArrayBuffer.isView(field)) bytes.set(field, (at += field.length) - field.length);
    else for (let i = 0, rest = BigInt(field[1]); i < field[0]; i++, rest >>= 8n) bytes[at++] = Number(rest & 0xffn);
  }
  return bytes;
}

export function numberAt(bytes: Int8Array, at: int, size: 2 | 4): number {
  return bytes.subarray(at, at + size).reduceRight((value, byte) => value * 256 + (byte & 0xff), 0);
}

/** Eight bytes give a signed value, as in Java. */
export function longAt(bytes: Int8Array, at: int, size: 4 | 8): long {
  const high = size === 8 ? BigInt(numberAt(bytes, at + 4, 4) | 0) << 32n : 0n;
  return high + BigInt(numberAt(bytes, at, 4));
}

import type { int } from "../../primitives";

/**
 * Moves the adjacent bytes of a word in one step. Each method throws a RangeError unless the array has them all.
 * There is one for each byte order, and no flag, because V8 inlines only so much code into one function.
 */
export interface ByteView {
  readInt16BE(at: number): int;
  readInt16LE(at: number): int;
  readUint16BE(at: number): int;
  readUint16LE(at: number): int;
  readUint24BE(at: number): int;
  readUint24LE(at: number): int;
  readInt32BE(at: number): int;
  readInt32LE(at: number): int;
  writeInt32BE(at: number, value: int): void;
  writeInt32LE(at: number, value: int): void;
}

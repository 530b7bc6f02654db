import type { int } from "../../primitives";
import { runOutOfBounds } from "../arrayChecks";
import type { ByteView } from "./ByteView";

/** The view that costs next to nothing to make, and is as fast as indexing the array. */
export class BytewiseView implements ByteView {
  declare private readonly bytes: Int8Array;

  constructor(bytes: Int8Array) {
    this.bytes = bytes;
  }

  readInt16BE(at: number): int {
    const { bytes } = this;
    return ((bytes[at] ?? outside(bytes, at)) << 8) | ((bytes[at + 1] ?? outside(bytes, at)) & 0xff);
  }

  readInt16LE(at: number): int {
    const { bytes } = this;
    return ((bytes[at] ?? outside(bytes, at)) & 0xff) | ((bytes[at + 1] ?? outside(bytes, at)) << 8);
  }

  readUint16BE(at: number): int {
    return this.readInt16BE(at) & 0xffff;
  }

  readUint16LE(at: number): int {
    return this.readInt16LE(at) & 0xffff;
  }

  readUint24BE(at: number): int {
    const { bytes } = this;
    return (
      (((bytes[at] ?? outside(bytes, at)) & 0xff) << 16) |
      ((bytes[at + 1] & 0xff) << 8) |
      ((bytes[at + 2] ?? outside(bytes, at)) & 0xff)
    );
  }

  readUint24LE(at: number): int {
    const { bytes } = this;
    return (
      ((bytes[at] ?? outside(bytes, at)) & 0xff) |
      ((bytes[at + 1] & 0xff) << 8) |
      (((bytes[at + 2] ?? outside(bytes, at)) & 0xff) << 16)
    );
  }

  readInt32BE(at: number): int {
    const { bytes } = this;
    return (
      ((bytes[at] ?? outside(bytes, at)) << 24) |
      ((bytes[at + 1] & 0xff) << 16) |
      ((bytes[at + 2] & 0xff) << 8) |
      ((bytes[at + 3] ?? outside(bytes, at)) & 0xff)
    );
  }

  readInt32LE(at: number): int {
    const { bytes } = this;
    return (
      ((bytes[at] ?? outside(bytes, at)) & 0xff) |
      ((bytes[at + 1] & 0xff) << 8) |
      ((bytes[at + 2] & 0xff) << 16) |
      ((bytes[at + 3] ?? outside(bytes, at)) << 24)
    );
  }

  writeInt32BE(at: number, value: int): void {
    const { bytes } = this;
    if (at >>> 0 >= bytes.length) outside(bytes, at);
    bytes[at] = value >> 24;
    bytes[at + 1] = value >> 16;
    bytes[at + 2] = value >> 8;
    bytes[at + 3] = value;
    if (at + 4 > bytes.length) outside(bytes, at);
  }

  writeInt32LE(at: number, value: int): void {
    const { bytes } = this;
    if (at >>> 0 >= bytes.length) outside(bytes, at);
    bytes[at] = value;
    bytes[at + 1] = value >> 8;
    bytes[at + 2] = value >> 16;
    bytes[at + 3] = value >> 24;
    if (at + 4 > bytes.length) outside(bytes, at);
  }
}

function outside(bytes: Int8Array, at: number): never {
  return runOutOfBounds(at, bytes.length);
}

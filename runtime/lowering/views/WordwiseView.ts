import type { int } from "../../primitives";
import type { ByteView } from "./ByteView";

/** The fast view, which is slow to make. Three bytes are read as four, with the one before them, where there is one. */
export class WordwiseView extends DataView<ArrayBufferLike> implements ByteView {
  readInt16BE(at: number): int {
    return this.getInt16(at);
  }

  readInt16LE(at: number): int {
    return this.getInt16(at, true);
  }

  readUint16BE(at: number): int {
    return this.getUint16(at);
  }

  readUint16LE(at: number): int {
    return this.getUint16(at, true);
  }

  readUint24BE(at: number): int {
    if (at <= 0) return (this.getUint16(at) << 8) | this.getUint8(2);
    return this.getInt32((at - 1) | 0) & 0xffffff;
  }

  readUint24LE(at: number): int {
    if (at <= 0) return this.getUint16(at, true) | (this.getUint8(2) << 16);
    return this.getInt32((at - 1) | 0, true) >>> 8;
  }

  readInt32BE(at: number): int {
    return this.getInt32(at);
  }

  readInt32LE(at: number): int {
    return this.getInt32(at, true);
  }

  writeInt32BE(at: number, value: int): void {
    this.setInt32(at, value);
  }

  writeInt32LE(at: number, value: int): void {
    this.setInt32(at, value, true);
  }
}

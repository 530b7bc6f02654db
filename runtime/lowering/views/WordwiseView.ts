import type { int } from "../../primitives";
import type { ByteView } from "./ByteView";
import { BytewiseView } from "./BytewiseView";

/** The fast view, which is slow to make. Three bytes are read as four, with the one before them, where there is one. */
export class WordwiseView extends DataView<ArrayBufferLike> implements ByteView {
  readInt16BE(at: number): int {
    try {
      return this.getInt16(at);
    } catch {
      return this.bytewise().readInt16BE(at);
    }
  }

  readInt16LE(at: number): int {
    try {
      return this.getInt16(at, true);
    } catch {
      return this.bytewise().readInt16LE(at);
    }
  }

  readUint16BE(at: number): int {
    try {
      return this.getUint16(at);
    } catch {
      return this.bytewise().readUint16BE(at);
    }
  }

  readUint16LE(at: number): int {
    try {
      return this.getUint16(at, true);
    } catch {
      return this.bytewise().readUint16LE(at);
    }
  }

  readUint24BE(at: number): int {
    try {
      if (at <= 0) return (this.getUint16(at) << 8) | this.getUint8(2);
      return this.getInt32((at - 1) | 0) & 0xffffff;
    } catch {
      return this.bytewise().readUint24BE(at);
    }
  }

  readUint24LE(at: number): int {
    try {
      if (at <= 0) return this.getUint16(at, true) | (this.getUint8(2) << 16);
      return this.getInt32((at - 1) | 0, true) >>> 8;
    } catch {
      return this.bytewise().readUint24LE(at);
    }
  }

  readInt32BE(at: number): int {
    try {
      return this.getInt32(at);
    } catch {
      return this.bytewise().readInt32BE(at);
    }
  }

  readInt32LE(at: number): int {
    try {
      return this.getInt32(at, true);
    } catch {
      return this.bytewise().readInt32LE(at);
    }
  }

  writeInt32BE(at: number, value: int): void {
    try {
      this.setInt32(at, value);
    } catch {
      return this.bytewise().writeInt32BE(at, value);
    }
  }

  writeInt32LE(at: number, value: int): void {
    try {
      this.setInt32(at, value, true);
    } catch {
      return this.bytewise().writeInt32LE(at, value);
    }
  }

  /** An access that leaves the array is made again byte by byte, which fails as Java's would. */
  private bytewise(): ByteView {
    return new BytewiseView(new Int8Array(this.buffer, this.byteOffset, this.byteLength));
  }
}

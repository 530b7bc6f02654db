import { bitsToDouble, bitsToFloat } from "../../numbers/floatBits";
import type { byte, char, double, float, int, long, short } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { loadWide, readBigEndian, readByteLine, readExactly } from "./bigEndian";
import { checkRange } from "./bounds";
import { DataInput } from "./DataInput";
import { FilterInputStream } from "./FilterInputStream";
import { readModifiedUtf8 } from "./modifiedUtf8";
import { PushbackInputStream } from "./PushbackInputStream";

export interface DataInputStream {
  /** @entry */
  readFully(bytes: Int8Array | null): void;
  readFully(bytes: Int8Array | null, offset: int, count: int): void;
}

/** Reads big-endian primitives from another stream. */
export class DataInputStream extends FilterInputStream implements DataInput {
  protected static override readonly "~name": string = "java.io.DataInputStream";
  static {
    DataInput.mark(this);
  }

  readonly #wide = new Int8Array(8);

  static readUTF(source: DataInput | null): string {
    return readModifiedUtf8(nonNull(source));
  }

  /** @javaName readFully */
  readFullyInto(bytes: Int8Array | null): void {
    this.readFullyRange(bytes, 0, nonNull(bytes).length);
  }

  /** @javaName readFully */
  readFullyRange(bytes: Int8Array | null, offset: int, count: int): void {
    checkRange(offset, count, nonNull(bytes).length);
    readExactly(this.in, bytes, offset, count);
  }

  skipBytes(count: int): int {
    let done = 0;
    for (let size; done < count && (size = Number(this.in.skip(BigInt(count - done)))) > 0;) done += size;
    return done;
  }

  readBoolean(): boolean {
    return readBigEndian(this.in, 1) !== 0;
  }

  readByte(): byte {
    return (readBigEndian(this.in, 1) << 24) >> 24;
  }

  readUnsignedByte(): int {
    return readBigEndian(this.in, 1);
  }

  readShort(): short {
    return (readBigEndian(this.in, 2) << 16) >> 16;
  }

  readUnsignedShort(): int {
    return readBigEndian(this.in, 2);
  }

  readChar(): char {
    return readBigEndian(this.in, 2) as number;
  }

  readInt(): int {
    return readBigEndian(this.in, 4);
  }

  readLong(): long {
    readExactly(this.in, this.#wide, 0, 8);
    return loadWide(this.#wide, 0, false).getBigInt64(0);
  }

  readFloat(): float {
    return bitsToFloat(this.readInt());
  }

  readDouble(): double {
    return bitsToDouble(this.readLong());
  }

  readLine(): string | null {
    return readByteLine(this.in, (value) => {
      const source = this.in instanceof PushbackInputStream ? this.in : new PushbackInputStream(this.in);
      source.unreadOne(value);
      this.in = source;
    });
  }

  readUTF(): string {
    return readModifiedUtf8(this);
  }
}

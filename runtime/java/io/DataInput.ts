import { declareEntries } from "../../conversion/entries";
import { JavaInterface } from "../../conversion/interfaces";
import type { byte, char, double, float, int, long, short } from "../../primitives";

/** A source of big-endian primitives. Each method throws `EOFException` if the bytes end first. */
export abstract class DataInput extends JavaInterface {
  protected static override readonly "~name": string = "java.io.DataInput";
  static {
    declareEntries(this, { readFully: ["readFullyInto", "readFullyRange"] });
  }

  /** @entry */
  readFully(bytes: Int8Array | null): void;
  readFully(bytes: Int8Array | null, offset: int, count: int): void;
  readFully(bytes: Int8Array | null, offset?: int, count?: int): void {
    return offset === undefined ? this.readFullyInto(bytes) : this.readFullyRange(bytes, offset, count!);
  }

  /** @javaName readFully */
  abstract readFullyInto(bytes: Int8Array | null): void;
  /** @javaName readFully */
  abstract readFullyRange(bytes: Int8Array | null, offset: int, count: int): void;
  abstract skipBytes(count: int): int;
  abstract readBoolean(): boolean;
  abstract readByte(): byte;
  abstract readUnsignedByte(): int;
  abstract readShort(): short;
  abstract readUnsignedShort(): int;
  abstract readChar(): char;
  abstract readInt(): int;
  abstract readLong(): long;
  abstract readFloat(): float;
  abstract readDouble(): double;
  abstract readLine(): string | null;
  abstract readUTF(): string;
}

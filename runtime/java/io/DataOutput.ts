import { declareEntries } from "../../conversion/entries";
import { JavaInterface } from "../../conversion/interfaces";
import type { double, float, int, long } from "../../primitives";

/** A destination of big-endian primitives. */
export abstract class DataOutput extends JavaInterface {
  protected static override readonly "~name": string = "java.io.DataOutput";
  static {
    declareEntries(this, { write: ["writeOne", "writeAll", "writeRange"] });
  }

  /** @entry */
  write(value: int): void;
  write(bytes: Int8Array | null): void;
  write(bytes: Int8Array | null, offset: int, count: int): void;
  write(source: int | Int8Array | null, offset?: int, count?: int): void {
    if (typeof source === "number") return this.writeOne(source);
    return offset === undefined ? this.writeAll(source) : this.writeRange(source, offset, count!);
  }

  /** @javaName write */
  abstract writeOne(value: int): void;
  /** @javaName write */
  abstract writeAll(bytes: Int8Array | null): void;
  /** @javaName write */
  abstract writeRange(bytes: Int8Array | null, offset: int, count: int): void;
  abstract writeBoolean(value: boolean): void;
  abstract writeByte(value: int): void;
  abstract writeShort(value: int): void;
  abstract writeChar(value: int): void;
  abstract writeInt(value: int): void;
  abstract writeLong(value: long): void;
  abstract writeFloat(value: float): void;
  abstract writeDouble(value: double): void;
  abstract writeBytes(text: string | null): void;
  abstract writeChars(text: string | null): void;
  abstract writeUTF(text: string | null): void;
}

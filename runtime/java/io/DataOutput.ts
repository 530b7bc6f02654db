import { JavaInterface } from "../../conversion/interfaces";
import type { double, float, int, long } from "../../primitives";

/** A destination of big-endian primitives. */
export abstract class DataOutput extends JavaInterface {
  protected static override readonly "~name": string = "java.io.DataOutput";

  abstract write(value: int): void;
  abstract write(bytes: Int8Array | null): void;
  abstract write(bytes: Int8Array | null, offset: int, count: int): void;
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

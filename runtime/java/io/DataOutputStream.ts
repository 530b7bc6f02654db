import type { double, float, int, long } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { doubleBits, floatBits, storeInt, storeWide } from "./bigEndian";
import { DataOutput } from "./DataOutput";
import { unitsOf } from "./elements";
import { FilterOutputStream } from "./FilterOutputStream";
import { encodeModifiedUtf8 } from "./modifiedUtf8";

/** Writes big-endian primitives to another stream. */
export class DataOutputStream extends FilterOutputStream implements DataOutput {
  protected static override readonly "~name": string = "java.io.DataOutputStream";
  static {
    DataOutput.mark(this);
  }

  protected written: int = 0;
  readonly #bytes = new Int8Array(8);

  #count(size: int): void {
    this.written = Math.min(this.written + size, 0x7fffffff);
  }

  #send(size: int): void {
    this.out.writeRange(this.#bytes, 0, size);
    this.#count(size);
  }

  override writeOne(value: int): void {
    this.writeByte(value);
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    this.out.writeRange(bytes, offset, count);
    this.#count(count);
  }

  writeBoolean(value: boolean): void {
    this.writeByte(value ? 1 : 0);
  }

  writeByte(value: int): void {
    this.out.writeOne(value);
    this.#count(1);
  }

  writeShort(value: int): void {
    storeInt(this.#bytes, 0, 2, value, false);
    this.#send(2);
  }

  writeChar(value: int): void {
    this.writeShort(value);
  }

  writeInt(value: int): void {
    storeInt(this.#bytes, 0, 4, value, false);
    this.#send(4);
  }

  writeLong(value: long): void {
    storeWide(this.#bytes, 0, value, false);
    this.#send(8);
  }

  writeFloat(value: float): void {
    this.writeInt(floatBits(value));
  }

  writeDouble(value: double): void {
    this.writeLong(doubleBits(value));
  }

  /** Writes the low byte of each char. */
  writeBytes(text: string | null): void {
    for (const unit of unitsOf(nonNull(text))) this.writeByte((unit << 24) >> 24);
  }

  writeChars(text: string | null): void {
    for (const unit of unitsOf(nonNull(text))) this.writeShort(unit);
  }

  writeUTF(text: string | null): void {
    const bytes = encodeModifiedUtf8(nonNull(text));
    this.writeRange(bytes, 0, bytes.length);
  }

  /** How many bytes have been written. */
  size(): int {
    return this.written;
  }
}

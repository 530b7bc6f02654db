import type { int } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { create } from "../lang/strings/create";
import { IllegalArgumentException } from "../lang/Throwable";
import type { Charset } from "../nio/charset/Charset";
import { codecOf } from "../nio/charset/codecOf";
import { checkRange } from "./bounds";
import { copyElements, withRoom } from "./elements";
import { OutputStream } from "./OutputStream";

/** Collects bytes in an array that grows. */
export class ByteArrayOutputStream extends OutputStream {
  protected static override readonly "~name": string = "java.io.ByteArrayOutputStream";

  protected buf: Int8Array;
  protected count: int = 0;

  constructor();
  constructor(size: int);
  constructor(size: int = 32) {
    super();
    if (size < 0) throw new IllegalArgumentException(`Negative initial size: ${size}`);
    this.buf = new Int8Array(size);
  }

  protected override "~write"(value: int): void {
    if (this.count >= this.buf.length) this.buf = withRoom(this.buf, this.count + 1);
    this.buf[this.count++] = value;
  }

  protected override "~writeRange"(bytes: Int8Array, offset: int, count: int): void {
    checkRange(offset, count, bytes.length);
    this.buf = withRoom(this.buf, this.count + count);
    copyElements(bytes, offset, this.buf, this.count, count);
    this.count += count;
  }

  writeBytes(bytes: Int8Array | null): void {
    this.write(bytes, 0, nonNull(bytes).length);
  }

  writeTo(out: OutputStream | null): void {
    nonNull(out).write(this.buf, 0, this.count);
  }

  reset(): void {
    this.count = 0;
  }

  toByteArray(): Int8Array {
    return this.buf.slice(0, this.count);
  }

  size(): int {
    return this.count;
  }

  /** The bytes as text, by default in UTF-8. */
  override toString(): string;
  override toString(charsetName: string | null): string;
  override toString(charset: Charset | null): string;
  override toString(highByte: int): string;
  override toString(encoding?: string | Charset | int | null): string {
    const bytes = this.buf.subarray(0, this.count);
    return typeof encoding === "number" ? create(bytes, encoding) : codecOf(encoding).decode(bytes);
  }
}

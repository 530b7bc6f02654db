import type { int } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { create } from "../lang/strings/create";
import { IllegalArgumentException } from "../lang/Throwable";
import type { Charset } from "../nio/charset/Charset";
import { codecOf } from "../nio/charset/codecOf";
import { checkRangeIn } from "./bounds";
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

  override writeOne(value: int): void {
    if (this.count >= this.buf.length) this.buf = withRoom(this.buf, this.count + 1);
    this.buf[this.count++] = value;
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    checkRangeIn(bytes, offset, count);
    this.buf = withRoom(this.buf, this.count + count);
    copyElements(bytes, offset, this.buf, this.count, count);
    this.count += count;
  }

  writeBytes(bytes: Int8Array | null): void {
    this.writeRange(bytes, 0, nonNull(bytes).length);
  }

  writeTo(out: OutputStream | null): void {
    nonNull(out).writeRange(this.buf, 0, this.count);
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
  override toString(encoding: string | Charset | int | null): string;
  override toString(encoding?: string | Charset | int | null): string {
    if (encoding === undefined) return codecOf(undefined).decode(this.#content());
    if (typeof encoding === "number") return this.toStringWithHighByte(encoding);
    return typeof encoding === "string" ? this.toStringInNamed(encoding) : this.toStringIn(encoding);
  }

  /** @javaName toString */
  toStringIn(charset: Charset | null): string {
    return codecOf(charset).decode(this.#content());
  }

  /** @javaName toString */
  toStringInNamed(charsetName: string | null): string {
    return codecOf(charsetName).decode(this.#content());
  }

  /** @javaName toString */
  toStringWithHighByte(highByte: int): string {
    return create(this.#content(), highByte);
  }

  #content(): Int8Array {
    return this.buf.subarray(0, this.count);
  }
}

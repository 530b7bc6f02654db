import { checkIndex } from "../../lowering/arrayChecks";
import type { int, long } from "../../primitives";
import { arraycopy } from "../lang/arraycopy";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { checkRangeIn, clamp } from "./bounds";
import { InputStream } from "./InputStream";
import type { OutputStream } from "./OutputStream";

/** Reads an array, without copying it. */
export class ByteArrayInputStream extends InputStream {
  protected static override readonly "~name": string = "java.io.ByteArrayInputStream";

  protected buf: Int8Array;
  protected pos: int;
  protected count: int;
  /** @javaName mark */
  protected markedPos: int;

  constructor(bytes: Int8Array | null);
  constructor(bytes: Int8Array | null, offset: int, count: int);
  constructor(bytes: Int8Array | null, offset: int = 0, count: int = nonNull(bytes).length) {
    super();
    this.buf = nonNull(bytes);
    this.pos = this.markedPos = offset;
    this.count = Math.min((offset + count) | 0, this.buf.length);
  }

  override readOne(): int {
    return this.pos < this.count ? this.buf[checkIndex(this.pos++, this.buf.length)] & 0xff : -1;
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    checkRangeIn(bytes, offset, count);
    if (this.pos >= this.count) return -1;
    const size = Math.min(count, this.count - this.pos);
    if (size > 0) arraycopy(this.buf, this.pos, bytes, offset, size);
    this.pos += size;
    return size;
  }

  override readAllBytes(): Int8Array {
    if (this.pos > this.count) throw new IllegalArgumentException(`${this.pos} > ${this.count}`);
    const rest = new Int8Array(this.count - this.pos);
    arraycopy(this.buf, this.pos, rest, 0, rest.length);
    this.pos = this.count;
    return rest;
  }

  override readNBytesInto(bytes: Int8Array | null, offset: int, count: int): int {
    return Math.max(this.readRange(bytes, offset, count), 0);
  }

  override transferTo(out: OutputStream | null): long {
    const size = this.count - this.pos;
    if (size > 0) nonNull(out).writeRange(this.buf, this.pos, size);
    this.pos = this.count;
    return BigInt(size);
  }

  override skip(count: long): long {
    const left = this.count - this.pos;
    const size = count < left ? clamp(count, 0, Infinity) : left;
    this.pos += size;
    return BigInt(size);
  }

  override available(): int {
    return this.count - this.pos;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(_readLimit: int): void {
    this.markedPos = this.pos;
  }

  override reset(): void {
    this.pos = this.markedPos;
  }
}

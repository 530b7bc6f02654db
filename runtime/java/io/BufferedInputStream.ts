import type { int, long } from "../../primitives";
import { checkBufferSize, checkRangeBrieflyIn, clamp, saturatedSum } from "./bounds";
import { whileOpen } from "./closing";
import { copyElements, withRoom } from "./elements";
import { IOException } from "./exceptions";
import { FilterInputStream } from "./FilterInputStream";
import type { InputStream } from "./InputStream";

/** Reads another stream in blocks, and supports `mark`. */
export class BufferedInputStream extends FilterInputStream {
  protected static override readonly "~name": string = "java.io.BufferedInputStream";

  /** Null once closed. */
  protected buf: Int8Array | null;
  protected count: int = 0;
  protected pos: int = 0;
  protected markpos: int = -1;
  protected marklimit: int = 0;

  constructor(source: InputStream | null);
  constructor(source: InputStream | null, size: int);
  constructor(source: InputStream | null, size: int = 8192) {
    super(source);
    this.buf = new Int8Array(checkBufferSize(size));
  }

  /** Reads more into the used-up buffer. Marked bytes stay, until they fill it and have reached their limit. */
  #refill(): int {
    let buffer = whileOpen(this.buf);
    if (this.markpos >= 0 && this.pos >= buffer.length) {
      if (this.markpos > 0) {
        buffer.copyWithin(0, this.markpos, this.pos);
        this.pos -= this.markpos;
        this.markpos = 0;
      } else if (buffer.length < this.marklimit) {
        buffer = this.buf = withRoom(buffer, this.pos + 1).subarray(0, this.marklimit);
      } else this.markpos = -1;
    }
    if (this.markpos < 0) this.pos = 0;
    this.count = this.pos;
    this.count += Math.max(whileOpen(this.in).readRange(buffer, this.pos, buffer.length - this.pos), 0);
    return this.count - this.pos;
  }

  override readOne(): int {
    if (this.pos >= this.count && this.#refill() === 0) return -1;
    return whileOpen(this.buf)[this.pos++] & 0xff;
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    whileOpen(this.buf);
    checkRangeBrieflyIn(bytes, offset, count);
    let done = 0;
    while (done < count && (done === 0 || this.in.available() > 0)) {
      const size = this.#readOnce(bytes, offset + done, count - done);
      if (size <= 0) return done || size;
      done += size;
    }
    return done;
  }

  #readOnce(bytes: Int8Array, offset: int, count: int): int {
    if (this.pos >= this.count) {
      if (count >= this.buf!.length && this.markpos < 0) return whileOpen(this.in).readRange(bytes, offset, count);
      if (this.#refill() === 0) return -1;
    }
    const size = Math.min(count, this.count - this.pos);
    copyElements(this.buf!, this.pos, bytes, offset, size);
    this.pos += size;
    return size;
  }

  override skip(count: long): long {
    whileOpen(this.buf);
    if (count <= 0n) return 0n;
    if (this.pos >= this.count) {
      if (this.markpos < 0) return whileOpen(this.in).skip(count);
      this.#refill();
    }
    const size = clamp(count, 0, this.count - this.pos);
    this.pos += size;
    return BigInt(size);
  }

  override available(): int {
    return saturatedSum(this.count - this.pos, whileOpen(this.in).available());
  }

  override mark(readLimit: int): void {
    this.marklimit = readLimit;
    this.markpos = this.pos;
  }

  override reset(): void {
    whileOpen(this.buf);
    if (this.markpos < 0) throw new IOException("Resetting to invalid mark");
    this.pos = this.markpos;
  }

  override markSupported(): boolean {
    return true;
  }

  override close(): void {
    const source = this.in;
    this.buf = this.in = null!;
    source?.close();
  }
}

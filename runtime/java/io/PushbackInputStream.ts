import type { int, long } from "../../primitives";
import { arraycopy } from "../lang/arraycopy";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { checkRangeBriefly, clamp } from "./bounds";
import { whileOpen } from "./closing";
import { copyElements } from "./elements";
import { IOException } from "./exceptions";
import { FilterInputStream } from "./FilterInputStream";
import type { InputStream } from "./InputStream";

/** A stream that takes bytes back, to give them again. */
export class PushbackInputStream extends FilterInputStream {
  protected static override readonly "~name": string = "java.io.PushbackInputStream";

  /** Filled from its end, down to `pos`. */
  protected buf: Int8Array;
  protected pos: int;

  constructor(source: InputStream | null);
  constructor(source: InputStream | null, size: int);
  constructor(source: InputStream | null, size: int = 1) {
    super(source);
    if (size <= 0) throw new IllegalArgumentException("size <= 0");
    this.buf = new Int8Array(size);
    this.pos = size;
  }

  /** How many bytes were given back. */
  #held(): int {
    whileOpen(this.in);
    return this.buf.length - this.pos;
  }

  protected override "~read"(): int {
    return this.#held() > 0 ? this.buf[this.pos++] & 0xff : this.in.read();
  }

  protected override "~readRange"(bytes: Int8Array, offset: int, count: int): int {
    const held = Math.min(this.#held(), count);
    checkRangeBriefly(offset, count, bytes.length);
    copyElements(this.buf, this.pos, bytes, offset, held);
    this.pos += held;
    if (held === count) return count;
    const more = this.in.read(bytes, offset + held, count - held);
    return more === -1 ? held || -1 : held + more;
  }

  unread(value: int): void;
  unread(bytes: Int8Array | null): void;
  unread(bytes: Int8Array | null, offset: int, count: int): void;
  unread(source: int | Int8Array | null, offset?: int, count: int = 1): void {
    if (typeof source !== "number" && offset === undefined) return this.unread(source, 0, nonNull(source).length);
    if (this.#held() + count > this.buf.length) throw new IOException("Push back buffer is full");
    if (typeof source === "number") this.buf[this.pos - 1] = source;
    else arraycopy(source, offset!, this.buf, this.pos - count, count);
    this.pos -= count;
  }

  override available(): int {
    return Math.min(this.#held() + this.in.available(), 0x7fffffff);
  }

  override skip(count: long): long {
    const held = clamp(count, 0, this.#held());
    this.pos += held;
    return BigInt(held) + (count > held ? this.in.skip(count - BigInt(held)) : 0n);
  }

  override markSupported(): boolean {
    return false;
  }

  override mark(_readLimit: int): void {}

  override reset(): void {
    throw new IOException("mark/reset not supported");
  }

  override close(): void {
    this.in?.close();
    this.in = this.buf = null!;
  }
}

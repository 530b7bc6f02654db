import { declareEntries } from "../../conversion/entries";
import type { int, long } from "../../primitives";
import { arraycopy } from "../lang/arraycopy";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { checkRangeBrieflyIn, clamp, saturatedSum } from "./bounds";
import { whileOpen } from "./closing";
import { copyElements } from "./elements";
import { IOException } from "./exceptions";
import { FilterInputStream } from "./FilterInputStream";
import type { InputStream } from "./InputStream";

/** A stream that takes bytes back, to give them again. */
export class PushbackInputStream extends FilterInputStream {
  protected static override readonly "~name": string = "java.io.PushbackInputStream";
  static {
    declareEntries(this, { unread: ["unreadOne", "unreadAll", "unreadRange"] });
  }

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

  override readOne(): int {
    return this.#held() > 0 ? this.buf[this.pos++] & 0xff : this.in.readOne();
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    const held = Math.min(this.#held(), count);
    checkRangeBrieflyIn(bytes, offset, count);
    copyElements(this.buf, this.pos, bytes, offset, held);
    this.pos += held;
    if (held === count) return count;
    const more = this.in.readRange(bytes, offset + held, count - held);
    return more === -1 ? held || -1 : held + more;
  }

  /** @entry */
  unread(value: int): void;
  unread(bytes: Int8Array | null): void;
  unread(bytes: Int8Array | null, offset: int, count: int): void;
  unread(source: int | Int8Array | null, offset?: int, count?: int): void {
    if (typeof source === "number") return this.unreadOne(source);
    return offset === undefined ? this.unreadAll(source) : this.unreadRange(source, offset, count!);
  }

  /** @javaName unread */
  unreadOne(value: int): void {
    this.#checkRoom(1);
    this.buf[--this.pos] = value;
  }

  /** @javaName unread */
  unreadAll(bytes: Int8Array | null): void {
    this.unreadRange(bytes, 0, nonNull(bytes).length);
  }

  /** @javaName unread */
  unreadRange(bytes: Int8Array | null, offset: int, count: int): void {
    this.#checkRoom(count);
    this.pos -= count;
    arraycopy(bytes, offset, this.buf, this.pos, count);
  }

  #checkRoom(count: int): void {
    if (this.#held() + count > this.buf.length) throw new IOException("Push back buffer is full");
  }

  override available(): int {
    return saturatedSum(this.#held(), this.in.available());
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

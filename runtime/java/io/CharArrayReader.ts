import type { int, long } from "../../primitives";
import { arraycopy } from "../lang/arraycopy";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import type { CharBuffer } from "../nio/CharBuffer";
import { checkRangeIn, clamp, isOutside } from "./bounds";
import { whileOpen } from "./closing";
import { Reader } from "./Reader";

/** Reads an array of chars, without copying it. */
export class CharArrayReader extends Reader {
  protected static override readonly "~name": string = "java.io.CharArrayReader";

  /** Null once closed. */
  protected buf: Uint16Array | null;
  protected pos: int;
  protected markedPos: int;
  protected count: int;

  constructor(chars: Uint16Array | null);
  constructor(chars: Uint16Array | null, offset: int, count: int);
  constructor(chars: Uint16Array | null, offset: int = 0, count: int = nonNull(chars).length) {
    super();
    this.buf = nonNull(chars);
    if (isOutside(offset, 0, this.buf.length) || isOutside(offset, count, 0x7fffffff))
      throw new IllegalArgumentException();
    this.pos = this.markedPos = offset;
    this.count = Math.min(offset + count, this.buf.length);
  }

  #left(): int {
    whileOpen(this.buf);
    return this.count - this.pos;
  }

  override readOne(): int {
    return this.#left() > 0 ? this.buf![this.pos++] : -1;
  }

  override readRange(chars: Uint16Array | null, offset: int, count: int): int {
    const size = Math.min(this.#left(), count);
    checkRangeIn(chars, offset, count);
    arraycopy(this.buf, this.pos, chars, offset, size);
    this.pos += size;
    return count && (size || -1);
  }

  override readBuffer(target: CharBuffer | null): int {
    if (this.#left() <= 0) return -1;
    const size = Math.min(this.#left(), nonNull(target).remaining());
    target!.put(this.buf, this.pos, size);
    this.pos += size;
    return size;
  }

  override skip(count: long): long {
    const size = clamp(count, 0, this.#left());
    this.pos += size;
    return BigInt(size);
  }

  override ready(): boolean {
    return this.#left() > 0;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(_readLimit: int): void {
    whileOpen(this.buf);
    this.markedPos = this.pos;
  }

  override reset(): void {
    whileOpen(this.buf);
    this.pos = this.markedPos;
  }

  override close(): void {
    this.buf = null;
  }
}

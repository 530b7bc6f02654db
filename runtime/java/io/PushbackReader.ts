import type { int, long } from "../../primitives";
import { arraycopy } from "../lang/arraycopy";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { checkRange, clamp } from "./bounds";
import { whileOpen } from "./closing";
import { copyElements } from "./elements";
import { IOException } from "./exceptions";
import { FilterReader } from "./FilterReader";
import { checkSkip, type Reader } from "./Reader";

/** A reader that takes chars back, to give them again. */
export class PushbackReader extends FilterReader {
  protected static override readonly "~name": string = "java.io.PushbackReader";

  /** Filled from its end, down to the position. Null once closed. */
  #chars: Uint16Array | null;
  #position: int;

  constructor(source: Reader | null);
  constructor(source: Reader | null, size: int);
  constructor(source: Reader | null, size: int = 1) {
    super(source);
    if (size <= 0) throw new IllegalArgumentException("size <= 0");
    this.#chars = new Uint16Array(size);
    this.#position = size;
  }

  /** How many chars were given back. */
  #held(): int {
    return whileOpen(this.#chars).length - this.#position;
  }

  protected override "~read"(): int {
    return this.#held() > 0 ? this.#chars![this.#position++] : this.in.read();
  }

  protected override "~readRange"(chars: Uint16Array, offset: int, count: int): int {
    const held = Math.min(this.#held(), count);
    checkRange(offset, count, chars.length);
    copyElements(this.#chars!, this.#position, chars, offset, held);
    this.#position += held;
    if (held === count) return count;
    const more = this.in.read(chars, offset + held, count - held);
    return more === -1 ? held || -1 : held + more;
  }

  unread(unit: int): void;
  unread(chars: Uint16Array | null): void;
  unread(chars: Uint16Array | null, offset: int, count: int): void;
  unread(source: int | Uint16Array | null, offset?: int, count: int = 1): void {
    if (typeof source !== "number" && offset === undefined) return this.unread(source, 0, nonNull(source).length);
    const chars = whileOpen(this.#chars);
    if (count > this.#position) throw new IOException("Pushback buffer overflow");
    if (typeof source === "number") chars[this.#position - 1] = source;
    else arraycopy(source, offset!, chars, this.#position - count, count);
    this.#position -= count;
  }

  override ready(): boolean {
    return this.#held() > 0 || this.in.ready();
  }

  override skip(count: long): long {
    checkSkip(count);
    const isEnough = this.#held() > 0 && count <= this.#held();
    const held = clamp(count, 0, this.#held());
    this.#position += held;
    return isEnough ? count : BigInt(held) + this.in.skip(count - BigInt(held));
  }

  override markSupported(): boolean {
    return false;
  }

  override mark(_readLimit: int): void {
    throw new IOException("mark/reset not supported");
  }

  override reset(): void {
    throw new IOException("mark/reset not supported");
  }

  override close(): void {
    this.in.close();
    this.#chars = null;
  }
}

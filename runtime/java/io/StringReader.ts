import type { int, long } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { checkRangeIn, clamp } from "./bounds";
import { whileOpen } from "./closing";
import { checkReadLimit, Reader } from "./Reader";

/** Reads a string. */
export class StringReader extends Reader {
  protected static override readonly "~name": string = "java.io.StringReader";

  /** Null once closed. */
  #text: string | null;
  #position = 0;
  #marked = 0;

  constructor(text: string | null) {
    super();
    this.#text = nonNull(text);
  }

  #left(): int {
    return whileOpen(this.#text).length - this.#position;
  }

  override readOne(): int {
    return this.#left() > 0 ? this.#text!.charCodeAt(this.#position++) : -1;
  }

  override readRange(chars: Uint16Array | null, offset: int, count: int): int {
    const size = Math.min(this.#left(), count);
    checkRangeIn(chars, offset, count);
    for (let i = 0; i < size; i++) chars[offset + i] = this.#text!.charCodeAt(this.#position++);
    return count && (size || -1);
  }

  /** A negative count goes back, unless the end has been reached. */
  override skip(count: long): long {
    const size = this.#left() && clamp(count, -this.#position, this.#left());
    this.#position += size;
    return BigInt(size);
  }

  override ready(): boolean {
    return this.#left() >= 0;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readLimit: int): void {
    checkReadLimit(readLimit);
    whileOpen(this.#text);
    this.#marked = this.#position;
  }

  override reset(): void {
    whileOpen(this.#text);
    this.#position = this.#marked;
  }

  override close(): void {
    this.#text = null;
  }
}

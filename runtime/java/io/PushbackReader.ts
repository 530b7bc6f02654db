import { declareEntries } from "../../conversion/entries";
import type { int, long } from "../../primitives";
import { arraycopy } from "../lang/arraycopy";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { checkRangeIn, clamp } from "./bounds";
import { whileOpen } from "./closing";
import { copyElements } from "./elements";
import { IOException } from "./exceptions";
import { FilterReader } from "./FilterReader";
import { checkSkip, type Reader } from "./Reader";

/** A reader that takes chars back, to give them again. */
export class PushbackReader extends FilterReader {
  protected static override readonly "~name": string = "java.io.PushbackReader";
  static {
    declareEntries(this, { unread: ["unreadOne", "unreadAll", "unreadRange"] });
  }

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

  override readOne(): int {
    return this.#held() > 0 ? this.#chars![this.#position++] : this.in.readOne();
  }

  override readRange(chars: Uint16Array | null, offset: int, count: int): int {
    const held = Math.min(this.#held(), count);
    checkRangeIn(chars, offset, count);
    copyElements(this.#chars!, this.#position, chars, offset, held);
    this.#position += held;
    if (held === count) return count;
    const more = this.in.readRange(chars, offset + held, count - held);
    return more === -1 ? held || -1 : held + more;
  }

  /** @entry */
  unread(unit: int): void;
  unread(chars: Uint16Array | null): void;
  unread(chars: Uint16Array | null, offset: int, count: int): void;
  unread(source: int | Uint16Array | null, offset?: int, count?: int): void {
    if (typeof source === "number") return this.unreadOne(source);
    return offset === undefined ? this.unreadAll(source) : this.unreadRange(source, offset, count!);
  }

  /** @javaName unread */
  unreadOne(unit: int): void {
    this.#checkRoom(1);
    this.#chars![--this.#position] = unit;
  }

  /** @javaName unread */
  unreadAll(chars: Uint16Array | null): void {
    this.unreadRange(chars, 0, nonNull(chars).length);
  }

  /** @javaName unread */
  unreadRange(chars: Uint16Array | null, offset: int, count: int): void {
    this.#checkRoom(count);
    this.#position -= count;
    arraycopy(chars, offset, this.#chars!, this.#position, count);
  }

  #checkRoom(count: int): void {
    whileOpen(this.#chars);
    if (count > this.#position) throw new IOException("Pushback buffer overflow");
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

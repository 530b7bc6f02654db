import type { int, long } from "../../primitives";
import { textOfUnits } from "../lang/strings/codeUnits";
import { streamOf } from "../util/stream/fromIterable";
import type { Stream } from "../util/stream/Stream";
import { checkBufferSize, checkRangeIn, clamp } from "./bounds";
import { unchecked, whileOpen } from "./closing";
import { copyElements } from "./elements";
import { IOException } from "./exceptions";
import { checkReadLimit, checkSkip, Reader } from "./Reader";

export const LF = 10;
export const CR = 13;

/** A place that `reset` returns to. */
interface Mark {
  position: int;
  readonly limit: int;
  readonly followsCr: boolean;
}

/** Reads another reader in blocks and by lines, and supports `mark`. */
export class BufferedReader extends Reader {
  protected static override readonly "~name": string = "java.io.BufferedReader";

  /** Null once closed. */
  #source: Reader | null;
  #chars: Uint16Array;
  #position = 0;
  #end = 0;
  /** Null when reading went beyond its limit. */
  #mark: Mark | null | undefined;
  /** Whether a line has just ended with CR, so that an LF belongs to it. */
  protected "~followsCr" = false;

  constructor(source: Reader | null);
  constructor(source: Reader | null, size: int);
  constructor(source: Reader | null, size: int = 8192) {
    super(source);
    this.#source = source;
    this.#chars = new Uint16Array(checkBufferSize(size));
  }

  /** Reads more if the buffer is used up, keeping what is marked. False at the end. */
  #hasChars(): boolean {
    if (this.#position < this.#end) return true;
    if (this.#mark && this.#position - this.#mark.position >= this.#mark.limit) this.#mark = null;
    const mark = this.#mark;
    if (mark) {
      const marked = this.#chars.subarray(mark.position, this.#position);
      if (mark.limit > this.#chars.length) this.#chars = new Uint16Array(mark.limit);
      this.#chars.set(marked);
      this.#position = this.#end = marked.length;
      mark.position = 0;
    }
    const start = mark ? this.#position : 0;
    let size = 0;
    while (size === 0) size = this.#source!.readRange(this.#chars, start, this.#chars.length - start);
    if (size < 0) return false;
    this.#position = start;
    this.#end = start + size;
    return true;
  }

  /** The same, after dropping the LF of a CR LF. */
  #hasNext(): boolean {
    if (!this.#hasChars()) return false;
    if (!this["~followsCr"]) return true;
    this["~followsCr"] = false;
    if (this.#chars[this.#position] === LF) this.#position++;
    return this.#hasChars();
  }

  override readOne(): int {
    whileOpen(this.#source);
    return this.#hasNext() ? this.#chars[this.#position++] : -1;
  }

  override readRange(chars: Uint16Array | null, offset: int, count: int): int {
    const source = whileOpen(this.#source);
    checkRangeIn(chars, offset, count);
    let done = 0;
    while (done < count && (done === 0 || source.ready())) {
      const size = this.#readOnce(chars, offset + done, count - done);
      if (size <= 0) return done || size;
      done += size;
    }
    return done;
  }

  #readOnce(chars: Uint16Array, offset: int, count: int): int {
    const holdsNothing = this.#position >= this.#end && !this.#mark && !this["~followsCr"];
    if (holdsNothing && count >= this.#chars.length) return this.#source!.readRange(chars, offset, count);
    if (!this.#hasNext()) return -1;
    const size = Math.min(count, this.#end - this.#position);
    copyElements(this.#chars, this.#position, chars, offset, size);
    this.#position += size;
    return size;
  }

  /** The text up to LF, CR or CR LF; null at the end. */
  readLine(): string | null {
    whileOpen(this.#source);
    let line = "";
    while (this.#hasNext()) {
      const chars = this.#chars;
      let at = this.#position;
      while (at < this.#end && chars[at] !== LF && chars[at] !== CR) at++;
      line += textOfUnits(chars, this.#position, at);
      this.#position = Math.min(at + 1, this.#end);
      if (at === this.#end) continue;
      this["~followsCr"] = chars[at] === CR;
      this["~endLine"]();
      return line;
    }
    return line || null;
  }

  /** The lines, each read when it is needed. */
  lines(): Stream<string> {
    return streamOf(linesOf(this));
  }

  /** Called when `readLine` finds the end of a line. */
  protected "~endLine"(): void {}

  override skip(count: long): long {
    checkSkip(count);
    whileOpen(this.#source);
    let done = 0n;
    while (done < count && this.#hasNext()) {
      const size = clamp(count - done, 0, this.#end - this.#position);
      this.#position += size;
      done += BigInt(size);
    }
    return done;
  }

  override ready(): boolean {
    const source = whileOpen(this.#source);
    if (this["~followsCr"] && (this.#position < this.#end || source.ready()) && this.#hasChars()) {
      if (this.#chars[this.#position] === LF) this.#position++;
      this["~followsCr"] = false;
    }
    return this.#position < this.#end || source.ready();
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readLimit: int): void {
    checkReadLimit(readLimit);
    whileOpen(this.#source);
    this.#mark = { position: this.#position, limit: readLimit, followsCr: this["~followsCr"] };
  }

  override reset(): void {
    whileOpen(this.#source);
    if (!this.#mark) throw new IOException(this.#mark === null ? "Mark invalid" : "Stream not marked");
    this.#position = this.#mark.position;
    this["~followsCr"] = this.#mark.followsCr;
  }

  override close(): void {
    const source = this.#source;
    this.#source = null;
    source?.close();
  }
}

function* linesOf(reader: BufferedReader): Generator<string> {
  for (let line; (line = unchecked(() => reader.readLine())) !== null;) yield line;
}

import type { int, long } from "../../../primitives";
import { checkRangeBrieflyIn } from "../../io/bounds";
import { EOFException, IOException } from "../../io/exceptions";
import { FilterInputStream } from "../../io/FilterInputStream";
import type { InputStream } from "../../io/InputStream";
import { nonNull } from "../../lang/nonNull";
import { Inflater } from "./Inflater";
import { BUFFER_SIZE, checkOpen, inflating, newBuffer, readOneOf, skipIn } from "./streamParts";

/** Decompresses what it reads. */
export class InflaterInputStream extends FilterInputStream {
  protected static override readonly "~name": string = "java.util.zip.InflaterInputStream";

  protected inf: Inflater;
  protected buf: Int8Array;
  protected len: int = 0;
  /** Whether closing ends the inflater. */
  protected "~ownsInflater": boolean;
  #isClosed = false;
  #isAtEnd = false;

  constructor(source: InputStream | null);
  constructor(source: InputStream | null, inflater: Inflater | null);
  constructor(source: InputStream | null, inflater: Inflater | null, size: int);
  constructor(source: InputStream | null, inflater?: Inflater | null, size: int = BUFFER_SIZE) {
    super(nonNull(source));
    this["~ownsInflater"] = inflater === undefined;
    this.inf = inflater === undefined ? new Inflater() : nonNull(inflater);
    this.buf = newBuffer(size, "buffer size <= 0");
  }

  protected "~checkOpen"(): void {
    checkOpen(this.#isClosed);
  }

  override readOne(): int {
    this["~checkOpen"]();
    return readOneOf(this);
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    this["~checkOpen"]();
    checkRangeBrieflyIn(bytes, offset, count);
    if (count === 0) return 0;
    for (;;) {
      const size = inflating(() => this.inf.inflateRange(bytes, offset, count));
      if (size > 0) return size;
      if (this.inf.finished() || this.inf.needsDictionary()) break;
      if (this.inf.needsInput()) this.fill();
    }
    this.#isAtEnd = true;
    return -1;
  }

  /** Gives the inflater more input. */
  protected fill(): void {
    this["~checkOpen"]();
    this.len = this.in.readRange(this.buf, 0, this.buf.length);
    if (this.len === -1) throw new EOFException("Unexpected end of ZLIB input stream");
    this.inf.setInputRange(this.buf, 0, this.len);
  }

  /** 1 until the end has been read. */
  override available(): int {
    this["~checkOpen"]();
    this.#isAtEnd ||= this.inf.finished();
    return this.#isAtEnd ? 0 : 1;
  }

  override skip(count: long): long {
    return skipIn(
      this,
      count,
      () => this["~checkOpen"](),
      () => (this.#isAtEnd = true),
    );
  }

  override close(): void {
    if (this.#isClosed) return;
    if (this["~ownsInflater"]) this.inf.end();
    this.in.close();
    this.#isClosed = true;
  }

  override markSupported(): boolean {
    return false;
  }

  override mark(_readLimit: int): void {}

  override reset(): void {
    throw new IOException("mark/reset not supported");
  }
}

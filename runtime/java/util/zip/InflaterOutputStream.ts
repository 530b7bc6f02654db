import type { int } from "../../../primitives";
import { required } from "../../io/bounds";
import { FilterOutputStream } from "../../io/FilterOutputStream";
import type { OutputStream } from "../../io/OutputStream";
import { ZipException } from "./exceptions";
import { Inflater } from "./Inflater";
import { BUFFER_SIZE, checkBufferFor, checkOpen, inflating, newBuffer } from "./streamParts";

/** Decompresses what is written to it. */
export class InflaterOutputStream extends FilterOutputStream {
  protected static override readonly "~name": string = "java.util.zip.InflaterOutputStream";

  protected readonly inf: Inflater;
  protected readonly buf: Int8Array;
  readonly #ownsInflater: boolean;
  #isClosed = false;

  constructor(target: OutputStream | null);
  constructor(target: OutputStream | null, inflater: Inflater | null);
  constructor(target: OutputStream | null, inflater: Inflater | null, size: int);
  constructor(target: OutputStream | null, inflater?: Inflater | null, size: int = BUFFER_SIZE) {
    super(required(target, "Null output"));
    this.#ownsInflater = inflater === undefined;
    this.inf = inflater === undefined ? new Inflater() : required(inflater, "Null inflater");
    this.buf = newBuffer(size, "Buffer size < 1");
  }

  /** Passes on one buffer of bytes, and says whether there were any. */
  #passOn(): boolean {
    const size = inflating(() => this.inf.inflateRange(this.buf, 0, this.buf.length));
    if (size > 0) this.out.writeRange(this.buf, 0, size);
    return size > 0;
  }

  override writeOne(value: int): void {
    this.writeRange(Int8Array.of(value), 0, 1);
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    checkOpen(this.#isClosed);
    checkBufferFor("read", bytes, offset, count);
    if (count === 0) return;
    do {
      if (this.inf.needsInput()) {
        if (count === 0) return;
        this.inf.setInputRange(bytes, offset, count);
        count = 0;
      }
      while (this.#passOn());
      if (this.inf.needsDictionary()) throw new ZipException("ZLIB dictionary missing");
    } while (!this.inf.finished());
  }

  override flush(): void {
    checkOpen(this.#isClosed);
    if (this.inf.finished()) return;
    while (!this.inf.finished() && !this.inf.needsInput() && this.#passOn());
    super.flush();
  }

  /** Writes all that is left, and leaves the other stream open. */
  finish(): void {
    checkOpen(this.#isClosed);
    this.flush();
    if (this.#ownsInflater) this.inf.end();
  }

  override close(): void {
    if (this.#isClosed) return;
    try {
      this.finish();
    } finally {
      this.out.close();
      this.#isClosed = true;
    }
  }
}

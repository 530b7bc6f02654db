import type { int } from "../../../primitives";
import { checkRangeBrieflyIn } from "../../io/bounds";
import { using } from "../../io/closing";
import { IOException } from "../../io/exceptions";
import { FilterOutputStream } from "../../io/FilterOutputStream";
import type { OutputStream } from "../../io/OutputStream";
import { nonNull } from "../../lang/nonNull";
import { Deflater } from "./Deflater";
import { ZipException } from "./exceptions";
import { BUFFER_SIZE, newBuffer } from "./streamParts";

/** Compresses what is written to it. */
export class DeflaterOutputStream extends FilterOutputStream {
  protected static override readonly "~name": string = "java.util.zip.DeflaterOutputStream";

  protected def: Deflater;
  protected buf: Int8Array;
  /** Whether closing ends the deflater. */
  protected "~ownsDeflater": boolean;
  readonly #flushesDeflater: boolean;
  #isClosed = false;

  constructor(target: OutputStream | null);
  constructor(target: OutputStream | null, syncFlush: boolean);
  constructor(target: OutputStream | null, deflater: Deflater | null);
  constructor(target: OutputStream | null, deflater: Deflater | null, syncFlush: boolean);
  constructor(target: OutputStream | null, deflater: Deflater | null, size: int);
  constructor(target: OutputStream | null, deflater: Deflater | null, size: int, syncFlush: boolean);
  constructor(target: OutputStream | null, ...rest: (Deflater | int | boolean | null)[]) {
    super(nonNull(target));
    const [deflater, size] = rest;
    this["~ownsDeflater"] = typeof deflater !== "object";
    this.def = typeof deflater === "object" ? nonNull(deflater) : new Deflater();
    this.buf = newBuffer(typeof size === "number" ? size : BUFFER_SIZE, "buffer size <= 0");
    this.#flushesDeflater = rest.at(-1) === true;
  }

  override writeOne(value: int): void {
    this.writeRange(Int8Array.of(value), 0, 1);
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    if (this.def.finished()) throw new IOException("write beyond end of stream");
    checkRangeBrieflyIn(bytes, offset, count);
    if (count === 0) return;
    this.def.setInputRange(bytes, offset, count);
    while (!this.def.needsInput()) this.deflate();
  }

  /** Writes the next bytes that the deflater has. */
  protected deflate(): void {
    const size = this.def.deflateRange(this.buf, 0, this.buf.length);
    if (size > 0) this.out.writeRange(this.buf, 0, size);
  }

  /** Once the other stream has failed, the deflater is of no more use. */
  protected "~endingOnFailure"(action: () => void): void {
    try {
      action();
    } catch (thrown) {
      if (thrown instanceof IOException && !(thrown instanceof ZipException) && this["~ownsDeflater"]) this.def.end();
      throw thrown;
    }
  }

  /** Writes all that is left, and leaves the other stream open. */
  finish(): void {
    if (this.def.finished()) return;
    this["~endingOnFailure"](() => {
      this.def.finish();
      while (!this.def.finished()) this.deflate();
    });
  }

  override flush(): void {
    for (let isFull = this.#flushesDeflater && !this.def.finished(); isFull;) {
      const size = this.def.deflateRangeFlushing(this.buf, 0, this.buf.length, Deflater.SYNC_FLUSH);
      if (size > 0) this.out.writeRange(this.buf, 0, size);
      isFull = size === this.buf.length;
    }
    this.out.flush();
  }

  override close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    using(this.out, () => {
      try {
        this.finish();
      } finally {
        if (this["~ownsDeflater"]) this.def.end();
      }
    });
  }
}

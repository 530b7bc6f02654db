import type { int, long } from "../../../primitives";
import { required } from "../../io/bounds";
import { whileOpen } from "../../io/closing";
import { IOException } from "../../io/exceptions";
import { FilterInputStream } from "../../io/FilterInputStream";
import type { InputStream } from "../../io/InputStream";
import { Deflater } from "./Deflater";
import { BUFFER_SIZE, checkBufferFor, newBuffer, readOneOf, skipIn } from "./streamParts";

/** Compresses what it reads. */
export class DeflaterInputStream extends FilterInputStream {
  protected static override readonly "~name": string = "java.util.zip.DeflaterInputStream";

  protected readonly def: Deflater;
  protected readonly buf: Int8Array;
  readonly #ownsDeflater: boolean;
  #isAtEnd = false;

  constructor(source: InputStream | null);
  constructor(source: InputStream | null, deflater: Deflater | null);
  constructor(source: InputStream | null, deflater: Deflater | null, size: int);
  constructor(source: InputStream | null, deflater?: Deflater | null, size: int = BUFFER_SIZE) {
    super(required(source, "Null input"));
    this.#ownsDeflater = deflater === undefined;
    this.def = deflater === undefined ? new Deflater() : required(deflater, "Null deflater");
    this.buf = newBuffer(size, "Buffer size < 1");
  }

  override readOne(): int {
    return readOneOf(this);
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    whileOpen(this.in);
    checkBufferFor("read", bytes, offset, count);
    let done = 0;
    while (done < count && !this.def.finished()) {
      const size = this.def.needsInput() ? this.in.readRange(this.buf, 0, this.buf.length) : 0;
      if (size < 0) this.def.finish();
      if (size > 0) this.def.setInputRange(this.buf, 0, size);
      done += this.def.deflateRange(bytes, offset + done, count - done);
    }
    if (done > 0 || count === 0) return done;
    this.#isAtEnd = true;
    return -1;
  }

  override skip(count: long): long {
    return skipIn(this, count, () => whileOpen(this.in));
  }

  /** 1 until the end has been read. */
  override available(): int {
    whileOpen(this.in);
    return this.#isAtEnd ? 0 : 1;
  }

  override close(): void {
    const source = this.in;
    this.in = null!;
    if (this.#ownsDeflater) this.def.end();
    source?.close();
  }

  override markSupported(): boolean {
    return false;
  }

  override mark(_readLimit: int): void {}

  override reset(): void {
    throw new IOException("mark/reset not supported");
  }
}

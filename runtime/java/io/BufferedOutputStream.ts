import type { int } from "../../primitives";
import { arraycopy } from "../lang/arraycopy";
import { checkBufferSize } from "./bounds";
import { FilterOutputStream } from "./FilterOutputStream";
import type { OutputStream } from "./OutputStream";

/** Writes to another stream in blocks. */
export class BufferedOutputStream extends FilterOutputStream {
  protected static override readonly "~name": string = "java.io.BufferedOutputStream";

  protected buf: Int8Array;
  protected count: int = 0;

  constructor(target: OutputStream | null);
  constructor(target: OutputStream | null, size: int);
  constructor(target: OutputStream | null, size: int = 8192) {
    super(target);
    this.buf = new Int8Array(checkBufferSize(size));
  }

  #drain(): void {
    if (this.count > 0) this.out.writeRange(this.buf, 0, this.count);
    this.count = 0;
  }

  override writeOne(value: int): void {
    if (this.count >= this.buf.length) this.#drain();
    this.buf[this.count++] = value;
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    const isLarge = count >= this.buf.length;
    if (isLarge || this.count + count > this.buf.length) this.#drain();
    if (isLarge) return this.out.writeRange(bytes, offset, count);
    arraycopy(bytes, offset, this.buf, this.count, count);
    this.count += count;
  }

  override flush(): void {
    this.#drain();
    this.out.flush();
  }
}

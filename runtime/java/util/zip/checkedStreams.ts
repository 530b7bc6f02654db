import type { int, long } from "../../../primitives";
import { FilterInputStream } from "../../io/FilterInputStream";
import { FilterOutputStream } from "../../io/FilterOutputStream";
import { InputStream } from "../../io/InputStream";
import type { OutputStream } from "../../io/OutputStream";
import type { Checksum } from "./Checksum";

/** Adds what it reads to a checksum. */
export class CheckedInputStream extends FilterInputStream {
  protected static override readonly "~name": string = "java.util.zip.CheckedInputStream";

  readonly #checksum: Checksum;

  constructor(source: InputStream | null, checksum: Checksum | null) {
    super(source);
    this.#checksum = checksum!;
  }

  override readOne(): int {
    const value = this.in.readOne();
    if (value !== -1) this.#checksum.updateOne(value);
    return value;
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    const size = this.in.readRange(bytes, offset, count);
    if (size !== -1) this.#checksum.updateRange(bytes, offset, size);
    return size;
  }

  /** What is skipped is read, and so counts. */
  override skip(count: long): long {
    return InputStream.prototype.skip.call(this, count);
  }

  getChecksum(): Checksum {
    return this.#checksum;
  }
}

/** Adds what it writes to a checksum. */
export class CheckedOutputStream extends FilterOutputStream {
  protected static override readonly "~name": string = "java.util.zip.CheckedOutputStream";

  readonly #checksum: Checksum;

  constructor(target: OutputStream | null, checksum: Checksum | null) {
    super(target);
    this.#checksum = checksum!;
  }

  override writeOne(value: int): void {
    this.out.writeOne(value);
    this.#checksum.updateOne(value);
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    this.out.writeRange(bytes, offset, count);
    this.#checksum.updateRange(bytes, offset, count);
  }

  getChecksum(): Checksum {
    return this.#checksum;
  }
}

// The streams that `ZipFile.getInputStream` gives.
import type { int, long } from "../../../../primitives";
import { clamp } from "../../../io/bounds";
import { InputStream } from "../../../io/InputStream";
import { arraycopy } from "../../../lang/arraycopy";
import { ZipException } from "../exceptions";
import { Inflater } from "../Inflater";
import { InflaterInputStream } from "../InflaterInputStream";
import { numberAt } from "../littleEndian";
import { readOneOf } from "../streamParts";
import type { Listed, ReadAt } from "./directory";
import { LOCAL_HEADER, LOCAL_HEADER_SIZE } from "./format";

/** An entry's bytes as the archive has them. */
export class RawStream extends InputStream {
  protected static override readonly "~name": string = "java.util.zip.ZipFile$ZipFileInputStream";

  /** Undefined until the local header has been read. */
  #position: number | undefined;
  #remaining: long;

  constructor(
    private readonly readAt: ReadAt,
    private readonly listed: Listed,
  ) {
    super();
    this.#remaining = listed.entry.getCompressedSize();
  }

  /** Moves on by `count` bytes, and gives where they begin. */
  #advance(count: int): number {
    const header = this.readAt(this.listed.position, this.#position === undefined ? LOCAL_HEADER_SIZE : 0);
    if (this.#position === undefined && numberAt(header, 0, 4) !== LOCAL_HEADER)
      throw new ZipException("ZipFile invalid LOC header (bad signature)");
    const start =
      this.#position ?? this.listed.position + LOCAL_HEADER_SIZE + numberAt(header, 26, 2) + numberAt(header, 28, 2);
    this.#position = start + count;
    this.#remaining -= BigInt(count);
    return start;
  }

  override readOne(): int {
    return readOneOf(this);
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    const [isAtEnd, wanted] = [this.#remaining === 0n, clamp(this.#remaining, 0, count)];
    const found = this.readAt(this.#advance(wanted), wanted);
    if (isAtEnd || found.length < wanted) return -1;
    arraycopy(found, 0, bytes, offset, wanted);
    return wanted;
  }

  override skip(count: long): long {
    const skipped = count < this.#remaining ? count : this.#remaining;
    this.#advance(Number(skipped));
    return skipped;
  }

  override available(): int {
    return clamp(this.#remaining, 0, 0x7fffffff);
  }

  override close(): void {
    this.#remaining = 0n;
  }
}

export class InflatedStream extends InflaterInputStream {
  protected static override readonly "~name": string = "java.util.zip.ZipFile$ZipFileInflaterInputStream";

  #isClosed = false;

  constructor(
    raw: RawStream,
    private readonly size: long,
  ) {
    super(raw, new Inflater(true), 8192);
  }

  override available(): int {
    return this.#isClosed ? 0 : clamp(this.size - this.inf.getBytesWritten(), 0, 0x7fffffff);
  }

  override close(): void {
    super.close();
    this.#isClosed = true;
  }
}

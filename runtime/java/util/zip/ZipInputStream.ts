import type { int, long } from "../../../primitives";
import { checkRangeBrieflyIn } from "../../io/bounds";
import { EOFException } from "../../io/exceptions";
import type { InputStream } from "../../io/InputStream";
import { PushbackInputStream } from "../../io/PushbackInputStream";
import { NullPointerException } from "../../lang/Throwable";
import { type Charset, StandardCharsets } from "../../nio/charset/Charset";
import { largeValuesIn } from "./archive/extraFields";
import { DEFLATED, DESCRIPTOR, type EntryData, HAS_DESCRIPTOR, IS_ENCRYPTED } from "./archive/format";
import { LOCAL_HEADER, LOCAL_HEADER_SIZE, OVERFLOW, STORED } from "./archive/format";
import { checkCrc, checkSizes } from "./archive/mismatches";
import { decodeName } from "./archive/names";
import { CRC32 } from "./checksums";
import { ZipException } from "./exceptions";
import { Inflater } from "./Inflater";
import { InflaterInputStream } from "./InflaterInputStream";
import { longAt, numberAt } from "./littleEndian";
import { BUFFER_SIZE, skipIn } from "./streamParts";
import { ZipEntry } from "./ZipEntry";

/** Reads an archive from its start, entry by entry. */
export class ZipInputStream extends InflaterInputStream {
  protected static override readonly "~name": string = "java.util.zip.ZipInputStream";

  declare protected in: PushbackInputStream;
  readonly #charset: Charset;
  readonly #crc = new CRC32();
  #current: EntryData | undefined;
  #hasDescriptor = false;
  /** Of a stored entry. */
  #remaining = 0n;
  #isEntryAtEnd = false;

  constructor(source: InputStream | null);
  constructor(source: InputStream | null, charset: Charset | null);
  constructor(source: InputStream | null, charset: Charset | null = StandardCharsets.UTF_8) {
    super(new PushbackInputStream(source, BUFFER_SIZE), new Inflater(true));
    if (!source || !charset) throw new NullPointerException(`${source ? "charset" : "in"} is null`);
    this.#charset = charset;
    this["~ownsInflater"] = true;
  }

  protected createZipEntry(name: string | null): ZipEntry {
    return new ZipEntry(name);
  }

  #take(count: int): Int8Array {
    const bytes = this.in.readUpTo(count);
    if (bytes.length < count) throw new EOFException();
    return bytes;
  }

  /** Null after the last one. */
  getNextEntry(): ZipEntry | null {
    this["~checkOpen"]();
    if (this.#current) this.closeEntry();
    this.#crc.reset();
    this.inf.reset();
    const header = this.in.readUpTo(LOCAL_HEADER_SIZE);
    if (header.length < LOCAL_HEADER_SIZE || numberAt(header, 0, 4) !== LOCAL_HEADER) return null;
    const entry = this.#entryOf(header);
    [this.#current, this.#remaining, this.#isEntryAtEnd] = [entry["~data"], entry["~data"].size, false];
    return entry;
  }

  #entryOf(header: Int8Array): ZipEntry {
    const flags = numberAt(header, 6, 2);
    const entry = this.createZipEntry(decodeName(this.#take(numberAt(header, 26, 2)), flags, this.#charset));
    if (flags & IS_ENCRYPTED) throw new ZipException("encrypted ZIP entry not supported");
    const data = Object.assign(entry["~data"], { method: numberAt(header, 8, 2), dosTime: numberAt(header, 10, 4) });
    this.#hasDescriptor = (flags & HAS_DESCRIPTOR) !== 0;
    if (!this.#hasDescriptor)
      [data.crc, data.compressedSize, data.size] = [14, 18, 22].map((at) => longAt(header, at, 4));
    else if (data.method !== DEFLATED) throw new ZipException("only DEFLATED entries can have EXT descriptor");
    const extraSize = numberAt(header, 28, 2);
    if (extraSize > 0) entry.setExtra(this.#take(extraSize));
    const large = largeValuesIn(data.extra);
    if (large.length >= 2 && [data.size, data.compressedSize].includes(OVERFLOW))
      [data.size, data.compressedSize] = large;
    return entry;
  }

  /** Passes over the rest of the entry. */
  closeEntry(): void {
    this["~checkOpen"]();
    for (const scratch = new Int8Array(BUFFER_SIZE); this.readRange(scratch, 0, scratch.length) !== -1;);
    this.#isEntryAtEnd = true;
  }

  /** 1 until the end of the entry has been read. */
  override available(): int {
    this["~checkOpen"]();
    return this.#isEntryAtEnd ? 0 : 1;
  }

  override skip(count: long): long {
    return skipIn(
      this,
      count,
      () => this["~checkOpen"](),
      () => (this.#isEntryAtEnd = true),
    );
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    this["~checkOpen"]();
    checkRangeBrieflyIn(bytes, offset, count);
    if (count === 0) return 0;
    const data = this.#current;
    if (!data) return -1;
    if (data.method !== DEFLATED && data.method !== STORED) throw new ZipException("invalid compression method");
    const size =
      data.method === DEFLATED ? super.readRange(bytes, offset, count) : this.#readStored(bytes, offset, count);
    if (size === -1) {
      if (data.method === DEFLATED) this.#endDeflated(data);
      [this.#current, this.#isEntryAtEnd] = [undefined, true];
      return -1;
    }
    this.#crc.updateRange(bytes, offset, size);
    if (data.method === STORED && this.#remaining === 0n) checkCrc("CRC", data.crc, this.#crc.getValue());
    return size;
  }

  #readStored(bytes: Int8Array, offset: int, count: int): int {
    if (this.#remaining <= 0n) return -1;
    const size = this.in.readRange(bytes, offset, Math.min(count, Number(this.#remaining)));
    if (size === -1) throw new ZipException("unexpected EOF");
    this.#remaining -= BigInt(size);
    return size;
  }

  #endDeflated(data: EntryData): void {
    const left = this.inf.getRemaining();
    if (left > 0) this.in.unread(this.buf, this.len - left, left);
    const [size, compressedSize] = [this.inf.getBytesWritten(), this.inf.getBytesRead()];
    if (this.#hasDescriptor) {
      const width = size > OVERFLOW || compressedSize > OVERFLOW ? 8 : 4;
      const bytes = this.#take(8 + 2 * width);
      // The signature may be left out.
      const start = numberAt(bytes, 0, 4) === DESCRIPTOR ? 4 : 0;
      if (start === 0) this.in.unread(bytes, bytes.length - 4, 4);
      data.crc = longAt(bytes, start, 4);
      [data.compressedSize, data.size] = [0, width].map((at) => longAt(bytes, start + 4 + at, width));
    }
    checkSizes(data, size, compressedSize);
    checkCrc("CRC", data.crc, this.#crc.getValue());
  }
}

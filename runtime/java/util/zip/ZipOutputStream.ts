import type { int } from "../../../primitives";
import { checkRangeBrieflyIn } from "../../io/bounds";
import type { OutputStream } from "../../io/OutputStream";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException, NullPointerException } from "../../lang/Throwable";
import { type Charset, StandardCharsets } from "../../nio/charset/Charset";
import { DEFLATED, type EntryData, HAS_DESCRIPTOR, IS_UTF8, STORED } from "./archive/format";
import { centralHeader, descriptor, endRecords, localHeader, type Placed } from "./archive/headers";
import { checkCrc, checkSizes } from "./archive/mismatches";
import { encodeName } from "./archive/names";
import { CRC32 } from "./checksums";
import { Deflater } from "./Deflater";
import { DeflaterOutputStream } from "./DeflaterOutputStream";
import { ZipException } from "./exceptions";
import { checkOpen } from "./streamParts";
import type { ZipEntry } from "./ZipEntry";

/** The header of a stored entry has its size, so one of the two must be given. */
function completeStored(data: EntryData): void {
  if (data.size === -1n) data.size = data.compressedSize;
  if (data.compressedSize === -1n) data.compressedSize = data.size;
  if (data.size !== data.compressedSize) throw new ZipException("STORED entry where compressed != uncompressed size");
  if (data.size === -1n || data.crc === -1n)
    throw new ZipException("STORED entry missing size, compressed size, or crc-32");
}

/** Writes an archive, entry by entry. */
export class ZipOutputStream extends DeflaterOutputStream {
  protected static override readonly "~name": string = "java.util.zip.ZipOutputStream";

  static readonly STORED: int = STORED;
  static readonly DEFLATED: int = DEFLATED;

  readonly #charset: Charset;
  readonly #entries = new Map<string, Placed>();
  readonly #crc = new CRC32();
  #current: Placed | undefined;
  /** Of the archive, without the data of the current entry. */
  #size = 0n;
  /** Of the current entry, if it is a stored one. */
  #storedSize = 0n;
  #method = DEFLATED;
  #comment: Int8Array = new Int8Array(0);
  #isFinished = false;
  #isClosed = false;

  constructor(target: OutputStream | null);
  constructor(target: OutputStream | null, charset: Charset | null);
  constructor(target: OutputStream | null, charset: Charset | null = StandardCharsets.UTF_8) {
    super(target, new Deflater(Deflater.DEFAULT_COMPRESSION, true));
    if (!charset) throw new NullPointerException("charset is null");
    this.#charset = charset;
    this["~ownsDeflater"] = true;
  }

  setComment(comment: string | null): void {
    if (comment === null) return;
    this.#comment = encodeName(comment, this.#charset);
    if (this.#comment.length > 0xffff) throw new IllegalArgumentException("ZIP file comment too long.");
  }

  /** For the entries that name none. */
  setMethod(method: int): void {
    if (method !== DEFLATED && method !== STORED) throw new IllegalArgumentException("invalid compression method");
    this.#method = method;
  }

  setLevel(level: int): void {
    this.def.setLevel(level);
  }

  #put(record: Int8Array): void {
    this.out.writeRange(record, 0, record.length);
    this.#size += BigInt(record.length);
  }

  /** Closes the entry before it. An entry without a time gets the present one. */
  putNextEntry(entry: ZipEntry | null): void {
    checkOpen(this.#isClosed);
    if (this.#current) this.closeEntry();
    const data = nonNull(entry)["~data"];
    if (data.dosTime === -1) entry!.setTime(BigInt(Date.now()));
    if (data.method === -1) data.method = this.#method;
    if (data.method === STORED) completeStored(data);
    else if (data.method !== DEFLATED) throw new ZipException("unsupported compression method");
    if (this.#entries.has(data.name)) throw new ZipException(`duplicate entry: ${data.name}`);
    const isKnown =
      data.method === STORED || (data.isCompressedSizeSet && ![data.size, data.compressedSize, data.crc].includes(-1n));
    const flags = (isKnown ? 0 : HAS_DESCRIPTOR) | (this.#charset === StandardCharsets.UTF_8 ? IS_UTF8 : 0);
    this.#current = { data, flags, name: encodeName(data.name, this.#charset), offset: this.#size };
    this.#entries.set(data.name, this.#current);
    this.#put(localHeader(this.#current));
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    checkOpen(this.#isClosed);
    checkRangeBrieflyIn(bytes, offset, count);
    if (count === 0) return;
    if (!this.#current) throw new ZipException("no current ZIP entry");
    const { method, size } = this.#current.data;
    if (method === DEFLATED) super.writeRange(bytes, offset, count);
    else if ((this.#storedSize += BigInt(count)) > size)
      throw new ZipException("attempt to write past end of STORED entry");
    else this.out.writeRange(bytes, offset, count);
    this.#crc.updateRange(bytes, offset, count);
  }

  closeEntry(): void {
    checkOpen(this.#isClosed);
    const current = this.#current;
    if (!current) return;
    const { data } = current;
    if (data.method === DEFLATED) this["~endingOnFailure"](() => this.#endDeflated(current));
    else {
      checkSizes(data, this.#storedSize, data.compressedSize);
      checkCrc("crc-32", data.crc, this.#crc.getValue());
    }
    this.#size += data.compressedSize;
    this.#crc.reset();
    [this.#current, this.#storedSize] = [undefined, 0n];
  }

  #endDeflated({ data, flags }: Placed): void {
    this.def.finish();
    while (!this.def.finished()) this.deflate();
    const actual = {
      size: this.def.getBytesRead(),
      compressedSize: this.def.getBytesWritten(),
      crc: this.#crc.getValue(),
    };
    if (flags & HAS_DESCRIPTOR) this.#put(descriptor(Object.assign(data, actual)));
    checkSizes(data, actual.size, actual.compressedSize);
    checkCrc("CRC-32", data.crc, actual.crc);
    this.def.reset();
  }

  /** Writes the archive's directory, and leaves the other stream open. */
  override finish(): void {
    checkOpen(this.#isClosed);
    if (this.#isFinished) return;
    if (this.#current) this.closeEntry();
    const start = this.#size;
    for (const entry of this.#entries.values())
      this.#put(centralHeader(entry, encodeName(entry.data.comment ?? "", this.#charset).subarray(0, 0xffff)));
    this.#put(endRecords(this.#entries.size, start, this.#size - start, this.#comment));
    this.#isFinished = true;
  }

  override close(): void {
    super.close();
    this.#isClosed = true;
  }
}

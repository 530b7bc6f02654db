// RFC 1952.
import type { int } from "../../../primitives";
import { EOFException, IOException } from "../../io/exceptions";
import type { InputStream } from "../../io/InputStream";
import type { OutputStream } from "../../io/OutputStream";
import { CRC32 } from "./checksums";
import { Deflater } from "./Deflater";
import { DeflaterOutputStream } from "./DeflaterOutputStream";
import { ZipException } from "./exceptions";
import { Inflater } from "./Inflater";
import { InflaterInputStream } from "./InflaterInputStream";
import { pack } from "./littleEndian";
import { BUFFER_SIZE } from "./streamParts";

const MAGIC = 0x8b1f;
const [HAS_HEADER_CRC, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16];
const UNKNOWN_SYSTEM = 255;

/** Writes the gzip format. */
export class GZIPOutputStream extends DeflaterOutputStream {
  protected static override readonly "~name": string = "java.util.zip.GZIPOutputStream";

  protected crc: CRC32 = new CRC32();

  constructor(target: OutputStream | null);
  constructor(target: OutputStream | null, syncFlush: boolean);
  constructor(target: OutputStream | null, size: int);
  constructor(target: OutputStream | null, size: int, syncFlush: boolean);
  constructor(target: OutputStream | null, second?: int | boolean, syncFlush = second === true) {
    super(
      target,
      new Deflater(Deflater.DEFAULT_COMPRESSION, true),
      typeof second === "number" ? second : BUFFER_SIZE,
      syncFlush,
    );
    this["~ownsDeflater"] = true;
    this.out.writeAll(pack([[2, MAGIC], [1, Deflater.DEFLATED], new Int8Array(6), [1, UNKNOWN_SYSTEM]]));
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    super.writeRange(bytes, offset, count);
    this.crc.updateRange(bytes, offset, count);
  }

  override finish(): void {
    if (this.def.finished()) return;
    super.finish();
    this["~endingOnFailure"](() =>
      this.out.writeAll(
        pack([
          [4, this.crc.getValue()],
          [4, this.def.getBytesRead()],
        ]),
      ),
    );
  }
}

/** Reads the bytes around the compressed data: first those that the inflater did not take, and then the stream's. */
class FrameReader {
  readonly #crc = new CRC32();

  constructor(
    public unread: Int8Array,
    private readonly source: InputStream,
  ) {}

  number(size: int): number {
    let value = 0;
    for (let i = 0; i < size; i++) {
      const byte = this.unread.length > 0 ? this.unread[0] & 0xff : this.source.readOne();
      if (byte === -1) throw new EOFException();
      this.unread = this.unread.subarray(1);
      this.#crc.updateOne(byte);
      value += byte * 256 ** i;
    }
    return value;
  }

  header(): void {
    this.#crc.reset();
    if (this.number(2) !== MAGIC) throw new ZipException("Not in GZIP format");
    if (this.number(1) !== Deflater.DEFLATED) throw new ZipException("Unsupported compression method");
    const flags = this.number(1);
    this.number(6);
    for (let left = flags & HAS_EXTRA ? this.number(2) : 0; left > 0; left--) this.number(1);
    for (const text of [HAS_NAME, HAS_COMMENT]) while (flags & text && this.number(1) !== 0);
    const expected = Number(this.#crc.getValue() & 0xffffn);
    if (flags & HAS_HEADER_CRC && this.number(2) !== expected) throw new ZipException("Corrupt GZIP header");
  }
}

/** Reads the gzip format, also of several members. */
export class GZIPInputStream extends InflaterInputStream {
  protected static override readonly "~name": string = "java.util.zip.GZIPInputStream";

  static readonly GZIP_MAGIC: int = MAGIC;

  protected crc: CRC32 = new CRC32();
  protected eos = false;

  constructor(source: InputStream | null);
  constructor(source: InputStream | null, size: int);
  constructor(source: InputStream | null, size: int = BUFFER_SIZE) {
    super(source, new Inflater(true), size);
    this["~ownsInflater"] = true;
    new FrameReader(new Int8Array(0), this.in).header();
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    this["~checkOpen"]();
    while (!this.eos) {
      const size = super.readRange(bytes, offset, count);
      if (size >= 0) {
        this.crc.updateRange(bytes, offset, size);
        return size;
      }
      this.eos = !this.#nextMember();
    }
    return -1;
  }

  /** Checks the trailer. What follows it counts only if it has a header. */
  #nextMember(): boolean {
    const left = this.inf.getRemaining();
    const frame = new FrameReader(this.buf.subarray(this.len - left, this.len), this.in);
    const isIntact =
      frame.number(4) === Number(this.crc.getValue()) && frame.number(4) === this.inf.getTotalOut() >>> 0;
    if (!isIntact) throw new ZipException("Corrupt GZIP trailer");
    try {
      frame.header();
    } catch (thrown) {
      if (thrown instanceof IOException) return false;
      throw thrown;
    }
    this.crc.reset();
    this.inf.reset();
    this.inf.setInputAll(frame.unread);
    return true;
  }

  override close(): void {
    super.close();
    this.eos = true;
  }
}

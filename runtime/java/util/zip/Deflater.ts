import { declareEntries } from "../../../conversion/entries";
import type { int } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { ByteBuffer } from "../../nio/ByteBuffer";
import { Engine, fillBuffer, rangeOf } from "./Engine";
import { Deflation } from "./zlib";

const FINISH = 4;

/** Compresses as zlib does, to the very bytes. */
export class Deflater extends Engine {
  protected static override readonly "~name": string = "java.util.zip.Deflater";
  static {
    declareEntries(this, {
      deflate: ["deflateInto", "deflateRange", "deflateRangeFlushing", "deflateBuffer", "deflateBufferFlushing"],
    });
  }

  static readonly DEFLATED: int = 8;
  static readonly NO_COMPRESSION: int = 0;
  static readonly BEST_SPEED: int = 1;
  static readonly BEST_COMPRESSION: int = 9;
  static readonly DEFAULT_COMPRESSION: int = -1;
  static readonly DEFAULT_STRATEGY: int = 0;
  static readonly FILTERED: int = 1;
  static readonly HUFFMAN_ONLY: int = 2;
  static readonly NO_FLUSH: int = 0;
  static readonly SYNC_FLUSH: int = 2;
  static readonly FULL_FLUSH: int = 3;

  readonly #zlib: Deflation;
  #level: int;
  #strategy = Deflater.DEFAULT_STRATEGY;
  /** Whether the level or the strategy has changed, which the next `deflate` tells zlib in place of compressing. */
  #hasChanged = false;
  #isFinishing = false;

  constructor();
  constructor(level: int);
  constructor(level: int, isRaw: boolean);
  constructor(level: int = Deflater.DEFAULT_COMPRESSION, isRaw = false) {
    const zlib = new Deflation(level, isRaw);
    super(zlib);
    [this.#zlib, this.#level] = [zlib, level];
  }

  setLevel(level: int): void {
    if (level < -1 || level > 9) throw new IllegalArgumentException("invalid compression level");
    this.#hasChanged ||= level !== this.#level;
    this.#level = level;
  }

  setStrategy(strategy: int): void {
    if (strategy < 0 || strategy > Deflater.HUFFMAN_ONLY) throw new IllegalArgumentException();
    this.#hasChanged ||= strategy !== this.#strategy;
    this.#strategy = strategy;
  }

  /** Says that no input follows the present one. */
  finish(): void {
    this.#isFinishing = true;
  }

  /**
   * Gives the number of bytes that it wrote.
   * @entry
   */
  deflate(output: Int8Array | null): int;
  deflate(output: Int8Array | null, offset: int, count: int): int;
  deflate(output: Int8Array | null, offset: int, count: int, flush: int): int;
  deflate(output: ByteBuffer | null): int;
  deflate(output: ByteBuffer | null, flush: int): int;
  deflate(output: Int8Array | ByteBuffer | null, second?: int, count?: int, flush?: int): int {
    if (flush !== undefined) return this.deflateRangeFlushing(output as Int8Array | null, second!, count!, flush);
    if (count !== undefined) return this.deflateRange(output as Int8Array | null, second!, count);
    if (ArrayBuffer.isView(output)) return this.deflateInto(output);
    return second === undefined ? this.deflateBuffer(output) : this.deflateBufferFlushing(output, second);
  }

  /** @javaName deflate */
  deflateInto(output: Int8Array | null): int {
    return this.deflateRangeFlushing(output, 0, nonNull(output).length, Deflater.NO_FLUSH);
  }

  /** @javaName deflate */
  deflateRange(output: Int8Array | null, offset: int, count: int): int {
    return this.deflateRangeFlushing(output, offset, count, Deflater.NO_FLUSH);
  }

  /** @javaName deflate */
  deflateRangeFlushing(output: Int8Array | null, offset: int, count: int, flush: int): int {
    return this.#deflate(rangeOf(output, offset, count), flush);
  }

  /** @javaName deflate */
  deflateBuffer(output: ByteBuffer | null): int {
    return this.deflateBufferFlushing(output, Deflater.NO_FLUSH);
  }

  /** @javaName deflate */
  deflateBufferFlushing(output: ByteBuffer | null, flush: int): int {
    return fillBuffer(output, (room) => this.#deflate(room, flush));
  }

  #deflate(output: Int8Array, flush: int): int {
    if (flush !== Deflater.NO_FLUSH && flush !== Deflater.SYNC_FLUSH && flush !== Deflater.FULL_FLUSH)
      throw new IllegalArgumentException();
    return this["~run"](output, () => {
      if (this.#hasChanged) this.#hasChanged = !this.#zlib.retune(this.#level, this.#strategy);
      else this.#zlib.deflate(this.#isFinishing ? FINISH : flush);
    });
  }

  override reset(): void {
    super.reset();
    this.#isFinishing = false;
  }
}

import { declareEntries } from "../../../conversion/entries";
import type { int } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import type { ByteBuffer } from "../../nio/ByteBuffer";
import { Engine, fillBuffer, rangeOf } from "./Engine";
import { DataFormatException } from "./exceptions";
import { Inflation } from "./zlib";

/** Decompresses what a `Deflater` wrote. */
export class Inflater extends Engine {
  protected static override readonly "~name": string = "java.util.zip.Inflater";
  static {
    declareEntries(this, { inflate: ["inflateInto", "inflateRange", "inflateBuffer"] });
  }

  readonly #zlib: Inflation;

  constructor();
  constructor(isRaw: boolean);
  constructor(isRaw = false) {
    const zlib = new Inflation(isRaw);
    super(zlib);
    this.#zlib = zlib;
  }

  /** How many bytes of the input are left. */
  getRemaining(): int {
    return this["~pending"]().length;
  }

  needsDictionary(): boolean {
    return this.#zlib.needsDictionary;
  }

  /**
   * Gives the number of bytes that it wrote.
   * @entry
   */
  inflate(output: Int8Array | null): int;
  inflate(output: Int8Array | null, offset: int, count: int): int;
  inflate(output: ByteBuffer | null): int;
  inflate(output: Int8Array | ByteBuffer | null, offset?: int, count?: int): int {
    if (offset !== undefined) return this.inflateRange(output as Int8Array | null, offset, count!);
    return ArrayBuffer.isView(output) ? this.inflateInto(output) : this.inflateBuffer(output);
  }

  /** @javaName inflate */
  inflateInto(output: Int8Array | null): int {
    return this.inflateRange(output, 0, nonNull(output).length);
  }

  /** @javaName inflate */
  inflateRange(output: Int8Array | null, offset: int, count: int): int {
    return this.#unlessDamaged(this.#inflate(rangeOf(output, offset, count)));
  }

  /** @javaName inflate */
  inflateBuffer(output: ByteBuffer | null): int {
    return this.#unlessDamaged(fillBuffer(output, (room) => this.#inflate(room)));
  }

  #inflate(output: Int8Array): int {
    return this["~run"](output, () => this.#zlib.inflate());
  }

  /** It comes last, since what was read and written before the fault counts. */
  #unlessDamaged(size: int): int {
    if (this.#zlib.fault !== undefined) throw new DataFormatException(this.#zlib.fault);
    return size;
  }
}

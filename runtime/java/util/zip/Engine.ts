import type { int, long } from "../../../primitives";
import { isOutside } from "../../io/bounds";
import { adaptSubclass, declareEntries } from "../../../conversion/entries";
import { AutoCloseable } from "../../lang/AutoCloseable";
import { ArrayIndexOutOfBoundsException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import type { ByteBuffer } from "../../nio/ByteBuffer";
import { ReadOnlyBufferException } from "../../nio/exceptions";
import type { Zlib } from "./zlib";

/** @throws ArrayIndexOutOfBoundsException unless the range is within the array. */
export function rangeOf(bytes: Int8Array | null, offset: int, count: int): Int8Array {
  if (isOutside(offset, count, nonNull(bytes).length)) throw new ArrayIndexOutOfBoundsException();
  return bytes!.subarray(offset, offset + count);
}

function remainderOf(buffer: ByteBuffer): Int8Array {
  const [bytes, start] = buffer["~bytes"]();
  return bytes.subarray(start, start + buffer.remaining());
}

/** Lets `write` fill what remains of a buffer, and moves past what it wrote. */
export function fillBuffer(buffer: ByteBuffer | null, write: (room: Int8Array) => int): int {
  if (nonNull(buffer).isReadOnly()) throw new ReadOnlyBufferException();
  const size = write(remainderOf(buffer!));
  buffer!.position(buffer!.position() + size);
  return size;
}

/** What a `Deflater` and an `Inflater` share: the input, the dictionary and the counts. */
export abstract class Engine extends JavaObject {
  static {
    declareEntries(this, {
      setInput: ["setInputAll", "setInputRange", "setInputBuffer"],
      setDictionary: ["setDictionaryAll", "setDictionaryRange", "setDictionaryBuffer"],
    });
    AutoCloseable.mark(this);
  }

  readonly #zlib: Zlib;
  /** What has not been taken yet. A buffer stays the caller's, who may move its position. */
  #input: Int8Array | ByteBuffer = new Int8Array(0);

  protected constructor(zlib: Zlib) {
    super();
    adaptSubclass(new.target);
    this.#zlib = zlib;
  }

  /** @entry */
  setInput(bytes: Int8Array | null): void;
  setInput(bytes: Int8Array | null, offset: int, count: int): void;
  setInput(buffer: ByteBuffer | null): void;
  setInput(source: Int8Array | ByteBuffer | null, offset?: int, count?: int): void {
    if (offset !== undefined) return this.setInputRange(source as Int8Array | null, offset, count!);
    return ArrayBuffer.isView(source) ? this.setInputAll(source) : this.setInputBuffer(source);
  }

  /** @javaName setInput */
  setInputAll(bytes: Int8Array | null): void {
    this.setInputRange(bytes, 0, nonNull(bytes).length);
  }

  /** @javaName setInput */
  setInputRange(bytes: Int8Array | null, offset: int, count: int): void {
    this.#input = rangeOf(bytes, offset, count);
  }

  /** @javaName setInput */
  setInputBuffer(buffer: ByteBuffer | null): void {
    this.#input = nonNull(buffer);
  }

  /** @entry */
  setDictionary(bytes: Int8Array | null): void;
  setDictionary(bytes: Int8Array | null, offset: int, count: int): void;
  setDictionary(buffer: ByteBuffer | null): void;
  setDictionary(source: Int8Array | ByteBuffer | null, offset?: int, count?: int): void {
    if (offset !== undefined) return this.setDictionaryRange(source as Int8Array | null, offset, count!);
    return ArrayBuffer.isView(source) ? this.setDictionaryAll(source) : this.setDictionaryBuffer(source);
  }

  /** @javaName setDictionary */
  setDictionaryAll(bytes: Int8Array | null): void {
    this.setDictionaryRange(bytes, 0, nonNull(bytes).length);
  }

  /** @javaName setDictionary */
  setDictionaryRange(bytes: Int8Array | null, offset: int, count: int): void {
    this.#zlib.setDictionary(rangeOf(bytes, offset, count));
  }

  /** @javaName setDictionary */
  setDictionaryBuffer(buffer: ByteBuffer | null): void {
    this.#zlib.setDictionary(remainderOf(nonNull(buffer)));
    buffer!.position(buffer!.limit());
  }

  protected "~pending"(): Int8Array {
    return ArrayBuffer.isView(this.#input) ? this.#input : remainderOf(this.#input);
  }

  /** Runs a step of zlib from the input to `output`, and gives how many bytes it wrote. */
  protected "~run"(output: Int8Array, step: () => void): int {
    const [taken, written] = this.#zlib.run(this["~pending"](), output, step);
    if (ArrayBuffer.isView(this.#input)) this.#input = this.#input.subarray(taken);
    else this.#input.position(this.#input.position() + taken);
    return written;
  }

  needsInput(): boolean {
    return this["~pending"]().length === 0;
  }

  finished(): boolean {
    return this.#zlib.isFinished;
  }

  getAdler(): int {
    return this.#zlib.adler();
  }

  getBytesRead(): long {
    return this.#zlib.totals()[0];
  }

  getBytesWritten(): long {
    return this.#zlib.totals()[1];
  }

  getTotalIn(): int {
    return Number(BigInt.asIntN(32, this.getBytesRead()));
  }

  getTotalOut(): int {
    return Number(BigInt.asIntN(32, this.getBytesWritten()));
  }

  reset(): void {
    this.#zlib.reset();
    this.#input = new Int8Array(0);
  }

  end(): void {
    this.#zlib.end();
    this.#input = new Int8Array(0);
  }

  /** The same as `end`. */
  close(): void {
    this.end();
  }
}

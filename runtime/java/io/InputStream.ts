import { adaptSubclass, declareEntries } from "../../conversion/entries";
import type { int, long } from "../../primitives";
import { AbstractMethodError } from "../lang/errors";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { IllegalArgumentException } from "../lang/Throwable";
import { checkRangeIn, clamp, required } from "./bounds";
import { Closeable } from "./Closeable";
import { whileOpen } from "./closing";
import { withRoom } from "./elements";
import { EOFException, IOException } from "./exceptions";
import type { OutputStream } from "./OutputStream";

const chunkSize = 8192;

/** A source of bytes. */
export abstract class InputStream extends JavaObject implements Closeable {
  protected static override readonly "~name": string = "java.io.InputStream";
  static {
    declareEntries(this, { read: ["readOne", "readInto", "readRange"], readNBytes: ["readUpTo", "readNBytesInto"] });
    Closeable.mark(this);
  }

  constructor() {
    super();
    adaptSubclass(new.target);
  }

  static nullInputStream(): InputStream {
    return new NullInputStream();
  }

  /**
   * The next byte from 0 to 255, or the number of bytes stored; -1 at the end.
   * @entry
   */
  read(): int;
  read(bytes: Int8Array | null): int;
  read(bytes: Int8Array | null, offset: int, count: int): int;
  read(bytes?: Int8Array | null, offset?: int, count?: int): int {
    if (bytes === undefined) return this.readOne();
    return offset === undefined ? this.readInto(bytes) : this.readRange(bytes, offset, count!);
  }

  /** @javaName read */
  readOne(): int {
    throw new AbstractMethodError(`${this.getClass().getName()}.read()`);
  }

  /** @javaName read */
  readInto(bytes: Int8Array | null): int {
    return this.readRange(bytes, 0, nonNull(bytes).length);
  }

  /** @javaName read */
  readRange(bytes: Int8Array | null, offset: int, count: int): int {
    checkRangeIn(bytes, offset, count);
    for (let done = 0; done < count; done++) {
      let value = -1;
      try {
        value = this.readOne();
      } catch (thrown) {
        // After the first byte, a failure counts as the end.
        if (done === 0 || !(thrown instanceof IOException)) throw thrown;
      }
      if (value === -1) return done || -1;
      bytes[offset + done] = value;
    }
    return count;
  }

  readAllBytes(): Int8Array {
    return this.readUpTo(0x7fffffff);
  }

  /**
   * Reads until it has the count, or the stream ends.
   * @entry
   */
  readNBytes(count: int): Int8Array;
  readNBytes(bytes: Int8Array | null, offset: int, count: int): int;
  readNBytes(target: int | Int8Array | null, offset: int = 0, count: int = 0): Int8Array | int {
    return typeof target === "number" ? this.readUpTo(target) : this.readNBytesInto(target, offset, count);
  }

  /** @javaName readNBytes */
  readNBytesInto(target: Int8Array | null, offset: int, count: int): int {
    checkRangeIn(target, offset, count);
    let done = 0;
    while (done < count) {
      const size = this.readRange(target, offset + done, count - done);
      if (size < 0) break;
      done += size;
    }
    return done;
  }

  /** @javaName readNBytes */
  readUpTo(count: int): Int8Array {
    if (count < 0) throw new IllegalArgumentException("len < 0");
    let bytes = new Int8Array(Math.min(count, chunkSize));
    for (let done = 0; ;) {
      const size = this.readRange(bytes, done, Math.min(count, bytes.length) - done);
      if (size < 0 || (size === 0 && done === count)) return bytes.slice(0, done);
      done += size;
      bytes = withRoom(bytes, Math.min(done + 1, count));
    }
  }

  skip(count: long): long {
    const scratch = new Int8Array(clamp(count, 0, 2048));
    let done = 0n;
    while (done < count) {
      const size = this.readRange(scratch, 0, clamp(count - done, 0, scratch.length));
      if (size < 0) break;
      done += BigInt(size);
    }
    return done;
  }

  /** @throws EOFException if the stream ends first. */
  skipNBytes(count: long): void {
    while (count > 0n) {
      const skipped = this.skip(count);
      if (skipped < 0n || skipped > count) throw new IOException("Unable to skip exactly");
      if (skipped === 0n && this.readOne() === -1) throw new EOFException();
      count -= skipped || 1n;
    }
  }

  available(): int {
    return 0;
  }

  close(): void {}

  mark(_readLimit: int): void {}

  reset(): void {
    throw new IOException("mark/reset not supported");
  }

  markSupported(): boolean {
    return false;
  }

  transferTo(out: OutputStream | null): long {
    const target = required(out, "out");
    const chunk = new Int8Array(chunkSize);
    let total = 0;
    for (let size; (size = this.readRange(chunk, 0, chunkSize)) >= 0; total += size) target.writeRange(chunk, 0, size);
    return BigInt(total);
  }
}

class NullInputStream extends InputStream {
  protected static override readonly "~name": string = "java.io.InputStream$1";

  #end: int | null = -1;

  override readOne(): int {
    return whileOpen(this.#end);
  }

  override available(): int {
    return this.readOne() + 1;
  }

  override readUpTo(count: int): Int8Array {
    const bytes = super.readUpTo(count);
    whileOpen(this.#end);
    return bytes;
  }

  override readNBytesInto(bytes: Int8Array | null, offset: int, count: int): int {
    const size = super.readNBytesInto(bytes, offset, count);
    whileOpen(this.#end);
    return size;
  }

  override skip(): long {
    return BigInt(this.available());
  }

  override skipNBytes(count: long): void {
    whileOpen(this.#end);
    super.skipNBytes(count);
  }

  override close(): void {
    this.#end = null;
  }
}

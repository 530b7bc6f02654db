import { adaptSubclass, declareEntries } from "../../conversion/entries";
import type { int, long, Reference } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import { AbstractMethodError } from "../lang/errors";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { Readable } from "../lang/Readable";
import { charAt, length } from "../lang/References";
import { textOfUnits } from "../lang/strings/codeUnits";
import { IllegalArgumentException } from "../lang/Throwable";
import type { CharBuffer } from "../nio/CharBuffer";
import { ReadOnlyBufferException } from "../nio/exceptions";
import type { List } from "../util/Collection";
import { immutableList } from "../util/immutable/ImmutableList";
import { checkRangeIn, clamp, required } from "./bounds";
import { Closeable } from "./Closeable";
import { whileOpen } from "./closing";
import { IOException } from "./exceptions";
import type { Writer } from "./Writer";

/** A source of chars. */
export abstract class Reader extends JavaObject implements Readable, Closeable {
  protected static override readonly "~name": string = "java.io.Reader";
  static {
    declareEntries(this, { read: ["readOne", "readBuffer", "readInto", "readRange"] });
    Readable.mark(this);
    Closeable.mark(this);
  }

  protected lock: Reference;

  constructor();
  constructor(lock: Reference | null);
  constructor(lock?: Reference | null) {
    super();
    adaptSubclass(new.target);
    this.lock = lock === undefined ? this : nonNull(lock);
  }

  /** Reads the sequence as it is at each read. */
  static of(sequence: CharSequence | null): Reader {
    return new SequenceReader(nonNull(sequence));
  }

  static nullReader(): Reader {
    return new NullReader();
  }

  /**
   * The next char, or the number of chars stored; -1 at the end.
   * @entry
   */
  read(): int;
  read(target: CharBuffer | null): int;
  read(chars: Uint16Array | null): int;
  read(chars: Uint16Array | null, offset: int, count: int): int;
  read(target?: CharBuffer | Uint16Array | null, offset?: int, count?: int): int {
    if (target === undefined) return this.readOne();
    if (offset !== undefined) return this.readRange(target as Uint16Array | null, offset, count!);
    return target instanceof Uint16Array ? this.readInto(target) : this.readBuffer(target);
  }

  /** @javaName read */
  readOne(): int {
    const one = new Uint16Array(1);
    return this.readRange(one, 0, 1) === -1 ? -1 : one[0];
  }

  /** @javaName read */
  readInto(chars: Uint16Array | null): int {
    return this.readRange(chars, 0, nonNull(chars).length);
  }

  /** @javaName read */
  readRange(_chars: Uint16Array | null, _offset: int, _count: int): int {
    throw new AbstractMethodError(`${this.getClass().getName()}.read(char[], int, int)`);
  }

  /** @javaName read */
  readBuffer(buffer: CharBuffer | null): int {
    const target = nonNull(buffer);
    if (target.isReadOnly()) throw new ReadOnlyBufferException();
    const chars = target.hasArray() ? target.array() : new Uint16Array(target.remaining());
    const start = target.hasArray() ? target.arrayOffset() + target.position() : 0;
    const size = this.readRange(chars, start, target.remaining());
    if (size > 0) target.put(chars, start, size);
    return size;
  }

  readAllAsString(): string {
    return restOf(this);
  }

  /** The remaining lines, without their ends. */
  readAllLines(): List<string> {
    const lines = restOf(this).split(/\r\n|[\r\n]/);
    return immutableList(lines.at(-1) === "" ? lines.slice(0, -1) : lines);
  }

  skip(count: long): long {
    checkSkip(count);
    const scratch = new Uint16Array(clamp(count, 0, 8192));
    let done = 0n;
    while (done < count) {
      const size = this.readRange(scratch, 0, clamp(count - done, 0, scratch.length));
      if (size === -1) break;
      done += BigInt(size);
    }
    return done;
  }

  ready(): boolean {
    return false;
  }

  markSupported(): boolean {
    return false;
  }

  mark(_readLimit: int): void {
    throw new IOException("mark() not supported");
  }

  reset(): void {
    throw new IOException("reset() not supported");
  }

  abstract close(): void;

  transferTo(out: Writer | null): long {
    const target = required(out, "out");
    const chunk = new Uint16Array(8192);
    let total = 0;
    for (let size; (size = this.readRange(chunk, 0, chunk.length)) >= 0; total += size)
      target.writeRange(chunk, 0, size);
    return BigInt(total);
  }
}

function restOf(reader: Reader): string {
  const chunk = new Uint16Array(8192);
  let text = "";
  for (let size; (size = reader.readRange(chunk, 0, chunk.length)) >= 0;) text += textOfUnits(chunk, 0, size);
  return text;
}

export function checkSkip(count: long): void {
  if (count < 0n) throw new IllegalArgumentException("skip value is negative");
}

export function checkReadLimit(limit: int): void {
  if (limit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
}

class NullReader extends Reader {
  protected static override readonly "~name": string = "java.io.Reader$1";

  #end: int | null = -1;

  override readRange(chars: Uint16Array | null, offset: int, count: int): int {
    checkRangeIn(chars, offset, count);
    return whileOpen(this.#end) && count && -1;
  }

  override readBuffer(target: CharBuffer | null): int {
    return whileOpen(this.#end) && nonNull(target).remaining() && -1;
  }

  override ready(): boolean {
    return this.readOne() >= 0;
  }

  override skip(): long {
    return BigInt(this.readOne() + 1);
  }

  override close(): void {
    this.#end = null;
  }
}

/** It is here because `Reader.of` makes one. */
export class SequenceReader extends Reader {
  protected static override readonly "~name": string = "java.io.Reader$2";

  /** Null once closed. */
  #text: CharSequence | null;
  #position = 0;
  #marked = 0;

  constructor(text: CharSequence) {
    super();
    this.#text = text;
  }

  #left(): int {
    return Math.max(length(whileOpen(this.#text)) - this.#position, 0);
  }

  override readOne(): int {
    return this.#left() > 0 ? charAt(this.#text, this.#position++) : -1;
  }

  override readRange(chars: Uint16Array | null, offset: int, count: int): int {
    const size = Math.min(this.#left(), count);
    checkRangeIn(chars, offset, count);
    for (let i = 0; i < size; i++) chars[offset + i] = charAt(this.#text, this.#position++);
    return count && (size || -1);
  }

  /** A negative count goes back, unless the end has been reached. */
  override skip(count: long): long {
    const size = this.#left() && clamp(count, -this.#position, this.#left());
    this.#position += size;
    return BigInt(size);
  }

  override ready(): boolean {
    return this.#left() >= 0;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readLimit: int): void {
    checkReadLimit(readLimit);
    whileOpen(this.#text);
    this.#marked = this.#position;
  }

  override reset(): void {
    whileOpen(this.#text);
    this.#position = this.#marked;
  }

  override close(): void {
    this.#text = null;
  }
}

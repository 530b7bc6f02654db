import type { int, long, Reference } from "../../primitives";
import { AbstractMethodError } from "../lang/errors";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { Readable } from "../lang/Readable";
import { IllegalArgumentException } from "../lang/Throwable";
import type { CharBuffer } from "../nio/CharBuffer";
import { ReadOnlyBufferException } from "../nio/exceptions";
import { checkRange, clamp, required } from "./bounds";
import { Closeable } from "./Closeable";
import { whileOpen } from "./closing";
import { IOException } from "./exceptions";
import type { Writer } from "./Writer";

/** A source of chars. A subclass that overrides some forms of `read` passes the others to `super.read`. */
export abstract class Reader extends JavaObject implements Readable, Closeable {
  protected static override readonly "~name": string = "java.io.Reader";
  static {
    Readable.mark(this);
    Closeable.mark(this);
  }

  protected lock: Reference;

  constructor();
  constructor(lock: Reference | null);
  constructor(lock?: Reference | null) {
    super();
    this.lock = lock === undefined ? this : nonNull(lock);
  }

  static nullReader(): Reader {
    return new NullReader();
  }

  /** The next char, or the number of chars stored; -1 at the end. */
  read(): int;
  read(target: CharBuffer | null): int;
  read(chars: Uint16Array | null): int;
  read(chars: Uint16Array | null, offset: int, count: int): int;
  read(target?: CharBuffer | Uint16Array | null, offset?: int, count?: int): int {
    if (target === undefined) return this["~read"]();
    if (offset !== undefined) return this["~readRange"](nonNull(target) as Uint16Array, offset, count!);
    return target instanceof Uint16Array ? this.read(target, 0, target.length) : this["~readInto"](nonNull(target));
  }

  /** The runtime's readers override this and the next two, so that `read` tells its forms apart in one place. */
  protected "~read"(): int {
    const one = new Uint16Array(1);
    return this.read(one, 0, 1) === -1 ? -1 : one[0];
  }

  protected "~readRange"(_chars: Uint16Array, _offset: int, _count: int): int {
    throw new AbstractMethodError(`${this.getClass().getName()}.read(char[], int, int)`);
  }

  protected "~readInto"(target: CharBuffer): int {
    if (target.isReadOnly()) throw new ReadOnlyBufferException();
    const chars = target.hasArray() ? target.array() : new Uint16Array(target.remaining());
    const start = target.hasArray() ? target.arrayOffset() + target.position() : 0;
    const size = this.read(chars, start, target.remaining());
    if (size > 0) target.put(chars, start, size);
    return size;
  }

  skip(count: long): long {
    checkSkip(count);
    const scratch = new Uint16Array(clamp(count, 0, 8192));
    let done = 0n;
    while (done < count) {
      const size = this.read(scratch, 0, clamp(count - done, 0, scratch.length));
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
    for (let size; (size = this.read(chunk, 0, chunk.length)) >= 0; total += size) target.write(chunk, 0, size);
    return BigInt(total);
  }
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

  protected override "~readRange"(chars: Uint16Array, offset: int, count: int): int {
    checkRange(offset, count, chars.length);
    return whileOpen(this.#end) && count && -1;
  }

  protected override "~readInto"(target: CharBuffer): int {
    return whileOpen(this.#end) && target.remaining() && -1;
  }

  override ready(): boolean {
    return this.read() >= 0;
  }

  override skip(): long {
    return BigInt(this.read() + 1);
  }

  override close(): void {
    this.#end = null;
  }
}

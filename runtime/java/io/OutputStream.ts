import type { int } from "../../primitives";
import { AbstractMethodError } from "../lang/errors";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { checkRange } from "./bounds";
import { Closeable } from "./Closeable";
import { IOException } from "./exceptions";
import { Flushable } from "./Flushable";

/** A destination of bytes. A subclass that overrides some forms of `write` passes the others to `super.write`. */
export abstract class OutputStream extends JavaObject implements Closeable, Flushable {
  protected static override readonly "~name": string = "java.io.OutputStream";
  static {
    Closeable.mark(this);
    Flushable.mark(this);
  }

  static nullOutputStream(): OutputStream {
    return new NullOutputStream();
  }

  /** Writes bytes; of an int, the low eight bits. */
  write(value: int): void;
  write(bytes: Int8Array | null): void;
  write(bytes: Int8Array | null, offset: int, count: int): void;
  write(source: int | Int8Array | null, offset?: int, count?: int): void {
    if (typeof source === "number") this["~write"](source);
    else if (offset === undefined) this.write(source, 0, nonNull(source).length);
    else this["~writeRange"](nonNull(source), offset, count!);
  }

  /** The runtime's streams override this and the next, so that `write` tells its forms apart in one place. */
  protected "~write"(_value: int): void {
    throw new AbstractMethodError(`${this.getClass().getName()}.write(int)`);
  }

  protected "~writeRange"(bytes: Int8Array, offset: int, count: int): void {
    checkRange(offset, count, bytes.length);
    for (let i = 0; i < count; i++) this.write(bytes[offset + i]);
  }

  flush(): void {}

  close(): void {}
}

class NullOutputStream extends OutputStream {
  protected static override readonly "~name": string = "java.io.OutputStream$1";

  #isClosed = false;

  protected override "~write"(): void {
    if (this.#isClosed) throw new IOException("Stream closed");
  }

  protected override "~writeRange"(bytes: Int8Array, offset: int, count: int): void {
    checkRange(offset, count, bytes.length);
    this["~write"]();
  }

  override close(): void {
    this.#isClosed = true;
  }
}

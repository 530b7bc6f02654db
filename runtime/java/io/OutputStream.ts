import { adaptSubclass, declareEntries } from "../../conversion/entries";
import type { int } from "../../primitives";
import { AbstractMethodError } from "../lang/errors";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { checkRangeIn } from "./bounds";
import { Closeable } from "./Closeable";
import { IOException } from "./exceptions";
import { Flushable } from "./Flushable";

/** A destination of bytes. */
export abstract class OutputStream extends JavaObject implements Closeable, Flushable {
  protected static override readonly "~name": string = "java.io.OutputStream";
  static {
    declareEntries(this, { write: ["writeOne", "writeAll", "writeRange"] });
    Closeable.mark(this);
    Flushable.mark(this);
  }

  constructor() {
    super();
    adaptSubclass(new.target);
  }

  static nullOutputStream(): OutputStream {
    return new NullOutputStream();
  }

  /**
   * Writes bytes; of an int, the low eight bits.
   * @entry
   */
  write(value: int): void;
  write(bytes: Int8Array | null): void;
  write(bytes: Int8Array | null, offset: int, count: int): void;
  write(source: int | Int8Array | null, offset?: int, count?: int): void {
    if (typeof source === "number") return this.writeOne(source);
    return offset === undefined ? this.writeAll(source) : this.writeRange(source, offset, count!);
  }

  /** @javaName write */
  writeOne(_value: int): void {
    throw new AbstractMethodError(`${this.getClass().getName()}.write(int)`);
  }

  /** @javaName write */
  writeAll(bytes: Int8Array | null): void {
    this.writeRange(bytes, 0, nonNull(bytes).length);
  }

  /** @javaName write */
  writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    checkRangeIn(bytes, offset, count);
    for (let i = 0; i < count; i++) this.writeOne(bytes[offset + i]);
  }

  flush(): void {}

  close(): void {}
}

class NullOutputStream extends OutputStream {
  protected static override readonly "~name": string = "java.io.OutputStream$1";

  #isClosed = false;

  override writeOne(): void {
    if (this.#isClosed) throw new IOException("Stream closed");
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    checkRangeIn(bytes, offset, count);
    this.writeOne();
  }

  override close(): void {
    this.#isClosed = true;
  }
}

import type { char, int, Reference } from "../../primitives";
import { Appendable } from "../lang/Appendable";
import type { CharSequence } from "../lang/CharSequence";
import { AbstractMethodError } from "../lang/errors";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { stringOf } from "../lang/stringOf";
import { substring } from "../lang/strings/access";
import { appendedText } from "./appendedText";
import { checkFromTo, checkRange } from "./bounds";
import { Closeable } from "./Closeable";
import { unitsOf } from "./elements";
import { IOException } from "./exceptions";
import { Flushable } from "./Flushable";

/** A destination of chars. A subclass that overrides some forms of `write` passes the others to `super.write`. */
export abstract class Writer extends JavaObject implements Appendable, Closeable, Flushable {
  protected static override readonly "~name": string = "java.io.Writer";
  static {
    Appendable.mark(this);
    Closeable.mark(this);
    Flushable.mark(this);
  }

  protected lock: Reference;

  constructor();
  constructor(lock: Reference | null);
  constructor(lock?: Reference | null) {
    super();
    this.lock = lock === undefined ? this : nonNull(lock);
  }

  static nullWriter(): Writer {
    return new NullWriter();
  }

  /** Writes chars; of an int, the low 16 bits. */
  write(unit: int): void;
  write(chars: Uint16Array | null): void;
  write(chars: Uint16Array | null, offset: int, count: int): void;
  write(text: string | null): void;
  write(text: string | null, offset: int, count: int): void;
  write(source: int | Uint16Array | string | null, offset?: int, count?: int): void {
    if (typeof source === "number") this["~write"](source);
    else if (offset === undefined) this["~writeAll"](source);
    else if (typeof source === "string") this["~writeText"](source, offset, count!);
    else this["~writeRange"](nonNull(source), offset, count!);
  }

  /** The runtime's writers override this and the next three, so that `write` tells its forms apart in one place. */
  protected "~write"(unit: int): void {
    this.write(Uint16Array.of(unit), 0, 1);
  }

  protected "~writeAll"(source: Uint16Array | string | null): void {
    this.write(source as string, 0, nonNull(source).length);
  }

  protected "~writeText"(text: string, offset: int, count: int): void {
    this.write(unitsOf(substring(text, offset, offset + count)), 0, count);
  }

  protected "~writeRange"(_chars: Uint16Array, _offset: int, _count: int): void {
    throw new AbstractMethodError(`${this.getClass().getName()}.write(char[], int, int)`);
  }

  append(unit: char): this;
  append(sequence: CharSequence | null): this;
  append(sequence: CharSequence | null, start: int, end: int): this;
  append(value: char | CharSequence | null, start?: int, end?: int): this {
    if (typeof value === "number") this.write(value);
    else if (start === undefined) this.write(stringOf(value));
    else this.append(appendedText(value, start, end));
    return this;
  }

  abstract flush(): void;

  abstract close(): void;
}

class NullWriter extends Writer {
  protected static override readonly "~name": string = "java.io.Writer$1";

  #isClosed = false;

  protected override "~writeText"(text: string, offset: int, count: int): void {
    this["~writeRange"](text, offset, count);
  }

  protected override "~writeRange"(chars: Uint16Array | string, offset: int, count: int): void {
    checkRange(offset, count, chars.length);
    this.flush();
  }

  override append(value: char | CharSequence | null, start?: int, end?: int): this {
    this.flush();
    if (value !== null && start !== undefined) checkFromTo(start, end!, stringOf(value as CharSequence).length);
    return this;
  }

  override flush(): void {
    if (this.#isClosed) throw new IOException("Stream closed");
  }

  override close(): void {
    this.#isClosed = true;
  }
}

import { adaptSubclass, declareEntries } from "../../conversion/entries";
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

export interface Writer {
  /** @entry */
  append(unit: char): this;
  append(sequence: CharSequence | null): this;
  append(sequence: CharSequence | null, start: int, end: int): this;
}

/** A destination of chars. */
export abstract class Writer extends JavaObject implements Appendable, Closeable, Flushable {
  protected static override readonly "~name": string = "java.io.Writer";
  static {
    declareEntries(this, { write: ["writeOne", "writeAll", "writeRange", "writeText", "writeTextRange"] });
    Appendable.mark(this);
    Closeable.mark(this);
    Flushable.mark(this);
  }

  protected lock: Reference;

  constructor();
  constructor(lock: Reference | null);
  constructor(lock?: Reference | null) {
    super();
    adaptSubclass(new.target);
    this.lock = lock === undefined ? this : nonNull(lock);
  }

  static nullWriter(): Writer {
    return new NullWriter();
  }

  /**
   * Writes chars; of an int, the low 16 bits.
   * @entry
   */
  write(unit: int): void;
  write(chars: Uint16Array | null): void;
  write(chars: Uint16Array | null, offset: int, count: int): void;
  write(text: string | null): void;
  write(text: string | null, offset: int, count: int): void;
  write(source: int | Uint16Array | string | null, offset?: int, count?: int): void {
    if (typeof source === "number") return this.writeOne(source);
    if (source instanceof Uint16Array)
      return offset === undefined ? this.writeAll(source) : this.writeRange(source, offset, count!);
    return offset === undefined ? this.writeText(source) : this.writeTextRange(source, offset, count!);
  }

  /** @javaName write */
  writeOne(unit: int): void {
    this.writeRange(Uint16Array.of(unit), 0, 1);
  }

  /** @javaName write */
  writeAll(chars: Uint16Array | null): void {
    this.writeRange(chars, 0, nonNull(chars).length);
  }

  /** @javaName write */
  writeRange(_chars: Uint16Array | null, _offset: int, _count: int): void {
    throw new AbstractMethodError(`${this.getClass().getName()}.write(char[], int, int)`);
  }

  /** @javaName write */
  writeText(text: string | null): void {
    this.writeTextRange(text, 0, nonNull(text).length);
  }

  /** @javaName write */
  writeTextRange(text: string | null, offset: int, count: int): void {
    this.writeRange(unitsOf(substring(nonNull(text), offset, offset + count)), 0, count);
  }

  /** @javaName append */
  appendChar(unit: char): Writer {
    this.writeOne(unit);
    return this;
  }

  /** @javaName append */
  appendText(sequence: CharSequence | null): Writer {
    this.writeText(stringOf(sequence));
    return this;
  }

  /** @javaName append */
  appendRange(sequence: CharSequence | null, start: int, end: int): Writer {
    this.appendText(appendedText(sequence, start, end));
    return this;
  }

  abstract flush(): void;

  abstract close(): void;
}

class NullWriter extends Writer {
  protected static override readonly "~name": string = "java.io.Writer$1";

  #isClosed = false;

  override writeTextRange(text: string | null, offset: int, count: int): void {
    this.writeRange(text, offset, count);
  }

  override writeRange(chars: Uint16Array | string | null, offset: int, count: int): void {
    checkRange(offset, count, nonNull(chars).length);
    this.flush();
  }

  override appendText(): Writer {
    this.flush();
    return this;
  }

  override appendRange(sequence: CharSequence | null, start: int, end: int): Writer {
    this.flush();
    if (sequence !== null) checkFromTo(start, end, stringOf(sequence).length);
    return this;
  }

  override flush(): void {
    if (this.#isClosed) throw new IOException("Stream closed");
  }

  override close(): void {
    this.#isClosed = true;
  }
}

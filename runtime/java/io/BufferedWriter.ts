import type { int } from "../../primitives";
import { checkBeginEnd } from "../lang/strings/bounds";
import { textOfUnits } from "../lang/strings/codeUnits";
import { checkBufferSize, checkRangeBriefly } from "./bounds";
import { using, whileOpen } from "./closing";
import { Writer } from "./Writer";

/** Writes to another writer in blocks. */
export class BufferedWriter extends Writer {
  protected static override readonly "~name": string = "java.io.BufferedWriter";

  /** Null once closed. */
  #target: Writer | null;
  readonly #chars: Uint16Array;
  #count = 0;

  constructor(target: Writer | null);
  constructor(target: Writer | null, size: int);
  constructor(target: Writer | null, size: int = 8192) {
    super(target);
    this.#target = target;
    this.#chars = new Uint16Array(checkBufferSize(size));
  }

  #drain(): void {
    const target = whileOpen(this.#target);
    if (this.#count > 0) target.write(this.#chars, 0, this.#count);
    this.#count = 0;
  }

  protected override "~write"(unit: int): void {
    whileOpen(this.#target);
    if (this.#count === this.#chars.length) this.#drain();
    this.#chars[this.#count++] = unit;
  }

  /** A negative count writes nothing. */
  protected override "~writeText"(text: string, offset: int, count: int): void {
    whileOpen(this.#target);
    const chars = this.#chars;
    for (const end = offset + count; offset < end;) {
      const stop = Math.min(end, offset + chars.length - this.#count);
      checkBeginEnd(offset, stop, text.length);
      while (offset < stop) chars[this.#count++] = text.charCodeAt(offset++);
      if (this.#count === chars.length) this.#drain();
    }
  }

  protected override "~writeRange"(chars: Uint16Array, offset: int, count: int): void {
    const target = whileOpen(this.#target);
    checkRangeBriefly(offset, count, chars.length);
    if (count < this.#chars.length)
      return BufferedWriter.prototype["~writeText"].call(this, textOfUnits(chars, offset, offset + count), 0, count);
    this.#drain();
    target.write(chars, offset, count);
  }

  /** Writes LF. */
  newLine(): void {
    this.write("\n");
  }

  override flush(): void {
    this.#drain();
    this.#target!.flush();
  }

  override close(): void {
    try {
      if (this.#target) using(this.#target, () => this.#drain());
    } finally {
      this.#target = null;
    }
  }
}

import type { int } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { checkBeginEnd } from "../lang/strings/bounds";
import { textOfUnits } from "../lang/strings/codeUnits";
import { checkBufferSize, checkRangeBrieflyIn } from "./bounds";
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
    if (this.#count > 0) target.writeRange(this.#chars, 0, this.#count);
    this.#count = 0;
  }

  override writeOne(unit: int): void {
    whileOpen(this.#target);
    if (this.#count === this.#chars.length) this.#drain();
    this.#chars[this.#count++] = unit;
  }

  /** A negative count writes nothing. */
  override writeTextRange(text: string | null, offset: int, count: int): void {
    whileOpen(this.#target);
    const chars = this.#chars;
    for (const end = offset + count; offset < end;) {
      const stop = Math.min(end, offset + chars.length - this.#count);
      checkBeginEnd(offset, stop, nonNull(text).length);
      while (offset < stop) chars[this.#count++] = text!.charCodeAt(offset++);
      if (this.#count === chars.length) this.#drain();
    }
  }

  override writeRange(chars: Uint16Array | null, offset: int, count: int): void {
    const target = whileOpen(this.#target);
    checkRangeBrieflyIn(chars, offset, count);
    if (count < this.#chars.length)
      return BufferedWriter.prototype.writeTextRange.call(this, textOfUnits(chars, offset, offset + count), 0, count);
    this.#drain();
    target.writeRange(chars, offset, count);
  }

  /** Writes LF. */
  newLine(): void {
    this.writeText("\n");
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

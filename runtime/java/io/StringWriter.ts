import type { char, int } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import { StringBuffer } from "../lang/StringBuilder";
import { textOfUnits } from "../lang/strings/codeUnits";
import { IllegalArgumentException } from "../lang/Throwable";
import { checkRangeBrieflyIn } from "./bounds";
import { Writer } from "./Writer";

export interface StringWriter {
  appendChar(unit: char): StringWriter;
  appendText(sequence: CharSequence | null): StringWriter;
  appendRange(sequence: CharSequence | null, start: int, end: int): StringWriter;
}

/** Collects chars in a `StringBuffer`. */
export class StringWriter extends Writer {
  protected static override readonly "~name": string = "java.io.StringWriter";

  readonly #buffer: StringBuffer;

  constructor();
  constructor(size: int);
  constructor(size: int = 16) {
    super();
    if (size < 0) throw new IllegalArgumentException("Negative buffer size");
    this.lock = this.#buffer = new StringBuffer(size);
  }

  override writeOne(unit: int): void {
    this.#buffer.append(String.fromCharCode(unit));
  }

  override writeText(text: string | null): void {
    this.#buffer.append(text);
  }

  override writeTextRange(text: string | null, offset: int, count: int): void {
    this.#buffer.append(text, offset, offset + count);
  }

  override writeRange(chars: Uint16Array | null, offset: int, count: int): void {
    checkRangeBrieflyIn(chars, offset, count);
    this.#buffer.append(textOfUnits(chars, offset, offset + count));
  }

  getBuffer(): StringBuffer {
    return this.#buffer;
  }

  override toString(): string {
    return this.#buffer.toString();
  }

  override flush(): void {}

  override close(): void {}
}

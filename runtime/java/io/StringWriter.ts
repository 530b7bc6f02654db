import type { int } from "../../primitives";
import { StringBuffer } from "../lang/StringBuilder";
import { textOfUnits } from "../lang/strings/codeUnits";
import { IllegalArgumentException } from "../lang/Throwable";
import { checkRangeBriefly } from "./bounds";
import { Writer } from "./Writer";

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

  protected override "~write"(unit: int): void {
    this.#buffer.append(String.fromCharCode(unit));
  }

  protected override "~writeAll"(source: Uint16Array | string | null): void {
    if (source instanceof Uint16Array) super["~writeAll"](source);
    else this.#buffer.append(source);
  }

  protected override "~writeText"(text: string, offset: int, count: int): void {
    this.#buffer.append(text, offset, offset + count);
  }

  protected override "~writeRange"(chars: Uint16Array, offset: int, count: int): void {
    checkRangeBriefly(offset, count, chars.length);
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

import type { int } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import { IndexOutOfBoundsException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { stringOf } from "../lang/stringOf";
import { substring } from "../lang/strings/access";
import { textOfUnits } from "../lang/strings/codeUnits";
import { ByteBuffer } from "../nio/ByteBuffer";
import { CharBuffer } from "../nio/CharBuffer";
import { type Charset, charsetOf, historicalNameOf } from "../nio/charset/Charset";
import { CharsetEncoder } from "../nio/charset/CharsetEncoder";
import { replacing } from "../nio/charset/Coder";
import type { CoderResult } from "../nio/charset/CoderResult";
import { checkRangeBrieflyIn } from "./bounds";
import { using, whileOpen } from "./closing";
import type { OutputStream } from "./OutputStream";
import { Writer } from "./Writer";

function encoderOf(encoding: string | Charset | CharsetEncoder | null | undefined): CharsetEncoder {
  return encoding instanceof CharsetEncoder ? encoding : replacing(charsetOf(encoding).newEncoder());
}

/** Encodes chars, by default as UTF-8, and writes the bytes in blocks. */
export class OutputStreamWriter extends Writer {
  protected static override readonly "~name": string = "java.io.OutputStreamWriter";

  /** Null once closed. */
  #target: OutputStream | null;
  readonly #encoder: CharsetEncoder;
  readonly #bytes = ByteBuffer.allocate(8192);
  /** A high surrogate that ended the last text, and waits for its other half. */
  #pending = "";

  constructor(target: OutputStream | null);
  constructor(target: OutputStream | null, charsetName: string | null);
  constructor(target: OutputStream | null, charset: Charset | null);
  constructor(target: OutputStream | null, encoder: CharsetEncoder | null);
  constructor(target: OutputStream | null, encoding?: string | Charset | CharsetEncoder | null) {
    super(target);
    this.#target = target;
    this.#encoder = encoderOf(encoding);
  }

  /** The charset's historical name, such as `UTF8`; null once closed. */
  getEncoding(): string | null {
    return this.#target && historicalNameOf(this.#encoder.charset());
  }

  override writeOne(unit: int): void {
    this.#encode(String.fromCharCode(unit), false);
  }

  override writeTextRange(text: string | null, offset: int, count: int): void {
    if (count < 0) throw new IndexOutOfBoundsException();
    this.#encode(substring(nonNull(text), offset, offset + count), false);
  }

  override writeRange(chars: Uint16Array | null, offset: int, count: int): void {
    whileOpen(this.#target);
    checkRangeBrieflyIn(chars, offset, count);
    this.#encode(textOfUnits(chars, offset, offset + count), false);
  }

  override appendText(sequence: CharSequence | null): Writer {
    this.#encode(stringOf(sequence), false);
    return this;
  }

  #encode(text: string, isEnd: boolean): void {
    whileOpen(this.#target);
    if (text === "" && !isEnd) return;
    const chars = CharBuffer.wrap(this.#pending + text);
    this.#repeat(() => this.#encoder.encode(chars, this.#bytes, isEnd));
    this.#pending = chars.toString();
  }

  /** Takes a step of the encoder until its output fits. */
  #repeat(step: () => CoderResult): void {
    for (let result; !(result = step()).isUnderflow(); this.#drain()) if (result.isError()) result.throwException();
  }

  #drain(): void {
    const target = whileOpen(this.#target);
    if (this.#bytes.position() > 0) target.writeRange(this.#bytes.array(), 0, this.#bytes.position());
    this.#bytes.clear();
  }

  override flush(): void {
    this.#drain();
    this.#target!.flush();
  }

  override close(): void {
    if (!this.#target) return;
    try {
      using(this.#target, (target) => {
        this.#encode("", true);
        this.#repeat(() => this.#encoder.flush(this.#bytes));
        this.#drain();
        target.flush();
      });
    } finally {
      this.#target = null;
    }
  }
}

import type { float, int } from "../../../primitives";
import { UnsupportedOperationException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import type { ByteBuffer } from "../ByteBuffer";
import { CharBuffer } from "../CharBuffer";
import type { Charset } from "./Charset";
import { checkRates, checkReplacement, Coder } from "./Coder";
import type { CoderResult } from "./CoderResult";

/** Turns bytes into chars, piece by piece. */
export abstract class CharsetDecoder extends Coder<ByteBuffer, CharBuffer> {
  protected static override readonly "~name": string = "java.nio.charset.CharsetDecoder";

  readonly #average: float;
  readonly #most: float;
  #replacement!: string;

  protected constructor(charset: Charset | null, averageCharsPerByte: float, maxCharsPerByte: float) {
    super(charset!);
    checkRates(averageCharsPerByte, maxCharsPerByte, "CharsPerByte");
    this.#average = averageCharsPerByte;
    this.#most = maxCharsPerByte;
    this.replaceWith("\ufffd");
  }

  protected abstract decodeLoop(input: ByteBuffer, output: CharBuffer): CoderResult;

  /** With one argument, decodes all that remains into a new buffer. */
  decode(input: ByteBuffer | null): CharBuffer;
  decode(input: ByteBuffer | null, output: CharBuffer | null, endOfInput: boolean): CoderResult;
  decode(input: ByteBuffer | null, output?: CharBuffer | null, endOfInput?: boolean): CharBuffer | CoderResult {
    if (output === undefined) return this["~convertAll"](nonNull(input), this.#average);
    return this["~convert"](input!, output!, endOfInput!);
  }

  averageCharsPerByte(): float {
    return this.#average;
  }

  maxCharsPerByte(): float {
    return this.#most;
  }

  replacement(): string {
    return this.#replacement;
  }

  replaceWith(replacement: string | null): this {
    this.implReplaceWith((this.#replacement = checkReplacement(replacement, this.#most)));
    return this;
  }

  protected implReplaceWith(_replacement: string): void {}

  isAutoDetecting(): boolean {
    return false;
  }

  isCharsetDetected(): boolean {
    throw new UnsupportedOperationException();
  }

  detectedCharset(): Charset {
    throw new UnsupportedOperationException();
  }

  protected "~loop"(input: ByteBuffer, output: CharBuffer): CoderResult {
    return this.decodeLoop(input, output);
  }

  protected "~replace"(output: CharBuffer): boolean {
    return output.remaining() >= this.#replacement.length && !!output.put(this.#replacement);
  }

  protected "~allocate"(capacity: int, last?: CharBuffer): CharBuffer {
    const buffer = CharBuffer.allocate(capacity);
    return last ? buffer.put(last.flip()) : buffer;
  }
}

import { adaptSubclass, declareEntries } from "../../../conversion/entries";
import type { char, float, int } from "../../../primitives";
import { type CharSequence, textOf } from "../../lang/CharSequence";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException } from "../../lang/Throwable";
import { ByteBuffer } from "../ByteBuffer";
import { CharBuffer } from "../CharBuffer";
import type { Charset } from "./Charset";
import { questionMark } from "./codec";
import { checkRates, checkReplacement, Coder } from "./Coder";
import type { CoderResult } from "./CoderResult";
import { CodingErrorAction } from "./CodingErrorAction";
import { CharacterCodingException } from "./codingExceptions";

/** Turns chars into bytes, piece by piece. */
export abstract class CharsetEncoder extends Coder<CharBuffer, ByteBuffer> {
  protected static override readonly "~name": string = "java.nio.charset.CharsetEncoder";
  static {
    declareEntries(this, { canEncode: ["canEncodeChar", "canEncodeText"] });
  }

  readonly #average: float;
  readonly #most: float;
  #replacement!: Int8Array;

  protected constructor(charset: Charset | null, averageBytesPerChar: float, maxBytesPerChar: float);
  protected constructor(
    charset: Charset | null,
    averageBytesPerChar: float,
    maxBytesPerChar: float,
    replacement: Int8Array | null,
  );
  protected constructor(
    charset: Charset | null,
    average: float,
    most: float,
    replacement: Int8Array | null = Int8Array.of(questionMark),
  ) {
    super(charset!);
    adaptSubclass(new.target);
    checkRates(average, most, "BytesPerChar");
    this.#average = average;
    this.#most = most;
    this.replaceWith(replacement);
  }

  protected abstract encodeLoop(input: CharBuffer, output: ByteBuffer): CoderResult;

  /** With one argument, encodes all that remains into a new buffer. */
  encode(input: CharBuffer | null): ByteBuffer;
  encode(input: CharBuffer | null, output: ByteBuffer | null, endOfInput: boolean): CoderResult;
  encode(input: CharBuffer | null, output?: ByteBuffer | null, endOfInput?: boolean): ByteBuffer | CoderResult {
    if (output === undefined) return this["~convertAll"](nonNull(input), this.#average);
    return this["~convert"](input!, output!, endOfInput!);
  }

  /** @entry */
  canEncode(unit: char): boolean;
  canEncode(text: CharSequence | null): boolean;
  canEncode(source: char | CharSequence | null): boolean {
    return typeof source === "number" ? this.canEncodeChar(source) : this.canEncodeText(source);
  }

  /** @javaName canEncode */
  canEncodeChar(unit: char): boolean {
    return this.#canEncode(String.fromCharCode(unit));
  }

  /** @javaName canEncode */
  canEncodeText(text: CharSequence | null): boolean {
    return this.#canEncode(textOf(text));
  }

  #canEncode(text: string): boolean {
    this["~expectIdle"]();
    const [onMalformed, onUnmappable] = [this.malformedInputAction(), this.unmappableCharacterAction()];
    try {
      this.onMalformedInput(CodingErrorAction.REPORT).onUnmappableCharacter(CodingErrorAction.REPORT);
      this.encode(CharBuffer.wrap(text));
      return true;
    } catch (thrown) {
      if (thrown instanceof CharacterCodingException) return false;
      throw thrown;
    } finally {
      this.onMalformedInput(onMalformed).onUnmappableCharacter(onUnmappable).reset();
    }
  }

  averageBytesPerChar(): float {
    return this.#average;
  }

  maxBytesPerChar(): float {
    return this.#most;
  }

  replacement(): Int8Array {
    return this.#replacement.slice();
  }

  replaceWith(replacement: Int8Array | null): this {
    const bytes = checkReplacement(replacement, this.#most);
    if (!this.isLegalReplacement(bytes)) throw new IllegalArgumentException("Illegal replacement");
    this.implReplaceWith((this.#replacement = bytes.slice()));
    return this;
  }

  protected implReplaceWith(_replacement: Int8Array): void {}

  /** Whether the bytes can be decoded. */
  isLegalReplacement(replacement: Int8Array | null): boolean {
    const decoder = this.charset().newDecoder();
    const bytes = ByteBuffer.wrap(replacement);
    const chars = CharBuffer.allocate(Math.trunc(bytes.remaining() * decoder.maxCharsPerByte()));
    return !decoder.decode(bytes, chars, true).isError();
  }

  protected "~loop"(input: CharBuffer, output: ByteBuffer): CoderResult {
    return this.encodeLoop(input, output);
  }

  protected "~replace"(output: ByteBuffer): boolean {
    return output.remaining() >= this.#replacement.length && !!output.put(this.#replacement);
  }

  protected "~allocate"(capacity: int, last?: ByteBuffer): ByteBuffer {
    const buffer = ByteBuffer.allocate(capacity);
    return last ? buffer.put(last.flip()) : buffer;
  }
}

import type { int } from "../../../primitives";
import type { OutputStream } from "../../io/OutputStream";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import { ByteBuffer } from "../../nio/ByteBuffer";
import { standardCodecs } from "../../nio/charset/standardCodecs";
import { type Alphabet, PADDING, remainingBytes } from "./alphabets";
import { EncodingStream } from "./streams";

/** Turns bytes into Base64. */
export class Encoder extends JavaObject {
  protected static override readonly "~name": string = "java.util.Base64$Encoder";

  /** For the runtime's own use: call the methods of `Base64`. */
  constructor(
    private readonly alphabet: Alphabet,
    private readonly lineLength = Infinity,
    private readonly separator: Int8Array = new Int8Array(0),
    private readonly pads = true,
  ) {
    super();
  }

  /** Encodes bytes that go on a line with `column` digits so far. */
  "~encode"(bytes: Int8Array, column = 0): Int8Array {
    const { alphabet, lineLength, separator } = this;
    const digitCount = this.pads ? Math.ceil(bytes.length / 3) * 4 : Math.ceil((bytes.length * 4) / 3);
    const breaks = digitCount && Math.floor((column + digitCount - 1) / lineLength);
    const encoded = new Int8Array(digitCount + breaks * separator.length).fill(PADDING);
    for (let from = 0, to = 0; from < bytes.length; from += 3, to += 4, column += 4) {
      if (column === lineLength) {
        encoded.set(separator, to);
        to += separator.length;
        column = 0;
      }
      const count = Math.min(3, bytes.length - from);
      let group = 0;
      for (let i = 0; i < count; i++) group |= (bytes[from + i] & 0xff) << (16 - 8 * i);
      for (let i = 0; i <= count; i++) encoded[to + i] = alphabet.digits[(group >> (18 - 6 * i)) & 0x3f];
    }
    return encoded;
  }

  /** With a target, it returns the number of bytes stored. */
  encode(bytes: Int8Array | null): Int8Array;
  encode(bytes: Int8Array | null, target: Int8Array | null): int;
  encode(buffer: ByteBuffer | null): ByteBuffer;
  encode(source: Int8Array | ByteBuffer | null, target?: Int8Array | null): Int8Array | int | ByteBuffer {
    const encoded = this["~encode"](source instanceof Int8Array ? source : remainingBytes(source));
    if (!(source instanceof Int8Array)) return source!.position(source!.limit()) && ByteBuffer.wrap(encoded);
    if (target === undefined) return encoded;
    if (nonNull(target).length < encoded.length) {
      throw new IllegalArgumentException("Output byte array is too small for encoding all input bytes");
    }
    target!.set(encoded);
    return encoded.length;
  }

  encodeToString(bytes: Int8Array | null): string {
    return standardCodecs["ISO-8859-1"].decode(this["~encode"](nonNull(bytes)));
  }

  /** A stream that encodes. Closing it writes the last digits. */
  wrap(target: OutputStream | null): OutputStream {
    return new EncodingStream(nonNull(target), this, this.lineLength);
  }

  withoutPadding(): Encoder {
    return this.pads ? new Encoder(this.alphabet, this.lineLength, this.separator, false) : this;
  }
}

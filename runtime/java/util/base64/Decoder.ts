import type { int } from "../../../primitives";
import type { InputStream } from "../../io/InputStream";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import { ByteBuffer } from "../../nio/ByteBuffer";
import { standardCodecs } from "../../nio/charset/standardCodecs";
import { type Alphabet, PADDING, remainingBytes } from "./alphabets";
import { DecodingStream } from "./streams";

/** Turns Base64 into bytes. Padding is optional, but must be right if it is there. */
export class Decoder extends JavaObject {
  protected static override readonly "~name": string = "java.util.Base64$Decoder";

  /** For the runtime's own use: call the methods of `Base64`. */
  constructor(
    private readonly alphabet: Alphabet,
    private readonly isMime: boolean,
  ) {
    super();
  }

  /** The size of the result, if the input is right. */
  private sizeFor(source: Int8Array): int {
    if (source.length === 1 && !this.isMime) {
      throw new IllegalArgumentException("Input byte[] should at least have 2 bytes for base64 bytes");
    }
    if (source.length < 2) return 0;
    let count = source.length;
    let padding = source[count - 1] !== PADDING ? 0 : source[count - 2] !== PADDING ? 1 : 2;
    if (this.isMime) {
      const digits = source.subarray(0, source.includes(PADDING) ? source.indexOf(PADDING) : count);
      count = digits.reduce((sum, digit) => sum + +(this.alphabet.values[digit & 0xff] >= 0), 0);
      padding = 0;
    }
    return Math.ceil(count / 4) * 3 - (padding || -count & 3);
  }

  /** Returns the number of bytes stored. `origin` is the index that messages give the first digit. */
  private decodeInto(source: Int8Array, target: Int8Array, origin = 0): int {
    const { values } = this.alphabet;
    let [at, size, group, digits] = [0, 0, 0, 0];
    while (at < source.length) {
      const digit = source[at++];
      if (digit === PADDING) {
        if (digits === 0 || (digits === 2 && source[at++] !== PADDING)) {
          throw new IllegalArgumentException("Input byte array has wrong 4-byte ending unit");
        }
        break;
      }
      const value = values[digit & 0xff];
      if (value < 0 && this.isMime) continue;
      if (value < 0) throw new IllegalArgumentException(`Illegal base64 character ${digit.toString(16)}`);
      group = (group << 6) | value;
      if (++digits < 4) continue;
      for (let shift = 16; shift >= 0; shift -= 8) target[size++] = group >> shift;
      digits = 0;
    }
    if (digits === 1) throw new IllegalArgumentException("Last unit does not have enough valid bits");
    for (let shift = 6 * digits - 8; shift >= 0; shift -= 8) target[size++] = group >> shift;
    while (at < source.length) {
      if (this.isMime && values[source[at++] & 0xff] < 0) continue;
      throw new IllegalArgumentException(`Input byte array has incorrect ending byte at ${origin + at}`);
    }
    return size;
  }

  private decodeBuffer(buffer: ByteBuffer): ByteBuffer {
    const source = remainingBytes(buffer);
    const target = new Int8Array(this.sizeFor(source));
    const size = this.decodeInto(source, target, buffer.hasArray() ? buffer.arrayOffset() + buffer.position() : 0);
    buffer.position(buffer.limit());
    return ByteBuffer.wrap(target, 0, size);
  }

  /** With a target, it returns the number of bytes stored. */
  decode(bytes: Int8Array | null): Int8Array;
  decode(text: string | null): Int8Array;
  decode(bytes: Int8Array | null, target: Int8Array | null): int;
  decode(buffer: ByteBuffer | null): ByteBuffer;
  decode(input: Int8Array | string | ByteBuffer | null, target?: Int8Array | null): Int8Array | int | ByteBuffer {
    const source = typeof input === "string" ? standardCodecs["ISO-8859-1"].encode(input) : nonNull(input);
    if (!(source instanceof Int8Array)) return this.decodeBuffer(source);
    const size = this.sizeFor(source);
    if (target === undefined) {
      const decoded = new Int8Array(size);
      this.decodeInto(source, decoded);
      return decoded;
    }
    if (nonNull(target).length < size) {
      throw new IllegalArgumentException("Output byte array is too small for decoding all input bytes");
    }
    return this.decodeInto(source, target!);
  }

  /** A stream that decodes. It ends at the padding. */
  wrap(source: InputStream | null): InputStream {
    return new DecodingStream(nonNull(source), this.alphabet, this.isMime);
  }
}

import { isSurrogate, textOfUnits } from "../../lang/strings/codeUnits";

/** Stands for malformed bytes. */
export const replacementCharacter = 0xfffd;

/** Stands for a character that an 8-bit encoding cannot hold. */
export const questionMark = 0x3f;

/**
 * What reading one character gave, packed in an int. The low three bits are the number of bytes, and the rest is the
 * code point or one of the faults below. With no bytes, the input ended within the character.
 */
export type Step = number;

export const MALFORMED = -1;
export const UNMAPPABLE = -2;
export const INCOMPLETE: Step = -8;

export function step(outcome: number, length: number): Step {
  return (outcome << 3) | length;
}

/** Converts between characters and bytes. */
export interface Codec {
  /** Whole texts, with what cannot be converted replaced as `java.lang.String` does. */
  encode(text: string): Int8Array;
  decode(bytes: Int8Array): string;
  /** For what follows the first text, if `encode` starts with a byte order mark. */
  readonly unmarked?: Codec;
}

/** A codec that takes one character at a time. */
export abstract class StepCodec implements Codec {
  /** The most bytes that one char takes. */
  abstract readonly maxBytes: number;
  readonly unmarked?: StepCodec;

  abstract read(bytes: Int8Array, at: number, end: number): Step;

  /** Stores a code point that is no surrogate, and returns its number of bytes; 0 if the charset lacks it. */
  abstract write(codePoint: number, bytes: Int8Array, at: number): number;

  /** The room that the JVM's coder asks for before it looks at a character, so that it may overflow before it fails. */
  roomToRead(_bytes: Int8Array, _at: number, _end: number): number {
    return 0;
  }

  roomToWrite(): number {
    return 0;
  }

  /** The character that stands for one that cannot be written. */
  substitute(): number {
    return questionMark;
  }

  /** The codec for the rest of some input, and the size of its byte order mark. Undefined if it is too short to say. */
  open(_bytes: Int8Array, _at: number, _end: number): [codec: StepCodec, markSize: number] | undefined {
    return [this, 0];
  }

  encode(text: string): Int8Array {
    if (this.unmarked) return this.unmarked.encode(text && `\ufeff${text}`);
    const bytes = new Int8Array(text.length * this.maxBytes);
    let size = 0;
    for (let i = 0; i < text.length; i++) {
      const codePoint = text.codePointAt(i)!;
      if (codePoint > 0xffff) i++;
      size +=
        (!isSurrogate(codePoint) && this.write(codePoint, bytes, size)) || this.write(this.substitute(), bytes, size);
    }
    return size === bytes.length ? bytes : bytes.slice(0, size);
  }

  decode(bytes: Int8Array): string {
    const [codec, start] = this.open(bytes, 0, bytes.length) ?? [this, 0];
    const units = new Uint16Array(bytes.length);
    let size = 0;
    for (let at = start; at < bytes.length;) {
      const next = codec.read(bytes, at, bytes.length);
      const codePoint = next < 0 ? replacementCharacter : next >> 3;
      if (codePoint > 0xffff) units[size++] = 0xd7c0 + (codePoint >> 10);
      units[size++] = codePoint > 0xffff ? 0xdc00 + (codePoint & 0x3ff) : codePoint;
      at += next & 7 || bytes.length;
    }
    return textOfUnits(units, 0, size);
  }
}

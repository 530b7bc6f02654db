/** Converts between text and bytes, replacing what cannot be converted as `java.lang.String` does. */
export interface Codec {
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

/** Stands for malformed bytes. */
export const replacementCharacter = 0xfffd;

/** Stands for a character that an 8-bit encoding cannot hold. */
export const questionMark = 0x3f;

/** The same memory, read as unsigned. */
export function unsignedView(bytes: Int8Array): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

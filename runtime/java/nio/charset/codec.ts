/** Converts between text and bytes, replacing what cannot be converted as `java.lang.String` does. */
export interface Codec {
  encode(text: string): Int8Array;
  decode(bytes: Int8Array): string;
}

/** Stands for malformed bytes. */
export const replacementCharacter = 0xfffd;

/** Stands for a character that an 8-bit encoding cannot hold. */
export const questionMark = 0x3f;

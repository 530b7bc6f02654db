import { isSurrogate, textOfUnits } from "../../lang/strings/codeUnits";
import { type Codec, questionMark, replacementCharacter } from "./codec";

function encode(text: string): Int8Array {
  const bytes = new Int8Array(text.length * 3);
  let size = 0;
  for (let i = 0; i < text.length; i++) {
    const codePoint = text.codePointAt(i)!;
    if (codePoint < 0x80) {
      bytes[size++] = codePoint;
    } else if (isSurrogate(codePoint)) {
      bytes[size++] = questionMark;
    } else {
      const trailing = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
      bytes[size++] = (0xff80 >> trailing) | (codePoint >> (6 * trailing));
      for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6) bytes[size++] = 0x80 | ((codePoint >> shift) & 0x3f);
      if (trailing === 3) i++;
    }
  }
  return bytes.slice(0, size);
}

/** How many bytes must follow this one, which is not ASCII; 0 if it starts no sequence. */
function trailingCount(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
}

/**
 * One U+FFFD replaces each longest prefix of a well-formed sequence. Unlike `TextDecoder`, Java reads an encoded
 * surrogate (ED A0..BF xx) as one sequence and replaces it whole, and it keeps a byte order mark.
 */
function decode(bytes: Int8Array): string {
  const units = new Uint16Array(bytes.length);
  let size = 0;
  for (let i = 0; i < bytes.length; ) {
    const lead = bytes[i++] & 0xff;
    if (lead < 0x80) {
      units[size++] = lead;
      continue;
    }
    const trailing = trailingCount(lead);
    let missing = trailing;
    let codePoint = lead & (0x3f >> trailing);
    let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let highest = lead === 0xf4 ? 0x8f : 0xbf;
    for (; missing > 0 && (bytes[i] & 0xff) >= lowest && (bytes[i] & 0xff) <= highest; missing--) {
      codePoint = (codePoint << 6) | (bytes[i++] & 0x3f);
      lowest = 0x80;
      highest = 0xbf;
    }
    if (trailing === 0 || missing > 0 || isSurrogate(codePoint)) {
      units[size++] = replacementCharacter;
    } else if (codePoint < 0x10000) {
      units[size++] = codePoint;
    } else {
      units[size++] = 0xd7c0 + (codePoint >> 10);
      units[size++] = 0xdc00 + (codePoint & 0x3ff);
    }
  }
  return textOfUnits(units, 0, size);
}

export const utf8: Codec = { encode, decode };

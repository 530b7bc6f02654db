import { isHighSurrogate, isLowSurrogate, replaceLoneSurrogates } from "../../../unicode/utf16";
import { textOfUnits } from "../../lang/strings/codeUnits";
import { type Codec, replacementCharacter } from "./codec";

function encode(text: string, littleEndian: boolean): Int8Array {
  const wellFormed = replaceLoneSurrogates(text, "\ufffd");
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, wellFormed.charCodeAt(i), littleEndian);
  return new Int8Array(view.buffer);
}

/** A high surrogate always takes the next unit with it: Java replaces the two by one U+FFFD if they are no pair. */
function decode(bytes: Int8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const unitAt = (offset: number): number => (offset + 1 < bytes.length ? view.getUint16(offset, littleEndian) : -1);
  const units = new Uint16Array((bytes.length + 1) >> 1);
  let size = 0;
  for (let offset = 0; offset < bytes.length; offset += 2) {
    const unit = unitAt(offset);
    if (!isHighSurrogate(unit)) {
      units[size++] = unit < 0 || isLowSurrogate(unit) ? replacementCharacter : unit;
      continue;
    }
    offset += 2;
    const next = unitAt(offset);
    if (isLowSurrogate(next)) units[size++] = unit;
    units[size++] = isLowSurrogate(next) ? next : replacementCharacter;
  }
  return textOfUnits(units, 0, size);
}

/** UTF-16 in one byte order, in which a byte order mark is an ordinary character. */
export function utf16InOrder(littleEndian: boolean): Codec {
  return { encode: (text) => encode(text, littleEndian), decode: (bytes) => decode(bytes, littleEndian) };
}

/** Writes big-endian after a byte order mark; reads in the order of the mark, or else big-endian. */
export const utf16WithMark: Codec = {
  encode: (text) => encode(text && `\ufeff${text}`, false),
  decode(bytes) {
    const mark = ((bytes[0] & 0xff) << 8) | (bytes[1] & 0xff);
    return decode(mark === 0xfeff || mark === 0xfffe ? bytes.subarray(2) : bytes, mark === 0xfffe);
  },
};

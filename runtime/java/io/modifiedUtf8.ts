// The encoding of `DataInput`: UTF-8 of each UTF-16 unit, with two bytes for NUL, after a length of 16 bits.
import { textOfUnits } from "../lang/strings/codeUnits";
import type { DataInput } from "./DataInput";
import { UTFDataFormatException } from "./streamExceptions";

export function encodeModifiedUtf8(text: string): Int8Array {
  const bytes = new Int8Array(2 + text.length * 3);
  let end = 2;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 0 && unit < 0x80) {
      bytes[end++] = unit;
      continue;
    }
    if (unit >= 0x800) bytes[end++] = 0xe0 | (unit >> 12);
    bytes[end++] = (unit >= 0x800 ? 0x80 : 0xc0) | ((unit >> 6) & 0x3f);
    bytes[end++] = 0x80 | (unit & 0x3f);
  }
  const size = end - 2;
  if (size > 0xffff) {
    throw new UTFDataFormatException(
      `encoded string (${text.slice(0, 8)}...${text.slice(-8)}) too long: ${size} bytes`,
    );
  }
  bytes.set([size >> 8, size]);
  return bytes.subarray(0, end);
}

export function readModifiedUtf8(source: DataInput): string {
  const bytes = new Int8Array(source.readUnsignedShort());
  source.readFullyRange(bytes, 0, bytes.length);
  const units = new Uint16Array(bytes.length);
  let size = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at] & 0xff;
    const length = lead < 0x80 ? 1 : lead >> 5 === 6 ? 2 : lead >> 4 === 14 ? 3 : 0;
    if (length === 0) throw new UTFDataFormatException(`malformed input around byte ${at}`);
    if (at + length > bytes.length) throw new UTFDataFormatException("malformed input: partial character at end");
    let unit = length === 1 ? lead : lead & 0x1f;
    for (let i = 1; i < length; i++) {
      if ((bytes[at + i] & 0xc0) !== 0x80) throw new UTFDataFormatException(`malformed input around byte ${at + 2}`);
      unit = (unit << 6) | (bytes[at + i] & 0x3f);
    }
    units[size++] = unit;
    at += length;
  }
  return textOfUnits(units, 0, size);
}

import { checksumOf, forEachInRuns } from "./runs";

/**
 * The characters of a charset by their codes. A code is one byte, or two as a big-endian number. Codes from 0x10000 on
 * are longer: the two bytes after 8F in EUC-JP, and the place of four bytes among GB18030's.
 */
export interface CodeTable {
  /** The `TextDecoder` that supplies most characters, and for which codes. */
  readonly label?: string;
  readonly decoded?: string;
  /** The characters of the other codes, where some engine differs from the JVM. */
  readonly listed: string;
  /** By character, the codes that are not the first to decode to it. Code 0 is for one that is never encoded. */
  readonly encoded: string;
  /** Of the JVM's table. */
  readonly checksum: number;
}

export const longCodes = 0x10000;

/** GB18030 counts its four-byte codes in a mixed radix of 126, 10, 126, 10. */
export function fourBytesOf(place: number): number[] {
  const digit = (weight: number, radix: number): number => Math.floor(place / weight) % radix;
  return [0x81 + digit(12600, 126), 0x30 + digit(1260, 10), 0x81 + digit(10, 126), 0x30 + digit(1, 10)];
}

export function bytesOfCode(code: number, label: string | undefined): number[] {
  if (code < longCodes) return code < 0x100 ? [code] : [code >> 8, code & 0xff];
  return label === "euc-jp" ? [0x8f, (code >> 8) & 0xff, code & 0xff] : fourBytesOf(code - longCodes);
}

/** By code, its char or -1. Undefined if the engine has no such decoder, or one that differs in an unforeseen way. */
export function buildTable({ label, decoded = "", listed, checksum }: CodeTable): Int32Array | undefined {
  const table = new Int32Array(label ? 2 * longCodes : 0x100).fill(-1);
  const codes: number[] = [];
  forEachInRuns(decoded, (code) => codes.push(code));
  if (label) {
    const text = decodeWithEngine(label, Uint8Array.from(codes.flatMap((code) => bytesOfCode(code, label))));
    codes.forEach((code, i) => (table[code] = text.charCodeAt(i)));
  }
  forEachInRuns(listed, (code, unit) => (table[code] = unit));
  return checksumOf(table) === checksum ? table : undefined;
}

function decodeWithEngine(label: string, bytes: Uint8Array): string {
  try {
    return new TextDecoder(label, { ignoreBOM: true }).decode(bytes);
  } catch {
    return "";
  }
}

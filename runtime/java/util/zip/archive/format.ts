// The ZIP format, as PKWARE's APPNOTE.TXT has it.
import type { int, long } from "../../../../primitives";
import type { FileTime } from "../../../nio/file/attribute/FileTime";

export const [STORED, DEFLATED] = [0, 8];

export const LOCAL_HEADER = 0x04034b50;
export const DESCRIPTOR = 0x08074b50;
export const CENTRAL_HEADER = 0x02014b50;
export const END = 0x06054b50;
export const END_64 = 0x06064b50;
export const END_64_LOCATOR = 0x07064b50;

export const LOCAL_HEADER_SIZE = 30;
export const CENTRAL_HEADER_SIZE = 46;
export const END_SIZE = 22;

export const IS_ENCRYPTED = 1;
export const HAS_DESCRIPTOR = 8;
export const IS_UTF8 = 0x800;

/** In a field of four bytes, it says that the value is in ZIP64's extra field. */
export const OVERFLOW = 0xffffffffn;

/** What an archive says of an entry. A number that is not known is -1. */
export interface EntryData {
  name: string;
  method: int;
  crc: long;
  size: long;
  compressedSize: long;
  /** Whether the program chose it. One that was read may not hold for another compressor. */
  isCompressedSizeSet: boolean;
  /** In the form of MS-DOS, which has the local time in steps of two seconds. */
  dosTime: number;
  /** What those steps leave over. */
  milliseconds: int;
  modified: FileTime | null;
  accessed: FileTime | null;
  created: FileTime | null;
  extra: Int8Array | null;
  comment: string | null;
  /** Only if it was read from the directory of an archive that a Unix made. */
  permissions?: int;
}

// The records that an archive has around its entries' data, for writing (APPNOTE.TXT 4.3).
import type { int, long } from "../../../../primitives";
import { type Field, pack } from "../littleEndian";
import { extraOf } from "./extraFields";
import { CENTRAL_HEADER, DEFLATED, DESCRIPTOR, END, END_64, END_64_LOCATOR, type EntryData } from "./format";
import { HAS_DESCRIPTOR, LOCAL_HEADER, OVERFLOW } from "./format";

/** An entry, with what the stream has decided for it. */
export interface Placed {
  readonly data: EntryData;
  readonly name: Int8Array;
  readonly flags: int;
  readonly offset: long;
}

const ZIP64_VERSION = 45;
const MADE_BY_UNIX = 3 << 8;
const MOST_ENTRIES = 0xffff;

const isLarge = (value: long): boolean => value >= OVERFLOW;
const capped = (value: long): Field => [4, isLarge(value) ? OVERFLOW : value];
const versionOf = ({ method }: EntryData, large: readonly long[]): int =>
  large.length > 0 ? ZIP64_VERSION : method === DEFLATED ? 20 : 10;

export function localHeader({ data, name, flags }: Placed): Int8Array {
  const [crc, ...sizes] = flags & HAS_DESCRIPTOR ? [0n, 0n, 0n] : [data.crc, data.size, data.compressedSize];
  const large = sizes.some(isLarge) ? sizes : [];
  const [size, compressedSize] = large.length > 0 ? [OVERFLOW, OVERFLOW] : sizes;
  const extra = extraOf(data, large, false);
  const kind: Field[] = [
    [4, LOCAL_HEADER],
    [2, versionOf(data, large)],
    [2, flags],
    [2, data.method],
    [4, data.dosTime],
  ];
  return pack([...kind, [4, crc], [4, compressedSize], [4, size], [2, name.length], [2, extra.length], name, extra]);
}

export function descriptor({ crc, size, compressedSize }: EntryData): Int8Array {
  const width = isLarge(size) || isLarge(compressedSize) ? 8 : 4;
  return pack([
    [4, DESCRIPTOR],
    [4, crc],
    [width, compressedSize],
    [width, size],
  ]);
}

export function centralHeader({ data, name, flags, offset }: Placed, comment: Int8Array): Int8Array {
  const large = [data.size, data.compressedSize, offset].filter(isLarge);
  const [version, extra] = [versionOf(data, large), extraOf(data, large, true)];
  const maker = data.permissions === undefined ? version : MADE_BY_UNIX | version;
  const kind: Field[] = [
    [4, CENTRAL_HEADER],
    [2, maker],
    [2, version],
    [2, flags],
    [2, data.method],
    [4, data.dosTime],
  ];
  const sizes: Field[] = [[4, data.crc], capped(data.compressedSize), capped(data.size)];
  const lengths = [name, extra, comment].map(({ length }): Field => [2, length]);
  // The disk and the attributes but for Unix's are zero.
  return pack([
    ...kind,
    ...sizes,
    ...lengths,
    new Int8Array(6),
    [2, data.permissions ?? 0],
    capped(offset),
    name,
    extra,
    comment,
  ]);
}

/** @param start The offset of the central directory, which has `size` bytes. */
export function endRecords(count: int, start: long, size: long, comment: Int8Array): Int8Array {
  const wide: Field[] = [
    [4, END_64],
    [8, 44],
    [2, ZIP64_VERSION],
    [2, ZIP64_VERSION],
    [8, 0],
    [8, count],
    [8, count],
    [8, size],
    [8, start],
  ];
  const locator: Field[] = [
    [4, END_64_LOCATOR],
    [4, 0],
    [8, start + size],
    [4, 1],
  ];
  const shown: Field = [2, Math.min(count, MOST_ENTRIES)];
  const narrow: Field[] = [[4, END], [4, 0], shown, shown, capped(size), capped(start), [2, comment.length], comment];
  return pack(count >= MOST_ENTRIES || isLarge(start) || isLarge(size) ? [...wide, ...locator, ...narrow] : narrow);
}

// APPNOTE.TXT 4.5: the fields that hold large sizes and exact times.
import type { int, long } from "../../../../primitives";
import { FileTime } from "../../../nio/file/attribute/FileTime";
import { TimeUnit } from "../../concurrent/TimeUnit";
import { type Field, longAt, numberAt, pack } from "../littleEndian";
import type { EntryData } from "./format";

const [ZIP64, NTFS_TIMES, UNIX_TIMES] = [0x0001, 0x000a, 0x5455];
const TIMES = ["modified", "accessed", "created"] as const;
/** NTFS counts from 1601, in tenths of a microsecond. */
const MICROSECONDS_FROM_1601 = 11_644_473_600_000_000n;
const NO_NTFS_TIME = -(2n ** 63n);

/** The whole fields, and what is left after them. */
export function splitExtra(extra: Int8Array | null): { fields: [tag: int, data: Int8Array][]; rest: Int8Array } {
  const fields: [int, Int8Array][] = [];
  let rest = extra ?? new Int8Array(0);
  for (let end; rest.length >= 4 && (end = 4 + numberAt(rest, 2, 2)) <= rest.length; rest = rest.subarray(end))
    fields.push([numberAt(rest, 0, 2), rest.subarray(4, end)]);
  return { fields, rest };
}

const field = (tag: int, data: Int8Array): Int8Array => pack([[2, tag], [2, data.length], data]);

/** The values of the ZIP64 field, in their order. */
export function largeValuesIn(extra: Int8Array | null): long[] {
  const data = splitExtra(extra).fields.find(([tag]) => tag === ZIP64)?.[1] ?? new Int8Array(0);
  return Array.from({ length: data.length >> 3 }, (_, at) => longAt(data, 8 * at, 8));
}

export function readTimes(entry: EntryData, extra: Int8Array | null): void {
  for (const [tag, data] of splitExtra(extra).fields) {
    let at = 1;
    const isNtfs = tag === NTFS_TIMES && data.length >= 32 && numberAt(data, 4, 2) === 1 && numberAt(data, 6, 2) === 24;
    for (const [index, key] of TIMES.entries()) {
      const ticks = isNtfs ? longAt(data, 8 + 8 * index, 8) : NO_NTFS_TIME;
      if (ticks !== NO_NTFS_TIME)
        entry[key] = FileTime.from(ticks / 10n - MICROSECONDS_FROM_1601, TimeUnit.MICROSECONDS);
      if (tag !== UNIX_TIMES || !(data[0] & (1 << index)) || at + 4 > data.length) continue;
      entry[key] = FileTime.from(BigInt(numberAt(data, at, 4) | 0), TimeUnit.SECONDS);
      at += 4;
    }
  }
}

/** The central directory repeats only the time of the last change, unless the times need NTFS's range. */
function timesField(entry: EntryData, isCentral: boolean): Field[] {
  const times = TIMES.map((key) => entry[key]);
  const seconds = times.map((time) => time?.to(TimeUnit.SECONDS));
  if (times.every((time) => !time)) return [];
  if (seconds.some((value = 0n) => value > 0x7fffffffn)) {
    const ticks = times.map((time): Field => [
      8,
      time ? (time.to(TimeUnit.MICROSECONDS) + MICROSECONDS_FROM_1601) * 10n : NO_NTFS_TIME,
    ]);
    return [field(NTFS_TIMES, pack([[4, 0], [2, 1], [2, 24], ...ticks]))];
  }
  const flags = times.reduce((bits, time, index) => (time ? bits | (1 << index) : bits), 0);
  const written = seconds
    .slice(0, isCentral ? 1 : 3)
    .flatMap((value): Field[] => (value === undefined ? [] : [[4, value]]));
  return [field(UNIX_TIMES, pack([[1, flags], ...written]))];
}

/** The extra bytes to write: the large values, the times, and then what else the entry has. */
export function extraOf(entry: EntryData, largeValues: readonly long[], isCentral: boolean): Int8Array {
  const { fields, rest } = splitExtra(entry.extra);
  return pack([
    ...(largeValues.length > 0 ? [field(ZIP64, pack(largeValues.map((value) => [8, value])))] : []),
    ...timesField(entry, isCentral),
    ...fields.filter(([tag]) => tag !== ZIP64 && tag !== UNIX_TIMES).map(([tag, data]) => field(tag, data)),
    rest,
  ]);
}

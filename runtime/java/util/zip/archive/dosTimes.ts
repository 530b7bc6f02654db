import type { int, long } from "../../../../primitives";
import { Instant } from "../../../time/Instant";
import { LocalDateTime } from "../../../time/LocalDateTime";
import { ZoneId } from "../../../time/ZoneId";
import type { EntryData } from "./format";

/** The first day of 1980 also stands for any earlier time. */
export const FIRST_DOS_TIME = (1 << 21) | (1 << 16);

export function localTimeAt(milliseconds: long): LocalDateTime {
  return LocalDateTime.ofInstant(Instant.ofEpochMilli(milliseconds), ZoneId.systemDefault());
}

export function millisecondsAt(time: LocalDateTime): long {
  return time.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli();
}

/** Stores the time, of which a year after 2107 wraps round. False if it is too early. */
export function setDosTime(entry: EntryData, time: LocalDateTime): boolean {
  const fits = time.getYear() >= 1980;
  const date = ((time.getYear() - 1980) << 9) | (time.getMonthValue() << 5) | time.getDayOfMonth();
  const clock = (time.getHour() << 11) | (time.getMinute() << 5) | (time.getSecond() >> 1);
  entry.dosTime = fits ? ((date << 16) | clock) >>> 0 : FIRST_DOS_TIME;
  entry.milliseconds = fits ? (time.getSecond() % 2) * 1000 + Math.floor(time.getNano() / 1e6) : 0;
  return entry.dosTime !== FIRST_DOS_TIME || entry.milliseconds > 0;
}

/** Year, month, day, hour, minute and second, of which any may be out of its range. */
export function dosFields(time: number): [int, int, int, int, int, int] {
  return [
    1980 + (time >>> 25),
    (time >> 21) & 15,
    (time >> 16) & 31,
    (time >> 11) & 31,
    (time >> 5) & 63,
    (time & 31) * 2,
  ];
}

/** A field that is out of its range carries into the next. */
export function lenientTime(dosTime: number): LocalDateTime {
  const [year, month, day, hour, minute, second] = dosFields(dosTime);
  const seconds = (((day - 1) * 24 + hour) * 60 + minute) * 60 + second;
  return LocalDateTime.of(year, 1, 1, 0, 0)
    .plusMonths(BigInt(month - 1))
    .plusSeconds(BigInt(seconds));
}

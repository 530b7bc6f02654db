// The fields behind `Date`'s deprecated methods.
import type { long } from "../../../primitives";
import { DAY_MILLISECONDS, modulo } from "../format/calendar";
import { clockOf, DEFAULT_CUTOVER, localTime, millisecondsOf, monthStart, STANDARD_CUTOVER, timeOf } from "./days";
import type { TimeZone } from "./TimeZone";

/** The year counts on through 0, and the month from 0. Any field may be out of its range. */
export type WallTime = [
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
];

export function wallTimeAt(time: long, zone: TimeZone): WallTime {
  const [epochDay, milliseconds] = localTime(time, zone.getOffsetAt(time));
  const { year, month, day } = STANDARD_CUTOVER.dateOf(epochDay);
  return [year, month - 1, day, ...clockOf(milliseconds)];
}

/** Reads the fields in one calendar: by default, that of their year. */
export function timeInCalendar([year, month, day, ...clock]: WallTime, zone?: TimeZone, isJulian = year < 1582): long {
  const milliseconds = millisecondsOf(...clock);
  const epochDay = monthStart(year, month, isJulian) + day - 1 + Math.floor(milliseconds / DAY_MILLISECONDS);
  const wall = timeOf(epochDay, modulo(milliseconds, DAY_MILLISECONDS));
  return zone ? zone["~timeOnWall"](wall) : wall;
}

export function isBeforeCutover(time: long, zone?: TimeZone): boolean {
  return time + BigInt(zone?.getOffsetAt(time) ?? 0) < DEFAULT_CUTOVER;
}

/** Fields that lead across the cutover are read in the calendar on its other side. */
export function timeOnWall(fields: WallTime, zone?: TimeZone): long {
  const [year] = fields;
  const time = timeInCalendar(fields, zone);
  const isJulian = isBeforeCutover(time, zone);
  return isJulian === year < 1582 || Math.abs(year) > 280_000_000 ? time : timeInCalendar(fields, zone, isJulian);
}

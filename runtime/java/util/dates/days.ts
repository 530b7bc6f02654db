// Arithmetic on days since 1970, in the Julian and the Gregorian calendar. Months count from 0 here, as in `Calendar`.
import type { long } from "../../../primitives";
import {
  type CalendarDate,
  DAY_MILLISECONDS,
  dateOf,
  firstDayOf,
  floorSplit,
  modulo,
  weekdayOf,
} from "../format/calendar";

export const HOUR_MILLISECONDS = 3_600_000;
export const LATEST = 0x7fffffffffffffffn;
export const EARLIEST = -0x8000000000000000n;
/** 15 October 1582. */
export const DEFAULT_CUTOVER = -12_219_292_800_000n;

/** A month beyond the year's twelve counts on into other years. */
export function monthStart(year: number, month: number, isJulian: boolean): number {
  return firstDayOf(year + Math.floor(month / 12), modulo(month, 12) + 1, isJulian);
}

export function monthLength(year: number, month: number, isJulian: boolean): number {
  return monthStart(year, month + 1, isJulian) - monthStart(year, month, isJulian);
}

export function weekdayOnOrBefore(day: number, weekday: number): number {
  return day - modulo(weekdayOf(day) - weekday, 7);
}

/** The day and the time of day on a clock that is `offset` milliseconds ahead of Greenwich. */
export function localTime(time: long, offset: number): [day: number, milliseconds: number] {
  const local = Number(time) + offset;
  if (Math.abs(local) > 2 ** 52) return floorSplit(time + BigInt(offset), DAY_MILLISECONDS);
  const day = Math.floor(local / DAY_MILLISECONDS);
  return [day, local - day * DAY_MILLISECONDS];
}

/** Overflows as Java's `long` does. */
export function timeOf(day: number, milliseconds: number): long {
  if (Math.abs(day) < 1e7) return BigInt(day * DAY_MILLISECONDS + milliseconds);
  return BigInt.asIntN(64, BigInt(day) * 86_400_000n + BigInt(milliseconds));
}

export function plusMilliseconds(time: long, milliseconds: number): long {
  return BigInt.asIntN(64, time + BigInt(milliseconds));
}

export function millisecondsOf(hour: number, minute: number, second: number, millisecond: number): number {
  return ((hour * 60 + minute) * 60 + second) * 1000 + millisecond;
}

/** The hour, minute, second and millisecond. */
export function clockOf(milliseconds: number): [number, number, number, number] {
  const seconds = (milliseconds / 1000) | 0;
  return [(seconds / 3600) | 0, ((seconds / 60) | 0) % 60, seconds % 60, milliseconds % 1000];
}

/** The year as its era counts it: the year 0 is 1 BC. */
export function yearOfEra(year: number): number {
  return year > 0 ? year : 1 - year;
}

export interface Weeks {
  readonly firstDay: number;
  readonly minimalDays: number;
}

/** Where week 1 of a year or month starts. */
export function firstWeekStart(periodStart: number, { firstDay, minimalDays }: Weeks): number {
  const start = weekdayOnOrBefore(periodStart + 6, firstDay);
  return start - periodStart >= minimalDays ? start - 7 : start;
}

export function weekNumber(periodStart: number, day: number, weeks: Weeks): number {
  return Math.floor((day - firstWeekStart(periodStart, weeks)) / 7) + 1;
}

/** The calendar that is Julian before a given day, and Gregorian from then on. */
export class Cutover {
  /** The first Gregorian day, and its year. */
  readonly day: number;
  readonly year: number;
  /** The year of the last Julian day. */
  readonly julianYear: number;

  constructor(readonly time: long) {
    this.day = localTime(time, 0)[0] + (time === LATEST ? 1 : 0);
    this.year = dateOf(this.day, false).year;
    this.julianYear = dateOf(this.day - 1, true).year;
  }

  dateOf(day: number): CalendarDate {
    return dateOf(day, day < this.day);
  }

  /** The first day that the month has, which need not be the 1st. */
  monthStart(year: number, month: number): number {
    const [julian, gregorian] = [monthStart(year, month, true), monthStart(year, month, false)];
    // Long before Christ, a cutover would repeat whole years.
    if (this.julianYear > this.year) return year >= this.year ? gregorian : julian;
    return julian < this.day ? julian : Math.max(gregorian, this.day);
  }

  isLeapYear(year: number): boolean {
    if (year % 4 !== 0) return false;
    const isShared = year === this.year && year === this.julianYear;
    const isGregorian = isShared ? dateOf(this.day, false).month < 3 : year >= this.year;
    return !isGregorian || year % 100 !== 0 || year % 400 === 0;
  }

  /** As if no day had been left out. */
  monthLength(year: number, month: number): number {
    return monthLength(this.isLeapYear(year) ? 0 : 1, month, false);
  }

  isInCutoverYear(day: number): boolean {
    return this.dateOf(day).year === (day < this.day ? this.julianYear : this.year);
  }

  weekOfYear(year: number, day: number, weeks: Weeks): number {
    const start = this.monthStart(year, 0);
    const week = weekNumber(start, day, weeks);
    if (week === 0) return weekNumber(this.monthStart(year - 1, 0), start - 1, weeks);
    return day >= firstWeekStart(this.monthStart(year + 1, 0), weeks) ? 1 : week;
  }
}

export const STANDARD_CUTOVER = /* @__PURE__ */ new Cutover(DEFAULT_CUTOVER);

// The ranges of a Gregorian calendar's fields, by the fields' numbers.
import { type Cutover, EARLIEST, LATEST, localTime, monthStart, weekNumber, type Weeks, firstWeekStart } from "./days";
import { DAY_MILLISECONDS, dateOf, firstDayOf } from "../format/calendar";
import * as Field from "./fields";

export const MINIMUM = [0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -46_800_000, 0];
export const LEAST_MAXIMUM = [1, 292_269_054, 11, 52, 4, 28, 365, 7, 4, 1, 11, 23, 59, 59, 999, 50_400_000, 1_200_000];
export const MAXIMUM = [1, 292_278_994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999, 50_400_000, 7_200_000];

/** Whether a field's maximum depends on the date. */
export function hasVaryingMaximum(field: number): boolean {
  return field >= Field.YEAR && field <= Field.DAY_OF_WEEK_IN_MONTH && field !== Field.DAY_OF_WEEK;
}

/** A calendar's day, with the month and the year around it. Each `end` is the first day after. */
export class DayInCalendar {
  readonly year: number;
  /** From 0. */
  readonly month: number;
  readonly monthStart: number;
  readonly monthEnd: number;
  readonly yearStart: number;
  readonly yearEnd: number;

  constructor(
    readonly day: number,
    readonly cutover: Cutover,
    readonly weeks: Weeks,
  ) {
    const { year, month } = cutover.dateOf(day);
    this.year = year;
    this.month = month - 1;
    const start = cutover.monthStart(year, month - 1);
    this.monthStart = day >= cutover.day && cutover.julianYear > cutover.year ? Math.max(start, cutover.day) : start;
    const end = monthStart(year, month, day < cutover.day);
    // A Julian month that the cutover breaks into goes on until the next Gregorian one.
    const isBroken = day < cutover.day && end >= cutover.day;
    this.monthEnd = isBroken ? Math.max(end - dateOf(end, false).day + 1, cutover.day) : end;
    this.yearStart = cutover.monthStart(year, 0);
    this.yearEnd = cutover.monthStart(year, 12);
  }

  weekYear(): number {
    const { day, year, cutover, weeks } = this;
    if (day < firstWeekStart(this.yearStart, weeks)) return year - 1;
    // In a Julian year BC, Java takes the weekday of the next New Year from the year with the opposite sign.
    const next = year > 0 || year > cutover.year + 1 ? this.yearEnd : cutover.monthStart(-year, 0);
    return this.yearEnd - day <= next - firstWeekStart(next, weeks) ? year + 1 : year;
  }

  /** Java counts the weeks of a Julian year BC as if it were the year AD with the same number. */
  private countsWeeksAsAd(): boolean {
    return this.year <= 0 && this.day < this.cutover.day;
  }

  private lastWeekOfYear(): number {
    const { weeks, yearStart, yearEnd } = this;
    const start = this.countsWeeksAsAd() ? firstDayOf(1 - this.year, 1, true) : yearStart;
    return (firstWeekStart(start + yearEnd - yearStart, weeks) - firstWeekStart(start, weeks)) / 7;
  }

  private lastWeekOfMonth(): number {
    const { day, cutover, weeks } = this;
    const [start, end] = this.countsWeeksAsAd()
      ? [0, 1].map((later) => monthStart(1 - this.year, this.month + later, true))
      : [this.monthStart, this.monthEnd];
    // In the year of the cutover, Java counts only the weeks that have this day of the week.
    return weekNumber(start, end - 1 - (cutover.isInCutoverYear(day) ? (end - 1 - day) % 7 : 0), weeks);
  }

  /** For a field whose maximum varies, other than the year. */
  maximumOf(field: number): number {
    const { day, cutover, monthStart, monthEnd, yearStart, yearEnd } = this;
    switch (field) {
      case Field.MONTH:
        if (!cutover.isInCutoverYear(day)) return 11;
        return dateOf(firstDayOf(cutover.year + 1, 1, false) - 1, day < cutover.day).month - 1;
      case Field.DAY_OF_MONTH:
        return cutover.dateOf(monthEnd - 1).day;
      case Field.DAY_OF_YEAR:
        return yearEnd - yearStart;
      case Field.WEEK_OF_YEAR:
        return this.lastWeekOfYear();
      case Field.WEEK_OF_MONTH:
        return this.lastWeekOfMonth();
      default:
        return Math.floor((monthEnd - monthStart - ((day - monthStart) % 7) + 6) / 7);
    }
  }

  /**
   * The furthest year of this era in which a `long` reaches this day and time.
   * @param offsetAt Of the calendar's zone.
   */
  lastYear(time: bigint, offsetAt: (time: bigint) => number): number {
    const placeInYear = (instant: bigint, isJulian: boolean): [year: number, place: number] => {
      const [day] = localTime(instant, offsetAt(instant));
      const { year } = dateOf(day, isJulian);
      const [utcDay, milliseconds] = localTime(instant, 0);
      const start = firstDayOf(year, 1, isJulian);
      return [year, (utcDay - start) * DAY_MILLISECONDS + milliseconds];
    };
    const [utcDay, milliseconds] = localTime(time, 0);
    const place = (utcDay - this.yearStart) * DAY_MILLISECONDS + milliseconds;
    if (this.year > 0) {
      const [year, end] = placeInYear(LATEST, this.cutover.time === LATEST);
      return place > end ? year - 1 : year;
    }
    const [year, start] = placeInYear(EARLIEST, time < this.cutover.time);
    return place < start ? -year : 1 - year;
  }
}

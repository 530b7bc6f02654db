// From a calendar's fields to a day. `Calendar`'s Javadoc has the combinations, under "Calendar Fields Resolution".
import { IllegalArgumentException } from "../../lang/Throwable";
import { modulo } from "../format/calendar";
import { type Cutover, firstWeekStart, monthStart, weekdayOnOrBefore, type Weeks } from "./days";
import * as Field from "./fields";
import { type FieldSet, fieldSet, has } from "./fields";

type Stamps = readonly number[];

/** Two fields that only count together are as recent as the later of them. */
function together(first: number, second: number): number {
  return first && second && Math.max(first, second);
}

function dateFields(stamps: Stamps): FieldSet {
  const weekday = stamps[Field.DAY_OF_WEEK];
  const weeks = [Field.WEEK_OF_MONTH, Field.DAY_OF_WEEK_IN_MONTH, Field.WEEK_OF_YEAR].map((field) => stamps[field]);
  const [dayOfMonth, dayOfYear] = [stamps[Field.DAY_OF_MONTH], stamps[Field.DAY_OF_YEAR]];
  const complete = weeks.map((week) => together(week, weekday));
  // Half a combination counts only where there is no whole one.
  const [ofMonth, inMonth, ofYear] = Math.max(dayOfMonth, dayOfYear, ...complete)
    ? complete
    : [weeks[0], Math.max(weeks[1], weekday), weeks[2]];
  const latest = Math.max(dayOfMonth, dayOfYear, ofMonth, inMonth, ofYear);
  if (latest === dayOfMonth) return fieldSet(Field.MONTH, Field.DAY_OF_MONTH);
  const withWeekday = weekday ? fieldSet(Field.DAY_OF_WEEK) : 0;
  if ((latest === ofMonth && weeks[0] >= weeks[2]) || (latest === inMonth && weeks[1] >= weeks[2])) {
    const isWeekOfMonth = ofMonth === inMonth ? weeks[0] >= weeks[1] : latest === ofMonth;
    const week = isWeekOfMonth ? fieldSet(Field.WEEK_OF_MONTH) : weeks[1] && fieldSet(Field.DAY_OF_WEEK_IN_MONTH);
    return fieldSet(Field.MONTH) | withWeekday | week;
  }
  return latest === dayOfYear ? fieldSet(Field.DAY_OF_YEAR) : withWeekday | fieldSet(Field.WEEK_OF_YEAR);
}

function hourFields(stamps: Stamps): FieldSet {
  const [ofDay, hour, half] = [stamps[Field.HOUR_OF_DAY], stamps[Field.HOUR], stamps[Field.AM_PM]];
  if (ofDay && ofDay >= together(hour, half)) return fieldSet(Field.HOUR_OF_DAY);
  return half ? fieldSet(Field.HOUR, Field.AM_PM) : hour && fieldSet(Field.HOUR);
}

/** The fields that decide the time: of those that compete, the ones that were set last. */
export function decidingFields(stamps: Stamps): FieldSet {
  const plain = [Field.ERA, Field.MINUTE, Field.SECOND, Field.MILLISECOND].filter((field) => stamps[field]);
  const zone = [Field.ZONE_OFFSET, Field.DST_OFFSET].filter((field) => stamps[field] >= Field.FIRST_SET);
  return fieldSet(Field.YEAR, ...plain, ...zone) | dateFields(stamps) | hourFields(stamps);
}

export interface DateRequest {
  /** Counts on through 0. */
  readonly year: number;
  readonly fields: Int32Array;
  readonly stamps: Stamps;
  readonly deciding: FieldSet;
  /** What the time of day runs over. */
  readonly extraDays: number;
  readonly weeks: Weeks;
  readonly cutover: Cutover;
}

function dayIn({ year, fields, stamps, deciding, weeks, cutover }: DateRequest, isJulian: boolean): number {
  const weekday = has(deciding, Field.DAY_OF_WEEK) ? fields[Field.DAY_OF_WEEK] : weeks.firstDay;
  const inWeek = (start: number, week: number): number =>
    weekdayOnOrBefore(firstWeekStart(start, weeks) + 6, weekday) + 7 * (week - 1);
  if (!has(deciding, Field.MONTH)) {
    const startsLate = !isJulian && year === cutover.year && year !== cutover.julianYear;
    const start = Math.max(monthStart(year, 0, isJulian), startsLate ? cutover.day : -Infinity);
    if (has(deciding, Field.DAY_OF_YEAR)) return start + fields[Field.DAY_OF_YEAR] - 1;
    return inWeek(start, fields[Field.WEEK_OF_YEAR]);
  }
  const month = fields[Field.MONTH];
  const start = monthStart(year, month, isJulian);
  if (has(deciding, Field.DAY_OF_MONTH))
    return stamps[Field.DAY_OF_MONTH] ? start + fields[Field.DAY_OF_MONTH] - 1 : start;
  if (has(deciding, Field.WEEK_OF_MONTH)) return inWeek(start, fields[Field.WEEK_OF_MONTH]);
  const count = has(deciding, Field.DAY_OF_WEEK_IN_MONTH) ? fields[Field.DAY_OF_WEEK_IN_MONTH] : 1;
  if (count >= 0) return weekdayOnOrBefore(start + ((7 * count) | 0) - 1, weekday);
  const length = cutover.monthLength(year + Math.floor(month / 12), modulo(month, 12));
  return weekdayOnOrBefore(start + ((length + 7 * (count + 1)) | 0) - 1, weekday);
}

/**
 * Reads the fields in both calendars, and takes the reading that falls on its own side of the cutover.
 * @param wasJulian Decides for a date that both calendars have, as they do around a cutover before the year 200.
 */
export function resolveDay(request: DateRequest, isLenient: boolean, wasJulian: boolean): number {
  const { year, cutover, extraDays, deciding } = request;
  const [julian, gregorian] = [dayIn(request, true) + extraDays, dayIn(request, false) + extraDays];
  const [isJulian, isGregorian] = [julian < cutover.day, gregorian >= cutover.day];
  if (year > cutover.year && isGregorian) return gregorian;
  if (year <= cutover.year && year < cutover.julianYear) return julian;
  // Days and weeks of a year count on from its start, across the days that are left out.
  if (!has(deciding, Field.MONTH) && cutover.year === cutover.julianYear) return julian;
  if (!has(deciding, Field.MONTH) && year === cutover.year) return gregorian;
  if (isGregorian) return isJulian && wasJulian ? julian : gregorian;
  if (!isJulian && !isLenient) throw new IllegalArgumentException("the specified date doesn't exist");
  return julian;
}

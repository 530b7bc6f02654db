// `GregorianCalendar.roll`, for the fields of the date. It sets the fields that Java sets, since a later `set` combines
// with whichever were set last.
import { modulo } from "../format/calendar";
import type { GregorianCalendar } from "./Calendar";
import { firstWeekStart, weekdayOnOrBefore, yearOfEra } from "./days";
import * as Field from "./fields";
import type { DayInCalendar } from "./limits";

/** Steps through a range that closes on itself. */
export function rolled(value: number, amount: number, least: number, most: number): number {
  return least + modulo(value - least + amount, most - least + 1);
}

function setMonthAndDay(calendar: GregorianCalendar, { cutover }: DayInCalendar, day: number): void {
  const date = cutover.dateOf(day);
  calendar.setField(Field.MONTH, date.month - 1);
  calendar.setField(Field.DAY_OF_MONTH, date.day);
}

/** The first and the last week in which this day of the week still falls in the year. */
function weeksInYear({ day, yearStart, yearEnd }: DayInCalendar, week: number, last: number): [number, number] {
  return [day - 7 * (week - 1) < yearStart ? 2 : 1, day + 7 * (last - week) >= yearEnd ? last - 1 : last];
}

function rollWeekOfYear(calendar: GregorianCalendar, at: DayInCalendar, fields: Int32Array, amount: number): void {
  const [week, last] = [fields[Field.WEEK_OF_YEAR], at.maximumOf(Field.WEEK_OF_YEAR)];
  const roll = (from: number, by: number, [least, most] = [1, last]): void =>
    calendar.setField(Field.WEEK_OF_YEAR, rolled(from, by, least, most));
  calendar.setField(Field.DAY_OF_WEEK, fields[Field.DAY_OF_WEEK]);
  if (at.cutover.isInCutoverYear(at.day)) {
    const target = rolled(week, amount, ...weeksInYear(at, week, last));
    return setMonthAndDay(calendar, at, at.day + 7 * (target - week));
  }
  const weekYear = calendar.getWeekYear();
  if (weekYear > at.year) roll(last, amount < 0 ? amount + 1 : amount);
  else if (weekYear < at.year) roll(1, amount > 0 ? amount - (week - last) : amount);
  else roll(week, amount, week + amount > 1 && week + amount < last ? undefined : weeksInYear(at, week, last));
}

function rollWeekday(calendar: GregorianCalendar, at: DayInCalendar, fields: Int32Array, amount: number): void {
  const week = fields[Field.WEEK_OF_YEAR];
  if (!at.cutover.isInCutoverYear(at.day) && week > 1 && week < 52) {
    calendar.setField(Field.WEEK_OF_YEAR, week);
    calendar.setField(Field.DAY_OF_WEEK, rolled(fields[Field.DAY_OF_WEEK], amount, 1, 7));
  } else if (amount % 7 !== 0) {
    const start = weekdayOnOrBefore(at.day, at.weeks.firstDay);
    const target = rolled(at.day, amount, start, start + 6);
    const { year, month, day } = at.cutover.dateOf(target);
    calendar.setField(Field.ERA, year > 0 ? 1 : 0);
    // Of a Gregorian year BC, Java sets the number that counts on through 0.
    calendar.setDay(target < at.cutover.day ? yearOfEra(year) : year, month - 1, day);
  }
}

/** @param fields The calendar's own, all computed. */
export function rollDate(
  calendar: GregorianCalendar,
  at: DayInCalendar,
  fields: Int32Array,
  field: number,
  amount: number,
): void {
  const { day, cutover, monthStart, monthEnd } = at;
  const isPlain = !cutover.isInCutoverYear(day);
  const rollField = (least = 1): void =>
    calendar.setField(field, rolled(fields[field], amount, least, at.maximumOf(field)));
  const setDayOfMonth = (target: number): void => calendar.setField(Field.DAY_OF_MONTH, cutover.dateOf(target).day);
  switch (field) {
    case Field.MONTH: {
      rollField(0);
      const last = isPlain
        ? cutover.monthLength(at.year, fields[field])
        : calendar.getActualMaximum(Field.DAY_OF_MONTH);
      if (fields[Field.DAY_OF_MONTH] > last) calendar.setField(Field.DAY_OF_MONTH, last);
      return;
    }
    case Field.WEEK_OF_YEAR:
      return rollWeekOfYear(calendar, at, fields, amount);
    case Field.WEEK_OF_MONTH: {
      const week = rolled(fields[field], amount, 1, at.maximumOf(field));
      const inWeek = day - weekdayOnOrBefore(day, at.weeks.firstDay);
      const target = firstWeekStart(monthStart, at.weeks) + 7 * (week - 1) + inWeek;
      return setDayOfMonth(Math.min(Math.max(target, monthStart), monthEnd - 1));
    }
    case Field.DAY_OF_MONTH:
      return isPlain ? rollField() : setDayOfMonth(rolled(day, amount, monthStart, monthEnd - 1));
    case Field.DAY_OF_YEAR:
      return isPlain ? rollField() : setMonthAndDay(calendar, at, rolled(day, amount, at.yearStart, at.yearEnd - 1));
    case Field.DAY_OF_WEEK:
      return rollWeekday(calendar, at, fields, amount);
    default:
      if (!isPlain)
        return setDayOfMonth(day + 7 * (rolled(fields[field], amount, 1, at.maximumOf(field)) - fields[field]));
      calendar.setField(Field.DAY_OF_WEEK, fields[Field.DAY_OF_WEEK]);
      return rollField();
  }
}

export const DAY_MILLISECONDS = 86_400_000;

/** The year counts on through 0. */
export interface CalendarDate {
  readonly year: number;
  /** From 1, as the day is. */
  readonly month: number;
  readonly day: number;
}

const { floor } = Math;

/** Division that rounds down, and what is left. */
export function floorSplit(value: bigint, unit: number): [count: number, rest: number] {
  const size = BigInt(unit);
  const rest = ((value % size) + size) % size;
  return [Number((value - rest) / size), Number(rest)];
}

/** The days from 1970 to the first of a month. Years are counted from March, which puts a leap day last. */
export function firstDayOf(year: number, month: number, isJulian: boolean): number {
  const years = month < 3 ? year - 1 : year;
  const leapDays = floor(years / 4) + (isJulian ? -2 : floor(years / 400) - floor(years / 100));
  return 365 * years + leapDays + floor((153 * ((month + 9) % 12) + 2) / 5) - 719_468;
}

/** The date so many days after 1 January 1970. */
export function dateOf(days: number, isJulian: boolean): CalendarDate {
  let year = 1971 + floor(days / (isJulian ? 365.25 : 365.2425));
  while (firstDayOf(year, 3, isJulian) > days) year--;
  const sinceMarch = days - firstDayOf(year, 3, isJulian);
  const months = floor((5 * sinceMarch + 2) / 153);
  const day = sinceMarch - floor((153 * months + 2) / 5) + 1;
  return months < 10 ? { year, month: months + 3, day } : { year: year + 1, month: months - 9, day };
}

/** The remainder that has the divisor's sign. */
export function modulo(value: number, divisor: number): number {
  return value - floor(value / divisor) * divisor;
}

/** From 1 for Sunday, as in `Calendar`. */
export function weekdayOf(days: number): number {
  return modulo(days + 4, 7) + 1;
}

export function padded(value: number, width = 2): string {
  return `${value}`.padStart(width, "0");
}

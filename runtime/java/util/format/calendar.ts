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
  let year = 1972 + floor(days / (isJulian ? 365.25 : 365.2425));
  while (firstDayOf(year, 1, isJulian) > days) year--;
  let month = 12;
  while (firstDayOf(year, month, isJulian) > days) month--;
  return { year, month, day: days - firstDayOf(year, month, isJulian) + 1 };
}

export function padded(value: number, width = 2): string {
  return `${value}`.padStart(width, "0");
}

// The ISO calendar and its texts, in plain numbers. Months and days count from 1.
export const SECOND_NANOS = 1_000_000_000;
export const DAY_SECONDS = 86_400;
export const DAY_NANOS = 86_400_000_000_000;
/** The calendar repeats after 400 years, which are this many days and a whole number of weeks. */
export const CYCLE_DAYS = 146_097;
export const MAX_YEAR = 999_999_999;

/** From 1 March of the year 0 to 1 January 1970. Counting from March puts a leap day last. */
const DAYS_TO_EPOCH = 719_468;

export function isLeapYear(year: number): boolean {
  return (year & 3) === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function lengthOfYear(year: number): number {
  return isLeapYear(year) ? 366 : 365;
}

export function lengthOfMonth(year: number, month: number): number {
  return month === 2 ? (isLeapYear(year) ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
}

function daysFromMarch(month: number): number {
  return ((153 * (month < 3 ? month + 9 : month - 3) + 2) / 5) | 0;
}

export function dayOfYear(year: number, month: number, day: number): number {
  return daysFromMarch(month) + day + (month < 3 ? -306 : isLeapYear(year) ? 60 : 59);
}

export function epochDayOf(year: number, month: number, day: number): number {
  const years = month < 3 ? year - 1 : year;
  const centuries = Math.floor(years / 100);
  return 365 * years + (years >> 2) - centuries + (centuries >> 2) + daysFromMarch(month) + day - 1 - DAYS_TO_EPOCH;
}

export function dateOf(epochDay: number): { year: number; month: number; day: number } {
  const cycles = Math.floor((epochDay + DAYS_TO_EPOCH) / CYCLE_DAYS);
  const inCycle = (epochDay + DAYS_TO_EPOCH - cycles * CYCLE_DAYS) | 0;
  // In quarter days, every century and every year within one has the same length.
  const centuries = ((4 * inCycle + 3) / CYCLE_DAYS) | 0;
  const quarters = ((4 * inCycle + 3) % CYCLE_DAYS) | 3;
  const inYear = (quarters % 1461) >> 2;
  const months = ((5 * inYear + 2) / 153) | 0;
  const month = months < 10 ? months + 3 : months - 9;
  const year = cycles * 400 + centuries * 100 + ((quarters / 1461) | 0) + (month < 3 ? 1 : 0);
  return { year: year | 0, month, day: inYear - daysFromMarch(month) + 1 };
}

/** From 1 for Monday. */
export function dayOfWeek(epochDay: number): number {
  return (epochDay + 4 - Math.floor((epochDay + 3) / 7) * 7) | 0;
}

/** Two digits after a separator. Joining few strings makes a date print twice as fast. */
const pairsAfter = (separator: string): string[] =>
  Array.from({ length: 100 }, (_, value) => separator + `${value}`.padStart(2, "0"));
const PAIRS = /* @__PURE__ */ pairsAfter("");
const AFTER_DASH = /* @__PURE__ */ pairsAfter("-");
const AFTER_COLON = /* @__PURE__ */ pairsAfter(":");

/** For a value below 100. */
export function twoDigits(value: number): string {
  return PAIRS[value];
}

/** At least four digits. */
export function yearText(year: number): string {
  return year >= 1000 ? `${year}` : (year < 0 ? "-" : "") + `${Math.abs(year)}`.padStart(4, "0");
}

export function dateText(year: number, month: number, day: number): string {
  return (year > 9999 ? `+${year}` : yearText(year)) + AFTER_DASH[month] + AFTER_DASH[day];
}

/** Nothing, or a point and three, six or nine digits. */
export function fractionText(nano: number): string {
  if (nano === 0) return "";
  return `.${`${SECOND_NANOS + nano}`.slice(1, nano % 1_000_000 === 0 ? 4 : nano % 1000 === 0 ? 7 : 10)}`;
}

export function clockText(secondOfDay: number, showsSeconds: boolean): string {
  const text = PAIRS[(secondOfDay / 3600) | 0] + AFTER_COLON[((secondOfDay / 60) | 0) % 60];
  return showsSeconds ? text + AFTER_COLON[secondOfDay % 60] : text;
}

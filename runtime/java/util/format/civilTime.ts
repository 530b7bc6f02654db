// What `%t` reads from its argument. `Date` and `Calendar` give their own, so that `String.format` needs neither.
import type { long } from "../../../primitives";
import { UnsupportedOperationException } from "../../lang/exceptions";
import { localTime, STANDARD_CUTOVER, yearOfEra } from "../dates/days";
import type { Locale } from "../Locale";
import { weekdayOf } from "./calendar";

export interface CivilTime {
  /** Milliseconds since 1970. */
  readonly time: long;
  /** Of its era. */
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
  readonly dayOfYear: number;
  /** From 1 for Sunday. */
  readonly weekday: number;
  /** Since midnight. */
  readonly milliseconds: number;
  /** In milliseconds. */
  readonly offset: number;
  readonly zoneName: (locale: Locale) => string;
}

export function civilTimeAt(time: long, offset: number, zoneName: CivilTime["zoneName"]): CivilTime {
  const [days, milliseconds] = localTime(time, offset);
  const { year, month, day } = STANDARD_CUTOVER.dateOf(days);
  const dayOfYear = days - STANDARD_CUTOVER.monthStart(year, 0) + 1;
  return {
    time,
    year: yearOfEra(year),
    month,
    day,
    dayOfYear,
    weekday: weekdayOf(days),
    milliseconds,
    offset,
    zoneName,
  };
}

/** The calendar that Java picks for a locale. */
export function calendarTypeOf(locale: Locale): string {
  const isThai = locale.getLanguage() === "th" && locale.getCountry() === "TH";
  return locale.getUnicodeLocaleType("ca") ?? (isThai ? "buddhist" : "gregory");
}

export function refuseOtherCalendars(locale: Locale): void {
  const type = calendarTypeOf(locale);
  if (type !== "buddhist" && type !== "japanese") return;
  throw new UnsupportedOperationException(
    `The ${type} calendar of the locale ${locale} is not supported. Add -u-ca-gregory to its language tag.`,
  );
}

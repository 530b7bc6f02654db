// The `%t` conversions.
import type { long } from "../../../primitives";
import { clockOf } from "../dates/days";
import { ENGLISH, namesOf } from "../dates/localeTexts";
import { Locale } from "../Locale";
import { sourceOf } from "../locale/intl";
import { localized } from "../locale/symbols";
import { padded } from "./calendar";
import type { CivilTime } from "./civilTime";

/** In terms of the other letters. `P` is `p` in upper case. */
const COMPOSITIONS: Readonly<Record<string, string | undefined>> = {
  R: "H:M",
  T: "H:M:S",
  r: "I:M:S P",
  D: "m/d/y",
  F: "Y-m-d",
  c: "a b d H:M:S Z Y",
};

/** A date of either library, as the conversions read it. Each number has the name that `ChronoField` gives it. */
export interface TimeSource {
  /** @param letter The conversion that needs it. */
  numberOf(field: string, letter: string): number;
  /** Since 1970: the seconds for `s`, and the milliseconds for `Q`. */
  epoch(letter: string): long;
  zoneName(locale: Locale): string;
}

function sourceOfCivil(civil: CivilTime): TimeSource {
  const [hour, minute, second, millisecond] = clockOf(civil.milliseconds);
  const numbers: Record<string, number> = {
    ...{ YEAR_OF_ERA: civil.year, MONTH_OF_YEAR: civil.month, DAY_OF_MONTH: civil.day, DAY_OF_YEAR: civil.dayOfYear },
    ...{ DAY_OF_WEEK: civil.weekday - 1 || 7, HOUR_OF_DAY: hour, CLOCK_HOUR_OF_AMPM: hour % 12 || 12 },
    ...{ AMPM_OF_DAY: +(hour >= 12), MINUTE_OF_HOUR: minute, SECOND_OF_MINUTE: second },
    ...{ MILLI_OF_SECOND: millisecond, NANO_OF_SECOND: millisecond * 1e6, OFFSET_SECONDS: civil.offset / 1000 },
  };
  return {
    numberOf: (field) => numbers[field],
    epoch: (letter) => (letter === "s" ? civil.time / 1000n : civil.time),
    zoneName: civil.zoneName,
  };
}

/** The field that each numeric conversion writes, and its least width. */
const NUMBERS: Readonly<Record<string, readonly [string, number] | undefined>> = {
  H: ["HOUR_OF_DAY", 2],
  I: ["CLOCK_HOUR_OF_AMPM", 2],
  k: ["HOUR_OF_DAY", 1],
  l: ["CLOCK_HOUR_OF_AMPM", 1],
  M: ["MINUTE_OF_HOUR", 2],
  S: ["SECOND_OF_MINUTE", 2],
  L: ["MILLI_OF_SECOND", 3],
  N: ["NANO_OF_SECOND", 9],
  Y: ["YEAR_OF_ERA", 4],
  j: ["DAY_OF_YEAR", 3],
  m: ["MONTH_OF_YEAR", 2],
  d: ["DAY_OF_MONTH", 2],
  e: ["DAY_OF_MONTH", 1],
};

function digitsOf(letter: string, source: TimeSource): string {
  const number = NUMBERS[letter];
  if (number) return padded(source.numberOf(number[0], letter), number[1]);
  if (letter === "C") return padded(Math.floor(source.numberOf("YEAR_OF_ERA", letter) / 100));
  if (letter === "y") return padded(source.numberOf("YEAR_OF_ERA", letter) % 100);
  if (letter !== "z") return `${source.epoch(letter)}`;
  const offset = source.numberOf("OFFSET_SECONDS", letter);
  const minutes = Math.floor(Math.abs(offset) / 60);
  return (offset < 0 ? "-" : "+") + padded(Math.floor(minutes / 60)) + padded(minutes % 60);
}

export function conversionText(letter: string, source: TimeSource, locale: Locale | null): string {
  const composition = COMPOSITIONS[letter];
  if (composition) return composition.replace(/\w/g, (part) => conversionText(part, source, locale));
  const [texts, width] = [locale ? sourceOf(locale) : ENGLISH, letter < "a" ? "long" : "short"] as const;
  switch (letter) {
    case "B":
    case "b":
    case "h":
      return namesOf("month", width, texts)[source.numberOf("MONTH_OF_YEAR", letter) - 1];
    case "A":
    case "a":
      return namesOf("weekday", width, texts)[source.numberOf("DAY_OF_WEEK", letter) - 1];
    case "P":
    case "p": {
      const name = namesOf("dayPeriod", "short", texts)[source.numberOf("AMPM_OF_DAY", "p")];
      return letter === "p" ? name.toLowerCase() : name.toUpperCase();
    }
    case "Z":
      return source.zoneName(locale ?? Locale.US);
  }
  const symbols = locale?.["~symbols"]();
  return symbols ? localized(digitsOf(letter, source), symbols) : digitsOf(letter, source);
}

export function formatTime(letter: string, time: CivilTime, locale: Locale | null): string {
  return conversionText(letter, sourceOfCivil(time), locale);
}

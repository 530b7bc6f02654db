// The `%t` conversions.
import type { long } from "../../../primitives";
import { UnsupportedOperationException } from "../../lang/exceptions";
import type { Locale } from "../Locale";
import { defaultZone } from "../locale/defaults";
import { localized } from "../locale/symbols";
import { DAY_MILLISECONDS, dateOf, firstDayOf, floorSplit, padded } from "./calendar";

const MONTHS = "January February March April May June July August September October November December";
const WEEKDAYS = "Thursday Friday Saturday Sunday Monday Tuesday Wednesday";
/** 15 October 1582. Before it, Java's calendar is the Julian one. */
const FIRST_GREGORIAN_DAY = -141_427;
/** In terms of the other letters. `P` is `p` in upper case. */
const COMPOSITIONS: Readonly<Record<string, string | undefined>> = {
  R: "H:M",
  T: "H:M:S",
  r: "I:M:S P",
  D: "m/d/y",
  F: "Y-m-d",
  c: "a b d H:M:S Z Y",
  h: "b",
};

function refuse(letter: string, locale: Locale): never {
  throw new UnsupportedOperationException(`%t${letter} is not supported in the locale ${locale}. Use Locale.US.`);
}

/** The text of each letter, in the default time zone. `Locale.ROOT` has short names only. */
function fieldsOf(time: long, hasLongNames: boolean): Record<string, string> {
  const { id, offset } = defaultZone;
  const [days, milliseconds] = floorSplit(time + BigInt(offset), DAY_MILLISECONDS);
  const { year, month, day } = dateOf(days, days < FIRST_GREGORIAN_DAY);
  const yearOfEra = year > 0 ? year : 1 - year;
  const [hour, minute, second] = [3_600_000, 60_000, 1000].map((unit) => Math.floor(milliseconds / unit) % 60);
  const zoneMinutes = Math.abs(offset) / 60_000;
  const monthName = MONTHS.split(" ")[month - 1];
  const weekday = WEEKDAYS.split(" ").at(days % 7)!;
  return {
    H: padded(hour),
    I: padded(hour % 12 || 12),
    k: `${hour}`,
    l: `${hour % 12 || 12}`,
    M: padded(minute),
    S: padded(second),
    L: padded(milliseconds % 1000, 3),
    N: padded((milliseconds % 1000) * 1e6, 9),
    p: hour < 12 ? "am" : "pm",
    P: hour < 12 ? "AM" : "PM",
    z: (offset < 0 ? "-" : "+") + padded(Math.floor(zoneMinutes / 60)) + padded(zoneMinutes % 60),
    Z: id.replace("Etc/", ""),
    s: `${time / 1000n}`,
    Q: `${time}`,
    B: hasLongNames ? monthName : monthName.slice(0, 3),
    b: monthName.slice(0, 3),
    A: hasLongNames ? weekday : weekday.slice(0, 3),
    a: weekday.slice(0, 3),
    C: padded(Math.floor(yearOfEra / 100)),
    Y: padded(yearOfEra, 4),
    y: padded(yearOfEra % 100),
    j: padded(days - firstDayOf(year, 1, year <= 1582) + 1, 3),
    m: padded(month),
    d: padded(day),
    e: `${day}`,
  };
}

/** @param time Milliseconds since 1970. */
export function formatTime(letter: string, time: long, locale?: Locale | null): string {
  const layout = COMPOSITIONS[letter] ?? letter;
  const name = locale?.toString() ?? "en";
  // The runtime has no names in other languages, and not Thailand's Buddhist years.
  if (/[pPZBbAa]/.test(layout) && !/^(en(_US)?)?$/.test(name)) refuse(letter, locale!);
  if (/[CYy]/.test(layout) && name.startsWith("th_TH")) refuse(letter, locale!);
  const fields = fieldsOf(time, name !== "");
  const text = layout.replace(/\w/g, (field) => fields[field]);
  const symbols = locale?.["~symbols"]();
  return symbols ? localized(text, symbols) : text;
}

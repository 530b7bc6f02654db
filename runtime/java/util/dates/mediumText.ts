// `Date.toLocaleString`, without `SimpleDateFormat`, which every program that has a `Date` would then bundle.
import type { CivilTime } from "../format/civilTime";
import { formatTime } from "../format/dates";
import type { Locale } from "../Locale";
import { sourceOf } from "../locale/intl";
import { localePattern } from "./localePatterns";
import { namesOf } from "./localeTexts";

const MEDIUM = 2;
/** The `%t` conversion for each field that a medium pattern can have, but for those below. */
const LETTERS: Readonly<Record<string, string>> = {
  ...{ y: "Y", yy: "y", M: "m", MM: "m", MMM: "b", d: "e", dd: "d" },
  ...{ H: "k", HH: "H", h: "l", hh: "I", m: "M", mm: "M", s: "S", ss: "S" },
};

export function mediumText(time: CivilTime, locale: Locale): string {
  const source = sourceOf(locale);
  return localePattern(MEDIUM, MEDIUM, source).replace(/'([^']*)'|([A-Za-z])\2*/g, (field, quoted?: string) => {
    if (quoted !== undefined) return quoted || "'";
    if (field === "G") return namesOf("era", "short", source)[1];
    if (field === "a") return namesOf("dayPeriod", "short", source)[+(time.milliseconds >= 43_200_000)];
    const text = formatTime(LETTERS[field], time, locale);
    return field.length === 1 ? text.replace(/^0+(?=.)/, "") : text;
  });
}

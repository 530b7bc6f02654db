// The patterns of each locale's four styles. Styles count as in `DateFormat`, from 0 for the full one.
import { memoized } from "../memoized";
import { ENGLISH, intlParts, namesOf, ROOT } from "./localeTexts";

const STYLES = ["full", "long", "medium", "short"] as const;
const ENGLISH_DATES = ["EEEE, MMMM d, y", "MMMM d, y", "MMM d, y", "M/d/yy"];
const ENGLISH_TIMES = ["h:mm:ss a zzzz", "h:mm:ss a z", "h:mm:ss a", "h:mm a"];
const ROOT_DATES = ["y MMMM d, EEEE", "y MMMM d", "y MMM d", "y-MM-dd"];
const ROOT_TIMES = ["HH:mm:ss zzzz", "HH:mm:ss z", "HH:mm:ss", "HH:mm"];

/** Saturday, 3 February 2001, 16:05:06. Each number shows whether it is padded, and the hour which clock is used. */
const SAMPLE_TIME = 981_216_306_000;
const HALF_DAY = 43_200_000;

/** Reads the pattern off the text that `Intl` writes for a sample. */
function intlPattern(dateStyle: number, timeStyle: number, tag: string): string {
  const options = { dateStyle: STYLES[dateStyle], timeStyle: STYLES[timeStyle] };
  const morning = intlParts(tag, options, SAMPLE_TIME - HALF_DAY);
  const letters = intlParts(tag, options, SAMPLE_TIME).map(({ type, value }, at) => {
    switch (type) {
      case "era":
        return "G";
      case "year":
        return value.length === 2 ? "yy" : "y";
      case "month":
        if (/^\d+$/.test(value)) return "M".repeat(value.length);
        return dateStyle < 2 && value === namesOf("month", "long", tag)[1] ? "MMMM" : "MMM";
      case "weekday":
        return value === namesOf("weekday", "long", tag)[5] ? "EEEE" : "EEE";
      case "hour":
        return (value === "16" ? "H" : "h").repeat(morning[at].value.length);
      case "day":
      case "minute":
      case "second":
        return type[0].repeat(value.length);
      case "dayPeriod":
        return "a";
      case "timeZoneName":
        return timeStyle === 0 ? "zzzz" : "z";
      default:
        return value.replaceAll("'", "''").replace(/[A-Za-z[\]{}#](.*[A-Za-z[\]{}#])?/, "'$&'");
    }
  });
  return letters.join("");
}

const patternByKey = /* @__PURE__ */ memoized((key): string => {
  const [date, time, source] = key.split(" ");
  if (source !== ENGLISH && source !== ROOT) return intlPattern(+date, +time, source);
  const parts = source === ROOT ? [ROOT_DATES[+date], ROOT_TIMES[+time]] : [ENGLISH_DATES[+date], ENGLISH_TIMES[+time]];
  return parts.filter(Boolean).join(source === ROOT ? " " : +date < 2 && +time < 2 ? " 'at' " : ", ");
});

/** A style of -1 leaves out the date or the time. */
export function localePattern(dateStyle: number, timeStyle: number, source: string): string {
  return patternByKey(`${dateStyle} ${timeStyle} ${source}`);
}

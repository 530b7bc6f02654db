// The words in dates. Those of `ROOT`, `ENGLISH` and `US` are Java 17's, and those of other locales are the engine's.
import { memoized } from "../memoized";

export type Width = "long" | "short" | "narrow";
export type TextField = "era" | "month" | "weekday" | "dayPeriod";

/** What `sourceOf` gives for the locales whose texts are built in. */
export const ENGLISH = "en";
export const ROOT = "root";

const ENGLISH_NAMES = {
  month: "January February March April May June July August September October November December",
  weekday: "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
};

/** How `Intl` writes a time of the Gregorian calendar, with ASCII digits and Java 17's plain spaces. */
export function intlParts(tag: string, options: Intl.DateTimeFormatOptions, time: number): Intl.DateTimeFormatPart[] {
  const format = new Intl.DateTimeFormat(tag, {
    calendar: "gregory",
    numberingSystem: "latn",
    timeZone: "UTC",
    ...options,
  });
  return format.formatToParts(time).map(({ type, value }) => ({ type, value: value.replaceAll("\u202f", " ") }));
}

function intlNames(field: TextField, width: Width, isStandalone: boolean, tag: string): string[] {
  const part = (options: Intl.DateTimeFormatOptions, time: number): string =>
    intlParts(tag, options, time).find(({ type }) => type === field)!.value;
  if (field === "era") return [-1e14, 0].map((time) => part({ era: width, year: "numeric" }, time));
  if (field === "dayPeriod") return [0, 5e7].map((time) => part({ hour: "numeric", hour12: true }, time));
  // 2001 began on a Monday.
  return Array.from({ length: field === "month" ? 12 : 7 }, (_, at) => {
    const time = field === "month" ? Date.UTC(2001, at) : Date.UTC(2001, 0, at + 1);
    const inDate = isStandalone ? "" : part({ day: "numeric", month: "long", [field]: width }, time);
    // Chinese dates have the month's number, and the rest of its name as a literal.
    if (/\D/.test(inDate)) return inDate;
    return intlParts(tag, { [field]: width }, time).reduce((text, { value }) => text + value, "");
  });
}

function builtInNames(field: TextField, width: Width, isRoot: boolean): string[] {
  if (field === "dayPeriod") return width === "narrow" && !isRoot ? ["a", "p"] : ["AM", "PM"];
  if (field === "era") {
    if (isRoot) return ["BCE", "CE"];
    return { long: ["Before Christ", "Anno Domini"], short: ["BC", "AD"], narrow: ["B", "A"] }[width];
  }
  return ENGLISH_NAMES[field].split(" ").map((name, at) => {
    if (width === "narrow") return isRoot && field === "month" ? `${at + 1}` : name[0];
    return width === "short" || isRoot ? name.slice(0, 3) : name;
  });
}

const namesByKey = /* @__PURE__ */ memoized((key): readonly string[] => {
  const [field, width, standalone, source] = key.split(" ") as [TextField, Width, string, string];
  if (source === ENGLISH || source === ROOT) return builtInNames(field, width, source === ROOT);
  return intlNames(field, width, standalone === "true", source);
});

/**
 * The names of a field's values, in order. Weekdays start with Monday.
 * @param source From `sourceOf`.
 * @param isStandalone Whether the name is used without a date around it, which changes its case in some languages.
 */
export function namesOf(field: TextField, width: Width, source: string, isStandalone = false): readonly string[] {
  return namesByKey(`${field} ${width} ${isStandalone} ${source}`);
}

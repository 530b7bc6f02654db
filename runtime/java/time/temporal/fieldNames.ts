import type { Locale } from "../../util/Locale";
import { requireNonNull } from "../../util/Objects";

/** The fields that have a name in each language: the code that `Intl` knows, and the names in English and in `ROOT`. */
const NAMES: Readonly<Record<string, readonly [code: string, english: string, root: string] | undefined>> = {
  SecondOfMinute: ["second", "second", "Second"],
  MinuteOfHour: ["minute", "minute", "Minute"],
  HourOfDay: ["hour", "hour", "Hour"],
  AmPmOfDay: ["dayPeriod", "AM/PM", "Dayperiod"],
  DayOfWeek: ["weekday", "day of the week", "Day of the Week"],
  Week: ["weekOfYear", "week", "Week"],
  MonthOfYear: ["month", "month", "Month"],
  Year: ["year", "year", "Year"],
  Era: ["era", "era", "Era"],
};

export function fieldName(field: string, locale: Locale | null): string {
  const language = requireNonNull(locale, "locale").getLanguage();
  if (!NAMES[field]) return field;
  const [code, english, root] = NAMES[field];
  if (language === "en") return english;
  const [tag] = language ? Intl.DisplayNames.supportedLocalesOf(locale!.toLanguageTag()) : [];
  return tag ? new Intl.DisplayNames(tag, { type: "dateTimeField" }).of(code)! : root;
}

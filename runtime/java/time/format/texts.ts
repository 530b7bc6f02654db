// The names of fields' values, as `java.time` picks them from a locale's texts.
import { UnsupportedOperationException } from "../../lang/exceptions";
import { NullPointerException } from "../../lang/Throwable";
import { namesOf, ROOT, type TextField, type Width } from "../../util/dates/localeTexts";
import type { Locale } from "../../util/Locale";
import { sourceOf } from "../../util/locale/intl";
import type { TextStyle } from "./TextStyle";

export type NamedField = TextField | "quarter";

export function widthOf(style: TextStyle): Width {
  return (["long", "short", "narrow"] as const)[style.ordinal() >> 1];
}

/** For the words that `Intl` does not give. */
export function requireEnglish(what: string, locale: Locale): void {
  if (sourceOf(locale) === ROOT || locale.getLanguage() === "en") return;
  throw new UnsupportedOperationException(`${what} are not supported in the locale ${locale}. Use Locale.US.`);
}

function quarterNames(style: TextStyle, locale: Locale): readonly string[] {
  const width = widthOf(style);
  const isRoot = sourceOf(locale) === ROOT;
  if (width === "narrow") return ["1", "2", "3", "4"];
  requireEnglish("The names of quarters", locale);
  if (width === "long" && !isRoot) return ["1st quarter", "2nd quarter", "3rd quarter", "4th quarter"];
  return isRoot && width === "short" && style.isStandalone() ? [] : ["Q1", "Q2", "Q3", "Q4"];
}

/** The names in the order of their values. It is empty if the field has none in this style. */
export function fieldNames(field: NamedField, style: TextStyle, locale: Locale): readonly string[] {
  if (field === "quarter") return quarterNames(style, locale);
  if (style.isStandalone() && (field === "era" || field === "dayPeriod")) return [];
  const [width, source] = [widthOf(style), sourceOf(locale)];
  if (source === ROOT && field === "era" && width === "short") return ["BC", "AD"];
  return namesOf(field, width, source, style.isStandalone());
}

/** The value that the first name stands for. */
export function firstValueOf(field: NamedField): number {
  return field === "era" || field === "dayPeriod" ? 0 : 1;
}

/** By the names of `ChronoField`'s constants. */
export const NAMED_FIELDS: Readonly<Record<string, NamedField | undefined>> = {
  ERA: "era",
  MONTH_OF_YEAR: "month",
  DAY_OF_WEEK: "weekday",
  AMPM_OF_DAY: "dayPeriod",
};

/** What `getDisplayName` gives: the name, or else the number. */
export function fieldText(constant: string, value: number, style: TextStyle, locale: Locale | null): string {
  if (!locale) throw new NullPointerException("locale");
  const field = NAMED_FIELDS[constant]!;
  return fieldNames(field, style, locale)[value - firstValueOf(field)] ?? `${value}`;
}

/** Java has no name for the ISO chronology but its ID. */
export function chronologyText(id: string, locale: Locale | null): string {
  if (!locale) throw new NullPointerException("locale");
  return id;
}

import type { int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { hashCode } from "../lang/strings/equality";
import { IllegalArgumentException } from "../lang/Throwable";
import { calendarNames } from "../util/dates/displayNames";
import { AM_PM, DAY_OF_WEEK, ERA, MONTH } from "../util/dates/fields";
import { namedZones, zoneNamesOf } from "../util/dates/zoneNames";
import { formatLocale, type Locale } from "../util/Locale";
import { sourceOf } from "../util/locale/intl";
import { memoized } from "../util/memoized";

type Names = (string | null)[];
type Lists = Record<"eras" | "months" | "shortMonths" | "weekdays" | "shortWeekdays" | "amPm", Readonly<Names>>;
type Content = string | null | readonly Content[];

const zoneStringsIn = /* @__PURE__ */ memoized((source): readonly Names[] =>
  namedZones(source).map((id) => [id, ...zoneNamesOf(id, source)!]),
);

/** As `Arrays.deepHashCode` has it. */
function hashOf(content: Content): int {
  if (typeof content === "string") return hashCode(content);
  return content?.reduce<int>((hash, part) => (Math.imul(hash, 31) + hashOf(part)) | 0, 1) ?? 0;
}

/** The names of months, weekdays, eras and time zones that a `SimpleDateFormat` uses. */
export class DateFormatSymbols extends JavaObject {
  protected static override readonly "~name": string = "java.text.DateFormatSymbols";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  // These are replaced and never changed, so a clone can share them.
  private names: Lists;
  private zoneStrings: readonly Names[] | undefined;
  private patternLetters = "GyMdkHmsSEDFwWahKzZ";
  private readonly source: string;

  constructor();
  constructor(locale: Locale | null);
  constructor(given: Locale | null = formatLocale()) {
    super();
    const locale = nonNull(given);
    this.source = sourceOf(locale);
    this.names = {
      eras: calendarNames(ERA, "short", locale),
      // Some calendars have a 13th month.
      months: [...calendarNames(MONTH, "long", locale), ""],
      shortMonths: [...calendarNames(MONTH, "short", locale), ""],
      weekdays: calendarNames(DAY_OF_WEEK, "long", locale),
      shortWeekdays: calendarNames(DAY_OF_WEEK, "short", locale),
      amPm: calendarNames(AM_PM, "short", locale),
    };
  }

  static getInstance(): DateFormatSymbols;
  static getInstance(locale: Locale | null): DateFormatSymbols;
  static getInstance(locale: Locale | null = formatLocale()): DateFormatSymbols {
    return new DateFormatSymbols(locale);
  }

  getEras(): string[] {
    return [...this.names.eras] as string[];
  }

  setEras(names: Names | null): void {
    this.names = { ...this.names, eras: [...nonNull(names)] };
  }

  getMonths(): string[] {
    return [...this.names.months] as string[];
  }

  setMonths(names: Names | null): void {
    this.names = { ...this.names, months: [...nonNull(names)] };
  }

  getShortMonths(): string[] {
    return [...this.names.shortMonths] as string[];
  }

  setShortMonths(names: Names | null): void {
    this.names = { ...this.names, shortMonths: [...nonNull(names)] };
  }

  getWeekdays(): string[] {
    return [...this.names.weekdays] as string[];
  }

  setWeekdays(names: Names | null): void {
    this.names = { ...this.names, weekdays: [...nonNull(names)] };
  }

  getShortWeekdays(): string[] {
    return [...this.names.shortWeekdays] as string[];
  }

  setShortWeekdays(names: Names | null): void {
    this.names = { ...this.names, shortWeekdays: [...nonNull(names)] };
  }

  getAmPmStrings(): string[] {
    return [...this.names.amPm] as string[];
  }

  setAmPmStrings(names: Names | null): void {
    this.names = { ...this.names, amPm: [...nonNull(names)] };
  }

  /** For each zone: its ID, and a long and a short name for standard time, daylight time and both. */
  getZoneStrings(): string[][] {
    return this["~zoneStrings"]().map((row) => [...row] as string[]);
  }

  setZoneStrings(rows: (Names | null)[] | null): void {
    this.zoneStrings = nonNull(rows).map((row, at) => {
      if (nonNull(row).length < 5)
        throw new IllegalArgumentException(`Row ${at} of the input array does not have a length of at least 5`);
      return [...row!];
    });
  }

  getLocalPatternChars(): string {
    return this.patternLetters;
  }

  setLocalPatternChars(letters: string | null): void {
    this.patternLetters = nonNull(letters);
  }

  /** @param field Of `Calendar`. */
  "~names"(field: int, isLong: boolean): Readonly<Names> {
    const { names } = this;
    if (field === MONTH) return isLong ? names.months : names.shortMonths;
    if (field === DAY_OF_WEEK) return isLong ? names.weekdays : names.shortWeekdays;
    return field === ERA ? names.eras : names.amPm;
  }

  "~givenZoneStrings"(): readonly Names[] | undefined {
    return this.zoneStrings;
  }

  "~zoneStrings"(): readonly Names[] {
    return this.zoneStrings ?? zoneStringsIn(this.source);
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof DateFormatSymbols) || other.constructor !== this.constructor) return false;
    const areSame = (read: (symbols: DateFormatSymbols) => unknown): boolean =>
      read(this) === read(other) || JSON.stringify(read(this)) === JSON.stringify(read(other));
    return areSame((one) => [one.names, one.patternLetters]) && areSame((one) => one["~zoneStrings"]());
  }

  override hashCode(): int {
    const parts = [...Object.values(this.names), this["~zoneStrings"](), this.patternLetters];
    return parts.reduce<int>((hash, part) => (Math.imul(hash, 11) + hashOf(part)) | 0, 5);
  }

  override clone(): Reference {
    return super.clone();
  }
}

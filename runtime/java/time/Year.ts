import type { int, long, Reference } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import type { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { nonNull } from "../lang/nonNull";
import { requireNonNull } from "../util/Objects";
import { checkedGet, isoOnly } from "./BaseAccessor";
import { BaseTemporal } from "./BaseTemporal";
import { IsoChronology } from "./chrono/Chronology";
import { obtained, unsupportedUnit } from "./exceptions";
import type { DateTimeFormatter } from "./format/DateTimeFormatter";
import { isLeapYear, lengthOfYear, MAX_YEAR } from "./isoCalendar";
import { parseIso } from "./IsoReader";
import { inIso, LocalDate } from "./LocalDate";
import type { Month } from "./Month";
import type { MonthDay } from "./MonthDay";
import type { NowSource } from "./now";
import { ChronoField } from "./temporal/ChronoField";
import { ChronoUnit } from "./temporal/ChronoUnit";
import type { Temporal } from "./temporal/Temporal";
import type { TemporalAccessor } from "./temporal/TemporalAccessor";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster";
import type { TemporalField } from "./temporal/TemporalField";
import type { Topic } from "./temporal/TemporalQuery";
import type { ValueRange } from "./temporal/ValueRange";
import { type Whole, wholeOf } from "./whole";
import { YearMonth } from "./YearMonth";
import { isYearField, yearField, yearPlus, yearRange, yearWith } from "./years";

/** A year, such as 2007. */
export class Year extends BaseTemporal<Year> implements Comparable<Year> {
  protected static override readonly "~name": string = "java.time.Year";

  static {
    TemporalAdjuster.mark(this);
  }

  static readonly MIN_VALUE: int = -MAX_YEAR;
  static readonly MAX_VALUE: int = MAX_YEAR;

  private constructor(private readonly year: int) {
    super();
  }

  static now(source?: NowSource): Year {
    return new Year(LocalDate.now(source).getYear());
  }

  static of(year: int): Year {
    return new Year(ChronoField.YEAR["~check"](year));
  }

  static from(temporal: TemporalAccessor | null): Year {
    return obtained("Year", requireNonNull(temporal, "temporal"), () =>
      Year.of(inIso(temporal!).get(ChronoField.YEAR)),
    );
  }

  static parse(text: CharSequence | null, formatter?: DateTimeFormatter | null): Year {
    if (formatter !== undefined) return requireNonNull(formatter, "formatter").parse(text, Year.from);
    return parseIso(text, (reader) => Year.of(reader.lenientYear().end().year));
  }

  static isLeap(year: long): boolean {
    return IsoChronology.INSTANCE.isLeapYear(year);
  }

  "~has"(field: ChronoField): boolean {
    return isYearField(field);
  }

  "~hasUnit"(unit: ChronoUnit): boolean {
    return unit["~months"] >= 12 || unit === ChronoUnit.ERAS;
  }

  override "~range"(field: ChronoField): ValueRange {
    return yearRange(this.year, field);
  }

  "~get"(field: ChronoField): int {
    return yearField(this.year, field);
  }

  "~answer"(topic: Topic): unknown {
    return topic === "Chronology" ? IsoChronology.INSTANCE : topic === "Precision" ? ChronoUnit.YEARS : null;
  }

  "~with"(field: ChronoField, value: number): Year {
    return new Year(yearWith(this.year, field, value));
  }

  "~plus"(amount: Whole, unit: ChronoUnit): Year {
    return new Year(yearPlus(this.year, amount, unit));
  }

  "~end"(temporal: Temporal | null): Year {
    return Year.from(temporal);
  }

  "~until"(end: Year, unit: ChronoUnit): Whole {
    return this["~hasUnit"](unit) ? this.atDay(1)["~until"](end.atDay(1), unit) : unsupportedUnit(unit);
  }

  override get(field: TemporalField | null): int {
    return checkedGet(this, field);
  }

  getValue(): int {
    return this.year;
  }

  isLeap(): boolean {
    return isLeapYear(this.year);
  }

  isValidMonthDay(monthDay: MonthDay | null): boolean {
    return monthDay !== null && monthDay.isValidYear(this.year);
  }

  length(): int {
    return lengthOfYear(this.year);
  }

  plusYears(years: long): Year {
    return this["~plus"](wholeOf(years), ChronoUnit.YEARS);
  }

  minusYears(years: long): Year {
    return this.minusUnits(years, ChronoUnit.YEARS);
  }

  adjustInto(temporal: Temporal | null): Temporal {
    return isoOnly(temporal).withField(ChronoField.YEAR, BigInt(this.year));
  }

  format(formatter: DateTimeFormatter | null): string {
    return requireNonNull(formatter, "formatter").format(this);
  }

  atDay(dayOfYear: int): LocalDate {
    return LocalDate.ofYearDay(this.year, dayOfYear);
  }

  atMonth(month: Month | int | null): YearMonth {
    return YearMonth.of(this.year, month);
  }

  atMonthDay(monthDay: MonthDay | null): LocalDate {
    return nonNull(monthDay).atYear(this.year);
  }

  compareTo(other: Year | null): int {
    return this.year - comparand(other, Year).year;
  }

  isAfter(other: Year | null): boolean {
    return this.compareTo(other) > 0;
  }

  isBefore(other: Year | null): boolean {
    return this.compareTo(other) < 0;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof Year && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return this.year;
  }

  override toString(): string {
    return `${this.year}`;
  }
}

import type { int, long, Reference } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import type { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { requireNonNull } from "../util/Objects";
import { checkedGet, isoOnly } from "./BaseAccessor";
import { BaseTemporal } from "./BaseTemporal";
import { IsoChronology } from "./chrono/Chronology";
import { obtained, unsupportedField, unsupportedUnit } from "./exceptions";
import type { DateTimeFormatter } from "./format/DateTimeFormatter";
import { MAX_YEAR, twoDigits, yearText } from "./isoCalendar";
import { parseIso } from "./IsoReader";
import { inIso, LocalDate } from "./LocalDate";
import type { Month } from "./Month";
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
import { isYearField } from "./years";

/** A month of a certain year, such as 2007-12. */
export class YearMonth extends BaseTemporal<YearMonth> implements Comparable<YearMonth> {
  protected static override readonly "~name": string = "java.time.YearMonth";

  static {
    TemporalAdjuster.mark(this);
  }

  private constructor(private readonly firstDay: LocalDate) {
    super();
  }

  static now(source?: NowSource): YearMonth {
    return YearMonth.from(LocalDate.now(source));
  }

  static of(year: int, month: Month | int | null): YearMonth {
    return new YearMonth(LocalDate.of(year, requireNonNull(month, "month"), 1));
  }

  static from(temporal: TemporalAccessor | null): YearMonth {
    return obtained("YearMonth", requireNonNull(temporal, "temporal"), () => {
      const source = inIso(temporal!);
      return YearMonth.of(source.get(ChronoField.YEAR), source.get(ChronoField.MONTH_OF_YEAR));
    });
  }

  /** Without a formatter, reads a text such as `2007-12`. */
  static parse(text: CharSequence | null, formatter?: DateTimeFormatter | null): YearMonth {
    if (formatter !== undefined) return requireNonNull(formatter, "formatter").parse(text, YearMonth.from);
    return parseIso(text, (reader) => {
      const { year, month } = reader.yearMonth().end();
      if (Math.abs(year) <= MAX_YEAR && month >= 1 && month <= 12) return YearMonth.of(year, month);
      return reader.refuse("YearMonth", `Year=${year}, MonthOfYear=${month}`);
    });
  }

  "~has"(field: ChronoField): boolean {
    return field === ChronoField.MONTH_OF_YEAR || field === ChronoField.PROLEPTIC_MONTH || isYearField(field);
  }

  "~hasUnit"(unit: ChronoUnit): boolean {
    return unit["~months"] > 0 || unit === ChronoUnit.ERAS;
  }

  override "~range"(field: ChronoField): ValueRange {
    return this.firstDay["~range"](field);
  }

  "~get"(field: ChronoField): number {
    return this["~has"](field) ? this.firstDay["~get"](field) : unsupportedField(field);
  }

  "~answer"(topic: Topic): unknown {
    return topic === "Chronology" ? IsoChronology.INSTANCE : topic === "Precision" ? ChronoUnit.MONTHS : null;
  }

  "~with"(field: ChronoField, value: number): YearMonth {
    return this["~has"](field) ? new YearMonth(this.firstDay["~with"](field, value)) : unsupportedField(field);
  }

  "~plus"(amount: Whole, unit: ChronoUnit): YearMonth {
    return this["~hasUnit"](unit) ? new YearMonth(this.firstDay["~plus"](amount, unit)) : unsupportedUnit(unit);
  }

  "~end"(temporal: Temporal | null): YearMonth {
    return YearMonth.from(temporal);
  }

  "~until"(end: YearMonth, unit: ChronoUnit): Whole {
    return this["~hasUnit"](unit) ? this.firstDay["~until"](end.firstDay, unit) : unsupportedUnit(unit);
  }

  override get(field: TemporalField | null): int {
    return checkedGet(this, field);
  }

  getYear(): int {
    return this.firstDay.getYear();
  }

  getMonthValue(): int {
    return this.firstDay.getMonthValue();
  }

  getMonth(): Month {
    return this.firstDay.getMonth();
  }

  isLeapYear(): boolean {
    return this.firstDay.isLeapYear();
  }

  isValidDay(dayOfMonth: int): boolean {
    return dayOfMonth >= 1 && dayOfMonth <= this.lengthOfMonth();
  }

  lengthOfMonth(): int {
    return this.firstDay.lengthOfMonth();
  }

  lengthOfYear(): int {
    return this.firstDay.lengthOfYear();
  }

  withYear(year: int): YearMonth {
    return this["~with"](ChronoField.YEAR, ChronoField.YEAR["~check"](year));
  }

  withMonth(month: int): YearMonth {
    return this["~with"](ChronoField.MONTH_OF_YEAR, ChronoField.MONTH_OF_YEAR["~check"](month));
  }

  plusYears(years: long): YearMonth {
    return this["~plus"](wholeOf(years), ChronoUnit.YEARS);
  }

  plusMonths(months: long): YearMonth {
    return this["~plus"](wholeOf(months), ChronoUnit.MONTHS);
  }

  minusYears(years: long): YearMonth {
    return this.minusUnits(years, ChronoUnit.YEARS);
  }

  minusMonths(months: long): YearMonth {
    return this.minusUnits(months, ChronoUnit.MONTHS);
  }

  adjustInto(temporal: Temporal | null): Temporal {
    return isoOnly(temporal).withField(ChronoField.PROLEPTIC_MONTH, this.getLong(ChronoField.PROLEPTIC_MONTH));
  }

  format(formatter: DateTimeFormatter | null): string {
    return requireNonNull(formatter, "formatter").format(this);
  }

  atDay(dayOfMonth: int): LocalDate {
    return this.firstDay.withDayOfMonth(dayOfMonth);
  }

  atEndOfMonth(): LocalDate {
    return this.atDay(this.lengthOfMonth());
  }

  compareTo(other: YearMonth | null): int {
    return this.firstDay.compareTo(comparand(other, YearMonth).firstDay);
  }

  isAfter(other: YearMonth | null): boolean {
    return this.compareTo(other) > 0;
  }

  isBefore(other: YearMonth | null): boolean {
    return this.compareTo(other) < 0;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof YearMonth && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return this.getYear() ^ (this.getMonthValue() << 27);
  }

  override toString(): string {
    return `${yearText(this.getYear())}-${twoDigits(this.getMonthValue())}`;
  }
}

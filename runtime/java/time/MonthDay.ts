import type { int, Reference } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import type { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { nonNull } from "../lang/nonNull";
import { requireNonNull } from "../util/Objects";
import { BaseAccessor, checkedGet, isoOnly } from "./BaseAccessor";
import { IsoChronology } from "./chrono/Chronology";
import { DateTimeException, obtained, unsupportedField } from "./exceptions";
import type { DateTimeFormatter } from "./format/DateTimeFormatter";
import { lengthOfMonth, twoDigits } from "./isoCalendar";
import { parseIso } from "./IsoReader";
import { inIso, LocalDate } from "./LocalDate";
import { Month } from "./Month";
import type { NowSource } from "./now";
import { ChronoField } from "./temporal/ChronoField";
import type { Temporal } from "./temporal/Temporal";
import type { TemporalAccessor } from "./temporal/TemporalAccessor";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster";
import type { TemporalField } from "./temporal/TemporalField";
import type { Topic } from "./temporal/TemporalQuery";
import { ValueRange } from "./temporal/ValueRange";

/** A day that comes back each year, such as --12-03. */
export class MonthDay extends BaseAccessor implements Comparable<MonthDay> {
  protected static override readonly "~name": string = "java.time.MonthDay";

  static {
    TemporalAdjuster.mark(this);
  }

  private constructor(
    private readonly month: Month,
    private readonly day: int,
  ) {
    super();
  }

  static now(source?: NowSource): MonthDay {
    return MonthDay.from(LocalDate.now(source));
  }

  static of(month: Month | int | null, dayOfMonth: int): MonthDay {
    const named = typeof month === "number" ? Month.of(month) : requireNonNull(month, "month");
    if (ChronoField.DAY_OF_MONTH["~check"](dayOfMonth) <= named.maxLength()) return new MonthDay(named, dayOfMonth);
    throw new DateTimeException(
      `Illegal value for DayOfMonth field, value ${dayOfMonth} is not valid for month ${named}`,
    );
  }

  static from(temporal: TemporalAccessor | null): MonthDay {
    return obtained("MonthDay", nonNull(temporal), () => {
      const source = inIso(temporal!);
      return MonthDay.of(source.get(ChronoField.MONTH_OF_YEAR), source.get(ChronoField.DAY_OF_MONTH));
    });
  }

  /** Without a formatter, reads a text such as `--12-03`. */
  static parse(text: CharSequence | null, formatter?: DateTimeFormatter | null): MonthDay {
    if (formatter !== undefined) return requireNonNull(formatter, "formatter").parse(text, MonthDay.from);
    return parseIso(text, (reader) => {
      const { month, day } = reader.monthDay().end();
      if (month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).maxLength()) return MonthDay.of(month, day);
      return reader.refuse("MonthDay", `DayOfMonth=${day}, MonthOfYear=${month}`);
    });
  }

  "~has"(field: ChronoField): boolean {
    return field === ChronoField.MONTH_OF_YEAR || field === ChronoField.DAY_OF_MONTH;
  }

  override "~range"(field: ChronoField): ValueRange {
    if (field === ChronoField.MONTH_OF_YEAR) return field.range();
    return ValueRange["~of"](1, this.month.minLength(), this.month.maxLength());
  }

  "~get"(field: ChronoField): int {
    if (field === ChronoField.DAY_OF_MONTH) return this.day;
    return field === ChronoField.MONTH_OF_YEAR ? this.getMonthValue() : unsupportedField(field);
  }

  "~answer"(topic: Topic): unknown {
    return topic === "Chronology" ? IsoChronology.INSTANCE : null;
  }

  override get(field: TemporalField | null): int {
    return checkedGet(this, field);
  }

  getMonthValue(): int {
    return this.month.getValue();
  }

  getMonth(): Month {
    return this.month;
  }

  getDayOfMonth(): int {
    return this.day;
  }

  isValidYear(year: int): boolean {
    return this.day <= lengthOfMonth(year, this.getMonthValue());
  }

  withMonth(month: int): MonthDay {
    return this.with(Month.of(month));
  }

  /** A day that the month lacks becomes its last. */
  with(month: Month | null): MonthDay {
    return new MonthDay(requireNonNull(month, "month"), Math.min(this.day, month!.maxLength()));
  }

  withDayOfMonth(dayOfMonth: int): MonthDay {
    return MonthDay.of(this.month, dayOfMonth);
  }

  adjustInto(temporal: Temporal | null): Temporal {
    const inMonth = isoOnly(temporal).withField(ChronoField.MONTH_OF_YEAR, BigInt(this.getMonthValue()));
    const lastDay = Number(inMonth.range(ChronoField.DAY_OF_MONTH).getMaximum());
    return inMonth.withField(ChronoField.DAY_OF_MONTH, BigInt(Math.min(this.day, lastDay)));
  }

  format(formatter: DateTimeFormatter | null): string {
    return requireNonNull(formatter, "formatter").format(this);
  }

  /** In a year without 29 February, that day becomes the 28th. */
  atYear(year: int): LocalDate {
    return LocalDate.of(year, this.month, this.isValidYear(year) ? this.day : 28);
  }

  compareTo(other: MonthDay | null): int {
    return this.month.compareTo(comparand(other, MonthDay).month) || this.day - other!.day;
  }

  isAfter(other: MonthDay | null): boolean {
    return this.compareTo(other) > 0;
  }

  isBefore(other: MonthDay | null): boolean {
    return this.compareTo(other) < 0;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof MonthDay && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return (this.getMonthValue() << 6) + this.day;
  }

  override toString(): string {
    return `--${twoDigits(this.getMonthValue())}-${twoDigits(this.day)}`;
  }
}

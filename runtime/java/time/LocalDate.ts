import { exactInt } from "../../numbers/exactArithmetic";
import type { int, long, Reference } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import { nonNull } from "../lang/nonNull";
import { requireNonNull } from "../util/Objects";
import type { Stream } from "../util/stream/Stream";
import { wholeIn } from "./BaseAccessor";
import { BaseTemporal } from "./BaseTemporal";
import { ChronoLocalDate } from "./chrono/ChronoLocalDate";
import { IsoChronology } from "./chrono/Chronology";
import { IsoEra } from "./chrono/eras";
import { datesBetween } from "./datesBetween";
import { DayOfWeek } from "./DayOfWeek";
import { DateTimeException, unobtainable, unsupportedUnit } from "./exceptions";
import type { DateTimeFormatter } from "./format/DateTimeFormatter";
import { Instant } from "./Instant";
import { dateOf, dateText, DAY_SECONDS, dayOfWeek, dayOfYear, epochDayOf, isLeapYear } from "./isoCalendar";
import { lengthOfMonth, lengthOfYear, MAX_YEAR } from "./isoCalendar";
import { parseIso } from "./IsoReader";
import { LocalDateTime } from "./LocalDateTime";
import { LocalTime } from "./LocalTime";
import { Month, monthValue } from "./Month";
import { localSeconds, now, type NowSource } from "./now";
import type { OffsetDateTime } from "./OffsetDateTime";
import type { OffsetTime } from "./OffsetTime";
import { Period } from "./Period";
import { ChronoField } from "./temporal/ChronoField";
import { ChronoUnit } from "./temporal/ChronoUnit";
import type { Temporal } from "./temporal/Temporal";
import type { TemporalAccessor } from "./temporal/TemporalAccessor";
import type { TemporalUnit } from "./temporal/TemporalUnit";
import { isIso, standardQuery, type Topic } from "./temporal/TemporalQuery";
import { ValueRange } from "./temporal/ValueRange";
import { floorDiv, floorMod, product, quotient, sum, type Whole, wholeOf, wrappedSum } from "./whole";
import { yearField, yearPlus, yearRange, yearWith } from "./years";
import type { ZonedDateTime } from "./ZonedDateTime";
import type { ZoneId, ZoneOffset } from "./ZoneId";

/** `TemporalQueries.localDate()`. */
export const localDateQuery = /* @__PURE__ */ standardQuery("LocalDate", (temporal) =>
  nonNull(temporal).isSupportedField(ChronoField.EPOCH_DAY)
    ? LocalDate["~ofDay"](wholeIn(temporal, ChronoField.EPOCH_DAY))
    : null,
);

/** The temporal, or its date if it is of another calendar. */
export function inIso(temporal: TemporalAccessor): TemporalAccessor {
  return isIso(temporal) ? temporal : LocalDate.from(temporal);
}

/** A date without a time or a zone, such as 2007-12-03. */
export class LocalDate extends BaseTemporal<LocalDate> {
  protected static override readonly "~name": string = "java.time.LocalDate";

  static {
    ChronoLocalDate.mark(this);
  }

  static readonly MIN: LocalDate = new LocalDate(-MAX_YEAR, 1, 1);
  static readonly MAX: LocalDate = new LocalDate(MAX_YEAR, 12, 31);
  static readonly EPOCH: LocalDate = new LocalDate(1970, 1, 1);

  declare private readonly year: int;
  declare private readonly month: int;
  declare private readonly day: int;

  private constructor(year: int, month: int, day: int) {
    super();
    this.year = year | 0;
    this.month = month | 0;
    this.day = day | 0;
  }

  static now(source?: NowSource): LocalDate {
    return LocalDate["~ofInstant"](...now(source));
  }

  static of(year: int, month: Month | int | null, dayOfMonth: int): LocalDate {
    ChronoField.YEAR["~check"](year);
    const number = ChronoField.MONTH_OF_YEAR["~check"](monthValue(month));
    if (ChronoField.DAY_OF_MONTH["~check"](dayOfMonth) <= 28 || dayOfMonth <= lengthOfMonth(year, number))
      return new LocalDate(year, number, dayOfMonth);
    if (dayOfMonth === 29) throw new DateTimeException(`Invalid date 'February 29' as '${year}' is not a leap year`);
    throw new DateTimeException(`Invalid date '${Month.of(number)} ${dayOfMonth}'`);
  }

  /** A day that the month lacks becomes its last. */
  private static clamped(year: int, month: int, day: int): LocalDate {
    return new LocalDate(year, month, day <= 28 ? day : Math.min(day, lengthOfMonth(year, month)));
  }

  static ofYearDay(year: int, dayOfYear: int): LocalDate {
    ChronoField.YEAR["~check"](year);
    if (ChronoField.DAY_OF_YEAR["~check"](dayOfYear) > lengthOfYear(year))
      throw new DateTimeException(`Invalid date 'DayOfYear 366' as '${year}' is not a leap year`);
    return LocalDate["~ofDay"](epochDayOf(year, 1, dayOfYear));
  }

  static ofInstant(instant: Instant | null, zone: ZoneId | null): LocalDate {
    return LocalDate["~ofInstant"](instant, zone);
  }

  private static "~ofInstant"(instant: Instant | null, zone: ZoneId | null | undefined): LocalDate {
    return LocalDate["~ofDay"](floorDiv(localSeconds(instant, zone), DAY_SECONDS));
  }

  static ofEpochDay(epochDay: long): LocalDate {
    return LocalDate["~ofDay"](wholeOf(epochDay));
  }

  static "~ofDay"(epochDay: Whole): LocalDate {
    const { year, month, day } = dateOf(ChronoField.EPOCH_DAY["~check"](epochDay));
    return new LocalDate(year, month, day);
  }

  static from(temporal: TemporalAccessor | null): LocalDate {
    if (temporal instanceof LocalDate) return temporal;
    return requireNonNull(temporal, "temporal").query(localDateQuery) ?? unobtainable("LocalDate", temporal!);
  }

  /** The day that a JavaScript `Date` falls on in a zone, or else in the default one. */
  static fromJSDate(date: Date, zone?: ZoneId): LocalDate {
    return LocalDate["~ofInstant"](Instant.fromJSDate(date), zone);
  }

  /** Without a formatter, reads a text such as `2007-12-03`. */
  static parse(text: CharSequence | null, formatter?: DateTimeFormatter | null): LocalDate {
    if (formatter !== undefined) return requireNonNull(formatter, "formatter").parse(text, LocalDate.from);
    return parseIso(text, (reader) => LocalDate.of(reader.date().end().year, reader.month, reader.day));
  }

  "~has"(field: ChronoField): boolean {
    return field.isDateBased();
  }

  "~hasUnit"(unit: ChronoUnit): boolean {
    return unit.isDateBased();
  }

  override "~range"(field: ChronoField): ValueRange {
    switch (field) {
      case ChronoField.DAY_OF_MONTH:
        return ValueRange["~of"](1, this.lengthOfMonth());
      case ChronoField.DAY_OF_YEAR:
        return ValueRange["~of"](1, this.lengthOfYear());
      case ChronoField.ALIGNED_WEEK_OF_MONTH:
        return ValueRange["~of"](1, Math.ceil(this.lengthOfMonth() / 7));
      default:
        return yearRange(this.year, field);
    }
  }

  "~get"(field: ChronoField): number {
    switch (field) {
      case ChronoField.YEAR:
        return this.year;
      case ChronoField.MONTH_OF_YEAR:
        return this.month;
      case ChronoField.DAY_OF_MONTH:
        return this.day;
      case ChronoField.DAY_OF_WEEK:
        return dayOfWeek(this["~epochDay"]());
      case ChronoField.DAY_OF_YEAR:
        return this.getDayOfYear();
      case ChronoField.EPOCH_DAY:
        return this["~epochDay"]();
      case ChronoField.PROLEPTIC_MONTH:
        return this.months();
      case ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH:
        return ((this.day - 1) % 7) + 1;
      case ChronoField.ALIGNED_DAY_OF_WEEK_IN_YEAR:
        return ((this.getDayOfYear() - 1) % 7) + 1;
      case ChronoField.ALIGNED_WEEK_OF_MONTH:
        return Math.ceil(this.day / 7);
      case ChronoField.ALIGNED_WEEK_OF_YEAR:
        return Math.ceil(this.getDayOfYear() / 7);
      default:
        return yearField(this.year, field);
    }
  }

  "~answer"(topic: Topic): unknown {
    if (topic === "LocalDate") return this;
    return topic === "Chronology" ? IsoChronology.INSTANCE : topic === "Precision" ? ChronoUnit.DAYS : null;
  }

  "~with"(field: ChronoField, value: number): LocalDate {
    switch (field) {
      case ChronoField.MONTH_OF_YEAR:
        return LocalDate.clamped(this.year, value, this.day);
      case ChronoField.DAY_OF_MONTH:
        return LocalDate.of(this.year, this.month, value);
      case ChronoField.DAY_OF_YEAR:
        return LocalDate.ofYearDay(this.year, value);
      case ChronoField.EPOCH_DAY:
        return LocalDate["~ofDay"](value);
      case ChronoField.YEAR:
      case ChronoField.YEAR_OF_ERA:
      case ChronoField.ERA:
        return LocalDate.clamped(yearWith(this.year, field, value), this.month, this.day);
      default:
        return this["~plus"](value - this["~get"](field), field.getBaseUnit() as ChronoUnit);
    }
  }

  "~plus"(amount: Whole, unit: ChronoUnit): LocalDate {
    if (unit === ChronoUnit.DAYS) return this["~plusDays"](amount);
    if (unit === ChronoUnit.WEEKS) return this["~plusDays"](product(amount, 7));
    if (unit !== ChronoUnit.MONTHS) return LocalDate.clamped(yearPlus(this.year, amount, unit), this.month, this.day);
    const months = wrappedSum(this.months(), amount);
    return LocalDate.clamped(ChronoField.YEAR["~check"](floorDiv(months, 12)), floorMod(months, 12) + 1, this.day);
  }

  "~plusDays"(days: Whole): LocalDate {
    if (days === 0) return this;
    const day = this.day + Number(days);
    if (day < 1 || day > 59) return LocalDate["~ofDay"](sum(this["~epochDay"](), days));
    // The result is in this month or the next, which is quicker to find.
    const length = this.lengthOfMonth();
    if (day <= length) return new LocalDate(this.year, this.month, day);
    if (this.month < 12) return new LocalDate(this.year, this.month + 1, day - length);
    return new LocalDate(ChronoField.YEAR["~check"](this.year + 1), 1, day - length);
  }

  "~end"(temporal: Temporal | null): LocalDate {
    return LocalDate.from(temporal);
  }

  "~until"(end: LocalDate, unit: ChronoUnit): Whole {
    if (unit === ChronoUnit.DAYS) return end["~epochDay"]() - this["~epochDay"]();
    if (unit === ChronoUnit.WEEKS) return quotient(end["~epochDay"]() - this["~epochDay"](), 7);
    if (unit === ChronoUnit.ERAS) return end["~get"](ChronoField.ERA) - this["~get"](ChronoField.ERA);
    return quotient(this.monthsUntil(end), unit["~months"] || unsupportedUnit(unit));
  }

  "~epochDay"(): number {
    return epochDayOf(this.year, this.month, this.day);
  }

  /** The months since the start of the year 0. */
  private months(): number {
    return this.year * 12 + this.month - 1;
  }

  /** Counts complete months only. */
  private monthsUntil(end: LocalDate): number {
    const months = end.months() - this.months();
    return months > 0 && end.day < this.day ? months - 1 : months < 0 && end.day > this.day ? months + 1 : months;
  }

  /** @javaName until */
  periodUntil(endDate: ChronoLocalDate | null): Period {
    const end = LocalDate.from(endDate);
    const months = this.monthsUntil(end);
    const isCut = months !== end.months() - this.months();
    let days = end.day - this.day;
    if (isCut && days > 0) days -= end.lengthOfMonth();
    else if (isCut) days = this["~plus"](months, ChronoUnit.MONTHS)["~until"](end, ChronoUnit.DAYS) as number;
    return Period.of(exactInt(Math.trunc(months / 12) + 0), (months % 12) | 0, days);
  }

  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  getEra(): IsoEra {
    return this.year > 0 ? IsoEra.CE : IsoEra.BCE;
  }

  getYear(): int {
    return this.year;
  }

  /** From 1 for January. */
  getMonthValue(): int {
    return this.month;
  }

  getMonth(): Month {
    return Month.of(this.month);
  }

  getDayOfMonth(): int {
    return this.day;
  }

  getDayOfYear(): int {
    return dayOfYear(this.year, this.month, this.day);
  }

  getDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(dayOfWeek(this["~epochDay"]()));
  }

  isLeapYear(): boolean {
    return isLeapYear(this.year);
  }

  lengthOfMonth(): int {
    return lengthOfMonth(this.year, this.month);
  }

  lengthOfYear(): int {
    return lengthOfYear(this.year);
  }

  withYear(year: int): LocalDate {
    return this["~with"](ChronoField.YEAR, ChronoField.YEAR["~check"](year));
  }

  withMonth(month: int): LocalDate {
    return this["~with"](ChronoField.MONTH_OF_YEAR, ChronoField.MONTH_OF_YEAR["~check"](month));
  }

  withDayOfMonth(dayOfMonth: int): LocalDate {
    return this["~with"](ChronoField.DAY_OF_MONTH, ChronoField.DAY_OF_MONTH["~check"](dayOfMonth));
  }

  withDayOfYear(dayOfYear: int): LocalDate {
    return this["~with"](ChronoField.DAY_OF_YEAR, ChronoField.DAY_OF_YEAR["~check"](dayOfYear));
  }

  plusYears(years: long): LocalDate {
    return this["~plus"](wholeOf(years), ChronoUnit.YEARS);
  }

  plusMonths(months: long): LocalDate {
    return this["~plus"](wholeOf(months), ChronoUnit.MONTHS);
  }

  plusWeeks(weeks: long): LocalDate {
    return this["~plus"](wholeOf(weeks), ChronoUnit.WEEKS);
  }

  plusDays(days: long): LocalDate {
    return this["~plus"](wholeOf(days), ChronoUnit.DAYS);
  }

  minusYears(years: long): LocalDate {
    return this.minusUnits(years, ChronoUnit.YEARS);
  }

  minusMonths(months: long): LocalDate {
    return this.minusUnits(months, ChronoUnit.MONTHS);
  }

  minusWeeks(weeks: long): LocalDate {
    return this.minusUnits(weeks, ChronoUnit.WEEKS);
  }

  minusDays(days: long): LocalDate {
    return this.minusUnits(days, ChronoUnit.DAYS);
  }

  /** The dates from this one up to, but without, the end. The step is one day unless given. */
  datesUntil(end: LocalDate | null, step: Period | null = Period.ofDays(1)): Stream<LocalDate> {
    return datesBetween(this, nonNull(end), nonNull(step));
  }

  atTime(time: LocalTime | null): LocalDateTime;
  atTime(time: OffsetTime | null): OffsetDateTime;
  atTime(hour: int, minute: int, second?: int, nano?: int): LocalDateTime;
  atTime(time: LocalTime | OffsetTime | int | null, minute = 0, second = 0, nano = 0): LocalDateTime | OffsetDateTime {
    return requireNonNull(typeof time === "number" ? LocalTime.of(time, minute, second, nano) : time, "time").atDate(
      this,
    );
  }

  atStartOfDay(): LocalDateTime;
  /** Where the clocks skip midnight, the day starts later. */
  atStartOfDay(zone: ZoneId | null): ZonedDateTime;
  atStartOfDay(zone?: ZoneId | null): LocalDateTime | ZonedDateTime {
    const midnight = LocalDateTime.of(this, LocalTime.MIDNIGHT);
    if (zone === undefined) return midnight;
    const transition = requireNonNull(zone, "zone").getRules().getTransition(midnight);
    return (transition?.isGap() ? transition.getDateTimeAfter() : midnight).atZone(zone);
  }

  toEpochDay(): long {
    return BigInt(this["~epochDay"]());
  }

  toEpochSecond(time: LocalTime | null, offset: ZoneOffset | null): long {
    return LocalDateTime.of(this, time).toEpochSecond(offset);
  }

  /** The start of the day in a zone, as a JavaScript `Date`. */
  toJSDate(zone: ZoneId): Date {
    return this.atStartOfDay(zone).toJSDate();
  }

  compareTo(other: ChronoLocalDate | null): int {
    if (!(other instanceof LocalDate)) return ChronoLocalDate.prototype.compareTo.call(this, other);
    return this.year - other.year || this.month - other.month || this.day - other.day;
  }

  "~order"(other: ChronoLocalDate | null): int {
    return other instanceof LocalDate ? this.compareTo(other) : ChronoLocalDate.prototype["~order"].call(this, other);
  }

  override equals(other: Reference | null): boolean {
    return other instanceof LocalDate && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return (this.year & ~0x7ff) ^ ((this.year << 11) + (this.month << 6) + this.day);
  }

  override toString(): string {
    return dateText(this.year, this.month, this.day);
  }
}
export interface LocalDate extends Pick<
  ChronoLocalDate,
  "adjustInto" | "format" | "isAfter" | "isBefore" | "isEqual" | "~takes"
> {
  /** @entry */
  until(end: Temporal | null, unit: TemporalUnit | null): long;
  until(end: ChronoLocalDate | null): Period;
}

import { declareEntries } from "../../../conversion/entries";
import type { int, long } from "../../../primitives";
import { comparand } from "../../lang/comparand";
import { nonNull } from "../../lang/nonNull";
import type { Comparator } from "../../util/Comparator";
import { requireNonNull } from "../../util/Objects";
import { unsupportedField, unsupportedUnit } from "../exceptions";
import type { DateTimeFormatter } from "../format/DateTimeFormatter";
import type { LocalTime } from "../LocalTime";
import { ChronoField } from "../temporal/ChronoField";
import { ChronoUnit } from "../temporal/ChronoUnit";
import { Temporal } from "../temporal/Temporal";
import type { TemporalAccessor } from "../temporal/TemporalAccessor";
import { TemporalAdjuster } from "../temporal/TemporalAdjuster";
import type { TemporalAmount } from "../temporal/TemporalAmount";
import type { TemporalField } from "../temporal/TemporalField";
import { answered, type TemporalQueryLike, topicOf } from "../temporal/TemporalQuery";
import type { TemporalUnit } from "../temporal/TemporalUnit";
import { compare } from "../whole";
import type { Chronology } from "./Chronology";
import type { ChronoLocalDateTime } from "./ChronoLocalDateTime";
import type { ChronoPeriod } from "./ChronoPeriod";
import type { Era } from "./eras";
import { chronologyOf, sameKind } from "./shared";

const byDay = (left: ChronoLocalDate, right: ChronoLocalDate | null): int =>
  compare(nonNull(left).toEpochDay(), nonNull(right).toEpochDay());

/** A date of any calendar. */
export abstract class ChronoLocalDate extends Temporal {
  protected static override readonly "~name": string = "java.time.chrono.ChronoLocalDate";

  static {
    declareEntries(this, { until: ["unitsUntil", "periodUntil"] });
    TemporalAdjuster.mark(this);
  }

  static timeLineOrder(): Comparator<ChronoLocalDate> {
    return byDay;
  }

  static from(temporal: TemporalAccessor | null): ChronoLocalDate {
    return temporal instanceof ChronoLocalDate
      ? temporal
      : chronologyOf(temporal, "ChronoLocalDate").dateFrom(temporal);
  }

  abstract getChronology(): Chronology;
  abstract lengthOfMonth(): int;
  /** @javaName until */
  abstract periodUntil(end: ChronoLocalDate | null): ChronoPeriod;

  /** @entry */
  override until(end: Temporal | null, unit: TemporalUnit | null): long;
  override until(end: ChronoLocalDate | null): ChronoPeriod;
  override until(end: Temporal | null, unit?: TemporalUnit | null): ChronoPeriod | long {
    return unit === undefined ? this.periodUntil(end as ChronoLocalDate | null) : this.unitsUntil(end, unit);
  }

  getEra(): Era {
    return this.getChronology().eraOf(this.get(ChronoField.ERA));
  }

  isLeapYear(): boolean {
    return this.getChronology().isLeapYear(this.getLong(ChronoField.YEAR));
  }

  lengthOfYear(): int {
    return this.isLeapYear() ? 366 : 365;
  }

  /** @javaName isSupported */
  isSupportedField(field: TemporalField | null): boolean {
    return field instanceof ChronoField ? field.isDateBased() : field !== null && field.isSupportedBy(this);
  }

  /** @javaName isSupported */
  isSupportedUnit(unit: TemporalUnit | null): boolean {
    if (unit instanceof ChronoUnit) return unit.isDateBased();
    return unit !== null && unit.isSupportedBy(this);
  }

  "~takes"(unit: TemporalUnit): boolean {
    return unit.isDateBased();
  }

  format(formatter: DateTimeFormatter | null): string {
    return requireNonNull(formatter, "formatter").format(this);
  }

  /** @javaName with */
  withField(field: TemporalField | null, value: long): ChronoLocalDate {
    if (field instanceof ChronoField) unsupportedField(field);
    return sameKind<ChronoLocalDate>(this, ChronoLocalDate, nonNull(field).adjustInto(this, value));
  }

  /** @javaName plus */
  plusUnits(amount: long, unit: TemporalUnit | null): ChronoLocalDate {
    if (unit instanceof ChronoUnit) unsupportedUnit(unit);
    return sameKind<ChronoLocalDate>(this, ChronoLocalDate, nonNull(unit).addTo(this, amount));
  }

  /** @javaName with */
  override withAdjuster(adjuster: TemporalAdjuster | null): ChronoLocalDate {
    return sameKind<ChronoLocalDate>(this, ChronoLocalDate, super.withAdjuster(adjuster));
  }

  /** @javaName plus */
  override plusAmount(amount: TemporalAmount | null): ChronoLocalDate {
    return sameKind<ChronoLocalDate>(this, ChronoLocalDate, super.plusAmount(amount));
  }

  /** @javaName minus */
  override minusAmount(amount: TemporalAmount | null): ChronoLocalDate {
    return sameKind<ChronoLocalDate>(this, ChronoLocalDate, super.minusAmount(amount));
  }

  /** @javaName minus */
  override minusUnits(amount: long, unit: TemporalUnit | null): ChronoLocalDate {
    return sameKind<ChronoLocalDate>(this, ChronoLocalDate, super.minusUnits(amount, unit));
  }

  override query<R>(query: TemporalQueryLike<R> | null): R {
    const topic = topicOf(query);
    if (topic === "Chronology") return this.getChronology() as R;
    return answered(
      this,
      query,
      topic === "Precision" ? ChronoUnit.DAYS : topic === "LocalDate" ? undefined : topic && null,
    );
  }

  adjustInto(temporal: Temporal | null): Temporal {
    return nonNull(temporal).withField(ChronoField.EPOCH_DAY, this.toEpochDay());
  }

  atTime(time: LocalTime | null): ChronoLocalDateTime {
    return requireNonNull(time, "time")["~onDate"](this);
  }

  toEpochDay(): long {
    return this.getLong(ChronoField.EPOCH_DAY);
  }

  /** Orders by the day, and then by the calendar. */
  compareTo(other: ChronoLocalDate | null): int {
    return byDay(this, comparand(other, ChronoLocalDate)) || this.getChronology().compareTo(other!.getChronology());
  }

  "~order"(other: ChronoLocalDate | null): int {
    return byDay(this, other);
  }

  isAfter(other: ChronoLocalDate | null): boolean {
    return this["~order"](other) > 0;
  }

  isBefore(other: ChronoLocalDate | null): boolean {
    return this["~order"](other) < 0;
  }

  isEqual(other: ChronoLocalDate | null): boolean {
    return this["~order"](other) === 0;
  }
}
export interface ChronoLocalDate {
  /** @entry */
  with(adjuster: TemporalAdjuster | null): ChronoLocalDate;
  with(field: TemporalField | null, value: long): ChronoLocalDate;
  /** @entry */
  plus(amount: TemporalAmount | null): ChronoLocalDate;
  plus(amount: long, unit: TemporalUnit | null): ChronoLocalDate;
  /** @entry */
  minus(amount: TemporalAmount | null): ChronoLocalDate;
  minus(amount: long, unit: TemporalUnit | null): ChronoLocalDate;
}

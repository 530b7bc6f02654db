import type { int, long, Reference } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import type { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { nonNull } from "../lang/nonNull";
import { requireNonNull } from "../util/Objects";
import { wholeIn } from "./BaseAccessor";
import { BaseTime } from "./BaseTime";
import { CalendarDateTime } from "./chrono/CalendarDateTime";
import type { ChronoLocalDate } from "./chrono/ChronoLocalDate";
import type { ChronoLocalDateTime } from "./chrono/ChronoLocalDateTime";
import { unobtainable, unsupportedField, unsupportedUnit } from "./exceptions";
import type { DateTimeFormatter } from "./format/DateTimeFormatter";
import type { Instant } from "./Instant";
import { clockText, DAY_NANOS, DAY_SECONDS, fractionText, SECOND_NANOS } from "./isoCalendar";
import { type IsoReader, parseIso } from "./IsoReader";
import type { LocalDate } from "./LocalDate";
import { LocalDateTime } from "./LocalDateTime";
import { localSeconds, now, type NowSource } from "./now";
import type { OffsetTime } from "./OffsetTime";
import { truncationStep } from "./seconds";
import { ChronoField } from "./temporal/ChronoField";
import { ChronoUnit } from "./temporal/ChronoUnit";
import type { Temporal } from "./temporal/Temporal";
import type { TemporalAccessor } from "./temporal/TemporalAccessor";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster";
import { standardQuery, type Topic } from "./temporal/TemporalQuery";
import type { TemporalUnit } from "./temporal/TemporalUnit";
import { compare, floorMod, hashOf, quotient, remainder, type Whole, wholeOf } from "./whole";
import type { ZoneId, ZoneOffset } from "./ZoneId";

/** `TemporalQueries.localTime()`. */
export const localTimeQuery = /* @__PURE__ */ standardQuery("LocalTime", (temporal) =>
  nonNull(temporal).isSupportedField(ChronoField.NANO_OF_DAY)
    ? LocalTime["~ofNanos"](ChronoField.NANO_OF_DAY["~check"](wholeIn(temporal, ChronoField.NANO_OF_DAY)))
    : null,
);

const nanosOf = (unit: TemporalUnit): number => (unit as ChronoUnit)["~nanos"];

/** A time of day without a zone, such as 10:15:30. */
export class LocalTime extends BaseTime<LocalTime> implements Comparable<LocalTime> {
  protected static override readonly "~name": string = "java.time.LocalTime";

  static {
    TemporalAdjuster.mark(this);
  }

  /** As on the JVM, each whole hour is one object. */
  private static readonly HOURS = Array.from({ length: 24 }, (_, hour) => new LocalTime(hour * 3600, 0));
  static readonly MIN: LocalTime = LocalTime.HOURS[0];
  static readonly MAX: LocalTime = new LocalTime(DAY_SECONDS - 1, SECOND_NANOS - 1);
  static readonly MIDNIGHT: LocalTime = LocalTime.HOURS[0];
  static readonly NOON: LocalTime = LocalTime.HOURS[12];

  declare private readonly secondOfDay: int;
  declare private readonly nano: int;

  private constructor(secondOfDay: int, nano: int) {
    super();
    this.secondOfDay = secondOfDay;
    this.nano = nano;
  }

  static "~of"(secondOfDay: number, nano: number): LocalTime {
    const second = secondOfDay | 0;
    return nano === 0 && second % 3600 === 0 ? LocalTime.HOURS[second / 3600] : new LocalTime(second, nano | 0);
  }

  static "~ofNanos"(nanoOfDay: number): LocalTime {
    const seconds = Math.floor(nanoOfDay / SECOND_NANOS);
    return LocalTime["~of"](seconds, nanoOfDay - seconds * SECOND_NANOS);
  }

  static now(source?: NowSource): LocalTime {
    return LocalTime["~ofInstant"](...now(source));
  }

  static of(hour: int, minute: int, second: int = 0, nano: int = 0): LocalTime {
    ChronoField.HOUR_OF_DAY["~check"](hour);
    ChronoField.MINUTE_OF_HOUR["~check"](minute);
    ChronoField.SECOND_OF_MINUTE["~check"](second);
    return LocalTime["~of"](hour * 3600 + minute * 60 + second, ChronoField.NANO_OF_SECOND["~check"](nano));
  }

  static ofInstant(instant: Instant | null, zone: ZoneId | null): LocalTime {
    return LocalTime["~ofInstant"](instant, zone);
  }

  private static "~ofInstant"(instant: Instant | null, zone: ZoneId | null | undefined): LocalTime {
    return LocalTime["~of"](floorMod(localSeconds(instant, zone), DAY_SECONDS), instant!.getNano());
  }

  static ofSecondOfDay(secondOfDay: long): LocalTime {
    return LocalTime["~of"](ChronoField.SECOND_OF_DAY["~check"](wholeOf(secondOfDay)), 0);
  }

  static ofNanoOfDay(nanoOfDay: long): LocalTime {
    return LocalTime["~ofNanos"](ChronoField.NANO_OF_DAY["~check"](wholeOf(nanoOfDay)));
  }

  static from(temporal: TemporalAccessor | null): LocalTime {
    return requireNonNull(temporal, "temporal").query(localTimeQuery) ?? unobtainable("LocalTime", temporal!);
  }

  /** Without a formatter, reads a text such as `10:15` or `10:15:30.5`. */
  static parse(text: CharSequence | null, formatter?: DateTimeFormatter | null): LocalTime {
    if (formatter !== undefined) return requireNonNull(formatter, "formatter").parse(text, LocalTime.from);
    return parseIso(text, (reader) => LocalTime["~read"](reader.time().end()));
  }

  static "~read"({ hour, minute, second, nano }: IsoReader): LocalTime {
    // A formatter looks at the minute first.
    return LocalTime.of(hour, ChronoField.MINUTE_OF_HOUR["~check"](minute), second, nano);
  }

  "~has"(field: ChronoField): boolean {
    return field.isTimeBased();
  }

  "~hasUnit"(unit: ChronoUnit): boolean {
    return unit.isTimeBased();
  }

  "~takes"(unit: TemporalUnit): boolean {
    return unit.isTimeBased();
  }

  "~get"(field: ChronoField): number {
    switch (field) {
      case ChronoField.HOUR_OF_DAY:
        return this.getHour();
      case ChronoField.MINUTE_OF_HOUR:
        return this.getMinute();
      case ChronoField.SECOND_OF_MINUTE:
        return this.getSecond();
      case ChronoField.NANO_OF_SECOND:
        return this.nano;
      case ChronoField.CLOCK_HOUR_OF_AMPM:
        return this.getHour() % 12 || 12;
      case ChronoField.CLOCK_HOUR_OF_DAY:
        return this.getHour() || 24;
    }
    if (!field.isTimeBased()) unsupportedField(field);
    return Math.floor(remainder(this["~nanos"](), nanosOf(field.getRangeUnit())) / nanosOf(field.getBaseUnit()));
  }

  "~answer"(topic: Topic): unknown {
    return topic === "LocalTime" ? this : topic === "Precision" ? ChronoUnit.NANOS : null;
  }

  "~with"(field: ChronoField, value: number): LocalTime {
    if (!field.isTimeBased()) unsupportedField(field);
    const [step, span] = [nanosOf(field.getBaseUnit()), nanosOf(field.getRangeUnit())];
    const nanos = this["~nanos"]();
    // A field below the second replaces the smaller ones too. The 12th and the 24th clock hour are the hour 0.
    const kept = step < SECOND_NANOS ? 0 : remainder(nanos, step);
    return LocalTime["~ofNanos"](nanos - remainder(nanos, span) + remainder(value * step, span) + kept);
  }

  "~plus"(amount: Whole, unit: ChronoUnit): LocalTime {
    if (!unit.isTimeBased()) unsupportedUnit(unit);
    const nanos = remainder(amount, DAY_NANOS / unit["~nanos"]) * unit["~nanos"];
    return nanos === 0 ? this : LocalTime["~ofNanos"](floorMod(this["~nanos"]() + nanos, DAY_NANOS));
  }

  "~end"(temporal: Temporal | null): LocalTime {
    return LocalTime.from(temporal);
  }

  "~until"(end: LocalTime, unit: ChronoUnit): Whole {
    return unit.isTimeBased() ? quotient(end["~nanos"]() - this["~nanos"](), unit["~nanos"]) : unsupportedUnit(unit);
  }

  "~withTime"(time: LocalTime): LocalTime {
    return time;
  }

  "~truncated"(unit: TemporalUnit | null): LocalTime {
    return LocalTime["~ofNanos"](this["~nanos"]() - remainder(this["~nanos"](), truncationStep(unit)));
  }

  /** Since midnight. */
  "~nanos"(): number {
    return this.secondOfDay * SECOND_NANOS + this.nano;
  }

  toLocalTime(): LocalTime {
    return this;
  }

  override getHour(): int {
    return (this.secondOfDay / 3600) | 0;
  }

  override getMinute(): int {
    return ((this.secondOfDay / 60) | 0) % 60;
  }

  override getSecond(): int {
    return this.secondOfDay % 60;
  }

  override getNano(): int {
    return this.nano;
  }

  adjustInto(temporal: Temporal | null): Temporal {
    return nonNull(temporal).withField(ChronoField.NANO_OF_DAY, this.toNanoOfDay());
  }

  format(formatter: DateTimeFormatter | null): string {
    return requireNonNull(formatter, "formatter").format(this);
  }

  atDate(date: LocalDate | null): LocalDateTime {
    return LocalDateTime.of(date, this);
  }

  /** For `ChronoLocalDate`, which must load before the classes that implement it. */
  "~onDate"(date: ChronoLocalDate): ChronoLocalDateTime {
    return new CalendarDateTime(date, this);
  }

  atOffset(offset: ZoneOffset | null): OffsetTime {
    return requireNonNull(offset, "offset")["~offsetTime"](this);
  }

  toSecondOfDay(): int {
    return this.secondOfDay;
  }

  toNanoOfDay(): long {
    return BigInt(this["~nanos"]());
  }

  toEpochSecond(date: LocalDate | null, offset: ZoneOffset | null): long {
    return this.atDate(date).toEpochSecond(offset);
  }

  compareTo(other: LocalTime | null): int {
    return compare(this["~nanos"](), comparand(other, LocalTime)["~nanos"]());
  }

  isAfter(other: LocalTime | null): boolean {
    return this.compareTo(other) > 0;
  }

  isBefore(other: LocalTime | null): boolean {
    return this.compareTo(other) < 0;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof LocalTime && other.secondOfDay === this.secondOfDay && other.nano === this.nano;
  }

  override hashCode(): int {
    return hashOf(this["~nanos"]());
  }

  override toString(): string {
    return clockText(this.secondOfDay, this.secondOfDay % 60 > 0 || this.nano > 0) + fractionText(this.nano);
  }
}

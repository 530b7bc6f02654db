import type { int, long, Reference } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import type { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { nonNull } from "../lang/nonNull";
import { requireNonNull } from "../util/Objects";
import { BaseTime } from "./BaseTime";
import { obtained, unsupportedUnit } from "./exceptions";
import type { DateTimeFormatter } from "./format/DateTimeFormatter";
import type { Instant } from "./Instant";
import { SECOND_NANOS } from "./isoCalendar";
import { parseIso } from "./IsoReader";
import type { LocalDate } from "./LocalDate";
import { LocalTime } from "./LocalTime";
import { now, type NowSource } from "./now";
import { OffsetDateTime } from "./OffsetDateTime";
import { ChronoField } from "./temporal/ChronoField";
import { ChronoUnit } from "./temporal/ChronoUnit";
import type { Temporal } from "./temporal/Temporal";
import { TemporalAccessor } from "./temporal/TemporalAccessor";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster";
import type { TemporalField } from "./temporal/TemporalField";
import type { Topic } from "./temporal/TemporalQuery";
import { compare, quotient, type Whole } from "./whole";
import { ZoneId, ZoneOffset } from "./ZoneId";

let min: OffsetTime | undefined;
let max: OffsetTime | undefined;

/** A time of day with its distance from UTC, such as 10:15:30+01:00. */
export class OffsetTime extends BaseTime<OffsetTime> implements Comparable<OffsetTime> {
  protected static override readonly "~name": string = "java.time.OffsetTime";

  static {
    TemporalAdjuster.mark(this);
  }

  static get MIN(): OffsetTime {
    return (min ??= new OffsetTime(LocalTime.MIN, ZoneOffset.MAX));
  }

  static get MAX(): OffsetTime {
    return (max ??= new OffsetTime(LocalTime.MAX, ZoneOffset.MIN));
  }

  private constructor(
    private readonly time: LocalTime,
    private readonly offset: ZoneOffset,
  ) {
    super();
  }

  static now(source?: NowSource): OffsetTime {
    const [instant, zone = ZoneId.systemDefault()] = now(source);
    return OffsetTime.ofInstant(instant, zone);
  }

  static of(time: LocalTime | null, offset: ZoneOffset | null): OffsetTime;
  static of(hour: int, minute: int, second: int, nano: int, offset: ZoneOffset | null): OffsetTime;
  static of(...args: [LocalTime | null, ZoneOffset | null] | [int, int, int, int, ZoneOffset | null]): OffsetTime {
    if (args.length === 5) return OffsetTime.of(LocalTime.of(args[0], args[1], args[2], args[3]), args[4]);
    return new OffsetTime(requireNonNull(args[0], "time"), requireNonNull(args[1], "offset"));
  }

  static ofInstant(instant: Instant | null, zone: ZoneId | null): OffsetTime {
    return new OffsetTime(LocalTime.ofInstant(instant, zone), zone!.getRules().getOffset(instant));
  }

  static from(temporal: TemporalAccessor | null): OffsetTime {
    return obtained("OffsetTime", temporal!, () => new OffsetTime(LocalTime.from(temporal), ZoneOffset.from(temporal)));
  }

  /** Without a formatter, reads a text such as `10:15:30+01:00`. */
  static parse(text: CharSequence | null, formatter?: DateTimeFormatter | null): OffsetTime {
    if (formatter !== undefined) return requireNonNull(formatter, "formatter").parse(text, OffsetTime.from);
    return parseIso(text, (reader) => {
      const time = LocalTime["~read"](reader.time().zoneOffset(true).end());
      if (Math.abs(reader.offset) > ZoneOffset.MAX.getTotalSeconds())
        reader.refuse("OffsetTime", `OffsetSeconds=${reader.offset}`, ` resolved to ${time}`);
      return new OffsetTime(time, ZoneOffset.ofTotalSeconds(reader.offset));
    });
  }

  "~has"(field: ChronoField): boolean {
    return field.isTimeBased() || field === ChronoField.OFFSET_SECONDS;
  }

  "~hasUnit"(unit: ChronoUnit): boolean {
    return unit.isTimeBased();
  }

  "~get"(field: ChronoField): number {
    return field === ChronoField.OFFSET_SECONDS ? this.offset.getTotalSeconds() : this.time["~get"](field);
  }

  "~answer"(topic: Topic): unknown {
    return topic === "ZoneOffset" || topic === "Zone" ? this.offset : this.time["~answer"](topic);
  }

  "~with"(field: ChronoField, value: number): OffsetTime {
    if (field === ChronoField.OFFSET_SECONDS) return new OffsetTime(this.time, ZoneOffset.ofTotalSeconds(value));
    return this["~withTime"](this.time["~with"](field, value));
  }

  "~withTime"(time: LocalTime): OffsetTime {
    return new OffsetTime(time, this.offset);
  }

  "~plus"(amount: Whole, unit: ChronoUnit): OffsetTime {
    return this["~withTime"](this.time["~plus"](amount, unit));
  }

  "~end"(temporal: Temporal | null): OffsetTime {
    return OffsetTime.from(temporal);
  }

  "~until"(end: OffsetTime, unit: ChronoUnit): Whole {
    return unit.isTimeBased() ? quotient(end.utcNanos() - this.utcNanos(), unit["~nanos"]) : unsupportedUnit(unit);
  }

  private utcNanos(): number {
    return this.time["~nanos"]() - this.offset.getTotalSeconds() * SECOND_NANOS;
  }

  override get(field: TemporalField | null): int {
    return TemporalAccessor.prototype.get.call(this, field);
  }

  getOffset(): ZoneOffset {
    return this.offset;
  }

  withOffsetSameLocal(offset: ZoneOffset | null): OffsetTime {
    return OffsetTime.of(this.time, offset);
  }

  withOffsetSameInstant(offset: ZoneOffset | null): OffsetTime {
    const shift = nonNull(offset).getTotalSeconds() - this.offset.getTotalSeconds();
    return new OffsetTime(this.time["~plus"](shift, ChronoUnit.SECONDS), offset!);
  }

  toLocalTime(): LocalTime {
    return this.time;
  }

  adjustInto(temporal: Temporal | null): Temporal {
    return this.offset.adjustInto(this.time.adjustInto(temporal));
  }

  format(formatter: DateTimeFormatter | null): string {
    return requireNonNull(formatter, "formatter").format(this);
  }

  atDate(date: LocalDate | null): OffsetDateTime {
    return OffsetDateTime.of(date, this.time, this.offset);
  }

  toEpochSecond(date: LocalDate | null): long {
    return this.time.toEpochSecond(date, this.offset);
  }

  /** Orders by the moment, and then by the local time. */
  compareTo(other: OffsetTime | null): int {
    return compare(this.utcNanos(), comparand(other, OffsetTime).utcNanos()) || this.time.compareTo(other!.time);
  }

  isAfter(other: OffsetTime | null): boolean {
    return this.utcNanos() > nonNull(other).utcNanos();
  }

  isBefore(other: OffsetTime | null): boolean {
    return this.utcNanos() < nonNull(other).utcNanos();
  }

  isEqual(other: OffsetTime | null): boolean {
    return this.utcNanos() === nonNull(other).utcNanos();
  }

  override equals(other: Reference | null): boolean {
    return other instanceof OffsetTime && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return this.time.hashCode() ^ this.offset.hashCode();
  }

  override toString(): string {
    return this.time.toString() + this.offset.getId();
  }
}

import type { int, long, Reference } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import { requireNonNull } from "../util/Objects";
import { BaseDateTime } from "./BaseTime";
import { ChronoLocalDateTime } from "./chrono/ChronoLocalDateTime";
import type { ChronoLocalDate } from "./chrono/ChronoLocalDate";
import { obtained } from "./exceptions";
import type { DateTimeFormatter } from "./format/DateTimeFormatter";
import { Instant } from "./Instant";
import { DAY_NANOS, DAY_SECONDS } from "./isoCalendar";
import { type IsoReader, parseIso } from "./IsoReader";
import { LocalDate } from "./LocalDate";
import { LocalTime } from "./LocalTime";
import type { Month } from "./Month";
import { localSeconds, now, type NowSource } from "./now";
import type { OffsetDateTime } from "./OffsetDateTime";
import { ChronoField } from "./temporal/ChronoField";
import { ChronoUnit } from "./temporal/ChronoUnit";
import type { Temporal } from "./temporal/Temporal";
import type { TemporalAccessor } from "./temporal/TemporalAccessor";
import type { Topic } from "./temporal/TemporalQuery";
import type { ValueRange } from "./temporal/ValueRange";
import { floorDiv, floorMod, negative, product, quotient, remainder, sum, type Whole } from "./whole";
import { wholeOf, wrappedSum } from "./whole";
import type { ZonedDateTime } from "./ZonedDateTime";
import type { ZoneId, ZoneOffset } from "./ZoneId";

let min: LocalDateTime | undefined;
let max: LocalDateTime | undefined;

/** A date and a time without a zone, such as 2007-12-03T10:15:30. */
export class LocalDateTime extends BaseDateTime<LocalDateTime> {
  protected static override readonly "~name": string = "java.time.LocalDateTime";

  static {
    ChronoLocalDateTime.mark(this);
  }

  // These are made on first use, since this module may load before the ones that they need.
  static get MIN(): LocalDateTime {
    return (min ??= new LocalDateTime(LocalDate.MIN, LocalTime.MIN));
  }

  static get MAX(): LocalDateTime {
    return (max ??= new LocalDateTime(LocalDate.MAX, LocalTime.MAX));
  }

  declare private readonly date: LocalDate;
  declare private readonly time: LocalTime;

  private constructor(date: LocalDate, time: LocalTime) {
    super();
    this.date = date;
    this.time = time;
  }

  static now(source?: NowSource): LocalDateTime {
    return LocalDateTime["~ofInstant"](...now(source));
  }

  static of(date: LocalDate | null, time: LocalTime | null): LocalDateTime;
  static of(
    year: int,
    month: Month | int | null,
    day: int,
    hour: int,
    minute: int,
    second?: int,
    nano?: int,
  ): LocalDateTime;
  static of(
    first: LocalDate | int | null,
    next: LocalTime | Month | int | null,
    day = 0,
    hour = 0,
    minute = 0,
    second = 0,
    nano = 0,
  ): LocalDateTime {
    if (typeof first !== "number")
      return new LocalDateTime(requireNonNull(first, "date"), requireNonNull(next as LocalTime | null, "time"));
    return new LocalDateTime(
      LocalDate.of(first, next as Month | int | null, day),
      LocalTime.of(hour, minute, second, nano),
    );
  }

  static ofInstant(instant: Instant | null, zone: ZoneId | null): LocalDateTime {
    return LocalDateTime["~ofInstant"](instant, zone);
  }

  private static "~ofInstant"(instant: Instant | null, zone: ZoneId | null | undefined): LocalDateTime {
    return LocalDateTime["~of"](localSeconds(instant, zone), instant!.getNano());
  }

  static ofEpochSecond(epochSecond: long, nano: int, offset: ZoneOffset | null): LocalDateTime {
    const seconds = wrappedSum(wholeOf(epochSecond), requireNonNull(offset, "offset").getTotalSeconds());
    return LocalDateTime["~of"](seconds, ChronoField.NANO_OF_SECOND["~check"](nano));
  }

  /** @param seconds Since the start of 1970 on the same clock. */
  static "~of"(seconds: Whole, nano: int): LocalDateTime {
    const date = LocalDate["~ofDay"](floorDiv(seconds, DAY_SECONDS));
    return new LocalDateTime(date, LocalTime["~of"](floorMod(seconds, DAY_SECONDS), nano));
  }

  static from(temporal: TemporalAccessor | null): LocalDateTime {
    if (temporal instanceof LocalDateTime) return temporal;
    const convert = (): LocalDateTime => new LocalDateTime(LocalDate.from(temporal), LocalTime.from(temporal));
    return obtained("LocalDateTime", temporal!, convert);
  }

  /** What clocks show at a JavaScript `Date` in a zone, or else in the default one. */
  static fromJSDate(date: Date, zone?: ZoneId): LocalDateTime {
    return LocalDateTime["~ofInstant"](Instant.fromJSDate(date), zone);
  }

  /** Without a formatter, reads a text such as `2007-12-03T10:15:30`. */
  static parse(text: CharSequence | null, formatter?: DateTimeFormatter | null): LocalDateTime {
    if (formatter !== undefined) return requireNonNull(formatter, "formatter").parse(text, LocalDateTime.from);
    return parseIso(text, (reader) => LocalDateTime["~read"](reader.dateTime().end()));
  }

  static "~read"(reader: IsoReader): LocalDateTime {
    return new LocalDateTime(LocalDate.of(reader.year, reader.month, reader.day), LocalTime["~read"](reader));
  }

  "~has"(field: ChronoField): boolean {
    return field.isTimeBased() || field.isDateBased();
  }

  override "~range"(field: ChronoField): ValueRange {
    return this.date["~range"](field);
  }

  "~get"(field: ChronoField): number {
    return field.isTimeBased() ? this.time["~get"](field) : this.date["~get"](field);
  }

  "~answer"(topic: Topic): unknown {
    return this.time["~answer"](topic) ?? this.date["~answer"](topic);
  }

  "~with"(field: ChronoField, value: number): LocalDateTime {
    if (field.isTimeBased()) return this["~withTime"](this.time["~with"](field, value));
    return new LocalDateTime(this.date["~with"](field, value), this.time);
  }

  "~withTime"(time: LocalTime): LocalDateTime {
    return new LocalDateTime(this.date, time);
  }

  "~plus"(amount: Whole, unit: ChronoUnit): LocalDateTime {
    if (!unit.isTimeBased()) return new LocalDateTime(this.date["~plus"](amount, unit), this.time);
    // Java 17 counts 256 half days as one day.
    const perDay = unit === ChronoUnit.HALF_DAYS ? 256 : DAY_NANOS / unit["~nanos"];
    const days = quotient(amount, perDay);
    const rest = remainder(amount, perDay);
    if (unit === ChronoUnit.HALF_DAYS)
      return this["~plus"](days, ChronoUnit.DAYS)["~plus"](rest * 12, ChronoUnit.HOURS);
    const nanos = this.time["~nanos"]() + rest * unit["~nanos"];
    const carried = Math.floor(nanos / DAY_NANOS);
    // Where the date leaves its range, the message shows that these two units take two steps.
    const date =
      unit === ChronoUnit.MICROS || unit === ChronoUnit.MILLIS
        ? this.date["~plusDays"](days)["~plusDays"](carried)
        : this.date["~plusDays"](sum(days, carried));
    return new LocalDateTime(date, LocalTime["~ofNanos"](nanos - carried * DAY_NANOS));
  }

  "~end"(temporal: Temporal | null): LocalDateTime {
    return LocalDateTime.from(temporal);
  }

  "~until"(end: LocalDateTime, unit: ChronoUnit): Whole {
    const days = end.date["~epochDay"]() - this.date["~epochDay"]();
    const nanos = end.time["~nanos"]() - this.time["~nanos"]();
    const begun = days > 0 && nanos < 0 ? 1 : days < 0 && nanos > 0 ? -1 : 0;
    if (!unit.isTimeBased()) return this.date["~until"](end.date["~plusDays"](0 - begun), unit);
    return sum(product(days - begun, DAY_NANOS / unit["~nanos"]), quotient(nanos + begun * DAY_NANOS, unit["~nanos"]));
  }

  /** Since the start of 1970 on the same clock. */
  "~seconds"(): Whole {
    return sum(product(this.date["~epochDay"](), DAY_SECONDS), this.time.toSecondOfDay());
  }

  toLocalDate(): LocalDate {
    return this.date;
  }

  toLocalTime(): LocalTime {
    return this.time;
  }

  // These take one step even for the least long.
  override minusHours(hours: long): LocalDateTime {
    return this["~plus"](negative(wholeOf(hours)), ChronoUnit.HOURS);
  }

  override minusMinutes(minutes: long): LocalDateTime {
    return this["~plus"](negative(wholeOf(minutes)), ChronoUnit.MINUTES);
  }

  override minusSeconds(seconds: long): LocalDateTime {
    return this["~plus"](negative(wholeOf(seconds)), ChronoUnit.SECONDS);
  }

  override minusNanos(nanos: long): LocalDateTime {
    return this["~plus"](negative(wholeOf(nanos)), ChronoUnit.NANOS);
  }

  atOffset(offset: ZoneOffset | null): OffsetDateTime {
    return requireNonNull(offset, "offset")["~offsetDateTime"](this);
  }

  /** In a gap, the time moves on by the gap's length. In an overlap, it takes the earlier offset. */
  atZone(zone: ZoneId | null): ZonedDateTime {
    return requireNonNull(zone, "zone")["~zonedDateTime"](this);
  }

  toEpochSecond(offset: ZoneOffset | null): long {
    return BigInt(sum(this["~seconds"](), -requireNonNull(offset, "offset").getTotalSeconds()));
  }

  /** The moment when clocks in a zone show this, as a JavaScript `Date`. */
  toJSDate(zone: ZoneId): Date {
    return this.atZone(zone).toJSDate();
  }

  compareTo(other: ChronoLocalDateTime<ChronoLocalDate> | null): int {
    if (!(other instanceof LocalDateTime)) return ChronoLocalDateTime.prototype.compareTo.call(this, other);
    return this.date.compareTo(other.date) || this.time.compareTo(other.time);
  }

  override equals(other: Reference | null): boolean {
    return other instanceof LocalDateTime && this.date.equals(other.date) && this.time.equals(other.time);
  }

  override hashCode(): int {
    return this.date.hashCode() ^ this.time.hashCode();
  }

  override toString(): string {
    return `${this.date.toString()}T${this.time.toString()}`;
  }
}
export interface LocalDateTime extends Pick<
  ChronoLocalDateTime<LocalDate>,
  "adjustInto" | "format" | "getChronology" | "isAfter" | "isBefore" | "isEqual" | "toInstant" | "~order" | "~takes"
> {}

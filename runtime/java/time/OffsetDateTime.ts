import type { int, Reference } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import type { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { nonNull } from "../lang/nonNull";
import type { Comparator } from "../util/Comparator";
import { requireNonNull } from "../util/Objects";
import { BaseMoment } from "./BaseMoment";
import { DateTimeException, obtained } from "./exceptions";
import type { DateTimeFormatter } from "./format/DateTimeFormatter";
import { Instant } from "./Instant";
import { parseIso } from "./IsoReader";
import { type LocalDate, localDateQuery } from "./LocalDate";
import { LocalDateTime } from "./LocalDateTime";
import { type LocalTime, localTimeQuery } from "./LocalTime";
import type { NowSource } from "./now";
import { OffsetTime } from "./OffsetTime";
import { ChronoField } from "./temporal/ChronoField";
import { ChronoUnit } from "./temporal/ChronoUnit";
import type { Temporal } from "./temporal/Temporal";
import type { TemporalAccessor } from "./temporal/TemporalAccessor";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster";
import type { Topic } from "./temporal/TemporalQuery";
import type { Whole } from "./whole";
import { ZonedDateTime } from "./ZonedDateTime";
import { type ZoneId, ZoneOffset } from "./ZoneId";

type Fields = [year: int, month: int, day: int, hour: int, minute: int, second: int, nano: int];

/** The arguments of `of`, which end with an offset or a zone. */
export type LocalParts<Z> = [LocalDateTime | null, Z] | [LocalDate | null, LocalTime | null, Z] | [...Fields, Z];

export function localOf(parts: LocalParts<unknown>): LocalDateTime {
  if (parts.length === 2) return requireNonNull(parts[0], "dateTime");
  return parts.length === 3 ? LocalDateTime.of(parts[0], parts[1]) : LocalDateTime.of(...(parts.slice(0, 7) as Fields));
}

let min: OffsetDateTime | undefined;
let max: OffsetDateTime | undefined;

/** A date and a time with their distance from UTC, such as 2007-12-03T10:15:30+01:00. */
export class OffsetDateTime extends BaseMoment<OffsetDateTime> implements Comparable<OffsetDateTime> {
  protected static override readonly "~name": string = "java.time.OffsetDateTime";

  static {
    TemporalAdjuster.mark(this);
  }

  static get MIN(): OffsetDateTime {
    return (min ??= new OffsetDateTime(LocalDateTime.MIN, ZoneOffset.MAX));
  }

  static get MAX(): OffsetDateTime {
    return (max ??= new OffsetDateTime(LocalDateTime.MAX, ZoneOffset.MIN));
  }

  static timeLineOrder(): Comparator<OffsetDateTime> {
    return OffsetDateTime.byInstant;
  }

  private static byInstant(left: OffsetDateTime, right: OffsetDateTime): int {
    if (nonNull(left).offset.equals(nonNull(right).offset)) return left.dateTime.compareTo(right.dateTime);
    return left.compareInstants(right);
  }

  static now(source?: NowSource): OffsetDateTime {
    return ZonedDateTime.now(source).toOffsetDateTime();
  }

  static of(dateTime: LocalDateTime | null, offset: ZoneOffset | null): OffsetDateTime;
  static of(date: LocalDate | null, time: LocalTime | null, offset: ZoneOffset | null): OffsetDateTime;
  static of(
    year: int,
    month: int,
    day: int,
    hour: int,
    minute: int,
    second: int,
    nano: int,
    offset: ZoneOffset | null,
  ): OffsetDateTime;
  static of(...parts: LocalParts<ZoneOffset | null>): OffsetDateTime {
    return new OffsetDateTime(localOf(parts), requireNonNull(parts.at(-1) as ZoneOffset | null, "offset"));
  }

  static ofInstant(instant: Instant | null, zone: ZoneId | null): OffsetDateTime {
    return ZonedDateTime.ofInstant(instant, zone).toOffsetDateTime();
  }

  static from(temporal: TemporalAccessor | null): OffsetDateTime {
    if (temporal instanceof OffsetDateTime) return temporal;
    return obtained("OffsetDateTime", temporal!, () => {
      const offset = ZoneOffset.from(temporal);
      const [date, time] = [temporal!.query(localDateQuery), temporal!.query(localTimeQuery)];
      return date && time ? OffsetDateTime.of(date, time, offset) : Instant.from(temporal).atOffset(offset);
    });
  }

  /** Without a formatter, reads a text such as `2007-12-03T10:15:30+01:00`. */
  static parse(text: CharSequence | null, formatter?: DateTimeFormatter | null): OffsetDateTime {
    if (formatter !== undefined) return requireNonNull(formatter, "formatter").parse(text, OffsetDateTime.from);
    return parseIso(text, (reader) => {
      const dateTime = LocalDateTime["~read"](reader.dateTime().zoneOffset(false).end());
      return new OffsetDateTime(dateTime, ZoneOffset.ofTotalSeconds(reader.offset));
    });
  }

  protected withLocal(dateTime: LocalDateTime): OffsetDateTime {
    return new OffsetDateTime(dateTime, this.offset);
  }

  "~answer"(topic: Topic): unknown {
    return topic === "ZoneOffset" || topic === "Zone" ? this.offset : this.dateTime["~answer"](topic);
  }

  "~with"(field: ChronoField, value: Whole): OffsetDateTime {
    if (field === ChronoField.INSTANT_SECONDS) return Instant["~of"](value, this.getNano()).atOffset(this.offset);
    if (field === ChronoField.OFFSET_SECONDS) return this.withOffsetSameLocal(ZoneOffset.ofTotalSeconds(value as int));
    return this.withLocal(this.dateTime["~with"](field, value as number));
  }

  "~plus"(amount: Whole, unit: ChronoUnit): OffsetDateTime {
    return this.withLocal(this.dateTime["~plus"](amount, unit));
  }

  "~end"(temporal: Temporal | null): OffsetDateTime {
    return OffsetDateTime.from(temporal);
  }

  "~until"(end: OffsetDateTime, unit: ChronoUnit): Whole {
    let [first, last] = [this.dateTime, end.dateTime];
    try {
      last = end.withOffsetSameInstant(this.offset).dateTime;
    } catch (error) {
      // The end has no date at this offset.
      if (!(error instanceof DateTimeException)) throw error;
      first = this.withOffsetSameInstant(end.offset).dateTime;
    }
    return first["~until"](last, unit);
  }

  withOffsetSameLocal(offset: ZoneOffset | null): OffsetDateTime {
    return new OffsetDateTime(this.dateTime, requireNonNull(offset, "offset"));
  }

  withOffsetSameInstant(offset: ZoneOffset | null): OffsetDateTime {
    const shift = nonNull(offset).getTotalSeconds() - this.offset.getTotalSeconds();
    return shift === 0 ? this : new OffsetDateTime(this.dateTime["~plus"](shift, ChronoUnit.SECONDS), offset!);
  }

  adjustInto(temporal: Temporal | null): Temporal {
    return this.offset.adjustInto(this.dateTime.adjustInto(temporal));
  }

  format(formatter: DateTimeFormatter | null): string {
    return requireNonNull(formatter, "formatter").format(this);
  }

  atZoneSameInstant(zone: ZoneId | null): ZonedDateTime {
    return ZonedDateTime.ofInstant(this.dateTime, this.offset, zone);
  }

  atZoneSimilarLocal(zone: ZoneId | null): ZonedDateTime {
    return ZonedDateTime.ofLocal(this.dateTime, zone, this.offset);
  }

  toOffsetTime(): OffsetTime {
    return OffsetTime.of(this.toLocalTime(), this.offset);
  }

  toZonedDateTime(): ZonedDateTime {
    return this.dateTime.atZone(this.offset);
  }

  /** Orders by the moment, and then by the local time. */
  compareTo(other: OffsetDateTime | null): int {
    return OffsetDateTime.byInstant(this, comparand(other, OffsetDateTime)) || this.dateTime.compareTo(other!.dateTime);
  }

  isAfter(other: OffsetDateTime | null): boolean {
    return this.compareInstants(other) > 0;
  }

  isBefore(other: OffsetDateTime | null): boolean {
    return this.compareInstants(other) < 0;
  }

  isEqual(other: OffsetDateTime | null): boolean {
    return this.compareInstants(other) === 0;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof OffsetDateTime && this.dateTime.equals(other.dateTime) && this.offset.equals(other.offset);
  }

  override hashCode(): int {
    return this.dateTime.hashCode() ^ this.offset.hashCode();
  }

  override toString(): string {
    return this.dateTime.toString() + this.offset.getId();
  }
}

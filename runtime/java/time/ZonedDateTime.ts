import type { int, Reference } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import { requireNonNull } from "../util/Objects";
import { wholeIn } from "./BaseAccessor";
import { BaseMoment } from "./BaseMoment";
import { ChronoZonedDateTime } from "./chrono/ChronoZonedDateTime";
import { DateTimeException, obtained } from "./exceptions";
import type { DateTimeFormatter } from "./format/DateTimeFormatter";
import { Instant } from "./Instant";
import { parseIso } from "./IsoReader";
import { LocalDate } from "./LocalDate";
import { LocalDateTime } from "./LocalDateTime";
import { LocalTime } from "./LocalTime";
import { now, type NowSource } from "./now";
import { localOf, type LocalParts, OffsetDateTime } from "./OffsetDateTime";
import { Period } from "./Period";
import { ChronoField } from "./temporal/ChronoField";
import { ChronoUnit } from "./temporal/ChronoUnit";
import type { Temporal } from "./temporal/Temporal";
import type { TemporalAccessor } from "./temporal/TemporalAccessor";
import type { TemporalAdjuster } from "./temporal/TemporalAdjuster";
import type { TemporalAmount } from "./temporal/TemporalAmount";
import type { Topic } from "./temporal/TemporalQuery";
import { difference, sum, type Whole } from "./whole";
import { readZone } from "./zone/readZone";
import { ZoneId, ZoneOffset } from "./ZoneId";

/** A date and a time in a zone, such as 2007-12-03T10:15:30+01:00[Europe/Paris]. */
export class ZonedDateTime extends BaseMoment<ZonedDateTime> {
  protected static override readonly "~name": string = "java.time.ZonedDateTime";

  static {
    ChronoZonedDateTime.mark(this);
  }

  declare private readonly zone: ZoneId;

  private constructor(dateTime: LocalDateTime, offset: ZoneOffset, zone: ZoneId) {
    super(dateTime, offset);
    this.zone = zone;
  }

  static now(source?: NowSource): ZonedDateTime {
    const [instant, zone = ZoneId.systemDefault()] = now(source);
    return ZonedDateTime.ofInstant(instant, zone);
  }

  /** In a gap, the time moves on by the gap's length. In an overlap, it takes the earlier offset. */
  static of(dateTime: LocalDateTime | null, zone: ZoneId | null): ZonedDateTime;
  static of(date: LocalDate | null, time: LocalTime | null, zone: ZoneId | null): ZonedDateTime;
  static of(
    year: int,
    month: int,
    day: int,
    hour: int,
    minute: int,
    second: int,
    nano: int,
    zone: ZoneId | null,
  ): ZonedDateTime;
  static of(...parts: LocalParts<ZoneId | null>): ZonedDateTime {
    return ZonedDateTime.ofLocal(localOf(parts), parts.at(-1) as ZoneId | null, null);
  }

  static ofLocal(
    dateTime: LocalDateTime | null,
    zone: ZoneId | null,
    preferredOffset: ZoneOffset | null,
  ): ZonedDateTime {
    const local = requireNonNull(dateTime, "localDateTime");
    const found = requireNonNull(zone, "zone").getRules()["~resolve"](local);
    if (found instanceof ZoneOffset) return new ZonedDateTime(local, found, zone!);
    const [before, after] = [found.getOffsetBefore(), found.getOffsetAfter()];
    if (found.isOverlap()) return new ZonedDateTime(local, after.equals(preferredOffset) ? after : before, zone!);
    return new ZonedDateTime(local["~plus"](found.getDuration()["~seconds"], ChronoUnit.SECONDS), after, zone!);
  }

  static ofInstant(instant: Instant | null, zone: ZoneId | null): ZonedDateTime;
  static ofInstant(dateTime: LocalDateTime | null, offset: ZoneOffset | null, zone: ZoneId | null): ZonedDateTime;
  static ofInstant(source: Instant | LocalDateTime | null, given: ZoneId | null, zone?: ZoneId | null): ZonedDateTime {
    if (zone === undefined) {
      const instant = requireNonNull(source as Instant | null, "instant");
      return ZonedDateTime.at(instant["~seconds"], instant["~nano"], requireNonNull(given, "zone"));
    }
    const local = requireNonNull(source as LocalDateTime | null, "localDateTime");
    const offset = requireNonNull(given as ZoneOffset | null, "offset");
    if (requireNonNull(zone, "zone").getRules().isValidOffset(local, offset))
      return new ZonedDateTime(local, offset, zone!);
    return ZonedDateTime.at(difference(local["~seconds"](), offset.getTotalSeconds()), local.getNano(), zone!);
  }

  private static at(epochSecond: Whole, nano: int, zone: ZoneId): ZonedDateTime {
    const offset = zone.getRules().getOffset(Instant["~of"](epochSecond, nano));
    return new ZonedDateTime(LocalDateTime["~of"](sum(epochSecond, offset.getTotalSeconds()), nano), offset, zone);
  }

  static ofStrict(dateTime: LocalDateTime | null, offset: ZoneOffset | null, zone: ZoneId | null): ZonedDateTime {
    const local = requireNonNull(dateTime, "localDateTime");
    requireNonNull(offset, "offset");
    const rules = requireNonNull(zone, "zone").getRules();
    if (rules.isValidOffset(local, offset)) return new ZonedDateTime(local, offset!, zone!);
    throw new DateTimeException(
      rules.getTransition(local)?.isGap()
        ? `LocalDateTime '${local}' does not exist in zone '${zone}' due to a gap in the local time-line, typically caused by daylight savings`
        : `ZoneOffset '${offset}' is not valid for LocalDateTime '${local}' in zone '${zone}'`,
    );
  }

  static from(temporal: TemporalAccessor | null): ZonedDateTime {
    if (temporal instanceof ZonedDateTime) return temporal;
    return obtained("ZonedDateTime", temporal!, () => {
      const zone = ZoneId.from(temporal);
      if (!temporal!.isSupportedField(ChronoField.INSTANT_SECONDS))
        return ZonedDateTime.of(LocalDate.from(temporal), LocalTime.from(temporal), zone);
      return ZonedDateTime.at(
        wholeIn(temporal!, ChronoField.INSTANT_SECONDS),
        temporal!.get(ChronoField.NANO_OF_SECOND),
        zone,
      );
    });
  }

  /** The moment of a JavaScript `Date` in a zone, or else in the default one. */
  static fromJSDate(date: Date, zone = ZoneId.systemDefault()): ZonedDateTime {
    return ZonedDateTime.ofInstant(Instant.fromJSDate(date), zone);
  }

  /** Without a formatter, reads a text such as `2007-12-03T10:15:30+01:00[Europe/Paris]`. */
  static parse(text: CharSequence | null, formatter?: DateTimeFormatter | null): ZonedDateTime {
    if (formatter !== undefined) return requireNonNull(formatter, "formatter").parse(text, ZonedDateTime.from);
    return parseIso(text, (reader) => {
      const zone = readZone(reader.dateTime().zoneOffset(false));
      const local = LocalDateTime["~read"](reader.end());
      const offset = ZoneOffset.ofTotalSeconds(reader.offset);
      try {
        return ZonedDateTime.ofInstant(local, offset, zone ?? offset);
      } catch (error) {
        if (!(error instanceof DateTimeException)) throw error;
        const fields = `InstantSeconds=${local.toEpochSecond(offset)}, OffsetSeconds=${reader.offset}`;
        return reader.refuse("ZonedDateTime", fields, `,${zone} resolved to ${local}`);
      }
    });
  }

  /** Keeps the offset where the zone allows it. */
  protected withLocal(dateTime: LocalDateTime): ZonedDateTime {
    return ZonedDateTime.ofLocal(dateTime, this.zone, this.offset);
  }

  private withOffset(offset: ZoneOffset): ZonedDateTime {
    if (offset.equals(this.offset) || !this.zone.getRules().isValidOffset(this.dateTime, offset)) return this;
    return new ZonedDateTime(this.dateTime, offset, this.zone);
  }

  "~answer"(topic: Topic): unknown {
    if (topic === "ZoneId" || topic === "Zone") return this.zone;
    return topic === "ZoneOffset" ? this.offset : this.dateTime["~answer"](topic);
  }

  "~with"(field: ChronoField, value: Whole): ZonedDateTime {
    if (field === ChronoField.INSTANT_SECONDS) return ZonedDateTime.at(value, this.getNano(), this.zone);
    if (field === ChronoField.OFFSET_SECONDS) return this.withOffset(ZoneOffset.ofTotalSeconds(value as int));
    return this.withLocal(this.dateTime["~with"](field, value as number));
  }

  /** Days and longer units keep the time on the clock. Shorter ones are time that really passes. */
  "~plus"(amount: Whole, unit: ChronoUnit): ZonedDateTime {
    const local = this.dateTime["~plus"](amount, unit);
    return unit.isTimeBased() ? ZonedDateTime.ofInstant(local, this.offset, this.zone) : this.withLocal(local);
  }

  "~end"(temporal: Temporal | null): ZonedDateTime {
    return ZonedDateTime.from(temporal);
  }

  "~until"(end: ZonedDateTime, unit: ChronoUnit): Whole {
    let [first, last]: ZonedDateTime[] = [this, end];
    try {
      last = end.withZoneSameInstant(this.zone);
    } catch (error) {
      // The end has no date in this zone.
      if (!(error instanceof DateTimeException)) throw error;
      first = this.withZoneSameInstant(end.zone);
    }
    if (unit.isDateBased()) return first.dateTime["~until"](last.dateTime, unit);
    return first.toOffsetDateTime()["~until"](last.toOffsetDateTime(), unit);
  }

  // What has several parts is applied in one step, since a step between might fall into a gap.

  /** @javaName with */
  override withAdjuster(adjuster: TemporalAdjuster | null): ZonedDateTime {
    if (adjuster instanceof LocalDateTime) return this.withLocal(adjuster);
    if (adjuster instanceof OffsetDateTime) return adjuster.atZoneSimilarLocal(this.zone);
    return adjuster instanceof Instant ? adjuster.atZone(this.zone) : super.withAdjuster(adjuster);
  }

  /** @javaName plus */
  override plusAmount(amount: TemporalAmount | null): ZonedDateTime {
    return amount instanceof Period ? this.withLocal(this.dateTime.plusAmount(amount)) : super.plusAmount(amount);
  }

  /** @javaName minus */
  override minusAmount(amount: TemporalAmount | null): ZonedDateTime {
    return amount instanceof Period ? this.withLocal(this.dateTime.minusAmount(amount)) : super.minusAmount(amount);
  }

  withEarlierOffsetAtOverlap(): ZonedDateTime {
    return this.withOffset(this.zone.getRules().getTransition(this.dateTime)?.getOffsetBefore() ?? this.offset);
  }

  withLaterOffsetAtOverlap(): ZonedDateTime {
    return this.withOffset(this.zone.getRules().getTransition(this.dateTime)?.getOffsetAfter() ?? this.offset);
  }

  getZone(): ZoneId {
    return this.zone;
  }

  withZoneSameLocal(zone: ZoneId | null): ZonedDateTime {
    return this.zone.equals(zone) ? this : ZonedDateTime.ofLocal(this.dateTime, zone, this.offset);
  }

  withZoneSameInstant(zone: ZoneId | null): ZonedDateTime {
    return this.zone.equals(zone)
      ? this
      : ZonedDateTime.at(this.epochSecond(), this.getNano(), requireNonNull(zone, "zone"));
  }

  withFixedOffsetZone(): ZonedDateTime {
    return new ZonedDateTime(this.dateTime, this.offset, this.offset);
  }

  toOffsetDateTime(): OffsetDateTime {
    return OffsetDateTime.of(this.dateTime, this.offset);
  }

  "~order"(other: ChronoZonedDateTime | null): int {
    if (other instanceof ZonedDateTime) return this.compareInstants(other);
    return ChronoZonedDateTime.prototype["~order"].call(this, other);
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof ZonedDateTime)) return false;
    return this.dateTime.equals(other.dateTime) && this.offset.equals(other.offset) && this.zone.equals(other.zone);
  }

  override hashCode(): int {
    const zone = this.zone.hashCode();
    return this.dateTime.hashCode() ^ this.offset.hashCode() ^ ((zone << 3) | (zone >>> 29));
  }

  override toString(): string {
    const text = this.dateTime.toString() + this.offset.getId();
    return this.zone === this.offset ? text : `${text}[${this.zone.getId()}]`;
  }
}
export interface ZonedDateTime extends Pick<
  ChronoZonedDateTime<LocalDate>,
  "compareTo" | "format" | "getChronology" | "isAfter" | "isBefore" | "isEqual" | "~takes"
> {}

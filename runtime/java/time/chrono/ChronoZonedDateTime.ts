import type { int, long } from "../../../primitives";
import { comparand } from "../../lang/comparand";
import { nonNull } from "../../lang/nonNull";
import { compareTo } from "../../lang/strings/equality";
import type { Comparator } from "../../util/Comparator";
import { requireNonNull } from "../../util/Objects";
import type { DateTimeFormatter } from "../format/DateTimeFormatter";
import { Instant } from "../Instant";
import type { LocalTime } from "../LocalTime";
import { ChronoField } from "../temporal/ChronoField";
import { ChronoUnit } from "../temporal/ChronoUnit";
import { Temporal } from "../temporal/Temporal";
import { type TemporalAccessor, tooWide } from "../temporal/TemporalAccessor";
import type { TemporalAdjuster } from "../temporal/TemporalAdjuster";
import type { TemporalAmount } from "../temporal/TemporalAmount";
import type { TemporalField } from "../temporal/TemporalField";
import { answered, type TemporalQueryLike, topicOf } from "../temporal/TemporalQuery";
import type { TemporalUnit } from "../temporal/TemporalUnit";
import { compare } from "../whole";
import type { Chronology } from "./Chronology";
import type { ValueRange } from "../temporal/ValueRange";
import type { ZoneId, ZoneOffset } from "../ZoneId";
import type { ChronoLocalDate } from "./ChronoLocalDate";
import type { ChronoLocalDateTime } from "./ChronoLocalDateTime";
import { chronologyOf, sameKind } from "./shared";

const nanoOf = (dateTime: ChronoZonedDateTime): int => dateTime.toLocalTime().getNano();

const byInstant = (left: ChronoZonedDateTime, right: ChronoZonedDateTime): int =>
  Math.sign(nonNull(left)["~order"](right));

const isLocal = (field: TemporalField | null): boolean =>
  field instanceof ChronoField && (field.isDateBased() || field.isTimeBased());

/** A date of any calendar, with a time of day and a zone. */
export abstract class ChronoZonedDateTime<D extends ChronoLocalDate = ChronoLocalDate> extends Temporal {
  protected static override readonly "~name": string = "java.time.chrono.ChronoZonedDateTime";

  static timeLineOrder(): Comparator<ChronoZonedDateTime> {
    return byInstant;
  }

  static from(temporal: TemporalAccessor | null): ChronoZonedDateTime {
    if (temporal instanceof ChronoZonedDateTime) return temporal;
    return chronologyOf(temporal, "ChronoZonedDateTime").zonedDateTimeFrom(temporal);
  }

  abstract toLocalDateTime(): ChronoLocalDateTime<D>;
  abstract getOffset(): ZoneOffset;
  abstract getZone(): ZoneId;
  abstract withEarlierOffsetAtOverlap(): ChronoZonedDateTime<D>;
  abstract withLaterOffsetAtOverlap(): ChronoZonedDateTime<D>;
  abstract withZoneSameLocal(zone: ZoneId | null): ChronoZonedDateTime<D>;
  abstract withZoneSameInstant(zone: ZoneId | null): ChronoZonedDateTime<D>;
  /** @javaName with */
  abstract override withField(field: TemporalField | null, value: long): ChronoZonedDateTime<D>;
  /** @javaName plus */
  abstract override plusUnits(amount: long, unit: TemporalUnit | null): ChronoZonedDateTime<D>;

  /** @javaName with */
  override withAdjuster(adjuster: TemporalAdjuster | null): ChronoZonedDateTime<D> {
    return sameKind<ChronoZonedDateTime<D>>(this, ChronoZonedDateTime, super.withAdjuster(adjuster));
  }

  /** @javaName plus */
  override plusAmount(amount: TemporalAmount | null): ChronoZonedDateTime<D> {
    return sameKind<ChronoZonedDateTime<D>>(this, ChronoZonedDateTime, super.plusAmount(amount));
  }

  /** @javaName minus */
  override minusAmount(amount: TemporalAmount | null): ChronoZonedDateTime<D> {
    return sameKind<ChronoZonedDateTime<D>>(this, ChronoZonedDateTime, super.minusAmount(amount));
  }

  /** @javaName minus */
  override minusUnits(amount: long, unit: TemporalUnit | null): ChronoZonedDateTime<D> {
    return sameKind<ChronoZonedDateTime<D>>(this, ChronoZonedDateTime, super.minusUnits(amount, unit));
  }

  /** @javaName isSupported */
  isSupportedUnit(unit: TemporalUnit | null): boolean {
    if (unit instanceof ChronoUnit) return unit !== ChronoUnit.FOREVER;
    return unit !== null && unit.isSupportedBy(this);
  }

  "~takes"(_unit: TemporalUnit): boolean {
    return true;
  }

  format(formatter: DateTimeFormatter | null): string {
    return requireNonNull(formatter, "formatter").format(this);
  }

  override range(field: TemporalField | null): ValueRange {
    if (isLocal(field)) return this.toLocalDateTime().range(field);
    return field instanceof ChronoField ? field.range() : nonNull(field).rangeRefinedBy(this);
  }

  override get(field: TemporalField | null): int {
    if (field === ChronoField.INSTANT_SECONDS) tooWide(`'${field}'`);
    if (field === ChronoField.OFFSET_SECONDS) return this.getOffset().getTotalSeconds();
    return isLocal(field) ? this.toLocalDateTime().get(field) : super.get(field);
  }

  getLong(field: TemporalField | null): long {
    if (field === ChronoField.INSTANT_SECONDS) return this.toEpochSecond();
    if (field === ChronoField.OFFSET_SECONDS) return BigInt(this.getOffset().getTotalSeconds());
    return isLocal(field) ? this.toLocalDateTime().getLong(field) : nonNull(field).getFrom(this);
  }

  toLocalDate(): D {
    return this.toLocalDateTime().toLocalDate();
  }

  toLocalTime(): LocalTime {
    return this.toLocalDateTime().toLocalTime();
  }

  getChronology(): Chronology {
    return this.toLocalDate().getChronology();
  }

  override query<R>(query: TemporalQueryLike<R> | null): R {
    const topic = topicOf(query);
    if (topic === "Zone" || topic === "ZoneId") return this.getZone() as R;
    if (topic === "ZoneOffset") return this.getOffset() as R;
    if (topic === "LocalTime") return this.toLocalTime() as R;
    if (topic === "Chronology") return this.getChronology() as R;
    return answered(this, query, topic === "Precision" ? ChronoUnit.NANOS : undefined);
  }

  toInstant(): Instant {
    return Instant.ofEpochSecond(this.toEpochSecond(), BigInt(nanoOf(this)));
  }

  toEpochSecond(): long {
    const seconds = this.toLocalTime().toSecondOfDay() - this.getOffset().getTotalSeconds();
    return this.toLocalDate().toEpochDay() * 86_400n + BigInt(seconds);
  }

  /** Orders by the moment, and then by the local time, the zone and the calendar. */
  compareTo(other: ChronoZonedDateTime | null): int {
    return (
      this["~order"](comparand(other, ChronoZonedDateTime)) ||
      this.toLocalDateTime().compareTo(other!.toLocalDateTime()) ||
      compareTo(this.getZone().getId(), other!.getZone().getId()) ||
      this.getChronology().compareTo(other!.getChronology())
    );
  }

  "~order"(other: ChronoZonedDateTime | null): int {
    return compare(this.toEpochSecond(), nonNull(other).toEpochSecond()) || nanoOf(this) - nanoOf(other!);
  }

  isAfter(other: ChronoZonedDateTime | null): boolean {
    return this["~order"](other) > 0;
  }

  isBefore(other: ChronoZonedDateTime | null): boolean {
    return this["~order"](other) < 0;
  }

  isEqual(other: ChronoZonedDateTime | null): boolean {
    return this["~order"](other) === 0;
  }
}
export interface ChronoZonedDateTime<D extends ChronoLocalDate = ChronoLocalDate> {
  /** @entry */
  with(adjuster: TemporalAdjuster | null): ChronoZonedDateTime<D>;
  with(field: TemporalField | null, value: long): ChronoZonedDateTime<D>;
  /** @entry */
  plus(amount: TemporalAmount | null): ChronoZonedDateTime<D>;
  plus(amount: long, unit: TemporalUnit | null): ChronoZonedDateTime<D>;
  /** @entry */
  minus(amount: TemporalAmount | null): ChronoZonedDateTime<D>;
  minus(amount: long, unit: TemporalUnit | null): ChronoZonedDateTime<D>;
}

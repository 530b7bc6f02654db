import type { int, long } from "../../../primitives";
import { comparand } from "../../lang/comparand";
import { nonNull } from "../../lang/nonNull";
import type { Comparator } from "../../util/Comparator";
import { requireNonNull } from "../../util/Objects";
import type { DateTimeFormatter } from "../format/DateTimeFormatter";
import { Instant } from "../Instant";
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
import type { Chronology } from "./Chronology";
import type { ZoneId, ZoneOffset } from "../ZoneId";
import type { ChronoLocalDate } from "./ChronoLocalDate";
import type { ChronoZonedDateTime } from "./ChronoZonedDateTime";
import { chronologyOf, sameKind } from "./shared";

const byTime = (left: ChronoLocalDateTime, right: ChronoLocalDateTime | null): int =>
  Math.sign(nonNull(left).toLocalDate()["~order"](nonNull(right).toLocalDate())) ||
  left.toLocalTime().compareTo(right!.toLocalTime());

/** A date of any calendar, with a time of day. */
export abstract class ChronoLocalDateTime<D extends ChronoLocalDate = ChronoLocalDate> extends Temporal {
  protected static override readonly "~name": string = "java.time.chrono.ChronoLocalDateTime";

  static {
    TemporalAdjuster.mark(this);
  }

  static timeLineOrder(): Comparator<ChronoLocalDateTime> {
    return byTime;
  }

  static from(temporal: TemporalAccessor | null): ChronoLocalDateTime {
    if (temporal instanceof ChronoLocalDateTime) return temporal;
    return chronologyOf(temporal, "ChronoLocalDateTime").localDateTime(temporal);
  }

  abstract toLocalDate(): D;
  abstract toLocalTime(): LocalTime;
  abstract atZone(zone: ZoneId | null): ChronoZonedDateTime<D>;
  /** @javaName with */
  abstract override withField(field: TemporalField | null, value: long): ChronoLocalDateTime<D>;
  /** @javaName plus */
  abstract override plusUnits(amount: long, unit: TemporalUnit | null): ChronoLocalDateTime<D>;

  /** @javaName with */
  override withAdjuster(adjuster: TemporalAdjuster | null): ChronoLocalDateTime<D> {
    return sameKind<ChronoLocalDateTime<D>>(this, ChronoLocalDateTime, super.withAdjuster(adjuster));
  }

  /** @javaName plus */
  override plusAmount(amount: TemporalAmount | null): ChronoLocalDateTime<D> {
    return sameKind<ChronoLocalDateTime<D>>(this, ChronoLocalDateTime, super.plusAmount(amount));
  }

  /** @javaName minus */
  override minusAmount(amount: TemporalAmount | null): ChronoLocalDateTime<D> {
    return sameKind<ChronoLocalDateTime<D>>(this, ChronoLocalDateTime, super.minusAmount(amount));
  }

  /** @javaName minus */
  override minusUnits(amount: long, unit: TemporalUnit | null): ChronoLocalDateTime<D> {
    return sameKind<ChronoLocalDateTime<D>>(this, ChronoLocalDateTime, super.minusUnits(amount, unit));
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

  getChronology(): Chronology {
    return this.toLocalDate().getChronology();
  }

  override query<R>(query: TemporalQueryLike<R> | null): R {
    const topic = topicOf(query);
    if (topic === "Chronology") return this.getChronology() as R;
    if (topic === "LocalTime") return this.toLocalTime() as R;
    return answered(
      this,
      query,
      topic === "Precision" ? ChronoUnit.NANOS : topic === "LocalDate" ? undefined : topic && null,
    );
  }

  adjustInto(temporal: Temporal | null): Temporal {
    const onDay = nonNull(temporal).withField(ChronoField.EPOCH_DAY, this.toLocalDate().toEpochDay());
    return this.toLocalTime().adjustInto(onDay);
  }

  toInstant(offset: ZoneOffset | null): Instant {
    return Instant.ofEpochSecond(this.toEpochSecond(offset), BigInt(this.toLocalTime().getNano()));
  }

  toEpochSecond(offset: ZoneOffset | null): long {
    const seconds = this.toLocalTime().toSecondOfDay() - requireNonNull(offset, "offset").getTotalSeconds();
    return this.toLocalDate().toEpochDay() * 86_400n + BigInt(seconds);
  }

  compareTo(other: ChronoLocalDateTime | null): int {
    return (
      this.toLocalDate().compareTo(comparand(other, ChronoLocalDateTime).toLocalDate()) ||
      this.toLocalTime().compareTo(other!.toLocalTime()) ||
      this.getChronology().compareTo(other!.getChronology())
    );
  }

  "~order"(other: ChronoLocalDateTime | null): int {
    return byTime(this, other);
  }

  isAfter(other: ChronoLocalDateTime | null): boolean {
    return this["~order"](other) > 0;
  }

  isBefore(other: ChronoLocalDateTime | null): boolean {
    return this["~order"](other) < 0;
  }

  isEqual(other: ChronoLocalDateTime | null): boolean {
    return this["~order"](other) === 0;
  }
}
export interface ChronoLocalDateTime<D extends ChronoLocalDate = ChronoLocalDate> {
  /** @entry */
  with(adjuster: TemporalAdjuster | null): ChronoLocalDateTime<D>;
  with(field: TemporalField | null, value: long): ChronoLocalDateTime<D>;
  /** @entry */
  plus(amount: TemporalAmount | null): ChronoLocalDateTime<D>;
  plus(amount: long, unit: TemporalUnit | null): ChronoLocalDateTime<D>;
  /** @entry */
  minus(amount: TemporalAmount | null): ChronoLocalDateTime<D>;
  minus(amount: long, unit: TemporalUnit | null): ChronoLocalDateTime<D>;
}

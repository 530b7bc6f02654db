import type { int, long, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { requireNonNull } from "../../util/Objects";
import { DAY_NANOS } from "../isoCalendar";
import { LocalDate } from "../LocalDate";
import { LocalTime } from "../LocalTime";
import { ChronoField } from "../temporal/ChronoField";
import { ChronoUnit } from "../temporal/ChronoUnit";
import type { Temporal } from "../temporal/Temporal";
import type { TemporalAccessor } from "../temporal/TemporalAccessor";
import type { TemporalAdjuster } from "../temporal/TemporalAdjuster";
import type { TemporalField } from "../temporal/TemporalField";
import type { TemporalUnit } from "../temporal/TemporalUnit";
import type { ValueRange } from "../temporal/ValueRange";
import { product, sum, wholeOf } from "../whole";
import type { ZoneId } from "../ZoneId";
import { ChronoLocalDate } from "./ChronoLocalDate";
import { ChronoLocalDateTime } from "./ChronoLocalDateTime";
import type { ChronoZonedDateTime } from "./ChronoZonedDateTime";
import { sameKind } from "./shared";

/** A date of a program's own calendar, with a time of day. */
export class CalendarDateTime extends JavaObject {
  protected static override readonly "~name": string = "java.time.chrono.ChronoLocalDateTimeImpl";
  protected static readonly "~serializable": boolean = true;

  static {
    ChronoLocalDateTime.mark(this);
  }

  constructor(
    private readonly date: ChronoLocalDate,
    private readonly time: LocalTime,
  ) {
    super();
  }

  private partFor(field: ChronoField): TemporalAccessor {
    return field.isTimeBased() ? this.time : this.date;
  }

  private withDate(date: Temporal, time = this.time): ChronoLocalDateTime {
    return new CalendarDateTime(sameKind(this.date, ChronoLocalDate, date), time);
  }

  private checked(result: Temporal): ChronoLocalDateTime {
    return sameKind<ChronoLocalDateTime>(this, ChronoLocalDateTime, result);
  }

  toLocalDate(): ChronoLocalDate {
    return this.date;
  }

  toLocalTime(): LocalTime {
    return this.time;
  }

  isSupportedField(field: TemporalField | null): boolean {
    return field instanceof ChronoField
      ? field.isDateBased() || field.isTimeBased()
      : field !== null && field.isSupportedBy(this);
  }

  range(field: TemporalField | null): ValueRange {
    return field instanceof ChronoField ? this.partFor(field).range(field) : nonNull(field).rangeRefinedBy(this);
  }

  get(field: TemporalField | null): int {
    return field instanceof ChronoField
      ? this.partFor(field).get(field)
      : this.range(field).checkValidIntValue(this.getLong(field), field);
  }

  getLong(field: TemporalField | null): long {
    return field instanceof ChronoField ? this.partFor(field).getLong(field) : nonNull(field).getFrom(this);
  }

  withAdjuster(adjuster: TemporalAdjuster | null): ChronoLocalDateTime {
    if (adjuster instanceof ChronoLocalDate) return this.withDate(adjuster);
    if (adjuster instanceof LocalTime) return this.withDate(this.date, adjuster);
    return this.checked(adjuster instanceof CalendarDateTime ? adjuster : nonNull(adjuster).adjustInto(this));
  }

  withField(field: TemporalField | null, value: long): ChronoLocalDateTime {
    if (!(field instanceof ChronoField)) return this.checked(nonNull(field).adjustInto(this, value));
    if (field.isTimeBased()) return this.withDate(this.date, this.time.withField(field, value));
    return this.withDate(this.date.withField(field, value));
  }

  plusUnits(amount: long, unit: TemporalUnit | null): ChronoLocalDateTime {
    if (!(unit instanceof ChronoUnit)) return this.checked(nonNull(unit).addTo(this, amount));
    if (!unit.isTimeBased()) return this.withDate(this.date.plusUnits(amount, unit));
    // Days and times of day are the same in every calendar.
    const moved = LocalDate.EPOCH.atTime(this.time).plusUnits(amount, unit);
    return this.withDate(this.date.plusUnits(moved.toLocalDate().toEpochDay(), ChronoUnit.DAYS), moved.toLocalTime());
  }

  unitsUntil(end: Temporal | null, unit: TemporalUnit | null): long {
    const other = this.getChronology().localDateTime(requireNonNull(end, "endExclusive"));
    if (!(unit instanceof ChronoUnit)) return requireNonNull(unit, "unit").between(this, other);
    const [date, time] = [other.toLocalDate(), other.toLocalTime()];
    if (!unit.isTimeBased())
      return this.date.unitsUntil(time.isBefore(this.time) ? date.minusUnits(1n, ChronoUnit.DAYS) : date, unit);
    // As on the JVM, the days and the times are counted apart.
    const days = wholeOf(date.toEpochDay() - this.date.toEpochDay());
    return BigInt(sum(product(days, DAY_NANOS / unit["~nanos"]), this.time["~until"](time, unit)));
  }

  atZone(zone: ZoneId | null): ChronoZonedDateTime {
    return requireNonNull(zone, "zone")["~inCalendar"](this.getChronology(), this);
  }

  override equals(other: Reference | null): boolean {
    return other instanceof ChronoLocalDateTime && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return this.date.hashCode() ^ this.time.hashCode();
  }

  override toString(): string {
    return `${this.date}T${this.time}`;
  }
}
export interface CalendarDateTime extends ChronoLocalDateTime {}

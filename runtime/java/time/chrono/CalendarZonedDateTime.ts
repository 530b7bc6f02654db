import type { int, long, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { requireNonNull } from "../../util/Objects";
import { LocalDateTime } from "../LocalDateTime";
import { ChronoField } from "../temporal/ChronoField";
import { ChronoUnit } from "../temporal/ChronoUnit";
import type { Temporal } from "../temporal/Temporal";
import type { TemporalField } from "../temporal/TemporalField";
import type { TemporalUnit } from "../temporal/TemporalUnit";
import { ZonedDateTime } from "../ZonedDateTime";
import { type ZoneId, ZoneOffset } from "../ZoneId";
import type { ChronoLocalDateTime } from "./ChronoLocalDateTime";
import type { Chronology } from "./Chronology";
import { ChronoZonedDateTime } from "./ChronoZonedDateTime";
import { sameKind } from "./shared";

/** A date of a program's own calendar, with a time of day and a zone. */
export class CalendarZonedDateTime extends JavaObject {
  protected static override readonly "~name": string = "java.time.chrono.ChronoZonedDateTimeImpl";
  protected static readonly "~serializable": boolean = true;

  static {
    ChronoZonedDateTime.mark(this);
  }

  private readonly local: ChronoLocalDateTime;

  /** @param iso The same moment in the ISO calendar, which deals with the zone. */
  constructor(
    chronology: Chronology,
    private readonly iso: ZonedDateTime,
  ) {
    super();
    this.local = chronology.localDateTime(iso.toLocalDateTime());
  }

  private at(iso: ZonedDateTime): ChronoZonedDateTime {
    return new CalendarZonedDateTime(this.getChronology(), iso);
  }

  private checked(result: Temporal): ChronoZonedDateTime {
    return sameKind<ChronoZonedDateTime>(this, ChronoZonedDateTime, result);
  }

  toLocalDateTime(): ChronoLocalDateTime {
    return this.local;
  }

  getOffset(): ZoneOffset {
    return this.iso.getOffset();
  }

  getZone(): ZoneId {
    return this.iso.getZone();
  }

  withEarlierOffsetAtOverlap(): ChronoZonedDateTime {
    return this.at(this.iso.withEarlierOffsetAtOverlap());
  }

  withLaterOffsetAtOverlap(): ChronoZonedDateTime {
    return this.at(this.iso.withLaterOffsetAtOverlap());
  }

  withZoneSameLocal(zone: ZoneId | null): ChronoZonedDateTime {
    return this.at(this.iso.withZoneSameLocal(zone));
  }

  withZoneSameInstant(zone: ZoneId | null): ChronoZonedDateTime {
    return this.at(this.iso.withZoneSameInstant(zone));
  }

  isSupportedField(field: TemporalField | null): boolean {
    return field instanceof ChronoField || (field !== null && field.isSupportedBy(this));
  }

  withField(field: TemporalField | null, value: long): ChronoZonedDateTime {
    if (!(field instanceof ChronoField)) return this.checked(nonNull(field).adjustInto(this, value));
    if (field === ChronoField.INSTANT_SECONDS) return this.plusUnits(value - this.toEpochSecond(), ChronoUnit.SECONDS);
    if (field === ChronoField.OFFSET_SECONDS)
      return this.at(
        this.local.toInstant(ZoneOffset.ofTotalSeconds(field.checkValidIntValue(value))).atZone(this.getZone()),
      );
    return this.at(
      ZonedDateTime.ofLocal(LocalDateTime.from(this.local.withField(field, value)), this.getZone(), this.getOffset()),
    );
  }

  /** Unlike `ZonedDateTime`, it adds even hours to the time on the clock. */
  plusUnits(amount: long, unit: TemporalUnit | null): ChronoZonedDateTime {
    if (unit instanceof ChronoUnit) return this.withAdjuster(this.local.plusUnits(amount, unit));
    return this.checked(nonNull(unit).addTo(this, amount));
  }

  unitsUntil(end: Temporal | null, unit: TemporalUnit | null): long {
    const other = this.getChronology().zonedDateTimeFrom(requireNonNull(end, "endExclusive"));
    if (!(unit instanceof ChronoUnit)) return requireNonNull(unit, "unit").between(this, other);
    return this.local.unitsUntil(other.withZoneSameInstant(this.getOffset()).toLocalDateTime(), unit);
  }

  override equals(other: Reference | null): boolean {
    return other instanceof ChronoZonedDateTime && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return this.iso.hashCode() ^ this.iso.toLocalDateTime().hashCode() ^ this.local.hashCode();
  }

  override toString(): string {
    return `${this.local}${`${this.iso}`.slice(`${this.iso.toLocalDateTime()}`.length)}`;
  }
}
export interface CalendarZonedDateTime extends ChronoZonedDateTime {}

// What a formatter's own zone and chronology do to the value that it writes.
import type { long } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import type { ChronoLocalDate } from "../chrono/ChronoLocalDate";
import { type Chronology, IsoChronology } from "../chrono/Chronology";
import { DateTimeException } from "../exceptions";
import { Instant } from "../Instant";
import { ChronoField } from "../temporal/ChronoField";
import { TemporalAccessor } from "../temporal/TemporalAccessor";
import type { TemporalField } from "../temporal/TemporalField";
import {
  answered,
  chronologyQuery,
  precisionQuery,
  type TemporalQueryLike,
  topicOf,
  zoneIdQuery,
} from "../temporal/TemporalQuery";
import type { ValueRange } from "../temporal/ValueRange";
import { type ZoneId, ZoneOffset } from "../ZoneId";

class Overridden extends JavaObject {
  static {
    TemporalAccessor.mark(this);
  }

  constructor(
    private readonly temporal: TemporalAccessor,
    private readonly date: ChronoLocalDate | null,
    private readonly chronology: Chronology | null,
    private readonly zone: ZoneId | null,
  ) {
    super();
  }

  private holderOf(field: TemporalField | null): TemporalAccessor {
    return this.date && field?.isDateBased() ? this.date : this.temporal;
  }

  isSupportedField(field: TemporalField | null): boolean {
    return this.holderOf(field).isSupportedField(field);
  }

  range(field: TemporalField | null): ValueRange {
    return this.holderOf(field).range(field);
  }

  getLong(field: TemporalField | null): long {
    return this.holderOf(field).getLong(field);
  }

  query<R>(query: TemporalQueryLike<R> | null): R {
    const topic = topicOf(query);
    if (topic === "Precision") return this.temporal.query(precisionQuery) as R;
    return answered(this, query, topic === "Chronology" ? this.chronology : topic === "ZoneId" ? this.zone : undefined);
  }

  override toString(): string {
    const { temporal, chronology, zone } = this;
    return `${temporal}${chronology ? ` with chronology ${chronology}` : ""}${zone ? ` with zone ${zone}` : ""}`;
  }
}
interface Overridden extends Omit<
  TemporalAccessor,
  keyof JavaObject | "isSupportedField" | "range" | "getLong" | "query"
> {}

function refuse(override: string, reason: string, temporal: TemporalAccessor): never {
  throw new DateTimeException(
    `Unable to apply override ${override} because the temporal object being formatted ${reason}: ${temporal}`,
  );
}

export function overridden(
  temporal: TemporalAccessor,
  chronology: Chronology | null,
  zone: ZoneId | null,
): TemporalAccessor {
  if (!chronology && !zone) return temporal;
  const [ownChronology, ownZone] = [temporal.query(chronologyQuery), temporal.query(zoneIdQuery)];
  const changesChronology = !!chronology && !chronology.equals(ownChronology);
  const changesZone = !!zone && !zone.equals(ownZone);
  if (!changesChronology && !changesZone) return temporal;
  const has = (field: ChronoField): boolean => temporal.isSupportedField(field);
  if (changesZone) {
    if (has(ChronoField.INSTANT_SECONDS))
      return (chronology ?? ownChronology ?? IsoChronology.INSTANCE).zonedDateTime(Instant.from(temporal), zone);
    const fixed = has(ChronoField.OFFSET_SECONDS) && zone.normalized();
    if (fixed instanceof ZoneOffset && fixed.getTotalSeconds() !== temporal.get(ChronoField.OFFSET_SECONDS))
      refuse(`zone '${zone}'`, "has a different offset but does not represent an instant", temporal);
  }
  const date = changesChronology && has(ChronoField.EPOCH_DAY) ? chronology.date(temporal) : null;
  const mayBePartial = !changesChronology || (chronology === IsoChronology.INSTANCE && !ownChronology);
  if (!date && !mayBePartial && ChronoField.values().some((field) => field.isDateBased() && has(field)))
    refuse(`chronology '${chronology}'`, "contains date fields but does not represent a whole date", temporal);
  return new Overridden(temporal, date, chronology ?? ownChronology, zone ?? ownZone);
}

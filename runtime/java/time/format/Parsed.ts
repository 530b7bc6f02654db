import type { long } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import { requireNonNull } from "../../util/Objects";
import { wholeIn } from "../BaseAccessor";
import type { ChronoLocalDate } from "../chrono/ChronoLocalDate";
import type { Chronology } from "../chrono/Chronology";
import { unsupportedField } from "../exceptions";
import { LocalDate } from "../LocalDate";
import type { LocalTime } from "../LocalTime";
import { ChronoField } from "../temporal/ChronoField";
import { TemporalAccessor } from "../temporal/TemporalAccessor";
import type { TemporalField } from "../temporal/TemporalField";
import { answered, type TemporalQueryLike, type Topic, topicOf } from "../temporal/TemporalQuery";
import { lowInt, type Whole } from "../whole";
import { type ZoneId, ZoneOffset } from "../ZoneId";
import type { DayPeriod } from "./parts/names";

/** What a formatter has read. Resolving turns as many of its values as it can into a date and a time. */
export class Parsed extends JavaObject {
  protected static override readonly "~name": string = "java.time.format.Parsed";
  static {
    TemporalAccessor.mark(this);
  }

  values = new Map<TemporalField, Whole>();
  zone: ZoneId | null = null;
  chronology: Chronology | null = null;
  dayPeriod: DayPeriod | null = null;
  hasLeapSecond = false;
  date: ChronoLocalDate | null = null;
  time: LocalTime | null = null;
  /** What the time runs over, if there is no date to add it to. */
  excessDays = 0;

  /** Of one that is not yet resolved. */
  copy(): Parsed {
    const copy = new Parsed();
    copy.values = new Map(this.values);
    copy.zone = this.zone;
    copy.chronology = this.chronology;
    copy.dayPeriod = this.dayPeriod;
    copy.hasLeapSecond = this.hasLeapSecond;
    return copy;
  }

  #holderOf(field: TemporalField | null): TemporalAccessor | undefined {
    return this.date?.isSupportedField(field) ? this.date : this.time?.isSupportedField(field) ? this.time : undefined;
  }

  /** @javaName isSupported */
  isSupportedField(field: TemporalField | null): boolean {
    if (!field) return false;
    return (
      this.values.has(field) ||
      !!this.#holderOf(field) ||
      (!(field instanceof ChronoField) && field.isSupportedBy(this))
    );
  }

  getLong(given: TemporalField | null): long {
    const field = requireNonNull(given, "field");
    const holder = this.#holderOf(field);
    const value = this.values.get(field) ?? (holder && wholeIn(holder, field));
    if (value !== undefined) return BigInt(value);
    return field instanceof ChronoField ? unsupportedField(field) : field.getFrom(this);
  }

  #answer(topic: Topic | undefined): unknown {
    switch (topic) {
      case "ZoneId":
        return this.zone;
      case "Chronology":
        return this.chronology;
      case "LocalDate":
        return this.date && LocalDate.from(this.date);
      case "LocalTime":
        return this.time;
      case "Precision":
        return null;
      case "ZoneOffset": {
        const seconds = this.values.get(ChronoField.OFFSET_SECONDS);
        if (seconds !== undefined) return ZoneOffset.ofTotalSeconds(lowInt(seconds));
        return this.zone instanceof ZoneOffset ? this.zone : null;
      }
    }
  }

  query<R>(query: TemporalQueryLike<R> | null): R {
    return answered(this, query, this.#answer(topicOf(query)));
  }

  override toString(): string {
    const values = [...this.values].map(([field, value]) => `${field}=${value}`).join(", ");
    const resolved = [this.date, this.time].filter(Boolean).join("T");
    return `{${values}},${this.chronology}${this.zone ? `,${this.zone}` : ""}${resolved && ` resolved to ${resolved}`}`;
  }
}
export interface Parsed extends Omit<TemporalAccessor, keyof JavaObject | "isSupportedField" | "getLong" | "query"> {}

import { declareEntries } from "../../../conversion/entries";
import { JavaInterface } from "../../../conversion/interfaces";
import type { int, long } from "../../../primitives";
import { UnsupportedOperationException } from "../../lang/exceptions";
import { requireNonNull } from "../../util/Objects";
import { unsupportedField, UnsupportedTemporalTypeException } from "../exceptions";
import { ChronoField } from "./ChronoField";
import type { TemporalField } from "./TemporalField";
import type { ZoneId } from "../ZoneId";
import { answered, type TemporalQuery, type TemporalQueryLike, topicOf } from "./TemporalQuery";
import type { ValueRange } from "./ValueRange";

/** A date, a time, an offset or any mix of them, whose fields can be read. */
export abstract class TemporalAccessor extends JavaInterface {
  protected static override readonly "~name": string = "java.time.temporal.TemporalAccessor";

  static {
    declareEntries(this, { isSupported: ["isSupportedField"] });
  }

  /** @javaName isSupported */
  abstract isSupportedField(field: TemporalField | null): boolean;
  abstract getLong(field: TemporalField | null): long;

  /** @entry */
  isSupported(field: TemporalField | null): boolean {
    return this.isSupportedField(field);
  }

  range(field: TemporalField | null): ValueRange {
    if (!(field instanceof ChronoField)) return requireNonNull(field, "field").rangeRefinedBy(this);
    return this.isSupportedField(field) ? field.range() : unsupportedField(field);
  }

  get(field: TemporalField | null): int {
    const range = this.range(field);
    return range.isIntValue() ? range.checkValidIntValue(this.getLong(field), field) : tooWide(`${field}`);
  }

  query<R>(query: TemporalQueryLike<R> | null): R {
    const topic = topicOf(query);
    return answered(
      this,
      query,
      topic === "ZoneId" || topic === "Chronology" || topic === "Precision" ? null : undefined,
    );
  }

  /** For `String.format`, which must not import these classes. */
  "~field"(name: string): long {
    return this.getLong(ChronoField.valueOf(name));
  }

  "~zone"(): ZoneId | null {
    if (zoneLink.query) return this.query(zoneLink.query);
    if (!this.isSupportedField(ChronoField.OFFSET_SECONDS)) return null;
    throw new UnsupportedOperationException("This bundle has no ZoneOffset: name that class in the program");
  }
}

/** `ZoneId` puts `TemporalQueries.zone()` here, since importing it would put zones in every bundle with a date. */
export const zoneLink: { query?: TemporalQuery<ZoneId | null> } = {};

export function tooWide(field: string): never {
  throw new UnsupportedTemporalTypeException(`Invalid field ${field} for get() method, use getLong() instead`);
}

import type { long } from "../../primitives";
import { castFailure } from "../lang/castFailure";
import { nonNull } from "../lang/nonNull";
import { getClass } from "../lang/References";
import { BaseAccessor, wholeIn } from "./BaseAccessor";
import { Duration } from "./Duration";
import { ChronoField } from "./temporal/ChronoField";
import { ChronoUnit } from "./temporal/ChronoUnit";
import { type Arithmetic, Temporal } from "./temporal/Temporal";
import type { TemporalAdjuster } from "./temporal/TemporalAdjuster";
import type { TemporalAmount } from "./temporal/TemporalAmount";
import type { TemporalField } from "./temporal/TemporalField";
import type { TemporalUnit } from "./temporal/TemporalUnit";
import { subtracted, sum, type Whole, wholeOf } from "./whole";

/** The base of the dates and times with arithmetic. The subclass `T` deals with `ChronoField` and `ChronoUnit` alone. */
export abstract class BaseTemporal<T extends Temporal> extends BaseAccessor {
  static {
    Temporal.mark(this);
  }

  abstract "~hasUnit"(unit: ChronoUnit): boolean;
  /** The value is within the field's range. */
  abstract "~with"(field: ChronoField, value: Whole): T;
  abstract "~plus"(amount: Whole, unit: ChronoUnit): T;
  abstract "~until"(end: T, unit: ChronoUnit): Whole;
  /** The end of a span that starts here, as a `T`. */
  abstract "~end"(temporal: Temporal | null): T;

  /** @javaName isSupported */
  isSupportedUnit(unit: TemporalUnit | null): boolean {
    return unit instanceof ChronoUnit ? this["~hasUnit"](unit) : unit !== null && unit.isSupportedBy(this);
  }

  /** @javaName with */
  withAdjuster(adjuster: TemporalAdjuster | null): T {
    return this.cast(nonNull(adjuster).adjustInto(this));
  }

  /** @javaName with */
  withField(field: TemporalField | null, value: long): T {
    if (field instanceof ChronoField) return this["~with"](field, field["~check"](wholeOf(value)));
    return this.cast(nonNull(field).adjustInto<Temporal>(this, value));
  }

  /** @javaName plus */
  plusAmount(amount: TemporalAmount | null): T {
    return this.cast(nonNull(amount).addTo(this));
  }

  /** @javaName plus */
  plusUnits(amount: long, unit: TemporalUnit | null): T {
    if (unit instanceof ChronoUnit) return this["~plus"](wholeOf(amount), unit);
    return this.cast(nonNull(unit).addTo<Temporal>(this, amount));
  }

  /** @javaName minus */
  minusAmount(amount: TemporalAmount | null): T {
    return this.cast(nonNull(amount).subtractFrom(this));
  }

  /** @javaName minus */
  minusUnits(amount: long, unit: TemporalUnit | null): T {
    return subtracted<Temporal>(this, amount, (temporal, count) => added(temporal, count, unit)) as T;
  }

  /** @javaName until */
  unitsUntil(end: Temporal | null, unit: TemporalUnit | null): long {
    const other = this["~end"](end);
    return unit instanceof ChronoUnit ? BigInt(this["~until"](other, unit)) : nonNull(unit).between(this, other);
  }

  /** `Duration.between`, without a count of nanoseconds, which needs a bigint after 104 days. */
  "~durationUntil"(end: Temporal | null): Duration {
    const other = this["~end"](end);
    const seconds = this["~until"](other, ChronoUnit.SECONDS);
    if (seconds === 0) return Duration["~of"](0, this["~until"](other, ChronoUnit.NANOS));
    const nanos =
      (wholeIn(other, ChronoField.NANO_OF_SECOND) as number) - (this["~get"](ChronoField.NANO_OF_SECOND) as number);
    const begun = seconds > 0 && nanos < 0 ? 1 : seconds < 0 && nanos > 0 ? -1 : 0;
    return Duration["~of"](sum(seconds, begun), nanos);
  }

  private cast(result: Temporal): T {
    if (result === null || result.constructor === this.constructor) return result as T;
    throw castFailure(getClass(result), this.getClass().getName());
  }
}
export interface BaseTemporal<T extends Temporal> extends Arithmetic<T> {
  /** @entry */
  isSupported(field: TemporalField | null): boolean;
  isSupported(unit: TemporalUnit | null): boolean;
  /** @entry */
  until(end: Temporal | null, unit: TemporalUnit | null): long;
}

/** `temporal.plus(amount, unit)`. */
function added(temporal: Temporal, amount: Whole, unit: TemporalUnit | null): Temporal {
  if (temporal instanceof BaseTemporal && unit instanceof ChronoUnit) return temporal["~plus"](amount, unit);
  return temporal.plusUnits(BigInt(amount), unit);
}

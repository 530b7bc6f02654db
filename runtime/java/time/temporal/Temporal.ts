import { declareEntries } from "../../../conversion/entries";
import type { long } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { subtracted } from "../whole";
import { TemporalAccessor } from "./TemporalAccessor";
import type { TemporalAdjuster } from "./TemporalAdjuster";
import type { TemporalAmount } from "./TemporalAmount";
import type { TemporalField } from "./TemporalField";
import type { TemporalUnit } from "./TemporalUnit";

/** A date or time that is complete enough for arithmetic. */
export abstract class Temporal extends TemporalAccessor {
  protected static override readonly "~name": string = "java.time.temporal.Temporal";

  static {
    declareEntries(this, {
      isSupported: ["isSupportedField", "isSupportedUnit"],
      with: ["withAdjuster", "withField"],
      plus: ["plusAmount", "plusUnits"],
      minus: ["minusAmount", "minusUnits"],
      until: ["unitsUntil"],
    });
  }

  /** @javaName isSupported */
  abstract isSupportedUnit(unit: TemporalUnit | null): boolean;
  /** @javaName with */
  abstract withField(field: TemporalField | null, value: long): Temporal;
  /** @javaName plus */
  abstract plusUnits(amount: long, unit: TemporalUnit | null): Temporal;
  /** @javaName until */
  abstract unitsUntil(end: Temporal | null, unit: TemporalUnit | null): long;

  /** @javaName with */
  withAdjuster(adjuster: TemporalAdjuster | null): Temporal {
    return nonNull(adjuster).adjustInto(this);
  }

  /** @javaName plus */
  plusAmount(amount: TemporalAmount | null): Temporal {
    return nonNull(amount).addTo(this);
  }

  /** @javaName minus */
  minusAmount(amount: TemporalAmount | null): Temporal {
    return nonNull(amount).subtractFrom(this);
  }

  /** @javaName minus */
  minusUnits(amount: long, unit: TemporalUnit | null): Temporal {
    return subtracted<Temporal>(this, amount, (temporal, count) => temporal.plusUnits(BigInt(count), unit));
  }

  /** @entry */
  override isSupported(field: TemporalField | null): boolean;
  override isSupported(unit: TemporalUnit | null): boolean;
  override isSupported(subject: TemporalField | TemporalUnit | null): boolean {
    return subject && "addTo" in subject ? this.isSupportedUnit(subject) : this.isSupportedField(subject);
  }

  /** @entry */
  with(adjuster: TemporalAdjuster | null): Temporal;
  with(field: TemporalField | null, value: long): Temporal;
  with(subject: TemporalAdjuster | TemporalField | null, value?: long): Temporal {
    if (value === undefined) return this.withAdjuster(subject as TemporalAdjuster | null);
    return this.withField(subject as TemporalField | null, value);
  }

  /** @entry */
  plus(amount: TemporalAmount | null): Temporal;
  plus(amount: long, unit: TemporalUnit | null): Temporal;
  plus(amount: TemporalAmount | long | null, unit?: TemporalUnit | null): Temporal {
    return unit === undefined ? this.plusAmount(amount as TemporalAmount | null) : this.plusUnits(amount as long, unit);
  }

  /** @entry */
  minus(amount: TemporalAmount | null): Temporal;
  minus(amount: long, unit: TemporalUnit | null): Temporal;
  minus(amount: TemporalAmount | long | null, unit?: TemporalUnit | null): Temporal {
    if (unit === undefined) return this.minusAmount(amount as TemporalAmount | null);
    return this.minusUnits(amount as long, unit);
  }

  /** @entry */
  until(end: Temporal | null, unit: TemporalUnit | null): long {
    return this.unitsUntil(end, unit);
  }
}

/** The members of `Temporal` that give a temporal, for a subtype whose own give a `T`. */
export interface Arithmetic<T> {
  /** @entry */
  with(adjuster: TemporalAdjuster | null): T;
  with(field: TemporalField | null, value: long): T;
  /** @entry */
  plus(amount: TemporalAmount | null): T;
  plus(amount: long, unit: TemporalUnit | null): T;
  /** @entry */
  minus(amount: TemporalAmount | null): T;
  minus(amount: long, unit: TemporalUnit | null): T;
}

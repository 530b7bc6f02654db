import type { long } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { Duration } from "../Duration";
import { ChronoField } from "./ChronoField";
import type { Temporal } from "./Temporal";
import { isIso } from "./TemporalQuery";
import { TemporalUnit } from "./TemporalUnit";

/** A unit of `IsoFields`. */
export class IsoUnit extends JavaObject {
  protected static override readonly "~name": string = "java.time.temporal.IsoFields$Unit";

  static {
    TemporalUnit.mark(this);
  }

  constructor(
    private readonly title: string,
    private readonly seconds: number,
    private readonly add: (temporal: Temporal, amount: long) => Temporal,
    private readonly count: (start: Temporal, end: Temporal) => long,
  ) {
    super();
  }

  getDuration(): Duration {
    return Duration["~of"](this.seconds, 0);
  }

  isDurationEstimated(): boolean {
    return true;
  }

  isDateBased(): boolean {
    return true;
  }

  isTimeBased(): boolean {
    return false;
  }

  isSupportedBy(temporal: Temporal | null): boolean {
    return nonNull(temporal).isSupportedField(ChronoField.EPOCH_DAY) && isIso(temporal);
  }

  addTo<R extends Temporal>(temporal: R | null, amount: long): R {
    return this.add(nonNull(temporal), amount) as R;
  }

  between(start: Temporal | null, end: Temporal | null): long {
    return nonNull(start).constructor === nonNull(end).constructor
      ? this.count(start!, end!)
      : start!.unitsUntil(end, this);
  }

  override toString(): string {
    return this.title;
  }
}

import type { int } from "../../../primitives";
import { requireNonNull } from "../../util/Objects";
import { TemporalAmount } from "../temporal/TemporalAmount";
import type { ChronoLocalDate } from "./ChronoLocalDate";
import type { Chronology } from "./Chronology";

/** An amount of time in the units of a calendar. */
export abstract class ChronoPeriod extends TemporalAmount {
  protected static override readonly "~name": string = "java.time.chrono.ChronoPeriod";

  static between(start: ChronoLocalDate | null, end: ChronoLocalDate | null): ChronoPeriod {
    return requireNonNull(start, "startDateInclusive").periodUntil(requireNonNull(end, "endDateExclusive"));
  }

  abstract getChronology(): Chronology;
  abstract plus(amount: TemporalAmount | null): ChronoPeriod;
  abstract minus(amount: TemporalAmount | null): ChronoPeriod;
  abstract multipliedBy(factor: int): ChronoPeriod;
  abstract normalized(): ChronoPeriod;

  isZero(): boolean {
    return [...this.getUnits()].every((unit) => this.get(unit) === 0n);
  }

  isNegative(): boolean {
    return [...this.getUnits()].some((unit) => this.get(unit) < 0n);
  }

  negated(): ChronoPeriod {
    return this.multipliedBy(-1);
  }
}

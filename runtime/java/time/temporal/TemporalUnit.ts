import { JavaInterface } from "../../../conversion/interfaces";
import type { long } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { RuntimeException } from "../../lang/Throwable";
import type { Duration } from "../Duration";
import { UnsupportedTemporalTypeException } from "../exceptions";
import type { Temporal } from "./Temporal";

/** A time of day, a date, or both: a temporal that tells which units it takes, so that it need not be tried. */
interface KnowsUnits {
  "~takes"?(unit: TemporalUnit): boolean;
}

/** A unit of time, such as days. */
export abstract class TemporalUnit extends JavaInterface {
  protected static override readonly "~name": string = "java.time.temporal.TemporalUnit";

  abstract getDuration(): Duration;
  abstract isDurationEstimated(): boolean;
  abstract isDateBased(): boolean;
  abstract isTimeBased(): boolean;
  abstract addTo<R extends Temporal>(temporal: R | null, amount: long): R;
  abstract between(start: Temporal | null, end: Temporal | null): long;

  isSupportedBy(temporal: Temporal | null): boolean {
    const known = (temporal as KnowsUnits | null)?.["~takes"]?.(this);
    if (known !== undefined) return known;
    // At the end of its range, a temporal can only go back.
    for (const amount of [1n, -1n]) {
      try {
        nonNull(temporal).plusUnits(amount, this);
        return true;
      } catch (error) {
        if (error instanceof UnsupportedTemporalTypeException) break;
        if (!(error instanceof RuntimeException)) throw error;
      }
    }
    return false;
  }
}

import type { int, long } from "../../../primitives";
import { Enum } from "../../lang/Enum";
import { nonNull } from "../../lang/nonNull";
import { Duration } from "../Duration";
import { MAX_LONG, type Whole } from "../whole";
import type { Temporal } from "./Temporal";
import { TemporalUnit } from "./TemporalUnit";

/** A twelfth of 365.2425 days. */
const MONTH_SECONDS = 2_629_746;

/** `HALF_DAYS` as `HalfDays`. */
export function camelCase(name: string): string {
  return name.toLowerCase().replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The usual units of time. */
export class ChronoUnit extends Enum<ChronoUnit> {
  protected static override readonly "~name": string = "java.time.temporal.ChronoUnit";

  static {
    TemporalUnit.mark(this);
  }

  static readonly NANOS: ChronoUnit = new ChronoUnit("NANOS", 0, 0, 1);
  static readonly MICROS: ChronoUnit = new ChronoUnit("MICROS", 1, 0, 1000);
  static readonly MILLIS: ChronoUnit = new ChronoUnit("MILLIS", 2, 0, 1_000_000);
  static readonly SECONDS: ChronoUnit = new ChronoUnit("SECONDS", 3, 1);
  static readonly MINUTES: ChronoUnit = new ChronoUnit("MINUTES", 4, 60);
  static readonly HOURS: ChronoUnit = new ChronoUnit("HOURS", 5, 3600);
  static readonly HALF_DAYS: ChronoUnit = new ChronoUnit("HALF_DAYS", 6, 43_200);
  static readonly DAYS: ChronoUnit = new ChronoUnit("DAYS", 7, 86_400);
  static readonly WEEKS: ChronoUnit = new ChronoUnit("WEEKS", 8, 604_800);
  static readonly MONTHS: ChronoUnit = new ChronoUnit("MONTHS", 9, MONTH_SECONDS);
  static readonly YEARS: ChronoUnit = new ChronoUnit("YEARS", 10, 12 * MONTH_SECONDS);
  static readonly DECADES: ChronoUnit = new ChronoUnit("DECADES", 11, 120 * MONTH_SECONDS);
  static readonly CENTURIES: ChronoUnit = new ChronoUnit("CENTURIES", 12, 1200 * MONTH_SECONDS);
  static readonly MILLENNIA: ChronoUnit = new ChronoUnit("MILLENNIA", 13, 12_000 * MONTH_SECONDS);
  static readonly ERAS: ChronoUnit = new ChronoUnit("ERAS", 14, 31_556_952_000_000_000n);
  static readonly FOREVER: ChronoUnit = new ChronoUnit("FOREVER", 15, MAX_LONG, 999_999_999);

  /** The length of a unit up to `DAYS`, and else 0. */
  readonly "~nanos": number;
  /** The length of a unit from `MONTHS` to `MILLENNIA`, and else 0. */
  readonly "~months": number;
  readonly "~seconds": Whole;
  readonly #nano: int;
  #duration: Duration | undefined;

  private constructor(name: string, ordinal: int, seconds: Whole, nano = 0) {
    super(name, ordinal);
    this["~nanos"] = seconds <= 86_400 ? Number(seconds) * 1e9 + nano : 0;
    this["~months"] = typeof seconds === "number" ? Math.floor(seconds / MONTH_SECONDS) : 0;
    this["~seconds"] = seconds;
    this.#nano = nano;
  }

  getDuration(): Duration {
    return (this.#duration ??= Duration["~of"](this["~seconds"], this.#nano));
  }

  isDurationEstimated(): boolean {
    return !this.isTimeBased();
  }

  isDateBased(): boolean {
    return !this.isTimeBased() && this !== ChronoUnit.FOREVER;
  }

  isTimeBased(): boolean {
    return this.ordinal() < 7;
  }

  isSupportedBy(temporal: Temporal | null): boolean {
    return nonNull(temporal).isSupportedUnit(this);
  }

  addTo<R extends Temporal>(temporal: R | null, amount: long): R {
    return nonNull(temporal).plusUnits(amount, this) as R;
  }

  between(start: Temporal | null, end: Temporal | null): long {
    return nonNull(start).unitsUntil(end, this);
  }

  override toString(): string {
    return camelCase(this.name());
  }
}

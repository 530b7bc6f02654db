import { exactInt } from "../../../numbers/exactArithmetic";
import type { int, long, Reference } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import { getClass } from "../../lang/References";
import type { List } from "../../util/Collection";
import { requireNonNull } from "../../util/Objects";
import { DateTimeException } from "../exceptions";
import { Period } from "../Period";
import { ChronoField } from "../temporal/ChronoField";
import type { Temporal } from "../temporal/Temporal";
import type { TemporalAmount } from "../temporal/TemporalAmount";
import type { TemporalUnit } from "../temporal/TemporalUnit";
import type { Chronology } from "./Chronology";
import { ChronoPeriod } from "./ChronoPeriod";
import { checkSameChronology } from "./shared";

/** Years, months and days of a program's own calendar. */
export class CalendarPeriod extends JavaObject {
  protected static override readonly "~name": string = "java.time.chrono.ChronoPeriodImpl";
  protected static readonly "~serializable": boolean = true;

  static {
    ChronoPeriod.mark(this);
  }

  constructor(
    private readonly chronology: Chronology,
    private readonly parts: Period,
  ) {
    super();
  }

  /** Zero if years differ in how many months they have. */
  private monthsInYear(): int {
    const range = this.chronology.range(ChronoField.MONTH_OF_YEAR);
    return range.isFixed() && range.isIntValue() ? Number(range.getMaximum() - range.getMinimum()) + 1 : 0;
  }

  private partsOf(amount: TemporalAmount | null): Period {
    if (!(requireNonNull(amount, "amount") instanceof CalendarPeriod))
      throw new DateTimeException(`Unable to obtain ChronoPeriod from TemporalAmount: ${getClass(amount)}`);
    checkSameChronology(this.chronology, (amount as CalendarPeriod).chronology);
    return (amount as CalendarPeriod).parts;
  }

  get(unit: TemporalUnit | null): long {
    return this.parts.get(unit);
  }

  getUnits(): List<TemporalUnit> {
    return this.parts.getUnits();
  }

  getChronology(): Chronology {
    return this.chronology;
  }

  plus(amount: TemporalAmount | null): ChronoPeriod {
    return new CalendarPeriod(this.chronology, this.parts.plus(this.partsOf(amount)));
  }

  minus(amount: TemporalAmount | null): ChronoPeriod {
    return new CalendarPeriod(this.chronology, this.parts.minus(this.partsOf(amount)));
  }

  multipliedBy(factor: int): ChronoPeriod {
    return new CalendarPeriod(this.chronology, this.parts.multipliedBy(factor));
  }

  normalized(): ChronoPeriod {
    const size = this.monthsInYear();
    const months = this.parts.getYears() * size + this.parts.getMonths();
    if (size === 0) return this;
    return new CalendarPeriod(
      this.chronology,
      Period.of(exactInt(Math.trunc(months / size)), (months % size) | 0, this.parts.getDays()),
    );
  }

  addTo(temporal: Temporal | null): Temporal {
    return this.parts["~apply"](temporal, "plusUnits", this.chronology, this.monthsInYear());
  }

  subtractFrom(temporal: Temporal | null): Temporal {
    return this.parts["~apply"](temporal, "minusUnits", this.chronology, this.monthsInYear());
  }

  override equals(other: Reference | null): boolean {
    return (
      other instanceof CalendarPeriod && this.parts.equals(other.parts) && this.chronology.equals(other.chronology)
    );
  }

  override hashCode(): int {
    return this.parts.hashCode() ^ this.chronology.hashCode();
  }

  override toString(): string {
    return `${this.chronology} ${this.parts}`;
  }
}
export interface CalendarPeriod extends ChronoPeriod {}

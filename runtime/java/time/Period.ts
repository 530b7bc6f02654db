import { exactInt } from "../../numbers/exactArithmetic";
import type { int, long, Reference } from "../../primitives";
import { type CharSequence, textOf } from "../lang/CharSequence";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { List } from "../util/Collection";
import { INSPECT } from "../util/collections/inspection";
import { requireNonNull } from "../util/Objects";
import { parsePeriod } from "./amountParsing";
import { type Chronology, IsoChronology } from "./chrono/Chronology";
import { ChronoPeriod } from "./chrono/ChronoPeriod";
import { DateTimeException, unsupportedUnit } from "./exceptions";
import type { LocalDate } from "./LocalDate";
import { ChronoUnit } from "./temporal/ChronoUnit";
import type { Temporal } from "./temporal/Temporal";
import type { TemporalAmount } from "./temporal/TemporalAmount";
import { chronologyQuery } from "./temporal/TemporalQuery";
import type { TemporalUnit } from "./temporal/TemporalUnit";
import { subtracted, sum, type Whole, wholeOf } from "./whole";

const toInt = (value: Whole): int => exactInt(Number(value));
const plus = (value: int, amount: Whole): int => toInt(sum(value, amount));

/** An amount of time in years, months and days. */
export class Period extends JavaObject {
  protected static override readonly "~name": string = "java.time.Period";
  protected static readonly "~serializable": boolean = true;

  static {
    ChronoPeriod.mark(this);
  }

  static readonly ZERO: Period = new Period(0, 0, 0);

  private constructor(
    private readonly years: int,
    private readonly months: int,
    private readonly days: int,
  ) {
    super();
  }

  static ofYears(years: int): Period {
    return Period.of(years, 0, 0);
  }

  static ofMonths(months: int): Period {
    return Period.of(0, months, 0);
  }

  static ofWeeks(weeks: int): Period {
    return Period.of(0, 0, exactInt(weeks * 7));
  }

  static ofDays(days: int): Period {
    return Period.of(0, 0, days);
  }

  static of(years: int, months: int, days: int): Period {
    return (years | months | days) === 0 ? Period.ZERO : new Period(years, months, days);
  }

  static from(amount: TemporalAmount | null): Period {
    if (amount instanceof Period) return amount;
    if (amount instanceof ChronoPeriod && !IsoChronology.INSTANCE.equals(amount.getChronology()))
      throw new DateTimeException(`Period requires ISO chronology: ${amount}`);
    let period = Period.ZERO;
    for (const unit of requireNonNull(amount, "amount").getUnits()) {
      const count = amount!.get(unit);
      if (unit === ChronoUnit.YEARS) period = period.withYears(toInt(count));
      else if (unit === ChronoUnit.MONTHS) period = period.withMonths(toInt(count));
      else if (unit === ChronoUnit.DAYS) period = period.withDays(toInt(count));
      else throw new DateTimeException(`Unit must be Years, Months or Days, but was ${unit}`);
    }
    return period;
  }

  /** Reads a text such as `P1Y2M3D` or `P4W`. */
  static parse(text: CharSequence | null): Period {
    return Period.of(...parsePeriod(textOf(requireNonNull(text, "text"))));
  }

  static between(start: LocalDate | null, end: LocalDate | null): Period {
    return nonNull(start).periodUntil(end);
  }

  get(unit: TemporalUnit | null): long {
    if (unit === ChronoUnit.YEARS) return BigInt(this.years);
    return BigInt(
      unit === ChronoUnit.MONTHS ? this.months : unit === ChronoUnit.DAYS ? this.days : unsupportedUnit(unit!),
    );
  }

  getUnits(): List<TemporalUnit> {
    return List.of<TemporalUnit>(ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS);
  }

  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  isZero(): boolean {
    return this === Period.ZERO;
  }

  /** Whether any of the three parts is. */
  isNegative(): boolean {
    return this.years < 0 || this.months < 0 || this.days < 0;
  }

  getYears(): int {
    return this.years;
  }

  getMonths(): int {
    return this.months;
  }

  getDays(): int {
    return this.days;
  }

  withYears(years: int): Period {
    return Period.of(years, this.months, this.days);
  }

  withMonths(months: int): Period {
    return Period.of(this.years, months, this.days);
  }

  withDays(days: int): Period {
    return Period.of(this.years, this.months, days);
  }

  plus(amount: TemporalAmount | null): Period {
    const { years, months, days } = Period.from(amount);
    return Period.of(plus(this.years, years), plus(this.months, months), plus(this.days, days));
  }

  plusYears(years: long): Period {
    return this.withYears(plus(this.years, wholeOf(years)));
  }

  plusMonths(months: long): Period {
    return this.withMonths(plus(this.months, wholeOf(months)));
  }

  plusDays(days: long): Period {
    return this.withDays(plus(this.days, wholeOf(days)));
  }

  minus(amount: TemporalAmount | null): Period {
    const { years, months, days } = Period.from(amount);
    return Period.of(plus(this.years, -years), plus(this.months, -months), plus(this.days, -days));
  }

  minusYears(years: long): Period {
    return this.withYears(subtracted(this.years, years, plus));
  }

  minusMonths(months: long): Period {
    return this.withMonths(subtracted(this.months, months, plus));
  }

  minusDays(days: long): Period {
    return this.withDays(subtracted(this.days, days, plus));
  }

  multipliedBy(factor: int): Period {
    return Period.of(exactInt(this.years * factor), exactInt(this.months * factor), exactInt(this.days * factor));
  }

  negated(): Period {
    return this.multipliedBy(-1);
  }

  /** Turns each twelve months into a year. The days stay. */
  normalized(): Period {
    const months = this.years * 12 + this.months;
    return Period.of(exactInt(Math.trunc(months / 12)), (months % 12) | 0, this.days);
  }

  toTotalMonths(): long {
    return BigInt(this.years * 12 + this.months);
  }

  addTo(temporal: Temporal | null): Temporal {
    return this["~apply"](temporal, "plusUnits", IsoChronology.INSTANCE, 12);
  }

  subtractFrom(temporal: Temporal | null): Temporal {
    return this["~apply"](temporal, "minusUnits", IsoChronology.INSTANCE, 12);
  }

  /** @param monthsInYear Zero if it varies. Otherwise years and months are one step, so that the day is cut only once. */
  "~apply"(
    start: Temporal | null,
    step: "plusUnits" | "minusUnits",
    chronology: Chronology,
    monthsInYear: int,
  ): Temporal {
    let temporal = requireNonNull(start, "temporal");
    const actual = temporal.query(chronologyQuery);
    if (actual && actual !== chronology && !chronology.equals(actual))
      throw new DateTimeException(`Chronology mismatch, expected: ${chronology.getId()}, actual: ${actual.getId()}`);
    const isOneStep = this.months !== 0 && monthsInYear > 0;
    const months = this.months + (isOneStep ? this.years * monthsInYear : 0);
    if (!isOneStep && this.years !== 0) temporal = temporal[step](BigInt(this.years), ChronoUnit.YEARS);
    if (months !== 0) temporal = temporal[step](BigInt(months), ChronoUnit.MONTHS);
    return this.days === 0 ? temporal : temporal[step](BigInt(this.days), ChronoUnit.DAYS);
  }

  override equals(other: Reference | null): boolean {
    return (
      other instanceof Period && other.years === this.years && other.months === this.months && other.days === this.days
    );
  }

  override hashCode(): int {
    return (this.years + ((this.months << 8) | (this.months >>> 24)) + ((this.days << 16) | (this.days >>> 16))) | 0;
  }

  override toString(): string {
    const part = (count: int, letter: string): string => (count === 0 ? "" : count + letter);
    return this.isZero() ? "P0D" : `P${part(this.years, "Y")}${part(this.months, "M")}${part(this.days, "D")}`;
  }

  /** The ISO text, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }

  [INSPECT](): string {
    return this.toString();
  }
}

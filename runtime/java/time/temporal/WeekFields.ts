import { exactInt } from "../../../numbers/exactArithmetic";
import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Locale } from "../../util/Locale";
import { requireNonNull } from "../../util/Objects";
import { isoOnlyMember } from "../chrono/shared";
import { DayOfWeek } from "../DayOfWeek";
import { DateTimeException } from "../exceptions";
import { epochDayOf } from "../isoCalendar";
import { LocalDate } from "../LocalDate";
import { difference, floorMod, product, sum, type Whole } from "../whole";
import { ChronoField } from "./ChronoField";
import { ChronoUnit } from "./ChronoUnit";
import { DerivedField, type FieldRules } from "./DerivedField";
import { WEEK_BASED_YEARS } from "./IsoFields";
import type { ParsedFields } from "./ParsedFields";
import type { Temporal } from "./Temporal";
import type { TemporalAccessor } from "./TemporalAccessor";
import type { TemporalField } from "./TemporalField";
import { isIso } from "./TemporalQuery";
import type { TemporalUnit } from "./TemporalUnit";
import { ValueRange } from "./ValueRange";
import { weekOf } from "./weekData";
import { WeekRule } from "./WeekRule";

const { DAY_OF_MONTH, DAY_OF_WEEK, DAY_OF_YEAR, MONTH_OF_YEAR, YEAR } = ChronoField;

/** Each rule has one object, so that its fields can be told by identity. */
const known: WeekFields[] = [];

type OwnRules = Pick<FieldRules, "name" | "isNamedWeek" | "units" | "range" | "rangeIn" | "get"> &
  Partial<Pick<FieldRules, "set">>;

/** A way to number weeks, with the fields that follow from it. */
export class WeekFields extends JavaObject {
  protected static override readonly "~name": string = "java.time.temporal.WeekFields";
  protected static readonly "~serializable": boolean = true;

  /** Weeks start on Monday, and the first one has at least four days. */
  static get ISO(): WeekFields {
    return WeekFields.of(DayOfWeek.MONDAY, 4);
  }

  static get SUNDAY_START(): WeekFields {
    return WeekFields.of(DayOfWeek.SUNDAY, 1);
  }

  static readonly WEEK_BASED_YEARS: TemporalUnit = WEEK_BASED_YEARS;

  private readonly day: TemporalField;
  private readonly monthWeek: TemporalField;
  private readonly yearWeek: TemporalField;
  private readonly week: TemporalField;
  private readonly year: TemporalField;

  private constructor(private readonly rule: WeekRule) {
    super();
    this.day = this.field(DAY_OF_WEEK, {
      name: "DayOfWeek",
      units: [ChronoUnit.DAYS, ChronoUnit.WEEKS],
      range: DAY_OF_WEEK.range(),
      rangeIn: () => DAY_OF_WEEK.range(),
      get: (temporal) => rule.indexOf(temporal.get(DAY_OF_WEEK)) + 1,
    });
    this.monthWeek = this.weekWithin(DAY_OF_MONTH, "WeekOfMonth", ValueRange["~of"](0, 4, 6, 1));
    this.yearWeek = this.weekWithin(DAY_OF_YEAR, "WeekOfYear", ValueRange["~of"](0, 52, 54, 1));
    this.week = this.field(DAY_OF_YEAR, {
      name: "WeekOfWeekBasedYear",
      units: [ChronoUnit.WEEKS, WEEK_BASED_YEARS],
      range: ValueRange["~of"](1, 52, 53),
      rangeIn: (temporal) =>
        nonNull(temporal).isSupportedField(DAY_OF_YEAR)
          ? ValueRange["~of"](1, rule.weeksIn(this.locate(temporal)[0]))
          : this.yearWeek.range(),
      get: (temporal) => this.locate(temporal, DAY_OF_YEAR)[1],
    });
    this.year = this.field(YEAR, {
      name: "WeekBasedYear",
      units: [WEEK_BASED_YEARS, ChronoUnit.FOREVER],
      range: YEAR.range(),
      rangeIn: () => YEAR.range(),
      get: (temporal) => this.locate(temporal)[0],
      // As on the JVM, the result is a date alone.
      set: (temporal, year) => this.dateOf(year as int, temporal.get(this.week), temporal.get(this.day)),
    });
  }

  static of(locale: Locale | null): WeekFields;
  static of(firstDayOfWeek: DayOfWeek | null, minimalDaysInFirstWeek: int): WeekFields;
  static of(source: Locale | DayOfWeek | null, minimalDays?: int): WeekFields {
    const [first, least] =
      minimalDays === undefined
        ? weekOf(requireNonNull(source as Locale | null, "locale"))
        : [requireNonNull(source as DayOfWeek | null, "firstDayOfWeek").getValue(), minimalDays];
    if (least < 1 || least > 7) throw new IllegalArgumentException("Minimal number of days is invalid");
    return (known[first * 7 + least] ??= new WeekFields(new WeekRule(first, least)));
  }

  private field(needs: ChronoField, rules: OwnRules): TemporalField {
    const field: TemporalField = new DerivedField({
      ...rules,
      suffix: `[${this}]`,
      isSupportedBy: (temporal) => temporal.isSupportedField(DAY_OF_WEEK) && temporal.isSupportedField(needs),
      set(temporal, value): Temporal {
        const steps = rules.range["~checkInt"](value, field) - nonNull(temporal).get(field);
        return steps === 0
          ? temporal
          : (rules.set?.(temporal, value) ?? temporal.plusUnits(BigInt(steps), rules.units[0]));
      },
      resolve: (fields, partial) => this.resolve(field, fields, partial),
    });
    return field;
  }

  private weekWithin(day: ChronoField, name: string, range: ValueRange): TemporalField {
    const weekAt = (temporal: TemporalAccessor, other?: bigint): number => {
      const [weekday, present] = [nonNull(temporal).get(DAY_OF_WEEK), temporal.get(day)];
      const days = Number(other ?? present);
      return this.rule.weekOf(days, weekday + days - present);
    };
    return this.field(day, {
      name,
      isNamedWeek: day === DAY_OF_YEAR,
      units: [ChronoUnit.WEEKS, day.getRangeUnit()],
      range,
      rangeIn: (temporal) =>
        ValueRange["~of"](weekAt(temporal, 1n), weekAt(temporal, temporal.range(day).getMaximum())),
      get: weekAt,
    });
  }

  /** @param needs The field that a temporal without any is said to lack. */
  private locate(temporal: TemporalAccessor, needs = YEAR): [weekBasedYear: number, week: number] {
    if (!isIso(temporal)) isoOnlyMember("The week-based year");
    for (const field of [DAY_OF_WEEK, needs]) temporal.get(field);
    const year = temporal.get(YEAR);
    return this.rule.locate(year, epochDayOf(year, 1, temporal.get(DAY_OF_YEAR)));
  }

  /** A week beyond the year's last counts as the last. */
  private dateOf(year: int, week: int, day: int): LocalDate {
    const days = this.rule.startOf(year) + (Math.min(week, this.rule.weeksIn(year)) - 1) * 7 + day - 1;
    return LocalDate.of(year, 1, 1)["~plusDays"](days - epochDayOf(year, 1, 1));
  }

  private resolve(field: TemporalField, fields: ParsedFields, partial: TemporalAccessor | null): LocalDate | null {
    const value = exactInt(Number(fields.get(field)));
    if (field === this.day) {
      const index = field.range()["~checkInt"](value, field) - 1;
      fields.remove(field);
      fields.set(DAY_OF_WEEK, floorMod(this.rule.firstDay - 1 + index, 7) + 1);
      return null;
    }
    if (!fields.has(DAY_OF_WEEK)) return null;
    const day = this.rule.indexOf(DAY_OF_WEEK["~check"](fields.get(DAY_OF_WEEK))) + 1;
    if (!isIso(partial)) isoOnlyMember("Resolving a week");
    if (fields.has(YEAR)) {
      const year = YEAR["~check"](fields.get(YEAR));
      if (field === this.yearWeek) return this.resolveWithin(field, fields, LocalDate.of(year, 1, 1), day);
      if (field !== this.monthWeek || !fields.has(MONTH_OF_YEAR)) return null;
      const month = fields.get(MONTH_OF_YEAR);
      const months = difference(fields.isLenient ? month : MONTH_OF_YEAR["~check"](month), 1);
      return this.resolveWithin(field, fields, LocalDate.of(year, 1, 1)["~plus"](months, ChronoUnit.MONTHS), day);
    }
    const isWeekBased = field === this.week || field === this.year;
    return isWeekBased && fields.has(this.year) && fields.has(this.week) ? this.resolveWeekBased(fields, day) : null;
  }

  private resolveWithin(field: TemporalField, fields: ParsedFields, start: LocalDate, day: int): LocalDate {
    const week: Whole = fields.isLenient ? fields.get(field) : field.range()["~check"](fields.get(field), field);
    const date = start["~plusDays"](sum(product(difference(week, start.get(field)), 7), day - start.get(this.day)));
    const period = field === this.monthWeek ? MONTH_OF_YEAR : YEAR;
    if (fields.isStrict && date.get(period) !== start.get(period)) rejected(period === YEAR ? "year" : "month");
    fields.remove(field, YEAR, period, DAY_OF_WEEK);
    return date;
  }

  private resolveWeekBased(fields: ParsedFields, day: int): LocalDate {
    const [year, week] = [YEAR.range()["~checkInt"](fields.get(this.year), this.year), fields.get(this.week)];
    const date = fields.isLenient
      ? this.dateOf(year, 1, day)["~plus"](difference(week, 1), ChronoUnit.WEEKS)
      : this.dateOf(year, this.week.range()["~checkInt"](week, this.week), day);
    if (fields.isStrict && this.locate(date)[0] !== year) rejected("week-based-year");
    fields.remove(this.year, this.week, DAY_OF_WEEK);
    return date;
  }

  getFirstDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(this.rule.firstDay);
  }

  getMinimalDaysInFirstWeek(): int {
    return this.rule.minimalDays;
  }

  /** From 1 for the first day of the week. */
  dayOfWeek(): TemporalField {
    return this.day;
  }

  /** The days before the first week are week 0. */
  weekOfMonth(): TemporalField {
    return this.monthWeek;
  }

  /** The days before the first week are week 0. */
  weekOfYear(): TemporalField {
    return this.yearWeek;
  }

  /** The days before the first week belong to the last week of the year before. */
  weekOfWeekBasedYear(): TemporalField {
    return this.week;
  }

  weekBasedYear(): TemporalField {
    return this.year;
  }

  override equals(other: Reference | null): boolean {
    return this === other;
  }

  override hashCode(): int {
    return (this.rule.firstDay - 1) * 7 + this.rule.minimalDays;
  }

  override toString(): string {
    return `WeekFields[${this.getFirstDayOfWeek()},${this.rule.minimalDays}]`;
  }
}

function rejected(period: string): never {
  throw new DateTimeException(`Strict mode rejected resolved date as it is in a different ${period}`);
}

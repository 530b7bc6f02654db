// Quarters, and the weeks of ISO 8601: they start on Monday, and week 1 has the year's first Thursday.
import { nonNull } from "../../lang/nonNull";
import { DateTimeException, unsupportedField } from "../exceptions";
import { dayOfYear, isLeapYear, MAX_YEAR } from "../isoCalendar";
import { LocalDate } from "../LocalDate";
import { difference, product, quotient, remainder, sum, type Whole, wholeOf } from "../whole";
import { ChronoField } from "./ChronoField";
import { ChronoUnit } from "./ChronoUnit";
import { DerivedField, type FieldRules } from "./DerivedField";
import { IsoUnit } from "./IsoUnit";
import type { ParsedFields } from "./ParsedFields";
import type { Temporal } from "./Temporal";
import type { TemporalAccessor } from "./TemporalAccessor";
import type { TemporalField } from "./TemporalField";
import { isIso } from "./TemporalQuery";
import type { TemporalUnit } from "./TemporalUnit";
import { ValueRange } from "./ValueRange";
import { WeekRule } from "./WeekRule";

const { DAY_OF_WEEK, DAY_OF_YEAR, EPOCH_DAY, MONTH_OF_YEAR, YEAR } = ChronoField;
const WEEKS = new WeekRule(1, 4);

export const WEEK_BASED_YEARS: TemporalUnit = new IsoUnit(
  "WeekBasedYears",
  31_556_952,
  (temporal, years) => temporal.withField(WEEK_BASED_YEAR, BigInt(sum(temporal.get(WEEK_BASED_YEAR), wholeOf(years)))),
  (start, end) => end.getLong(WEEK_BASED_YEAR) - start.getLong(WEEK_BASED_YEAR),
);

export const QUARTER_YEARS: TemporalUnit = new IsoUnit(
  "QuarterYears",
  31_556_952 / 4,
  (temporal, quarters) =>
    temporal.plusUnits(quarters / 4n, ChronoUnit.YEARS).plusUnits((quarters % 4n) * 3n, ChronoUnit.MONTHS),
  (start, end) => start.unitsUntil(end, ChronoUnit.MONTHS) / 3n,
);

/** @param needs The fields that a temporal must have. The rules are asked of no other temporal. */
function isoField(needs: ChronoField[], rules: Omit<FieldRules, "isSupportedBy">): TemporalField {
  const isSupportedBy = (temporal: TemporalAccessor): boolean =>
    needs.every((field) => nonNull(temporal).isSupportedField(field)) && isIso(temporal);
  const checked = (temporal: TemporalAccessor): TemporalAccessor =>
    isSupportedBy(temporal) ? temporal : unsupportedField(rules.name);
  return new DerivedField({
    ...rules,
    isSupportedBy,
    rangeIn: (temporal) => rules.rangeIn(checked(temporal)),
    get: (temporal) => rules.get(checked(temporal)),
  });
}

/** How far a value is from the one that the temporal has. */
function stepsTo(temporal: Temporal, field: TemporalField, value: Whole): bigint {
  const present = field.getFrom(temporal);
  return BigInt(field.range()["~check"](value, field)) - present;
}

function quarterRange(year: number, quarter: number): ValueRange {
  return ValueRange["~of"](1, quarter > 2 ? 92 : quarter === 2 || isLeapYear(year) ? 91 : 90);
}

function weekIn(temporal: TemporalAccessor): [weekBasedYear: number, week: number] {
  const date = LocalDate.from(temporal);
  return WEEKS.locate(date.getYear(), date["~epochDay"]());
}

function checkIso(partial: TemporalAccessor | null): void {
  if (!isIso(partial)) throw new DateTimeException("Resolve requires IsoChronology");
}

function resolveQuarter(fields: ParsedFields, partial: TemporalAccessor | null): LocalDate | null {
  if (!fields.has(YEAR) || !fields.has(QUARTER_OF_YEAR)) return null;
  const [year, quarter, day] = [
    YEAR["~check"](fields.get(YEAR)),
    fields.get(QUARTER_OF_YEAR),
    fields.get(DAY_OF_QUARTER),
  ];
  checkIso(partial);
  if (!fields.isLenient) {
    QUARTER_OF_YEAR.range()["~check"](quarter, QUARTER_OF_YEAR);
    (fields.isStrict ? quarterRange(year, Number(quarter)) : DAY_OF_QUARTER.range())["~check"](day, DAY_OF_QUARTER);
  }
  const start = LocalDate.of(year, 1, 1)["~plus"](product(difference(quarter, 1), 3), ChronoUnit.MONTHS);
  const days = difference(day, 1);
  fields.remove(DAY_OF_QUARTER, YEAR, QUARTER_OF_YEAR);
  return start["~plusDays"](days);
}

function resolveWeek(fields: ParsedFields, partial: TemporalAccessor | null): LocalDate | null {
  if (!fields.has(WEEK_BASED_YEAR) || !fields.has(DAY_OF_WEEK)) return null;
  const year = WEEK_BASED_YEAR.range()["~checkInt"](fields.get(WEEK_BASED_YEAR), WEEK_BASED_YEAR);
  const week = fields.get(WEEK_OF_WEEK_BASED_YEAR);
  checkIso(partial);
  let [date, day] = [LocalDate.of(year, 1, 4), fields.get(DAY_OF_WEEK)];
  if (fields.isLenient) {
    date = date["~plus"](quotient(difference(day, day < 1 ? 7 : 1), 7), ChronoUnit.WEEKS);
    day = remainder(day < 1 ? sum(day, 6) : difference(day, 1), 7) + 1;
  } else {
    DAY_OF_WEEK["~check"](day);
    const range = fields.isStrict ? ValueRange["~of"](1, WEEKS.weeksIn(year)) : WEEK_OF_WEEK_BASED_YEAR.range();
    range["~check"](week, WEEK_OF_WEEK_BASED_YEAR);
  }
  date = date["~plus"](difference(week, 1), ChronoUnit.WEEKS).withField(DAY_OF_WEEK, BigInt(day));
  fields.remove(WEEK_OF_WEEK_BASED_YEAR, WEEK_BASED_YEAR, DAY_OF_WEEK);
  return date;
}

const quarterOf = (temporal: TemporalAccessor): number => Math.ceil(temporal.get(MONTH_OF_YEAR) / 3);

export const DAY_OF_QUARTER: TemporalField = isoField([DAY_OF_YEAR, MONTH_OF_YEAR, YEAR], {
  name: "DayOfQuarter",
  units: [ChronoUnit.DAYS, QUARTER_YEARS],
  range: ValueRange["~of"](1, 90, 92),
  rangeIn: (temporal) => quarterRange(temporal.get(YEAR), quarterOf(temporal)),
  get: (temporal) => temporal.get(DAY_OF_YEAR) - dayOfYear(temporal.get(YEAR), quarterOf(temporal) * 3 - 2, 0),
  set(temporal, value) {
    const days = stepsTo(temporal, DAY_OF_QUARTER, value);
    return temporal.withField(DAY_OF_YEAR, temporal.getLong(DAY_OF_YEAR) + days);
  },
  resolve: resolveQuarter,
});

export const QUARTER_OF_YEAR: TemporalField = isoField([MONTH_OF_YEAR], {
  name: "QuarterOfYear",
  units: [QUARTER_YEARS, ChronoUnit.YEARS],
  range: ValueRange["~of"](1, 4),
  rangeIn: () => QUARTER_OF_YEAR.range(),
  get: quarterOf,
  set(temporal, value) {
    const quarters = stepsTo(temporal, QUARTER_OF_YEAR, value);
    return temporal.withField(MONTH_OF_YEAR, temporal.getLong(MONTH_OF_YEAR) + quarters * 3n);
  },
});

export const WEEK_OF_WEEK_BASED_YEAR: TemporalField = isoField([EPOCH_DAY], {
  name: "WeekOfWeekBasedYear",
  isNamedWeek: true,
  units: [ChronoUnit.WEEKS, WEEK_BASED_YEARS],
  range: ValueRange["~of"](1, 52, 53),
  rangeIn: (temporal) => ValueRange["~of"](1, WEEKS.weeksIn(weekIn(temporal)[0])),
  get: (temporal) => weekIn(temporal)[1],
  set(temporal, value) {
    WEEK_OF_WEEK_BASED_YEAR.range()["~check"](value, WEEK_OF_WEEK_BASED_YEAR);
    return ChronoUnit.WEEKS.addTo(temporal, stepsTo(temporal, WEEK_OF_WEEK_BASED_YEAR, value));
  },
  resolve: resolveWeek,
});

export const WEEK_BASED_YEAR: TemporalField = isoField([EPOCH_DAY], {
  name: "WeekBasedYear",
  units: [WEEK_BASED_YEARS, ChronoUnit.FOREVER],
  range: ValueRange["~of"](-MAX_YEAR, MAX_YEAR),
  rangeIn: () => WEEK_BASED_YEAR.range(),
  get: (temporal) => weekIn(temporal)[0],
  set(temporal, value) {
    if (!WEEK_BASED_YEAR.isSupportedBy(temporal)) unsupportedField(WEEK_BASED_YEAR);
    const year = WEEK_BASED_YEAR.range()["~checkInt"](value, WEEK_BASED_YEAR);
    const week = Math.min(weekIn(temporal)[1], WEEKS.weeksIn(year));
    return temporal.withAdjuster(
      LocalDate["~ofDay"](WEEKS.startOf(year) + (week - 1) * 7 + temporal.get(DAY_OF_WEEK) - 1),
    );
  },
});

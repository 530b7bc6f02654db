// Makes a date of parsed fields, by the rules in the Javadoc of `IsoChronology.resolveDate`.
import { DateTimeException } from "../exceptions";
import type { ResolverStyle } from "../format/ResolverStyle";
import { dayOfWeek, lengthOfMonth } from "../isoCalendar";
import { LocalDate } from "../LocalDate";
import { ChronoField } from "../temporal/ChronoField";
import { ChronoUnit } from "../temporal/ChronoUnit";
import { ParsedFields } from "../temporal/ParsedFields";
import type { FieldValues } from "../temporal/TemporalField";
import { difference, floorDiv, floorMod, quotient, remainder, type Whole } from "../whole";
import { DayOfWeek } from "../DayOfWeek";

export function resolveIsoDate(values: FieldValues, style: ResolverStyle | null): LocalDate | null {
  const { EPOCH_DAY, PROLEPTIC_MONTH, YEAR, MONTH_OF_YEAR, DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK } = ChronoField;
  const fields = new ParsedFields(values, style);
  if (fields.has(EPOCH_DAY)) return LocalDate["~ofDay"](fields.take(EPOCH_DAY));
  if (fields.has(PROLEPTIC_MONTH)) {
    const months = fields.isLenient ? fields.take(PROLEPTIC_MONTH) : fields.takeValid(PROLEPTIC_MONTH);
    fields.add(MONTH_OF_YEAR, floorMod(months, 12) + 1);
    fields.add(YEAR, floorDiv(months, 12));
  }
  resolveEra(fields);
  if (!fields.has(YEAR)) return null;

  const ofWeek = (week: ChronoField, alignedDay: ChronoField): LocalDate | null => {
    const day = fields.has(week) && [alignedDay, DAY_OF_WEEK].find((field) => fields.has(field));
    return day ? resolveWeek(fields, week, day) : null;
  };
  if (fields.has(MONTH_OF_YEAR)) {
    if (fields.has(DAY_OF_MONTH)) return resolveMonthDay(fields);
    const date = ofWeek(ChronoField.ALIGNED_WEEK_OF_MONTH, ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH);
    if (date) return date;
  }
  if (!fields.has(DAY_OF_YEAR))
    return ofWeek(ChronoField.ALIGNED_WEEK_OF_YEAR, ChronoField.ALIGNED_DAY_OF_WEEK_IN_YEAR);
  const year = fields.takeValid(YEAR);
  if (!fields.isLenient) return LocalDate.ofYearDay(year, fields.takeValid(DAY_OF_YEAR));
  return LocalDate.of(year, 1, 1)["~plusDays"](fields.takeSteps(DAY_OF_YEAR));
}

function resolveEra(fields: ParsedFields): void {
  const { YEAR, YEAR_OF_ERA, ERA } = ChronoField;
  if (!fields.has(YEAR_OF_ERA)) return void (fields.has(ERA) && ERA["~check"](fields.get(ERA)));
  const year = fields.isLenient ? fields.take(YEAR_OF_ERA) : fields.takeValid(YEAR_OF_ERA);
  // Only a style that is not strict assumes the present era.
  if (fields.isStrict && !fields.has(ERA) && !fields.has(YEAR)) return fields.set(YEAR_OF_ERA, year);
  const era = fields.has(ERA) ? fields.take(ERA) : !fields.has(YEAR) || fields.get(YEAR) > 0 ? 1 : 0;
  if (era !== 0 && era !== 1) throw new DateTimeException(`Invalid value for era: ${era}`);
  fields.add(YEAR, era === 1 ? year : difference(1, year));
}

function resolveMonthDay(fields: ParsedFields): LocalDate {
  const year = fields.takeValid(ChronoField.YEAR);
  const [months, days] = [fields.takeSteps(ChronoField.MONTH_OF_YEAR), fields.takeSteps(ChronoField.DAY_OF_MONTH)];
  if (fields.isLenient) return LocalDate.of(year, 1, 1)["~plus"](months, ChronoUnit.MONTHS)["~plusDays"](days);
  const [month, day] = [Number(months) + 1, Number(days) + 1];
  return LocalDate.of(year, month, fields.isStrict ? day : Math.min(day, lengthOfMonth(year, month)));
}

/** An aligned week starts on the 1st, the 8th and so on. */
function resolveWeek(fields: ParsedFields, weekField: ChronoField, dayField: ChronoField): LocalDate {
  const isInMonth = weekField === ChronoField.ALIGNED_WEEK_OF_MONTH;
  const year = fields.takeValid(ChronoField.YEAR);
  const months = isInMonth ? fields.takeSteps(ChronoField.MONTH_OF_YEAR) : 0;
  const [weeks, days] = [fields.takeSteps(weekField), fields.takeSteps(dayField)];
  const first = LocalDate.of(year, 1, 1)["~plus"](months, ChronoUnit.MONTHS);
  const week = first["~plus"](weeks, ChronoUnit.WEEKS);
  let date: LocalDate;
  if (dayField !== ChronoField.DAY_OF_WEEK) date = week["~plusDays"](days);
  else date = fields.isLenient ? onLenientDay(week, days) : onOrAfter(week, Number(days) + 1);
  const period = isInMonth ? ChronoField.MONTH_OF_YEAR : ChronoField.YEAR;
  if (!fields.isStrict || date["~get"](period) === first["~get"](period)) return date;
  throw new DateTimeException(
    `Strict mode rejected resolved date as it is in a different ${isInMonth ? "month" : "year"}`,
  );
}

function onOrAfter(date: LocalDate, day: number): LocalDate {
  return date["~plusDays"](floorMod(DayOfWeek.of(day).getValue() - dayOfWeek(date["~epochDay"]()), 7));
}

/** A day of the week outside 1 to 7 lies in another week. As on the JVM, the day is one less than was parsed. */
function onLenientDay(week: LocalDate, day: Whole): LocalDate {
  const steps = difference(day, day < 1 ? 7 : 1);
  const start = week["~plus"](quotient(steps, 7), ChronoUnit.WEEKS);
  return onOrAfter(start, remainder(day < 1 ? difference(day, -6) : steps, 7) + 1);
}

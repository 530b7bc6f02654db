// The fields and units of a year, for each class that has one.
import type { int } from "../../primitives";
import { unsupportedField, unsupportedUnit } from "./exceptions";
import { MAX_YEAR } from "./isoCalendar";
import { ChronoField } from "./temporal/ChronoField";
import { ChronoUnit } from "./temporal/ChronoUnit";
import { ValueRange } from "./temporal/ValueRange";
import { product, sum, type Whole, wrappedSum } from "./whole";

export function isYearField(field: ChronoField): boolean {
  return field === ChronoField.YEAR || field === ChronoField.YEAR_OF_ERA || field === ChronoField.ERA;
}

export function yearRange(year: int, field: ChronoField): ValueRange {
  return field === ChronoField.YEAR_OF_ERA ? ValueRange["~of"](1, year > 0 ? MAX_YEAR : MAX_YEAR + 1) : field.range();
}

export function yearField(year: int, field: ChronoField): int {
  if (field === ChronoField.YEAR) return year;
  if (field === ChronoField.YEAR_OF_ERA) return year > 0 ? year : 1 - year;
  return field === ChronoField.ERA ? (year > 0 ? 1 : 0) : unsupportedField(field);
}

export function yearWith(year: int, field: ChronoField, value: int): int {
  if (yearField(year, field) === value) return year;
  if (field === ChronoField.ERA) return ChronoField.YEAR["~check"](1 - year);
  return ChronoField.YEAR["~check"](field === ChronoField.YEAR || year > 0 ? value : 1 - value);
}

export function yearPlus(year: int, amount: Whole, unit: ChronoUnit): int {
  const { ERA, YEAR } = ChronoField;
  if (unit === ChronoUnit.ERAS) return yearWith(year, ERA, ERA["~check"](sum(yearField(year, ERA), amount)));
  if (unit["~months"] < 12) unsupportedUnit(unit);
  return YEAR["~check"](wrappedSum(year, product(amount, unit["~months"] / 12)));
}

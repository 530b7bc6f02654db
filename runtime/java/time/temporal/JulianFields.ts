// Counts of days, each from its own start. They change at midnight, where astronomers' Julian days do at noon.
import { wholeIn } from "../BaseAccessor";
import { Chronology } from "../chrono/Chronology";
import { DateTimeException } from "../exceptions";
import { difference, sum } from "../whole";
import { ChronoField } from "./ChronoField";
import { ChronoUnit } from "./ChronoUnit";
import { DerivedField } from "./DerivedField";
import type { TemporalField } from "./TemporalField";
import { ValueRange } from "./ValueRange";

/** @param atEpoch The value on 1 January 1970. */
function dayCount(name: string, atEpoch: number): TemporalField {
  const { EPOCH_DAY } = ChronoField;
  const shift = BigInt(atEpoch);
  const range = ValueRange.of(EPOCH_DAY.range().getMinimum() + shift, EPOCH_DAY.range().getMaximum() + shift);
  const field: TemporalField = new DerivedField({
    name,
    units: [ChronoUnit.DAYS, ChronoUnit.FOREVER],
    range,
    isSupportedBy: (temporal) => temporal.isSupportedField(EPOCH_DAY),
    rangeIn(temporal) {
      if (field.isSupportedBy(temporal)) return range;
      throw new DateTimeException(`Unsupported field: ${name}`);
    },
    get: (temporal) => sum(wholeIn(temporal, EPOCH_DAY), atEpoch),
    set(temporal, value) {
      if (!range.isValidValue(BigInt(value))) throw new DateTimeException(`Invalid value: ${name} ${value}`);
      return EPOCH_DAY.adjustInto(temporal, BigInt(value) - shift);
    },
    resolve(fields, partial) {
      const [value, chronology] = [fields.take(field), Chronology.from(partial)];
      return chronology.dateEpochDay(
        BigInt(difference(fields.isLenient ? value : range["~check"](value, field), atEpoch)),
      );
    },
  });
  return field;
}

export const JULIAN_DAY: TemporalField = /* @__PURE__ */ dayCount("JulianDay", 2_440_588);
export const MODIFIED_JULIAN_DAY: TemporalField = /* @__PURE__ */ dayCount("ModifiedJulianDay", 40_587);
export const RATA_DIE: TemporalField = /* @__PURE__ */ dayCount("RataDie", 719_163);

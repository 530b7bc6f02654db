// The usual adjusters, as in `date.with(TemporalAdjusters.lastDayOfMonth())`.
import { asFunction } from "../../../conversion/asFunction";
import { implement } from "../../../conversion/interfaces";
import type { int } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import type { UnaryOperatorLike } from "../../util/function/like";
import { requireNonNull } from "../../util/Objects";
import type { DayOfWeek } from "../DayOfWeek";
import { LocalDate } from "../LocalDate";
import { floorMod } from "../whole";
import { ChronoField } from "./ChronoField";
import { ChronoUnit } from "./ChronoUnit";
import type { Temporal } from "./Temporal";
import { TemporalAdjuster } from "./TemporalAdjuster";

function adjuster(adjust: (temporal: Temporal) => Temporal): TemporalAdjuster {
  return implement<TemporalAdjuster>(TemporalAdjuster, { adjustInto: (temporal) => adjust(nonNull(temporal)) });
}

function atLast(temporal: Temporal, field: ChronoField): Temporal {
  return temporal.withField(field, temporal.range(field).getMaximum());
}

/** How many days away a weekday is in a direction, from 0 to 6. */
function distance(temporal: Temporal, weekday: int, direction: 1 | -1): int {
  return floorMod(direction * (weekday - temporal.get(ChronoField.DAY_OF_WEEK)), 7);
}

function towards(dayOfWeek: DayOfWeek | null, direction: 1 | -1, mayStay: boolean): TemporalAdjuster {
  const weekday = nonNull(dayOfWeek).getValue();
  return adjuster((temporal) => {
    const days = distance(temporal, weekday, direction);
    return days === 0 && mayStay ? temporal : temporal.plusUnits(BigInt(direction * (days || 7)), ChronoUnit.DAYS);
  });
}

export function ofDateAdjuster(change: UnaryOperatorLike<LocalDate> | null): TemporalAdjuster {
  const apply = asFunction(requireNonNull(change, "dateBasedAdjuster"), "apply");
  return adjuster((temporal) => temporal.withAdjuster(apply(LocalDate.from(temporal))));
}

export function firstDayOfMonth(): TemporalAdjuster {
  return adjuster((temporal) => temporal.withField(ChronoField.DAY_OF_MONTH, 1n));
}

export function lastDayOfMonth(): TemporalAdjuster {
  return adjuster((temporal) => atLast(temporal, ChronoField.DAY_OF_MONTH));
}

export function firstDayOfNextMonth(): TemporalAdjuster {
  return adjuster((temporal) => temporal.withField(ChronoField.DAY_OF_MONTH, 1n).plusUnits(1n, ChronoUnit.MONTHS));
}

export function firstDayOfYear(): TemporalAdjuster {
  return adjuster((temporal) => temporal.withField(ChronoField.DAY_OF_YEAR, 1n));
}

export function lastDayOfYear(): TemporalAdjuster {
  return adjuster((temporal) => atLast(temporal, ChronoField.DAY_OF_YEAR));
}

export function firstDayOfNextYear(): TemporalAdjuster {
  return adjuster((temporal) => temporal.withField(ChronoField.DAY_OF_YEAR, 1n).plusUnits(1n, ChronoUnit.YEARS));
}

export function firstInMonth(dayOfWeek: DayOfWeek | null): TemporalAdjuster {
  return dayOfWeekInMonth(1, dayOfWeek);
}

export function lastInMonth(dayOfWeek: DayOfWeek | null): TemporalAdjuster {
  return dayOfWeekInMonth(-1, dayOfWeek);
}

/** Such as the second Tuesday. A negative ordinal counts from the month's end, and 0 is the last of the month before. */
export function dayOfWeekInMonth(ordinal: int, dayOfWeek: DayOfWeek | null): TemporalAdjuster {
  const weekday = requireNonNull(dayOfWeek, "dayOfWeek").getValue();
  const direction = ordinal < 0 ? -1 : 1;
  return adjuster((temporal) => {
    const start =
      ordinal < 0 ? atLast(temporal, ChronoField.DAY_OF_MONTH) : temporal.withField(ChronoField.DAY_OF_MONTH, 1n);
    const days = direction * (distance(start, weekday, direction) + (Math.abs(ordinal) - 1) * 7);
    return start.plusUnits(BigInt(days | 0), ChronoUnit.DAYS);
  });
}

export function next(dayOfWeek: DayOfWeek | null): TemporalAdjuster {
  return towards(dayOfWeek, 1, false);
}

export function nextOrSame(dayOfWeek: DayOfWeek | null): TemporalAdjuster {
  return towards(dayOfWeek, 1, true);
}

export function previous(dayOfWeek: DayOfWeek | null): TemporalAdjuster {
  return towards(dayOfWeek, -1, false);
}

export function previousOrSame(dayOfWeek: DayOfWeek | null): TemporalAdjuster {
  return towards(dayOfWeek, -1, true);
}

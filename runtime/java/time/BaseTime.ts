import type { int, long } from "../../primitives";
import { BaseTemporal } from "./BaseTemporal";
import type { DayOfWeek } from "./DayOfWeek";
import type { LocalDate } from "./LocalDate";
import type { LocalTime } from "./LocalTime";
import type { Month } from "./Month";
import { ChronoField } from "./temporal/ChronoField";
import { ChronoUnit } from "./temporal/ChronoUnit";
import type { Temporal } from "./temporal/Temporal";
import type { TemporalUnit } from "./temporal/TemporalUnit";
import { wholeOf } from "./whole";

/** The base of the classes that have a time of day. */
export abstract class BaseTime<T extends Temporal> extends BaseTemporal<T> {
  abstract toLocalTime(): LocalTime;
  abstract "~withTime"(time: LocalTime): T;

  getHour(): int {
    return this.toLocalTime().getHour();
  }

  getMinute(): int {
    return this.toLocalTime().getMinute();
  }

  getSecond(): int {
    return this.toLocalTime().getSecond();
  }

  getNano(): int {
    return this.toLocalTime().getNano();
  }

  withHour(hour: int): T {
    return this["~with"](ChronoField.HOUR_OF_DAY, ChronoField.HOUR_OF_DAY["~check"](hour));
  }

  withMinute(minute: int): T {
    return this["~with"](ChronoField.MINUTE_OF_HOUR, ChronoField.MINUTE_OF_HOUR["~check"](minute));
  }

  withSecond(second: int): T {
    return this["~with"](ChronoField.SECOND_OF_MINUTE, ChronoField.SECOND_OF_MINUTE["~check"](second));
  }

  withNano(nano: int): T {
    return this["~with"](ChronoField.NANO_OF_SECOND, ChronoField.NANO_OF_SECOND["~check"](nano));
  }

  truncatedTo(unit: TemporalUnit | null): T {
    return this["~withTime"](this.toLocalTime()["~truncated"](unit));
  }

  plusHours(hours: long): T {
    return this["~plus"](wholeOf(hours), ChronoUnit.HOURS);
  }

  plusMinutes(minutes: long): T {
    return this["~plus"](wholeOf(minutes), ChronoUnit.MINUTES);
  }

  plusSeconds(seconds: long): T {
    return this["~plus"](wholeOf(seconds), ChronoUnit.SECONDS);
  }

  plusNanos(nanos: long): T {
    return this["~plus"](wholeOf(nanos), ChronoUnit.NANOS);
  }

  minusHours(hours: long): T {
    return this.minusUnits(hours, ChronoUnit.HOURS);
  }

  minusMinutes(minutes: long): T {
    return this.minusUnits(minutes, ChronoUnit.MINUTES);
  }

  minusSeconds(seconds: long): T {
    return this.minusUnits(seconds, ChronoUnit.SECONDS);
  }

  minusNanos(nanos: long): T {
    return this.minusUnits(nanos, ChronoUnit.NANOS);
  }
}

/** The base of the classes that have a date and a time of day. */
export abstract class BaseDateTime<T extends Temporal> extends BaseTime<T> {
  abstract toLocalDate(): LocalDate;

  "~hasUnit"(unit: ChronoUnit): boolean {
    return unit !== ChronoUnit.FOREVER;
  }

  getYear(): int {
    return this.toLocalDate().getYear();
  }

  getMonthValue(): int {
    return this.toLocalDate().getMonthValue();
  }

  getMonth(): Month {
    return this.toLocalDate().getMonth();
  }

  getDayOfMonth(): int {
    return this.toLocalDate().getDayOfMonth();
  }

  getDayOfYear(): int {
    return this.toLocalDate().getDayOfYear();
  }

  getDayOfWeek(): DayOfWeek {
    return this.toLocalDate().getDayOfWeek();
  }

  withYear(year: int): T {
    return this["~with"](ChronoField.YEAR, ChronoField.YEAR["~check"](year));
  }

  withMonth(month: int): T {
    return this["~with"](ChronoField.MONTH_OF_YEAR, ChronoField.MONTH_OF_YEAR["~check"](month));
  }

  withDayOfMonth(dayOfMonth: int): T {
    return this["~with"](ChronoField.DAY_OF_MONTH, ChronoField.DAY_OF_MONTH["~check"](dayOfMonth));
  }

  withDayOfYear(dayOfYear: int): T {
    return this["~with"](ChronoField.DAY_OF_YEAR, ChronoField.DAY_OF_YEAR["~check"](dayOfYear));
  }

  plusYears(years: long): T {
    return this["~plus"](wholeOf(years), ChronoUnit.YEARS);
  }

  plusMonths(months: long): T {
    return this["~plus"](wholeOf(months), ChronoUnit.MONTHS);
  }

  plusWeeks(weeks: long): T {
    return this["~plus"](wholeOf(weeks), ChronoUnit.WEEKS);
  }

  plusDays(days: long): T {
    return this["~plus"](wholeOf(days), ChronoUnit.DAYS);
  }

  minusYears(years: long): T {
    return this.minusUnits(years, ChronoUnit.YEARS);
  }

  minusMonths(months: long): T {
    return this.minusUnits(months, ChronoUnit.MONTHS);
  }

  minusWeeks(weeks: long): T {
    return this.minusUnits(weeks, ChronoUnit.WEEKS);
  }

  minusDays(days: long): T {
    return this.minusUnits(days, ChronoUnit.DAYS);
  }
}

import { dayOfWeek, epochDayOf } from "../isoCalendar";
import { floorMod } from "../whole";

/** A way to number weeks. Days are counted from 1970, and days of the week from 1 for Monday. */
export class WeekRule {
  constructor(
    readonly firstDay: number,
    /** The first week of a month or year is the first with this many days in it. */
    readonly minimalDays: number,
  ) {}

  /** From 0 for the first day of the week. */
  indexOf(weekday: number): number {
    return floorMod(weekday - this.firstDay, 7);
  }

  /** How many days after the start of a month or year its week 1 starts. */
  delay(startingWeekday: number): number {
    return this.minimalDays - 1 - this.indexOf(startingWeekday + this.minimalDays - 1);
  }

  /** The week of a day of a month or year, where the days before week 1 are week 0. */
  weekOf(day: number, weekday: number): number {
    return Math.floor((day - 1 - this.delay(weekday - day + 1)) / 7) + 1;
  }

  startOf(weekBasedYear: number): number {
    const newYear = epochDayOf(weekBasedYear, 1, 1);
    return newYear + this.delay(dayOfWeek(newYear));
  }

  weeksIn(weekBasedYear: number): number {
    return (this.startOf(weekBasedYear + 1) - this.startOf(weekBasedYear)) / 7;
  }

  /** @param year The calendar year of the day. */
  locate(year: number, epochDay: number): [weekBasedYear: number, week: number] {
    const found = epochDay < this.startOf(year) ? year - 1 : epochDay < this.startOf(year + 1) ? year : year + 1;
    return [found, Math.floor((epochDay - this.startOf(found)) / 7) + 1];
  }
}

import { declareEntries } from "../../../conversion/entries";
import type { int, long, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { hashCode } from "../../lang/strings/equality";
import { IllegalArgumentException } from "../../lang/Throwable";
import { DAY_MILLISECONDS, dateOf } from "../format/calendar";
import type { JavaDate } from "./Date";
import { DEFAULT_CUTOVER, HOUR_MILLISECONDS, localTime, monthLength, monthStart, timeOf } from "./days";
import { weekdayOnOrBefore } from "./days";
import { TimeZone } from "./TimeZone";

/** How a rule names its day. `toString` shows these numbers. */
const [DAY_OF_MONTH, WEEKDAY_IN_MONTH, ON_OR_AFTER, ON_OR_BEFORE] = [1, 2, 3, 4];

/** When daylight time starts or ends. `toString` shows the properties, by these names and in this order. */
interface Rule {
  mode: int;
  month: int;
  day: int;
  dayOfWeek: int;
  time: int;
  timeMode: int;
}
type Edge = "start" | "end";

function rule(month = 0, day = 0, dayOfWeek = 0, time = 0, timeMode = 0): Rule {
  return { mode: 0, month, day, dayOfWeek, time, timeMode };
}

/** Turns the signs of the day and the weekday into a mode. */
function decode(rule: Rule, edge: Edge): void {
  const check = (isValid: boolean, what: string, value: int): void => {
    if (!isValid) throw new IllegalArgumentException(`Illegal ${edge} ${what} ${value}`);
  };
  if (rule.day === 0) return;
  check(rule.month >= 0 && rule.month < 12, "month", rule.month);
  check(rule.time >= 0 && rule.time <= DAY_MILLISECONDS, "time", rule.time);
  if (rule.dayOfWeek >= 0) rule.mode = rule.dayOfWeek === 0 ? DAY_OF_MONTH : WEEKDAY_IN_MONTH;
  else {
    rule.mode = rule.day > 0 ? ON_OR_AFTER : ON_OR_BEFORE;
    rule.dayOfWeek = -rule.dayOfWeek | 0;
    rule.day = Math.abs(rule.day) | 0;
  }
  check(rule.dayOfWeek <= 7, "day of week", rule.dayOfWeek);
  if (rule.mode === WEEKDAY_IN_MONTH) check(Math.abs(rule.day) <= 5, "day of week in month", rule.day);
  else check(rule.day >= 1 && rule.day <= monthLength(1, rule.month, false), "day", rule.day);
}

function dayOf({ mode, month, day, dayOfWeek }: Rule, year: int, isJulian: boolean): number {
  const before = monthStart(year, month, isJulian) - 1;
  if (mode === ON_OR_AFTER || mode === ON_OR_BEFORE)
    return weekdayOnOrBefore(before + day + (mode === ON_OR_AFTER ? 6 : 0), dayOfWeek);
  if (mode !== WEEKDAY_IN_MONTH) return before + day;
  // A setter that throws has still changed the rule.
  if (day < 0 && (month < 0 || month > 11)) throw new IllegalArgumentException(`Illegal month value: ${month + 1}`);
  return weekdayOnOrBefore(before + 7 * day + (day < 0 ? monthLength(year, month, isJulian) + 7 : 0), dayOfWeek);
}

function checkSavings(savings: int): int {
  if (savings <= 0) throw new IllegalArgumentException(`Illegal daylight saving value: ${savings}`);
  return savings;
}

/** A zone with one standard offset, and one rule for daylight time in every year. */
export class SimpleTimeZone extends TimeZone {
  protected static override readonly "~name": string = "java.util.SimpleTimeZone";
  static {
    declareEntries(this, {
      setStartRule: ["setStartDay", "setStartWeekday", "setStartWeekdayNear"],
      setEndRule: ["setEndDay", "setEndWeekday", "setEndWeekdayNear"],
    });
  }

  static readonly WALL_TIME: int = 0;
  static readonly STANDARD_TIME: int = 1;
  static readonly UTC_TIME: int = 2;

  private rawOffset: int;
  private savings: int;
  private startYear: int = 0;
  private rules: Record<Edge, Rule>;

  constructor(rawOffset: int, id: string | null);
  // prettier-ignore
  constructor(
    rawOffset: int, id: string | null,
    startMonth: int, startDay: int, startDayOfWeek: int, startTime: int,
    endMonth: int, endDay: int, endDayOfWeek: int, endTime: int,
    dstSavings?: int,
  );
  // prettier-ignore
  constructor(
    rawOffset: int, id: string | null,
    startMonth: int, startDay: int, startDayOfWeek: int, startTime: int, startTimeMode: int,
    endMonth: int, endDay: int, endDayOfWeek: int, endTime: int, endTimeMode: int,
    dstSavings: int,
  );
  constructor(rawOffset: int, id: string | null, ...rest: (int | undefined)[]) {
    super();
    this.setID(id);
    this.rawOffset = rawOffset;
    const size = rest.length > 9 ? 5 : 4;
    this.rules = { start: rule(...rest.slice(0, size)), end: rule(...rest.slice(size, 2 * size)) };
    decode(this.rules.start, "start");
    decode(this.rules.end, "end");
    this.savings = checkSavings(rest[2 * size] ?? HOUR_MILLISECONDS);
  }

  private setRule(edge: Edge, month: int, day: int, dayOfWeek: int, time: int): void {
    const changed = { ...this.rules[edge], month, day, dayOfWeek, time, timeMode: SimpleTimeZone.WALL_TIME };
    this.rules = { ...this.rules, [edge]: changed };
    decode(changed, edge);
  }

  setStartYear(year: int): void {
    this.startYear = year;
  }

  /** @entry */
  setStartRule(month: int, day: int, time: int): void;
  setStartRule(month: int, day: int, dayOfWeek: int, time: int): void;
  setStartRule(month: int, day: int, dayOfWeek: int, time: int, after: boolean): void;
  setStartRule(month: int, day: int, third: int, time?: int, after?: boolean): void {
    if (time === undefined) this.setStartDay(month, day, third);
    else if (after === undefined) this.setStartWeekday(month, day, third, time);
    else this.setStartWeekdayNear(month, day, third, time, after);
  }

  /** @javaName setStartRule */
  setStartDay(month: int, day: int, time: int): void {
    this.setStartWeekday(month, day, 0, time);
  }

  /** @javaName setStartRule */
  setStartWeekday(month: int, day: int, dayOfWeek: int, time: int): void {
    this.setRule("start", month, day, dayOfWeek, time);
  }

  /** @javaName setStartRule */
  setStartWeekdayNear(month: int, day: int, dayOfWeek: int, time: int, after: boolean): void {
    this.setStartWeekday(month, after ? day : -day | 0, -dayOfWeek | 0, time);
  }

  /** @entry */
  setEndRule(month: int, day: int, time: int): void;
  setEndRule(month: int, day: int, dayOfWeek: int, time: int): void;
  setEndRule(month: int, day: int, dayOfWeek: int, time: int, after: boolean): void;
  setEndRule(month: int, day: int, third: int, time?: int, after?: boolean): void {
    if (time === undefined) this.setEndDay(month, day, third);
    else if (after === undefined) this.setEndWeekday(month, day, third, time);
    else this.setEndWeekdayNear(month, day, third, time, after);
  }

  /** @javaName setEndRule */
  setEndDay(month: int, day: int, time: int): void {
    this.setEndWeekday(month, day, 0, time);
  }

  /** @javaName setEndRule */
  setEndWeekday(month: int, day: int, dayOfWeek: int, time: int): void {
    this.setRule("end", month, day, dayOfWeek, time);
  }

  /** @javaName setEndRule */
  setEndWeekdayNear(month: int, day: int, dayOfWeek: int, time: int, after: boolean): void {
    this.setEndWeekday(month, after ? day : -day | 0, -dayOfWeek | 0, time);
  }

  private changeIn(edge: Edge, year: int, isJulian: boolean): long {
    const rule = this.rules[edge];
    const standard = rule.timeMode === SimpleTimeZone.UTC_TIME ? 0 : this.rawOffset;
    const daylight = edge === "end" && rule.timeMode === SimpleTimeZone.WALL_TIME ? this.savings : 0;
    return timeOf(dayOf(rule, year, isJulian), (rule.time - standard - daylight) | 0);
  }

  private savingsAt(time: long, year: int, isJulian: boolean): int {
    if (!this.useDaylightTime() || year < this.startYear) return 0;
    const [start, end] = [this.changeIn("start", year, isJulian), this.changeIn("end", year, isJulian)];
    if (start <= end) return time >= start && time < end ? this.savings : 0;
    // In the south, daylight time spans the new year.
    const isDaylight =
      time < end
        ? time >= this.changeIn("start", year - 1, isJulian)
        : time >= start && time < this.changeIn("end", year + 1, isJulian);
    return isDaylight ? this.savings : 0;
  }

  override "~offsetsAt"(time: long): [int, int] {
    const isJulian = time < DEFAULT_CUTOVER;
    const { year } = dateOf(localTime(time, this.rawOffset)[0], isJulian);
    return [this.rawOffset, this.savingsAt(time, year, isJulian)];
  }

  override getOffsetOn(era: int, year: int, month: int, day: int, dayOfWeek: int, milliseconds: int): int {
    if (era !== 0 && era !== 1) throw new IllegalArgumentException(`Illegal era ${era}`);
    const proleptic = era === 0 ? (1 - year) | 0 : year;
    const timeIn = (isJulian: boolean): long =>
      timeOf(monthStart(proleptic, month, isJulian) + day - 1, milliseconds - this.rawOffset);
    const isJulian = proleptic < 1583 && (proleptic < 1582 || timeIn(false) < DEFAULT_CUTOVER);
    const isValid = [month, day - 1, dayOfWeek - 1, milliseconds].every(
      (value, at) => value >= 0 && value < [12, monthLength(proleptic, month, isJulian), 7, DAY_MILLISECONDS][at],
    );
    if (!isValid) throw new IllegalArgumentException();
    return (this.rawOffset + (era === 0 ? 0 : this.savingsAt(timeIn(isJulian), year, isJulian))) | 0;
  }

  getRawOffset(): int {
    return this.rawOffset;
  }

  setRawOffset(offsetMillis: int): void {
    this.rawOffset = offsetMillis;
  }

  override getDSTSavings(): int {
    return this.useDaylightTime() ? this.savings : 0;
  }

  setDSTSavings(millisSavedDuringDST: int): void {
    this.savings = checkSavings(millisSavedDuringDST);
  }

  useDaylightTime(): boolean {
    return this.rules.start.day !== 0 && this.rules.end.day !== 0;
  }

  override observesDaylightTime(): boolean {
    return this.useDaylightTime();
  }

  inDaylightTime(date: JavaDate | null): boolean {
    return this.getOffsetAt(nonNull(date).getTime()) !== this.rawOffset;
  }

  private describeRules(): string {
    const settings = Object.entries(this.rules).flatMap(([edge, rule]) =>
      Object.entries(rule).map(([key, value]) => `${edge}${key[0].toUpperCase()}${key.slice(1)}=${value}`),
    );
    return `dstSavings=${this.savings},useDaylight=${this.useDaylightTime()},startYear=${this.startYear},${settings}`;
  }

  override hasSameRules(other: TimeZone | null): boolean {
    if (!(other instanceof SimpleTimeZone) || !super.hasSameRules(other)) return false;
    return !this.useDaylightTime() || this.describeRules() === other.describeRules();
  }

  override equals(other: Reference | null): boolean {
    return other instanceof SimpleTimeZone && other.getID() === this.getID() && this.hasSameRules(other);
  }

  override hashCode(): int {
    const rules = Object.values(this.rules).flatMap(({ month, day, dayOfWeek, time }) => [month, day, dayOfWeek, time]);
    const parts = [this.rawOffset, ...(this.useDaylightTime() ? [1231, ...rules] : [1237])];
    return parts.reduce((hash, part) => (Math.imul(hash, 31) + part) | 0, hashCode(this.getID()));
  }

  override toString(): string {
    return `${this.getClass().getName()}[id=${this.getID()},offset=${this.rawOffset},${this.describeRules()}]`;
  }
}

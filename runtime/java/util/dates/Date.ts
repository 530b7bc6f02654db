import type { int, long, Reference } from "../../../primitives";
import type { Comparable } from "../../lang/Comparable";
import { comparand } from "../../lang/comparand";
import { ArithmeticException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import { Instant } from "../../time/Instant";
import { INSPECT } from "../collections/inspection";
import { dateOf, modulo, padded, weekdayOf } from "../format/calendar";
import { type CivilTime, civilTimeAt } from "../format/civilTime";
import { formatLocale, Locale } from "../Locale";
import { parseDate } from "./dateParsing";
import { clockOf, localTime, yearOfEra } from "./days";
import { ENGLISH, namesOf } from "./localeTexts";
import { mediumText } from "./mediumText";
import { currentZone, TimeZone } from "./TimeZone";
import { isBeforeCutover, timeOnWall, type WallTime, wallTimeAt } from "./wallTime";

const [YEAR, MONTH, DAY, HOUR, MINUTE, SECOND] = [0, 1, 2, 3, 4, 5];

function wallTimeOf([year, month, day, hour = 0, minute = 0, second = 0]: readonly int[]): WallTime {
  return [(year + 1900 + Math.floor(month / 12)) | 0, modulo(month, 12), day, hour, minute, second, 0];
}

export function clockText([, , , hour, minute, second]: WallTime): string {
  return `${padded(hour)}:${padded(minute)}:${padded(second)}`;
}

/** `java.util.Date`: an instant, to the millisecond. Its fields are those of the default time zone. */
export class JavaDate extends JavaObject implements Comparable<JavaDate> {
  protected static override readonly "~name": string = "java.util.Date";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  private time: long;
  /** What setters have left. It is read only when a result is needed, so 31 February can be a step on the way. */
  private pending: { readonly fields: WallTime; readonly zone: TimeZone } | undefined;

  constructor();
  constructor(date: long);
  constructor(text: string | null);
  constructor(year: int, month: int, date: int);
  constructor(year: int, month: int, date: int, hours: int, minutes: int);
  constructor(year: int, month: int, date: int, hours: int, minutes: int, seconds: int);
  constructor(first: long | int | string | null = BigInt(Date.now()), ...rest: int[]) {
    super();
    if (typeof first === "bigint") this.time = first;
    else if (typeof first !== "number") this.time = JavaDate.parse(first);
    else this.time = rest.length > 0 ? timeOnWall(wallTimeOf([first, ...rest]), currentZone()) : BigInt(first);
  }

  static UTC(year: int, month: int, date: int, hours: int, minutes: int, seconds: int): long {
    return timeOnWall(wallTimeOf([year, month, date, hours, minutes, seconds]));
  }

  static parse(text: string | null): long {
    return parseDate(text, currentZone());
  }

  static from(instant: Instant | null): JavaDate {
    try {
      return new JavaDate(nonNull(instant).toEpochMilli());
    } catch (error) {
      throw error instanceof ArithmeticException ? new IllegalArgumentException(error) : error;
    }
  }

  /** On a subclass, such as `Timestamp`, this makes an instance of that. */
  static fromJSDate<T>(this: new (time: long) => T, date: Date): T {
    return new this(Instant.fromJSDate(date).toEpochMilli());
  }

  toJSDate(): Date {
    return Instant.ofEpochMilli(this.getTime()).toJSDate();
  }

  /** The ISO text of the instant, for `JSON.stringify`. */
  toJSON(): string {
    return Instant.ofEpochMilli(this.getTime()).toString();
  }

  [INSPECT](): string {
    return this.toString();
  }

  toInstant(): Instant {
    return Instant.ofEpochMilli(this.getTime());
  }

  /** Unlike `getTime`, no subclass changes this. */
  protected "~time"(): long {
    if (this.pending) this.time = timeOnWall(this.pending.fields, this.pending.zone);
    this.pending = undefined;
    return this.time;
  }

  protected "~fields"(): WallTime {
    return wallTimeAt(this["~time"](), currentZone());
  }

  private change(field: number, value: int): void {
    const { fields, zone } = this.pending ?? { fields: this["~fields"](), zone: currentZone() };
    if (fields[field] === value) return;
    this.pending = { fields: fields.map((old, at) => (at === field ? value : old)) as WallTime, zone };
  }

  getTime(): long {
    return this["~time"]();
  }

  setTime(time: long): void {
    this.time = time;
    this.pending = undefined;
  }

  /** Counts from 1900. */
  getYear(): int {
    return yearOfEra(this["~fields"]()[YEAR]) - 1900;
  }

  setYear(year: int): void {
    this.change(YEAR, (year + 1900) | 0);
  }

  /** Counts from 0. */
  getMonth(): int {
    return this["~fields"]()[MONTH];
  }

  setMonth(month: int): void {
    this.change(YEAR, ((this.pending?.fields ?? this["~fields"]())[YEAR] + Math.floor(month / 12)) | 0);
    this.change(MONTH, modulo(month, 12));
  }

  /** The day of the month. */
  getDate(): int {
    return this["~fields"]()[DAY];
  }

  setDate(date: int): void {
    this.change(DAY, date);
  }

  /** The day of the week, from 0 for Sunday. */
  getDay(): int {
    const time = this["~time"]();
    return weekdayOf(localTime(time, currentZone().getOffsetAt(time))[0]) - 1;
  }

  getHours(): int {
    return this["~fields"]()[HOUR];
  }

  setHours(hours: int): void {
    this.change(HOUR, hours);
  }

  getMinutes(): int {
    return this["~fields"]()[MINUTE];
  }

  setMinutes(minutes: int): void {
    this.change(MINUTE, minutes);
  }

  getSeconds(): int {
    return this["~fields"]()[SECOND];
  }

  setSeconds(seconds: int): void {
    this.change(SECOND, seconds);
  }

  /** Minutes behind Greenwich. */
  getTimezoneOffset(): int {
    return (-currentZone().getOffsetAt(this["~time"]()) / 60_000) | 0;
  }

  before(when: JavaDate | null): boolean {
    return this.getTime() < nonNull(when).getTime();
  }

  after(when: JavaDate | null): boolean {
    return this.getTime() > nonNull(when).getTime();
  }

  compareTo(other: JavaDate | null): int {
    const [own, others] = [this.getTime(), comparand(other, JavaDate).getTime()];
    return own < others ? -1 : own > others ? 1 : 0;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof JavaDate && this.getTime() === other.getTime();
  }

  override hashCode(): int {
    const time = this.getTime();
    return Number(BigInt.asIntN(32, time ^ (time >> 32n)));
  }

  override clone(): Reference {
    return super.clone();
  }

  /** What `%t` writes. */
  "~civilTime"(time: long = this.getTime()): CivilTime {
    const zone = currentZone();
    const isDaylight = zone["~offsetsAt"](time)[1] !== 0;
    return civilTimeAt(time, zone.getOffsetAt(time), (locale) =>
      zone.getStyledNameIn(isDaylight, TimeZone.SHORT, locale),
    );
  }

  /** Such as `Thu Jan 01 00:00:00 UTC 1970`. */
  override toString(): string {
    const { year, month, day, weekday, zoneName } = this["~civilTime"](this["~time"]());
    const names = `${namesOf("weekday", "short", ENGLISH).at(weekday - 2)} ${namesOf("month", "short", ENGLISH)[month - 1]}`;
    return `${names} ${padded(day)} ${clockText(this["~fields"]())} ${zoneName(Locale.US)} ${year}`;
  }

  toGMTString(): string {
    const time = this.getTime();
    const [days, milliseconds] = localTime(time, 0);
    const { year, month, day } = dateOf(days, isBeforeCutover(time, currentZone()));
    const clock = clockText([year, month, day, ...clockOf(milliseconds)]);
    return `${day} ${namesOf("month", "short", ENGLISH)[month - 1]} ${yearOfEra(year)} ${clock} GMT`;
  }

  /** As `DateFormat.getDateTimeInstance()` writes it. */
  override toLocaleString(): string {
    return mediumText(this["~civilTime"](), formatLocale());
  }
}

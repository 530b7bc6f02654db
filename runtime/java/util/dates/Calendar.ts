// `Calendar` makes instances of its subclass, so the two share a module.
import { adaptSubclass, declareEntries } from "../../../conversion/entries";
import { checkIndex } from "../../../lowering/arrayChecks";
import type { int, long, Reference } from "../../../primitives";
import type { Comparable } from "../../lang/Comparable";
import { comparand } from "../../lang/comparand";
import { AbstractMethodError } from "../../lang/errors";
import {
  ArithmeticException,
  ArrayIndexOutOfBoundsException,
  UnsupportedOperationException,
} from "../../lang/exceptions";
import type { Integer } from "../../lang/Integer";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { Exception, IllegalArgumentException } from "../../lang/Throwable";
import { Instant } from "../../time/Instant";
import { weekOf } from "../../time/temporal/weekData";
import { ZonedDateTime } from "../../time/ZonedDateTime";
import { DAY_MILLISECONDS, modulo, weekdayOf } from "../format/calendar";
import { type CivilTime, refuseOtherCalendars } from "../format/civilTime";
import { formatLocale, type Locale } from "../Locale";
import type { Map } from "../Map";
import { requireNonNull } from "../Objects";
import { CalendarBuilder } from "./CalendarBuilder";
import { JavaDate } from "./Date";
import { clockOf, Cutover, EARLIEST, HOUR_MILLISECONDS, localTime, millisecondsOf } from "./days";
import { plusMilliseconds, STANDARD_CUTOVER, timeOf, weekNumber, type Weeks, yearOfEra } from "./days";
import { checkNameRequest, namesInStyle, valuesByName } from "./displayNames";
import * as Field from "./fields";
import { COMPUTED, FIELD_COUNT, FIELD_NAMES, type FieldSet, fieldSet, FIRST_SET, has, UNSET } from "./fields";
import { DayInCalendar, hasVaryingMaximum, LEAST_MAXIMUM, MAXIMUM, MINIMUM } from "./limits";
import { decidingFields, resolveDay } from "./resolution";
import { rollDate, rolled } from "./rolling";
import { type Offsets, TimeZone } from "./TimeZone";

const checkField = (field: int): int => checkIndex(field, FIELD_COUNT);

/** `Long.MIN_VALUE` falls on the 2nd of December, so this is 31 days later. */
const FIRST_WHOLE_YEAR = -9223372034176375808n;

/** A year before `Long.MAX_VALUE`. */
const LAST_WHOLE_YEAR = 9223372005232375807n;

/** The JVM's results there follow from overflows. */
function refuseOutermostYear(): never {
  throw new UnsupportedOperationException("javashim cannot compute this in the first or last year that a long holds");
}

/** An instant and its fields, such as the month. Setting either makes the other be computed when it is next read. */
export abstract class Calendar extends JavaObject implements Comparable<Calendar> {
  protected static override readonly "~name": string = "java.util.Calendar";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;
  static {
    declareEntries(this, {
      set: ["setField", "setDay", "setDayAndMinute", "setDayAndSecond"],
      clear: ["clearAll", "clearField"],
      roll: ["rollOnce", "rollBy"],
    });
  }

  static readonly ERA: int = 0;
  static readonly YEAR: int = 1;
  static readonly MONTH: int = 2;
  static readonly WEEK_OF_YEAR: int = 3;
  static readonly WEEK_OF_MONTH: int = 4;
  static readonly DATE: int = 5;
  static readonly DAY_OF_MONTH: int = 5;
  static readonly DAY_OF_YEAR: int = 6;
  static readonly DAY_OF_WEEK: int = 7;
  static readonly DAY_OF_WEEK_IN_MONTH: int = 8;
  static readonly AM_PM: int = 9;
  static readonly HOUR: int = 10;
  static readonly HOUR_OF_DAY: int = 11;
  static readonly MINUTE: int = 12;
  static readonly SECOND: int = 13;
  static readonly MILLISECOND: int = 14;
  static readonly ZONE_OFFSET: int = 15;
  static readonly DST_OFFSET: int = 16;
  static readonly FIELD_COUNT: int = 17;
  static readonly SUNDAY: int = 1;
  static readonly MONDAY: int = 2;
  static readonly TUESDAY: int = 3;
  static readonly WEDNESDAY: int = 4;
  static readonly THURSDAY: int = 5;
  static readonly FRIDAY: int = 6;
  static readonly SATURDAY: int = 7;
  static readonly JANUARY: int = 0;
  static readonly FEBRUARY: int = 1;
  static readonly MARCH: int = 2;
  static readonly APRIL: int = 3;
  static readonly MAY: int = 4;
  static readonly JUNE: int = 5;
  static readonly JULY: int = 6;
  static readonly AUGUST: int = 7;
  static readonly SEPTEMBER: int = 8;
  static readonly OCTOBER: int = 9;
  static readonly NOVEMBER: int = 10;
  static readonly DECEMBER: int = 11;
  static readonly UNDECIMBER: int = 12;
  static readonly AM: int = 0;
  static readonly PM: int = 1;
  static readonly ALL_STYLES: int = 0;
  static readonly SHORT: int = 1;
  static readonly LONG: int = 2;
  static readonly NARROW_FORMAT: int = 4;
  static readonly NARROW_STANDALONE: int = 0x8004;
  static readonly SHORT_FORMAT: int = 1;
  static readonly LONG_FORMAT: int = 2;
  static readonly SHORT_STANDALONE: int = 0x8001;
  static readonly LONG_STANDALONE: int = 0x8002;

  protected fields: Int32Array = new Int32Array(FIELD_COUNT);
  /** @javaName isSet */
  protected isFieldSet: boolean[] = new Array<boolean>(FIELD_COUNT).fill(false);
  protected time: long = 0n;
  protected isTimeSet = false;
  protected areFieldsSet = false;
  /** False while only the fields that decided the time are up to date. */
  protected "~areAllFieldsSet" = false;
  protected "~stamps": number[] = new Array<number>(FIELD_COUNT).fill(UNSET);
  private nextStamp = FIRST_SET;
  private zone: TimeZone | null;
  private lenient = true;
  private weeks: Weeks;

  protected constructor();
  protected constructor(zone: TimeZone | null, locale: Locale | null);
  protected constructor(zone: TimeZone | null = TimeZone.getDefault(), locale: Locale | null = formatLocale()) {
    super();
    adaptSubclass(new.target);
    this.zone = zone;
    const [firstDay, minimalDays] = weekOf(nonNull(locale));
    this.weeks = { firstDay: (firstDay % 7) + 1, minimalDays };
  }

  static get Builder(): typeof CalendarBuilder {
    return CalendarBuilder;
  }

  static getInstance(): Calendar;
  static getInstance(zone: TimeZone | null): Calendar;
  static getInstance(locale: Locale | null): Calendar;
  static getInstance(zone: TimeZone | null, locale: Locale | null): Calendar;
  static getInstance(...args: Place): Calendar {
    const [zone, locale] = placeOf(args);
    refuseOtherCalendars(nonNull(locale));
    return new GregorianCalendar(zone, locale);
  }

  protected abstract computeTime(): void;
  protected abstract computeFields(): void;
  abstract add(field: int, amount: int): void;
  abstract getMinimum(field: int): int;
  abstract getMaximum(field: int): int;
  abstract getGreatestMinimum(field: int): int;
  abstract getLeastMaximum(field: int): int;

  getTime(): JavaDate {
    return new JavaDate(this.getTimeInMillis());
  }

  setTime(date: JavaDate | null): void {
    this.setTimeInMillis(requireNonNull(date, "date must not be null").getTime());
  }

  getTimeInMillis(): long {
    if (!this.isTimeSet) {
      this.computeTime();
      this.isTimeSet = true;
    }
    return this.time;
  }

  setTimeInMillis(time: long): void {
    if (time === this.time && this.isTimeSet && this.areFieldsSet && this["~areAllFieldsSet"]) return;
    this.time = time;
    this.isTimeSet = true;
    this.areFieldsSet = false;
    this.complete();
  }

  toInstant(): Instant {
    return Instant.ofEpochMilli(this.getTimeInMillis());
  }

  toJSDate(): Date {
    return this.toInstant().toJSDate();
  }

  get(field: int): int {
    this.complete();
    return this.internalGet(field);
  }

  protected internalGet(field: int): int {
    return this.fields[checkField(field)];
  }

  protected complete(): void {
    if (!this.isTimeSet) {
      this.computeTime();
      this.isTimeSet = true;
    }
    if (this.areFieldsSet && this["~areAllFieldsSet"]) return;
    this.computeFields();
    this.areFieldsSet = this["~areAllFieldsSet"] = true;
  }

  /** @entry */
  set(field: int, value: int): void;
  set(year: int, month: int, date: int): void;
  set(year: int, month: int, date: int, hourOfDay: int, minute: int): void;
  set(year: int, month: int, date: int, hourOfDay: int, minute: int, second: int): void;
  set(first: int, next: int, date?: int, hour?: int, minute?: int, second?: int): void {
    if (date === undefined) this.setField(first, next);
    else if (hour === undefined) this.setDay(first, next, date);
    else if (second === undefined) this.setDayAndMinute(first, next, date, hour, minute!);
    else this.setDayAndSecond(first, next, date, hour, minute!, second);
  }

  /** @javaName set */
  setField(field: int, value: int): void {
    if (this.areFieldsSet && !this["~areAllFieldsSet"]) this.computeFields();
    this.fields[checkField(field)] = value;
    this.isTimeSet = this.areFieldsSet = false;
    this["~stamp"](field, this.nextStamp++);
  }

  /** @javaName set */
  setDay(year: int, month: int, date: int): void {
    this.setField(Field.YEAR, year);
    this.setField(Field.MONTH, month);
    this.setField(Field.DAY_OF_MONTH, date);
  }

  /** @javaName set */
  setDayAndMinute(year: int, month: int, date: int, hourOfDay: int, minute: int): void {
    this.setDay(year, month, date);
    this.setField(Field.HOUR_OF_DAY, hourOfDay);
    this.setField(Field.MINUTE, minute);
  }

  /** @javaName set */
  setDayAndSecond(year: int, month: int, date: int, hourOfDay: int, minute: int, second: int): void {
    this.setDayAndMinute(year, month, date, hourOfDay, minute);
    this.setField(Field.SECOND, second);
  }

  /** @entry */
  clear(): void;
  clear(field: int): void;
  clear(field?: int): void {
    if (field === undefined) this.clearAll();
    else this.clearField(field);
  }

  /** @javaName clear */
  clearAll(): void {
    for (let field = 0; field < FIELD_COUNT; field++) this.clearField(field);
  }

  /** @javaName clear */
  clearField(field: int): void {
    this["~stamp"](checkField(field), UNSET);
    this.isTimeSet = this.areFieldsSet = this["~areAllFieldsSet"] = false;
  }

  protected "~stamp"(field: int, stamp: number): void {
    this["~stamps"][field] = stamp;
    this.isFieldSet[field] = stamp !== UNSET;
    if (stamp === UNSET) this.fields[field] = 0;
  }

  isSet(field: int): boolean {
    return this["~stamps"][checkField(field)] !== UNSET;
  }

  /** @entry */
  roll(field: int, up: boolean): void;
  roll(field: int, amount: int): void;
  roll(field: int, amount: boolean | int): void {
    if (typeof amount === "boolean") this.rollOnce(field, amount);
    else this.rollBy(field, amount);
  }

  /** @javaName roll */
  rollOnce(_field: int, _up: boolean): void {
    throw new AbstractMethodError(`${this.getClass().getName()}.roll(int, boolean)`);
  }

  /** @javaName roll */
  rollBy(field: int, amount: int): void {
    for (let left = Math.abs(amount); left > 0; left--) this.rollOnce(field, amount > 0);
  }

  getDisplayName(field: int, style: int, locale: Locale | null): string | null {
    if (!checkNameRequest(field, style, locale, false)) return null;
    return namesInStyle(field, style, locale!)[this.get(field)] ?? null;
  }

  getDisplayNames(field: int, style: int, locale: Locale | null): Map<string, Integer> | null {
    return checkNameRequest(field, style, locale, true) ? valuesByName(field, style, locale!) : null;
  }

  getCalendarType(): string {
    return this.getClass().getName();
  }

  getTimeZone(): TimeZone {
    return this.zone!;
  }

  setTimeZone(zone: TimeZone | null): void {
    this.zone = zone;
    this.areFieldsSet = this["~areAllFieldsSet"] = false;
  }

  protected "~zone"(): TimeZone {
    return nonNull(this.zone);
  }

  isLenient(): boolean {
    return this.lenient;
  }

  setLenient(lenient: boolean): void {
    this.lenient = lenient;
  }

  getFirstDayOfWeek(): int {
    return this.weeks.firstDay;
  }

  setFirstDayOfWeek(firstDay: int): void {
    if (firstDay !== this.weeks.firstDay) this.changeWeeks({ ...this.weeks, firstDay });
  }

  getMinimalDaysInFirstWeek(): int {
    return this.weeks.minimalDays;
  }

  setMinimalDaysInFirstWeek(minimalDays: int): void {
    if (minimalDays !== this.weeks.minimalDays) this.changeWeeks({ ...this.weeks, minimalDays });
  }

  private changeWeeks(weeks: Weeks): void {
    this.weeks = weeks;
    const stale = [Field.WEEK_OF_MONTH, Field.WEEK_OF_YEAR].filter((field) => this["~stamps"][field] === COMPUTED);
    if (stale.length === 0) return;
    const copy = this["~lenientCopy"]();
    copy.clearField(Field.WEEK_OF_MONTH);
    copy.clearField(Field.WEEK_OF_YEAR);
    for (const field of stale) this.fields[field] = copy.get(field);
  }

  isWeekDateSupported(): boolean {
    return false;
  }

  getWeekYear(): int {
    throw new UnsupportedOperationException();
  }

  setWeekDate(_weekYear: int, _weekOfYear: int, _dayOfWeek: int): void {
    throw new UnsupportedOperationException();
  }

  getWeeksInWeekYear(): int {
    throw new UnsupportedOperationException();
  }

  getActualMinimum(field: int): int {
    return this.furthestValue(field, this.getGreatestMinimum(field), this.getMinimum(field), -1);
  }

  getActualMaximum(field: int): int {
    return this.furthestValue(field, this.getLeastMaximum(field), this.getMaximum(field), 1);
  }

  /** Tries the values from one that is always valid towards the limit, until one does not stay as it was set. */
  private furthestValue(field: int, valid: int, limit: int, step: int): int {
    if (valid === limit) return valid;
    const copy = this["~lenientCopy"]();
    // A week counts as soon as its first day is in the month or year.
    if (step > 0 && (field === Field.WEEK_OF_YEAR || field === Field.WEEK_OF_MONTH))
      copy.setField(Field.DAY_OF_WEEK, this.weeks.firstDay);
    let furthest = valid;
    for (let value = valid; (limit - value) * step >= 0; value += step) {
      copy.setField(field, value);
      if (copy.get(field) !== value) break;
      furthest = value;
    }
    return furthest;
  }

  protected "~lenientCopy"(): this {
    const copy = this.clone() as this;
    copy.setLenient(true);
    return copy;
  }

  /** The time, with this calendar left as it is. */
  private peekTime(): long {
    return this.isTimeSet ? this.time : this["~lenientCopy"]().getTimeInMillis();
  }

  compareTo(other: Calendar | null): int {
    const [others, own] = [comparand(other, Calendar).peekTime(), this.peekTime()];
    return own < others ? -1 : own > others ? 1 : 0;
  }

  before(when: Reference | null): boolean {
    return when instanceof Calendar && this.compareTo(when) < 0;
  }

  after(when: Reference | null): boolean {
    return when instanceof Calendar && this.compareTo(when) > 0;
  }

  override equals(other: Reference | null): boolean {
    if (this === other) return true;
    if (!(other instanceof Calendar) || this.lenient !== other.lenient) return false;
    const [own, others] = [this.weeks, other.weeks];
    if (own.firstDay !== others.firstDay || own.minimalDays !== others.minimalDays) return false;
    try {
      return this.peekTime() === other.peekTime() && nonNull(this.zone).equals(other.zone);
    } catch (error) {
      // Fields that give no time are equal to nothing.
      if (error instanceof Exception) return false;
      throw error;
    }
  }

  override hashCode(): int {
    const { firstDay, minimalDays } = this.weeks;
    const settings = +this.lenient | (firstDay << 1) | (minimalDays << 4) | (nonNull(this.zone).hashCode() << 7);
    const time = this.peekTime();
    return Number(BigInt.asIntN(32, time ^ (time >> 32n))) ^ settings;
  }

  override clone(): Reference {
    const copy = super.clone() as Calendar;
    copy.fields = this.fields.slice();
    copy.isFieldSet = [...this.isFieldSet];
    copy["~stamps"] = [...this["~stamps"]];
    copy.zone = nonNull(this.zone).clone() as TimeZone;
    return copy;
  }

  override toString(): string {
    const parts = [
      `time=${this.isTimeSet ? this.time : "?"}`,
      `areFieldsSet=${this.areFieldsSet},areAllFieldsSet=${this["~areAllFieldsSet"]}`,
      `lenient=${this.lenient},zone=${this.zone}`,
      `firstDayOfWeek=${this.weeks.firstDay},minimalDaysInFirstWeek=${this.weeks.minimalDays}`,
      ...FIELD_NAMES.map((name, field) => `${name}=${this.isSet(field) ? this.fields[field] : "?"}`),
    ];
    return `${this.getClass().getName()}[${parts.join(",")}]`;
  }

  /** What `%t` writes. */
  "~civilTime"(): CivilTime {
    const copy = this["~lenientCopy"]();
    return {
      time: copy.getTimeInMillis(),
      year: copy.get(Field.YEAR),
      month: copy.get(Field.MONTH) + 1,
      day: copy.get(Field.DAY_OF_MONTH),
      dayOfYear: copy.get(Field.DAY_OF_YEAR),
      weekday: copy.get(Field.DAY_OF_WEEK),
      milliseconds: copy["~timeOfDay"](),
      offset: copy.get(Field.ZONE_OFFSET) + copy.get(Field.DST_OFFSET),
      zoneName: (locale) => copy.getTimeZone().getDisplayName(copy.get(Field.DST_OFFSET) !== 0, TimeZone.SHORT, locale),
    };
  }

  protected "~timeOfDay"(hour: int = this.fields[Field.HOUR_OF_DAY]): number {
    const { fields } = this;
    return millisecondsOf(hour, fields[Field.MINUTE], fields[Field.SECOND], fields[Field.MILLISECOND]);
  }
}

export declare namespace Calendar {
  type Builder = CalendarBuilder;
}

type Place = [] | [TimeZone | null] | [Locale | null] | [TimeZone | null, Locale | null];

function placeOf(args: Place): [TimeZone | null, Locale | null] {
  if (args.length === 2) return args;
  const [one = formatLocale()] = args;
  return one instanceof TimeZone ? [one, formatLocale()] : [TimeZone.getDefault(), one];
}

/** Fields that are brought up to date together, if one of them is. */
const FIELD_GROUPS = [
  [Field.MONTH, Field.DAY_OF_MONTH, Field.DAY_OF_WEEK],
  [Field.AM_PM, Field.HOUR, Field.HOUR_OF_DAY, Field.MINUTE, Field.SECOND, Field.MILLISECOND],
  [Field.ZONE_OFFSET, Field.DST_OFFSET],
  [Field.DAY_OF_YEAR, Field.WEEK_OF_YEAR, Field.WEEK_OF_MONTH, Field.DAY_OF_WEEK_IN_MONTH],
];
/** By the fields' numbers from `HOUR` on. */
const CLOCK_UNITS = [3_600_000, 3_600_000, 60_000, 1000, 1];
/** The day 1970-01-01, counted from the year 1. */
const EPOCH_DAY_NUMBER = 719_163;

/** The Julian calendar until 4 October 1582, and the Gregorian one after it. */
export class GregorianCalendar extends Calendar {
  protected static override readonly "~name": string = "java.util.GregorianCalendar";

  static readonly BC: int = 0;
  static readonly AD: int = 1;

  private cutover = STANDARD_CUTOVER;
  /** The day that the fields were last computed for. */
  private epochDay = Infinity;

  constructor();
  constructor(zone: TimeZone | null);
  constructor(locale: Locale | null);
  constructor(zone: TimeZone | null, locale: Locale | null);
  constructor(year: int, month: int, dayOfMonth: int);
  constructor(year: int, month: int, dayOfMonth: int, hourOfDay: int, minute: int);
  constructor(year: int, month: int, dayOfMonth: int, hourOfDay: int, minute: int, second: int);
  constructor(...args: Place | int[]) {
    super(...placeOf(args.length < 3 ? (args as Place) : []));
    if (args.length < 3) {
      this.setTimeInMillis(BigInt(Date.now()));
      return;
    }
    const [year, month, day, hour = 0, minute = 0, second = 0] = args as int[];
    this.setDayAndSecond(year, month, day, hour, minute, second);
    const isAfternoon = hour >= 12 && hour < 24;
    this.fields.set([+isAfternoon, isAfternoon ? hour - 12 : hour], Field.AM_PM);
    this["~stamp"](Field.AM_PM, COMPUTED);
    this["~stamp"](Field.HOUR, COMPUTED);
  }

  /** A calendar that is Gregorian throughout, with the weeks of ISO 8601. */
  static from(dateTime: ZonedDateTime | null): GregorianCalendar {
    const calendar = new GregorianCalendar(TimeZone.getTimeZone(nonNull(dateTime).getZone()));
    calendar["~useIsoRules"]();
    const time = dateTime!.toEpochSecond() * 1000n + BigInt(Math.floor(dateTime!.getNano() / 1e6));
    if (BigInt.asIntN(64, time) !== time) throw new IllegalArgumentException(new ArithmeticException("long overflow"));
    calendar.setTimeInMillis(time);
    return calendar;
  }

  "~useIsoRules"(): void {
    this.setGregorianChange(new JavaDate(EARLIEST));
    this.setFirstDayOfWeek(Calendar.MONDAY);
    this.setMinimalDaysInFirstWeek(4);
  }

  toZonedDateTime(): ZonedDateTime {
    return ZonedDateTime.ofInstant(this.toInstant(), nonNull(this.getTimeZone()).toZoneId());
  }

  getGregorianChange(): JavaDate {
    return new JavaDate(this.cutover.time);
  }

  setGregorianChange(date: JavaDate | null): void {
    const time = nonNull(date).getTime();
    if (time === this.cutover.time) return;
    this.complete();
    this.cutover = new Cutover(time);
    if (this.time < time) this.areFieldsSet = this["~areAllFieldsSet"] = false;
  }

  isLeapYear(year: int): boolean {
    return this.cutover.isLeapYear(year);
  }

  override getCalendarType(): string {
    return "gregory";
  }

  private weekRules(): Weeks {
    return { firstDay: this.getFirstDayOfWeek(), minimalDays: this.getMinimalDaysInFirstWeek() };
  }

  /** Counts on through 0. */
  private prolepticYear(): number {
    const year = this.isSet(Field.YEAR) ? this.fields[Field.YEAR] : 1970;
    return this.isSet(Field.ERA) && this.fields[Field.ERA] === GregorianCalendar.BC ? (1 - year) | 0 : year;
  }

  private fieldsWith(leastStamp: number): FieldSet {
    return this["~stamps"].reduce((set, stamp, field) => (stamp >= leastStamp ? set | (1 << field) : set), 0);
  }

  /** The zone's offsets, but for those that the given fields replace. */
  private overridden([standard, daylight]: Offsets, given: FieldSet): Offsets {
    const { fields } = this;
    return [
      has(given, Field.ZONE_OFFSET) ? fields[Field.ZONE_OFFSET] : standard,
      has(given, Field.DST_OFFSET) ? fields[Field.DST_OFFSET] : daylight,
    ];
  }

  /** Gives every field its value at `time`. */
  private fillFields(given: FieldSet): void {
    const { cutover, fields } = this;
    const [standard, daylight] = this.overridden(this["~zone"]()["~offsetsAt"](this.time), given);
    const [epochDay, milliseconds] = localTime(this.time, (standard + daylight) | 0);
    const { year, month, day } = cutover.dateOf(epochDay);
    const [hour, minute, second, millisecond] = clockOf(milliseconds);
    const [weeks, monthStart] = [this.weekRules(), cutover.monthStart(year, month - 1)];
    this.epochDay = epochDay;
    fields[Field.ERA] = year > 0 ? 1 : 0;
    fields[Field.YEAR] = yearOfEra(year);
    fields[Field.MONTH] = month - 1;
    fields[Field.WEEK_OF_YEAR] = cutover.weekOfYear(year, epochDay, weeks);
    fields[Field.WEEK_OF_MONTH] = weekNumber(monthStart, epochDay, weeks);
    fields[Field.DAY_OF_MONTH] = day;
    fields[Field.DAY_OF_YEAR] = epochDay - cutover.monthStart(year, 0) + 1;
    fields[Field.DAY_OF_WEEK] = weekdayOf(epochDay);
    fields[Field.DAY_OF_WEEK_IN_MONTH] = (epochDay - monthStart) / 7 + 1;
    fields.set([hour / 12, hour % 12, hour, minute, second, millisecond, standard, daylight], Field.AM_PM);
  }

  protected computeFields(): void {
    // What `computeTime` has left undone. The fields that it has done keep their values and stamps.
    const isPartial = this.areFieldsSet && !this["~areAllFieldsSet"];
    this.fillFields(isPartial ? this.fieldsWith(COMPUTED) : 0);
    for (let field = 0; field < FIELD_COUNT; field++) this["~stamp"](field, COMPUTED);
    this.areFieldsSet = this["~areAllFieldsSet"] = true;
  }

  protected computeTime(): void {
    const { fields, "~stamps": stamps, cutover } = this;
    const checked = this.isLenient()
      ? []
      : FIELD_NAMES.flatMap((_, field) => (stamps[field] >= FIRST_SET ? [field] : []));
    for (const field of checked) {
      if (fields[field] < this.getMinimum(field) || fields[field] > this.getMaximum(field))
        throw new IllegalArgumentException(FIELD_NAMES[field]);
    }
    if (fields[Field.ERA] >>> 1 !== 0) throw new IllegalArgumentException("Invalid era");
    const [deciding, year] = [decidingFields(stamps), this.prolepticYear()];
    if (year <= 0 && !this.isSet(Field.ERA)) this["~stamp"](Field.ERA, COMPUTED);
    const halves = has(deciding, Field.AM_PM) ? (12 * fields[Field.AM_PM]) | 0 : 0;
    const clock = this["~timeOfDay"](has(deciding, Field.HOUR_OF_DAY) ? undefined : fields[Field.HOUR] + halves);
    const extraDays = Math.floor(clock / DAY_MILLISECONDS);
    const request = { year, fields, stamps, deciding, extraDays, weeks: this.weekRules(), cutover };
    const day = resolveDay(request, this.isLenient(), this.epochDay < cutover.day);
    const wall = timeOf(day, modulo(clock, DAY_MILLISECONDS));
    const givenStandard = has(deciding, Field.ZONE_OFFSET) ? fields[Field.ZONE_OFFSET] : undefined;
    const [standard, daylight] = this.overridden(this["~zone"]()["~offsetsOnWall"](wall, givenStandard), deciding);
    this.time = plusMilliseconds(wall, -((standard + daylight) | 0));

    const given = fields.slice();
    this.fillFields(deciding);
    const changed = checked.find((field) => given[field] !== fields[field]);
    if (changed !== undefined) {
      const message = `${FIELD_NAMES[changed]}: ${given[changed]} -> ${fields[changed]}`;
      fields.set(given);
      throw new IllegalArgumentException(message);
    }
    this.keepOnly(deciding | this.fieldsWith(COMPUTED));
  }

  private keepOnly(wanted: FieldSet): void {
    const groups = FIELD_GROUPS.map((group) => fieldSet(...group)).filter((group) => group & wanted);
    const kept = groups.reduce((set, group) => set | group, fieldSet(Field.ERA, Field.YEAR));
    for (let field = 0; field < FIELD_COUNT; field++) if (!has(kept, field)) this["~stamp"](field, UNSET);
    this.areFieldsSet = true;
    this["~areAllFieldsSet"] = false;
  }

  add(field: int, amount: int): void {
    if (!this.prepareChange(field, amount)) return;
    const { fields } = this;
    if (field === Field.ERA) this.setField(field, ((fields[field] + amount) | 0) > 0 ? 1 : 0);
    else if (field === Field.YEAR) this.addMonths(amount, undefined);
    else if (field === Field.MONTH) {
      const months = (fields[field] + amount) | 0;
      this.addMonths(Math.floor(months / 12), modulo(months, 12));
    } else if (field >= Field.HOUR) {
      this.setTimeInMillis(plusMilliseconds(this.time, amount * CLOCK_UNITS[field - Field.HOUR]));
    } else if (field === Field.AM_PM) this.addToClock(amount * 12 * HOUR_MILLISECONDS);
    else {
      const isDay = field >= Field.DAY_OF_MONTH && field <= Field.DAY_OF_WEEK;
      this.addToClock(0, isDay ? amount : 7 * amount);
    }
  }

  /** Whether there is anything to change. */
  private prepareChange(field: int, amount: int): boolean {
    if (amount === 0) return false;
    if (field < 0 || field >= Field.ZONE_OFFSET) throw new IllegalArgumentException();
    this.complete();
    return true;
  }

  /** Keeps the day within the month that it comes to. */
  private addMonths(years: int, month: int | undefined): void {
    const { fields, cutover } = this;
    if (years !== 0) {
      const era = fields[Field.ERA];
      const year = (fields[Field.YEAR] + (era === GregorianCalendar.BC ? -years : years)) | 0;
      this.setField(Field.YEAR, yearOfEra(year));
      if (year <= 0) this.setField(Field.ERA, 1 - era);
    }
    if (month !== undefined) this.setField(Field.MONTH, month);
    const isPlain = fields[Field.YEAR] > cutover.year || fields[Field.YEAR] < cutover.julianYear;
    const last = isPlain
      ? cutover.monthLength(this.prolepticYear(), fields[Field.MONTH])
      : this.getActualMaximum(Field.DAY_OF_MONTH);
    if (fields[Field.DAY_OF_MONTH] > last) this.setField(Field.DAY_OF_MONTH, last);
  }

  /** Moves what the clock shows, whether or not the zone's offset changes on the way, unless that misses the day. */
  private addToClock(milliseconds: number, days = 0): void {
    const offset = (): number => this.fields[Field.ZONE_OFFSET] + this.fields[Field.DST_OFFSET];
    const [before, clock] = [offset(), this["~timeOfDay"]() + (milliseconds % DAY_MILLISECONDS)];
    const day =
      this.epochDay + days + Math.trunc(milliseconds / DAY_MILLISECONDS) + Math.floor(clock / DAY_MILLISECONDS);
    const time = timeOf(day, modulo(clock, DAY_MILLISECONDS) - before);
    this.setTimeInMillis(time);
    if (offset() === before) return;
    this.setTimeInMillis(plusMilliseconds(time, before - offset()));
    if (this.epochDay !== day) this.setTimeInMillis(time);
  }

  override rollOnce(field: int, up: boolean): void {
    this.rollBy(field, up ? 1 : -1);
  }

  override rollBy(field: int, amount: int): void {
    if (!this.prepareChange(field, amount)) return;
    if (field === Field.HOUR || field === Field.HOUR_OF_DAY) this.rollHour(field, amount);
    else if (field > Field.YEAR && field < Field.AM_PM) rollDate(this, this.place(), this.fields, field, amount);
    else this.setField(field, rolled(this.fields[field], amount, this.getMinimum(field), this.getMaximum(field)));
  }

  private rollHour(field: int, amount: int): void {
    const { fields } = this;
    const zone = this["~zone"]();
    const before = fields[Field.HOUR_OF_DAY];
    const least = field === Field.HOUR ? before - fields[field] : 0;
    const wall = (): [number, number] => localTime(this.time, zone.getOffsetAt(this.time));
    const moveBy = (steps: int): void => {
      const [day, milliseconds] = wall();
      const wanted = rolled(before, steps, least, least + MAXIMUM[field]);
      this.time = zone["~timeOnWall"](timeOf(day, wanted * HOUR_MILLISECONDS + (milliseconds % HOUR_MILLISECONDS)));
      const [hour] = clockOf(wall()[1]);
      fields.set([hour / 12, hour % 12, hour], Field.AM_PM);
      fields.set(zone["~offsetsAt"](this.time), Field.ZONE_OFFSET);
    };
    moveBy(amount);
    // An hour that the clocks skip leads back to where it started.
    if (fields[Field.HOUR_OF_DAY] === before) moveBy(amount + Math.sign(amount));
  }

  private place(): DayInCalendar {
    return new DayInCalendar(this.epochDay, this.cutover, this.weekRules());
  }

  /** This calendar if its fields are all computed, and else a copy in which they are. */
  private completed(): this {
    if (this.isTimeSet && this.areFieldsSet && this["~areAllFieldsSet"]) return this;
    const copy = this["~lenientCopy"]();
    copy.complete();
    return copy;
  }

  getMinimum(field: int): int {
    return MINIMUM[checkField(field)];
  }

  getMaximum(field: int): int {
    return Math.max(MAXIMUM[checkField(field)], ...(this.cutover.year > 200 ? [] : this.maximaAtCutover(field)));
  }

  getGreatestMinimum(field: int): int {
    if (field !== Field.DAY_OF_MONTH) return MINIMUM[checkField(field)];
    const { cutover } = this;
    const [first, before] = [cutover.dateOf(cutover.day), cutover.dateOf(cutover.day - 1)];
    return first.year === before.year && first.month === before.month ? 1 : first.day;
  }

  getLeastMaximum(field: int): int {
    if (hasVaryingMaximum(field) && this.cutover.time < FIRST_WHOLE_YEAR) refuseOutermostYear();
    return Math.min(LEAST_MAXIMUM[checkField(field)], ...this.maximaAtCutover(field));
  }

  private maximaAtCutover(field: int): int[] {
    if (!hasVaryingMaximum(field)) return [];
    const copy = this["~lenientCopy"]();
    return [0, -1].map((step) => {
      copy.setTimeInMillis(plusMilliseconds(this.cutover.time, step));
      return copy.getActualMaximum(field);
    });
  }

  override getActualMinimum(field: int): int {
    if (field !== Field.DAY_OF_MONTH) return this.getMinimum(field);
    return this.cutover.dateOf(this.completed().place().monthStart).day;
  }

  override getActualMaximum(field: int): int {
    if (field < 0 || field >= FIELD_COUNT) throw new ArrayIndexOutOfBoundsException(field);
    if (!hasVaryingMaximum(field)) return this.getMaximum(field);
    const calendar = this.completed();
    if (field !== Field.YEAR) return calendar.place().maximumOf(field);
    return calendar.place().lastYear(calendar.time, (time) => this["~zone"]().getOffsetAt(time));
  }

  override isWeekDateSupported(): boolean {
    return true;
  }

  override getWeekYear(): int {
    this.complete();
    if (this.time < FIRST_WHOLE_YEAR || this.time > LAST_WHOLE_YEAR) refuseOutermostYear();
    return this.place().weekYear();
  }

  override setWeekDate(weekYear: int, weekOfYear: int, dayOfWeek: int): void {
    if (dayOfWeek < 1 || dayOfWeek > 7) throw new IllegalArgumentException(`invalid dayOfWeek: ${dayOfWeek}`);
    const finder = this["~lenientCopy"]();
    const era = finder.get(Field.ERA);
    finder.clearAll();
    finder.setTimeZone(TimeZone.getTimeZone("GMT"));
    finder.setField(Field.ERA, era);
    finder.setField(Field.YEAR, weekYear);
    finder.setField(Field.WEEK_OF_YEAR, 1);
    finder.setField(Field.DAY_OF_WEEK, this.getFirstDayOfWeek());
    finder.complete();
    finder.add(Field.DAY_OF_YEAR, (modulo(dayOfWeek - this.getFirstDayOfWeek(), 7) + 7 * (weekOfYear - 1)) | 0);
    const { fields } = finder;
    const isAsGiven = finder.getWeekYear() === weekYear && fields[Field.WEEK_OF_YEAR] === weekOfYear;
    if (!isAsGiven && !this.isLenient()) throw new IllegalArgumentException();
    this.setField(Field.ERA, fields[Field.ERA]);
    this.setDay(fields[Field.YEAR], fields[Field.MONTH], fields[Field.DAY_OF_MONTH]);
    this.fields[Field.WEEK_OF_YEAR] = weekOfYear;
    this.complete();
  }

  override getWeeksInWeekYear(): int {
    const copy = this.completed().clone() as this;
    const weekYear = copy.getWeekYear();
    if (weekYear !== copy.get(Field.YEAR)) copy.setWeekDate(weekYear, 2, this.fields[Field.DAY_OF_WEEK]);
    return copy.getActualMaximum(Field.WEEK_OF_YEAR);
  }

  override equals(other: Reference | null): boolean {
    return other instanceof GregorianCalendar && super.equals(other) && this.cutover.time === other.cutover.time;
  }

  override hashCode(): int {
    return super.hashCode() ^ (this.cutover.day + EPOCH_DAY_NUMBER);
  }
}

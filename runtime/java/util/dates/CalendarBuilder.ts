import type { int, long } from "../../../primitives";
import { UnsupportedOperationException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException, IllegalStateException } from "../../lang/Throwable";
import { calendarTypeOf } from "../format/civilTime";
import { Locale } from "../Locale";
import { type Calendar, GregorianCalendar } from "./Calendar";
import type { JavaDate } from "./Date";
import * as Field from "./fields";
import { TimeZone } from "./TimeZone";

/** A field of the builder's own. */
const WEEK_YEAR = 17;

/** Makes a calendar from an instant or from fields. */
export class CalendarBuilder extends JavaObject {
  protected static override readonly "~name": string = "java.util.Calendar$Builder";

  #instant: long | undefined;
  /** In the order in which they were last set. */
  #fields: Map<int, int> | undefined;
  #zone: TimeZone | undefined;
  #locale: Locale | undefined;
  #type: string | undefined;
  #isLenient = true;
  #weeks: [firstDay: int, minimalDays: int] | undefined;

  setInstant(instant: long): CalendarBuilder;
  setInstant(instant: JavaDate | null): CalendarBuilder;
  setInstant(instant: long | JavaDate | null): CalendarBuilder {
    const time = typeof instant === "bigint" ? instant : nonNull(instant).getTime();
    if (this.#fields) throw new IllegalStateException();
    this.#instant = time;
    return this;
  }

  set(field: int, value: int): CalendarBuilder {
    if (field < 0 || field >= Field.FIELD_COUNT) throw new IllegalArgumentException("field is invalid");
    if (this.#instant !== undefined) throw new IllegalStateException("instant has been set");
    return this.#put(field, value);
  }

  #put(field: int, value: int): this {
    this.#instant = undefined;
    (this.#fields ??= new Map()).delete(field);
    this.#fields.set(field, value);
    return this;
  }

  /**
   * Each field is followed by its value.
   * @entry
   */
  setFields(...pairs: int[]): CalendarBuilder {
    return this.setFieldsArray(Int32Array.from(pairs));
  }

  /** @javaName setFields */
  setFieldsArray(given: Int32Array | null): CalendarBuilder {
    const pairs = nonNull(given);
    if (pairs.length % 2 !== 0) throw new IllegalArgumentException();
    if (this.#instant !== undefined) throw new IllegalStateException("instant has been set");
    this.#fields ??= new Map();
    for (let at = 0; at < pairs.length; at += 2) this.set(pairs[at], pairs[at + 1]);
    return this;
  }

  setDate(year: int, month: int, dayOfMonth: int): CalendarBuilder {
    return this.setFieldsArray(Int32Array.of(Field.YEAR, year, Field.MONTH, month, Field.DAY_OF_MONTH, dayOfMonth));
  }

  setTimeOfDay(hourOfDay: int, minute: int, second: int, millis?: int): CalendarBuilder {
    if (millis === undefined) return this.setTimeOfDay(hourOfDay, minute, second, 0);
    const pairs = [hourOfDay, minute, second, millis].flatMap((value, at) => [Field.HOUR_OF_DAY + at, value]);
    return this.setFieldsArray(Int32Array.from(pairs));
  }

  setWeekDate(weekYear: int, weekOfYear: int, dayOfWeek: int): CalendarBuilder {
    return this.#put(WEEK_YEAR, weekYear).#put(Field.WEEK_OF_YEAR, weekOfYear).#put(Field.DAY_OF_WEEK, dayOfWeek);
  }

  setTimeZone(zone: TimeZone | null): CalendarBuilder {
    this.#zone = nonNull(zone);
    return this;
  }

  setLenient(lenient: boolean): CalendarBuilder {
    this.#isLenient = lenient;
    return this;
  }

  setCalendarType(type: string | null): CalendarBuilder {
    const name = nonNull(type) === "gregorian" ? "gregory" : type!;
    if (!["gregory", "iso8601", "buddhist", "japanese"].includes(name))
      throw new IllegalArgumentException(`unknown calendar type: ${name}`);
    if ((this.#type ??= name) !== name) throw new IllegalStateException("calendar type override");
    return this;
  }

  setLocale(locale: Locale | null): CalendarBuilder {
    this.#locale = nonNull(locale);
    return this;
  }

  setWeekDefinition(firstDayOfWeek: int, minimalDaysInFirstWeek: int): CalendarBuilder {
    if ([firstDayOfWeek, minimalDaysInFirstWeek].some((value) => value < 1 || value > 7))
      throw new IllegalArgumentException();
    this.#weeks = [firstDayOfWeek, minimalDaysInFirstWeek];
    return this;
  }

  build(): Calendar {
    const locale = (this.#locale ??= Locale.getDefault());
    const type = (this.#type ??= calendarTypeOf(locale));
    if (type === "buddhist" || type === "japanese")
      throw new UnsupportedOperationException(`The ${type} calendar is not supported. Use "gregory" or "iso8601".`);
    if (type !== "gregory" && type !== "iso8601") throw new IllegalArgumentException(`unknown calendar type: ${type}`);
    const calendar = new GregorianCalendar((this.#zone ??= TimeZone.getDefault()), locale);
    calendar.clearAll();
    if (type === "iso8601") {
      calendar["~useIsoRules"]();
      this.#weeks = [2, 4];
    }

    calendar.setLenient(this.#isLenient);
    if (this.#weeks) {
      calendar.setFirstDayOfWeek(this.#weeks[0]);
      calendar.setMinimalDaysInFirstWeek(this.#weeks[1]);
    }
    if (this.#instant !== undefined) calendar.setTimeInMillis(this.#instant);
    else if (this.#fields) {
      applyFields(calendar, this.#fields);
      calendar.get(Field.ERA);
    }
    return calendar;
  }
}

function applyFields(calendar: Calendar, fields: ReadonlyMap<int, int>): void {
  for (const [field, value] of fields) if (field !== WEEK_YEAR) calendar.setField(field, value);
  const order = [...fields.keys()];
  if (order.indexOf(WEEK_YEAR) > order.indexOf(Field.YEAR))
    calendar.setWeekDate(fields.get(WEEK_YEAR)!, fields.get(Field.WEEK_OF_YEAR)!, fields.get(Field.DAY_OF_WEEK)!);
}

import type { int } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/Throwable";
import { FIELD_COUNT } from "../../util/dates/fields";
import { FormatField } from "../attributes";

/** The key of a field in a formatted date. */
export class DateField extends FormatField {
  protected static override readonly "~name": string = "java.text.DateFormat$Field";

  static readonly ERA: DateField = /* @__PURE__ */ new DateField("era", 0);
  static readonly YEAR: DateField = /* @__PURE__ */ new DateField("year", 1);
  static readonly MONTH: DateField = /* @__PURE__ */ new DateField("month", 2);
  static readonly DAY_OF_MONTH: DateField = /* @__PURE__ */ new DateField("day of month", 5);
  static readonly HOUR_OF_DAY1: DateField = /* @__PURE__ */ new DateField("hour of day 1", -1);
  static readonly HOUR_OF_DAY0: DateField = /* @__PURE__ */ new DateField("hour of day", 11);
  static readonly MINUTE: DateField = /* @__PURE__ */ new DateField("minute", 12);
  static readonly SECOND: DateField = /* @__PURE__ */ new DateField("second", 13);
  static readonly MILLISECOND: DateField = /* @__PURE__ */ new DateField("millisecond", 14);
  static readonly DAY_OF_WEEK: DateField = /* @__PURE__ */ new DateField("day of week", 7);
  static readonly DAY_OF_YEAR: DateField = /* @__PURE__ */ new DateField("day of year", 6);
  static readonly DAY_OF_WEEK_IN_MONTH: DateField = /* @__PURE__ */ new DateField("day of week in month", 8);
  static readonly WEEK_OF_YEAR: DateField = /* @__PURE__ */ new DateField("week of year", 3);
  static readonly WEEK_OF_MONTH: DateField = /* @__PURE__ */ new DateField("week of month", 4);
  static readonly AM_PM: DateField = /* @__PURE__ */ new DateField("am pm", 9);
  static readonly HOUR1: DateField = /* @__PURE__ */ new DateField("hour 1", -1);
  static readonly HOUR0: DateField = /* @__PURE__ */ new DateField("hour", 10);
  static readonly TIME_ZONE: DateField = /* @__PURE__ */ new DateField("time zone", -1);

  readonly #calendarField: int;

  protected constructor(name: string | null, calendarField: int = -1) {
    super(name);
    this.#calendarField = calendarField;
  }

  static ofCalendarField(calendarField: int): DateField | null {
    if (calendarField < 0 || calendarField >= FIELD_COUNT)
      throw new IllegalArgumentException(`Unknown Calendar constant ${calendarField}`);
    return dateFields().find((field) => field.#calendarField === calendarField) ?? null;
  }

  /** -1 if `Calendar` has no such field. */
  getCalendarField(): int {
    return this.#calendarField;
  }
}

let constants: DateField[] | undefined;

/** The constants are declared in the order of `DateFormat`'s numbers for them. */
export function dateFields(): readonly DateField[] {
  return (constants ??= Object.values(DateField).filter((value) => value instanceof DateField));
}

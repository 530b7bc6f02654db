import type { int, long } from "../../primitives";
import { Enum } from "../lang/Enum";
import { nonNull } from "../lang/nonNull";
import { isoOnly } from "./BaseAccessor";
import { IsoChronology } from "./chrono/Chronology";
import { DateTimeException, obtained } from "./exceptions";
import { dayOfYear, lengthOfMonth } from "./isoCalendar";
import { inIso } from "./LocalDate";
import { markSingleField, SingleField } from "./singleField";
import { ChronoField } from "./temporal/ChronoField";
import type { Temporal } from "./temporal/Temporal";
import type { TemporalAccessor } from "./temporal/TemporalAccessor";
import { type TemporalQueryLike, topicOf } from "./temporal/TemporalQuery";
import { floorMod, wholeOf } from "./whole";

const someYear = (isLeap: boolean): int => (isLeap ? 2000 : 2001);

/** A month of the year. */
export class Month extends Enum<Month> {
  protected static override readonly "~name": string = "java.time.Month";

  static {
    markSingleField(this, ChronoField.MONTH_OF_YEAR);
  }

  static readonly JANUARY: Month = new Month("JANUARY", 0);
  static readonly FEBRUARY: Month = new Month("FEBRUARY", 1);
  static readonly MARCH: Month = new Month("MARCH", 2);
  static readonly APRIL: Month = new Month("APRIL", 3);
  static readonly MAY: Month = new Month("MAY", 4);
  static readonly JUNE: Month = new Month("JUNE", 5);
  static readonly JULY: Month = new Month("JULY", 6);
  static readonly AUGUST: Month = new Month("AUGUST", 7);
  static readonly SEPTEMBER: Month = new Month("SEPTEMBER", 8);
  static readonly OCTOBER: Month = new Month("OCTOBER", 9);
  static readonly NOVEMBER: Month = new Month("NOVEMBER", 10);
  static readonly DECEMBER: Month = new Month("DECEMBER", 11);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }

  /** From 1 for January. */
  static of(month: int): Month {
    if (month >= 1 && month <= 12) return MONTHS[month - 1];
    throw new DateTimeException(`Invalid value for MonthOfYear: ${month}`);
  }

  static from(temporal: TemporalAccessor | null): Month {
    return obtained("Month", nonNull(temporal), () => Month.of(inIso(temporal!).get(ChronoField.MONTH_OF_YEAR)));
  }

  /** From 1 for January. */
  getValue(): int {
    return this.ordinal() + 1;
  }

  plus(months: long): Month {
    return MONTHS[(this.ordinal() + floorMod(wholeOf(months), 12)) % 12];
  }

  minus(months: long): Month {
    return this.plus(-(months % 12n));
  }

  length(leapYear: boolean): int {
    return lengthOfMonth(someYear(leapYear), this.getValue());
  }

  minLength(): int {
    return this.length(false);
  }

  maxLength(): int {
    return this.length(true);
  }

  firstDayOfYear(leapYear: boolean): int {
    return dayOfYear(someYear(leapYear), this.getValue(), 1);
  }

  firstMonthOfQuarter(): Month {
    return MONTHS[this.ordinal() - (this.ordinal() % 3)];
  }

  query<R>(query: TemporalQueryLike<R> | null): R {
    if (topicOf(query) === "Chronology") return IsoChronology.INSTANCE as R;
    return SingleField.prototype.query.call(this, query) as R;
  }

  adjustInto(temporal: Temporal | null): Temporal {
    return isoOnly(temporal).withField(ChronoField.MONTH_OF_YEAR, BigInt(this.getValue()));
  }
}
export interface Month extends Omit<SingleField, keyof Enum> {}

const MONTHS = /* @__PURE__ */ Month.values();

/** The number of a month that is given either way. */
export function monthValue(month: Month | int | null): int {
  return typeof month === "number" ? month : nonNull(month).getValue();
}

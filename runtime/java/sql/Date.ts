import type { int, long } from "../../primitives";
import { UnsupportedOperationException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import type { Instant } from "../time/Instant";
import { LocalDate } from "../time/LocalDate";
import { JavaDate } from "../util/dates/Date";
import { dateText, readDate, refuse } from "./escapes";

/** `java.sql.Date`: a day, held as its midnight in the default time zone. */
export class SqlDate extends JavaDate {
  protected static override readonly "~name": string = "java.sql.Date";

  constructor(date: long);
  constructor(year: int, month: int, day: int);
  constructor(...args: [long] | [int, int, int]) {
    super(...(args as [long]));
  }

  static override valueOf(text: string | null): SqlDate;
  static override valueOf(date: LocalDate | null): SqlDate;
  static override valueOf(date: string | LocalDate | null): SqlDate {
    if (typeof date === "string" || !date) return new SqlDate(...(readDate(date ?? "") ?? refuse()));
    return new SqlDate(date.getYear() - 1900, date.getMonthValue() - 1, date.getDayOfMonth());
  }

  /** @javaName valueOf */
  static valueOfLocalDate(date: LocalDate | null): SqlDate {
    return SqlDate.valueOf(nonNull(date));
  }

  toLocalDate(): LocalDate {
    return LocalDate.of(this.getYear() + 1900, this.getMonth() + 1, this.getDate());
  }

  override toInstant(): Instant {
    throw new UnsupportedOperationException();
  }

  override getHours(): int {
    return refuse();
  }

  override getMinutes(): int {
    return refuse();
  }

  override getSeconds(): int {
    return refuse();
  }

  override setHours(_hours: int): void {
    refuse();
  }

  override setMinutes(_minutes: int): void {
    refuse();
  }

  override setSeconds(_seconds: int): void {
    refuse();
  }

  override toString(): string {
    // Of a later year, Java writes the last four digits.
    return dateText(this["~fields"]()).slice(-10);
  }
}

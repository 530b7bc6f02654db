import type { int, long } from "../../primitives";
import { UnsupportedOperationException } from "../lang/exceptions";

import { nonNull } from "../lang/nonNull";
import type { Instant } from "../time/Instant";
import { LocalTime } from "../time/LocalTime";
import { clockText, JavaDate } from "../util/dates/Date";
import { refuse, readInt, splitTime } from "./escapes";

/** A time of day, held as that time on 1 January 1970 in the default time zone. */
export class Time extends JavaDate {
  protected static override readonly "~name": string = "java.sql.Time";

  constructor(time: long);
  constructor(hour: int, minute: int, second: int);
  constructor(...args: [long] | [int, int, int]) {
    super(...((args.length === 1 ? args : [70, 0, 1, ...args]) as [long]));
  }

  static override valueOf(text: string | null): Time;
  static override valueOf(time: LocalTime | null): Time;
  static override valueOf(time: string | LocalTime | null): Time {
    if (typeof time === "object" && time) return new Time(time.getHour(), time.getMinute(), time.getSecond());
    const [hour, minute, second] = (splitTime(time && time[0] !== ":" ? time : "") ?? refuse()).map((part) =>
      readInt(part),
    );
    return new Time(hour, minute, second);
  }

  /** @javaName valueOf */
  static valueOfLocalTime(time: LocalTime | null): Time {
    return Time.valueOf(nonNull(time));
  }

  toLocalTime(): LocalTime {
    return LocalTime.of(this.getHours(), this.getMinutes(), this.getSeconds());
  }

  override toInstant(): Instant {
    throw new UnsupportedOperationException();
  }

  override getYear(): int {
    return refuse();
  }

  override getMonth(): int {
    return refuse();
  }

  override getDay(): int {
    return refuse();
  }

  override getDate(): int {
    return refuse();
  }

  override setYear(_year: int): void {
    refuse();
  }

  override setMonth(_month: int): void {
    refuse();
  }

  override setDate(_date: int): void {
    refuse();
  }

  override toString(): string {
    return clockText(this["~fields"]());
  }
}

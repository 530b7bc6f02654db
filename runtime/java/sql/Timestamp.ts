import type { int, long, Reference } from "../../primitives";
import { comparand } from "../lang/comparand";

import { nonNull } from "../lang/nonNull";
import { trim } from "../lang/Strings";
import { IllegalArgumentException } from "../lang/Throwable";
import { Instant } from "../time/Instant";
import { LocalDateTime } from "../time/LocalDateTime";
import { clockText, JavaDate } from "../util/dates/Date";
import { padded } from "../util/format/calendar";
import { dateText, readDate, readInt, splitTime } from "./escapes";

function malformed(): never {
  throw new IllegalArgumentException("Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]");
}

function readNanos(digits: string | undefined): int {
  if (digits === undefined) return 0;
  if (!/^\d/.test(digits) || digits.length > 9) malformed();
  return readInt(digits) * 10 ** (9 - digits.length);
}

/** A `Date` of whole seconds, and nanoseconds beside it. */
export class Timestamp extends JavaDate {
  protected static override readonly "~name": string = "java.sql.Timestamp";

  private nanos: int = 0;

  constructor(time: long);
  constructor(year: int, month: int, date: int, hour: int, minute: int, second: int, nano: int);
  constructor(...args: [long] | [int, int, int, int, int, int, int]) {
    super(...(args.slice(0, 6) as [long]));
    if (args.length === 1) this.split(this["~time"]());
    else this.setNanos(args[6]);
  }

  static override valueOf(text: string | null): Timestamp;
  static override valueOf(dateTime: LocalDateTime | null): Timestamp;
  static override valueOf(given: string | LocalDateTime | null): Timestamp {
    if (given === null) throw new IllegalArgumentException("null string");
    if (typeof given !== "string") return Timestamp.valueOfLocalDateTime(given);
    const [, dateText = "", timeText = ""] = /^([^ ]*) (.*)/s.exec(trim(given)) ?? [];
    const date = readDate(dateText) ?? malformed();
    const [hour, minute, rest] = splitTime(timeText) ?? malformed();
    const [hours, minutes] = [readInt(hour), readInt(minute)];
    const [, second, fraction] = /^([^.]*)(?:\.(.*))?/s.exec(rest)!;
    if (fraction === "") malformed();
    return new Timestamp(...date, hours, minutes, readInt(second), readNanos(fraction));
  }

  /** @javaName valueOf */
  static valueOfLocalDateTime(dateTime: LocalDateTime | null): Timestamp {
    const given = nonNull(dateTime);
    const date = [given.getYear() - 1900, given.getMonthValue() - 1, given.getDayOfMonth()] as const;
    return new Timestamp(...date, given.getHour(), given.getMinute(), given.getSecond(), given.getNano());
  }

  static override from(instant: Instant | null): Timestamp {
    const stamp = new Timestamp(BigInt.asIntN(64, nonNull(instant).getEpochSecond() * 1000n));
    stamp.nanos = instant!.getNano();
    return stamp;
  }

  private split(time: long): void {
    const milliseconds = ((time % 1000n) + 1000n) % 1000n;
    super.setTime(BigInt.asIntN(64, time - milliseconds));
    this.nanos = Number(milliseconds) * 1e6;
  }

  override getTime(): long {
    return BigInt.asIntN(64, super.getTime() + BigInt(Math.floor(this.nanos / 1e6)));
  }

  override setTime(time: long): void {
    this.split(time);
  }

  getNanos(): int {
    return this.nanos;
  }

  setNanos(nanos: int): void {
    if (nanos < 0 || nanos > 999_999_999) throw new IllegalArgumentException("nanos > 999999999 or < 0");
    this.nanos = nanos;
  }

  override toInstant(): Instant {
    return Instant.ofEpochSecond(super.getTime() / 1000n, BigInt(this.nanos));
  }

  toLocalDateTime(): LocalDateTime {
    const date = [this.getYear() + 1900, this.getMonth() + 1, this.getDate()] as const;
    return LocalDateTime.of(...date, this.getHours(), this.getMinutes(), this.getSeconds(), this.getNanos());
  }

  /**
   * Unlike `before`, which takes any `Date`, this also compares what is below a millisecond.
   * @javaName before
   */
  beforeTimestamp(other: Timestamp | null): boolean {
    return this.compareTo(other) < 0;
  }

  /** @javaName after */
  afterTimestamp(other: Timestamp | null): boolean {
    return this.compareTo(other) > 0;
  }

  /** @javaParameters Timestamp */
  override compareTo(other: JavaDate | null): int {
    const stamp = other instanceof Timestamp ? other : new Timestamp(comparand(other, JavaDate).getTime());
    return super.compareTo(stamp) || Math.sign(this.nanos - stamp.nanos);
  }

  /** @javaParameters Timestamp */
  override equals(other: Reference | null): boolean {
    return other instanceof Timestamp && this.compareTo(other) === 0;
  }

  override toString(): string {
    const fields = this["~fields"]();
    return `${dateText(fields)} ${clockText(fields)}.${padded(this.nanos, 9).replace(/(?<=.)0+$/, "")}`;
  }
}

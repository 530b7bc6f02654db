import type { int, long, Reference } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import type { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { nonNull } from "../lang/nonNull";
import { requireNonNull } from "../util/Objects";
import { checkedGet, wholeIn } from "./BaseAccessor";
import { BaseTemporal } from "./BaseTemporal";
import type { Clock } from "./Clock";
import { Duration } from "./Duration";
import { DateTimeException, obtained, unsupportedField, unsupportedUnit } from "./exceptions";
import { clockText, CYCLE_DAYS, dateOf, dateText, DAY_SECONDS, epochDayOf, fractionText } from "./isoCalendar";
import { lengthOfMonth, SECOND_NANOS } from "./isoCalendar";
import { parseIso } from "./IsoReader";
import type { OffsetDateTime } from "./OffsetDateTime";
import { compareSeconds, countOf, hashOfSeconds, plusTime, truncationStep } from "./seconds";
import { ChronoField } from "./temporal/ChronoField";
import { ChronoUnit } from "./temporal/ChronoUnit";
import type { Temporal } from "./temporal/Temporal";
import type { TemporalAccessor } from "./temporal/TemporalAccessor";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster";
import type { TemporalField } from "./temporal/TemporalField";
import type { Topic } from "./temporal/TemporalQuery";
import type { TemporalUnit } from "./temporal/TemporalUnit";
import { difference, floorDiv, floorMod, negative, product, quotient, sum, type Whole, wholeOf } from "./whole";
import type { ZonedDateTime } from "./ZonedDateTime";
import type { ZoneId, ZoneOffset } from "./ZoneId";

/** The years -1,000,000,000 to 1,000,000,000. */
const MIN_SECOND = -31_557_014_167_219_200n;
const MAX_SECOND = 31_556_889_864_403_199n;

function isInRange(seconds: Whole): boolean {
  return typeof seconds === "number" || (seconds >= MIN_SECOND && seconds <= MAX_SECOND);
}

/** The nanoseconds in one of the field's steps, if it is a part of a second. */
function stepOf(field: ChronoField): number | undefined {
  if (field === ChronoField.NANO_OF_SECOND) return 1;
  return field === ChronoField.MICRO_OF_SECOND ? 1000 : field === ChronoField.MILLI_OF_SECOND ? 1_000_000 : undefined;
}

/** A point in time, counted from the start of 1970 in UTC. */
export class Instant extends BaseTemporal<Instant> implements Comparable<Instant> {
  protected static override readonly "~name": string = "java.time.Instant";

  static {
    TemporalAdjuster.mark(this);
  }

  static readonly EPOCH: Instant = new Instant(0, 0);
  static readonly MIN: Instant = new Instant(MIN_SECOND, 0);
  static readonly MAX: Instant = new Instant(MAX_SECOND, 999_999_999);

  declare readonly "~seconds": Whole;
  declare readonly "~nano": int;

  private constructor(seconds: Whole, nano: int) {
    super();
    this["~seconds"] = seconds;
    this["~nano"] = nano;
  }

  static "~of"(wholeSeconds: Whole, nanos: Whole): Instant {
    const [seconds, nano] = [sum(wholeSeconds, floorDiv(nanos, SECOND_NANOS)), floorMod(nanos, SECOND_NANOS) | 0];
    if (!isInRange(seconds)) throw new DateTimeException("Instant exceeds minimum or maximum instant");
    return seconds === 0 && nano === 0 ? Instant.EPOCH : new Instant(seconds, nano);
  }

  static "~ofMillis"(millis: Whole): Instant {
    return Instant["~of"](floorDiv(millis, 1000), floorMod(millis, 1000) * 1_000_000);
  }

  static now(clock?: Clock | null): Instant {
    return clock === undefined ? Instant["~ofMillis"](Date.now()) : requireNonNull(clock, "clock").instant();
  }

  static ofEpochSecond(epochSecond: long, nanoAdjustment: long = 0n): Instant {
    return Instant["~of"](wholeOf(epochSecond), wholeOf(nanoAdjustment));
  }

  static ofEpochMilli(epochMilli: long): Instant {
    return Instant["~ofMillis"](wholeOf(epochMilli));
  }

  static from(temporal: TemporalAccessor | null): Instant {
    if (temporal instanceof Instant) return temporal;
    return obtained("Instant", requireNonNull(temporal, "temporal"), () =>
      Instant["~of"](wholeIn(temporal!, ChronoField.INSTANT_SECONDS), temporal!.get(ChronoField.NANO_OF_SECOND)),
    );
  }

  /** The same moment as a JavaScript `Date`. */
  static fromJSDate(date: Date): Instant {
    if (Number.isNaN(date.getTime())) throw new DateTimeException("The Date is invalid");
    return Instant["~ofMillis"](date.getTime());
  }

  /** Reads a text such as `2007-12-03T10:15:30Z`. */
  static parse(text: CharSequence | null): Instant {
    return parseIso(text, (reader) => {
      const { year, month, day, hour, minute, second, nano, offset } = reader.dateTime(true).zoneOffset(true);
      const isEndOfDay = hour === 24 && minute + second + nano === 0;
      const isLeapSecond = hour === 23 && minute === 59 && second === 60;
      const isDate = month >= 1 && month <= 12 && day >= 1 && day <= lengthOfMonth(year, month);
      if (!isDate || !(isEndOfDay || isLeapSecond || (hour < 24 && minute < 60 && second < 60))) reader.fail(0);
      const days = epochDayOf(year % 400, month, day) + Math.trunc(year / 400) * CYCLE_DAYS;
      const seconds = sum(product(days, DAY_SECONDS), hour * 3600 + minute * 60 + Math.min(second, 59) - offset);
      reader.end();
      if (isInRange(seconds)) return Instant["~of"](seconds, nano);
      const fractions = `MicroOfSecond=${quotient(nano, 1000)}, MilliOfSecond=${quotient(nano, 1_000_000)}`;
      return reader.refuse("Instant", `InstantSeconds=${seconds}, NanoOfSecond=${nano}, ${fractions}`);
    });
  }

  "~has"(field: ChronoField): boolean {
    return field === ChronoField.INSTANT_SECONDS || stepOf(field) !== undefined;
  }

  "~hasUnit"(unit: ChronoUnit): boolean {
    return unit["~nanos"] !== 0;
  }

  "~get"(field: ChronoField): Whole {
    if (field === ChronoField.INSTANT_SECONDS) return this["~seconds"];
    return quotient(this["~nano"], stepOf(field) ?? unsupportedField(field));
  }

  "~answer"(topic: Topic): unknown {
    return topic === "Precision" ? ChronoUnit.NANOS : null;
  }

  "~with"(field: ChronoField, value: Whole): Instant {
    if (field === ChronoField.INSTANT_SECONDS) return Instant["~of"](value, this["~nano"]);
    return Instant["~of"](this["~seconds"], product(value, stepOf(field) ?? unsupportedField(field)));
  }

  "~plus"(amount: Whole, unit: ChronoUnit): Instant {
    return this["~hasUnit"](unit) ? plusTime<Instant>(this, amount, unit, Instant["~of"]) : unsupportedUnit(unit);
  }

  "~end"(temporal: Temporal | null): Instant {
    return Instant.from(temporal);
  }

  "~until"(end: Instant, unit: ChronoUnit): Whole {
    if (!this["~hasUnit"](unit)) unsupportedUnit(unit);
    if (unit === ChronoUnit.MILLIS) return difference(end.millis(), this.millis());
    const [seconds, nanos] = [difference(end["~seconds"], this["~seconds"]), end["~nano"] - this["~nano"]];
    if (unit["~seconds"] === 0) return quotient(sum(product(seconds, SECOND_NANOS), nanos), unit["~nanos"]);
    const begun = seconds > 0 && nanos < 0 ? 1 : seconds < 0 && nanos > 0 ? -1 : 0;
    return quotient(difference(seconds, begun), unit["~seconds"] as number);
  }

  override get(field: TemporalField | null): int {
    return field === ChronoField.INSTANT_SECONDS ? unsupportedField(field) : checkedGet(this, field);
  }

  override until(end: Instant | null): Duration;
  override until(end: Temporal | null, unit: TemporalUnit | null): long;
  override until(end: Temporal | null, unit?: TemporalUnit | null): Duration | long {
    return unit === undefined
      ? this["~durationUntil"](requireNonNull(end, "endExclusive"))
      : this.unitsUntil(end, unit);
  }

  override "~durationUntil"(end: Temporal | null): Duration {
    const { "~seconds": seconds, "~nano": nano } = Instant.from(end);
    return Duration["~of"](difference(seconds, this["~seconds"]), nano - this["~nano"]);
  }

  getEpochSecond(): long {
    return BigInt(this["~seconds"]);
  }

  getNano(): int {
    return this["~nano"];
  }

  truncatedTo(unit: TemporalUnit | null): Instant {
    const inDay = floorMod(this["~seconds"], DAY_SECONDS) * SECOND_NANOS + this["~nano"];
    return this["~plus"](negative(floorMod(inDay, truncationStep(unit))), ChronoUnit.NANOS);
  }

  plusSeconds(seconds: long): Instant {
    return this["~plus"](wholeOf(seconds), ChronoUnit.SECONDS);
  }

  plusMillis(millis: long): Instant {
    return this["~plus"](wholeOf(millis), ChronoUnit.MILLIS);
  }

  plusNanos(nanos: long): Instant {
    return this["~plus"](wholeOf(nanos), ChronoUnit.NANOS);
  }

  minusSeconds(seconds: long): Instant {
    return this.minusUnits(seconds, ChronoUnit.SECONDS);
  }

  minusMillis(millis: long): Instant {
    return this.minusUnits(millis, ChronoUnit.MILLIS);
  }

  minusNanos(nanos: long): Instant {
    return this.minusUnits(nanos, ChronoUnit.NANOS);
  }

  adjustInto(temporal: Temporal | null): Temporal {
    return nonNull(temporal)
      .withField(ChronoField.INSTANT_SECONDS, this.getEpochSecond())
      .withField(ChronoField.NANO_OF_SECOND, BigInt(this["~nano"]));
  }

  atOffset(offset: ZoneOffset | null): OffsetDateTime {
    return requireNonNull(offset, "zone")["~offsetInstant"](this);
  }

  atZone(zone: ZoneId | null): ZonedDateTime {
    return requireNonNull(zone, "zone")["~zonedInstant"](this);
  }

  private millis(): Whole {
    return countOf(this, 1_000_000, Math.floor);
  }

  toEpochMilli(): long {
    return BigInt(this.millis());
  }

  /** A JavaScript `Date`, which has no part of a millisecond. */
  toJSDate(): Date {
    const date = new Date(Number(this["~seconds"]) * 1000 + Math.floor(this["~nano"] / 1_000_000));
    if (Number.isNaN(date.getTime())) throw new DateTimeException(`${this} is beyond the range of a Date`);
    return date;
  }

  compareTo(other: Instant | null): int {
    return compareSeconds(this, comparand(other, Instant));
  }

  isAfter(other: Instant | null): boolean {
    return compareSeconds(this, nonNull(other)) > 0;
  }

  isBefore(other: Instant | null): boolean {
    return compareSeconds(this, nonNull(other)) < 0;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof Instant && compareSeconds(this, other) === 0;
  }

  override hashCode(): int {
    return hashOfSeconds(this);
  }

  override toString(): string {
    const { year, month, day } = dateOf(floorDiv(this["~seconds"], DAY_SECONDS) as number);
    const time = clockText(floorMod(this["~seconds"], DAY_SECONDS) | 0, true);
    return `${dateText(year, month, day)}T${time}${fractionText(this["~nano"])}Z`;
  }
}

import type { int, long, Reference } from "../../primitives";
import { type CharSequence, textOf } from "../lang/CharSequence";
import type { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { ArithmeticException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { List } from "../util/Collection";
import { INSPECT } from "../util/collections/inspection";
import { requireNonNull } from "../util/Objects";
import { parseDuration } from "./amountParsing";
import type { BaseTemporal } from "./BaseTemporal";
import { DateTimeException, unsupportedUnit, UnsupportedTemporalTypeException } from "./exceptions";
import { DAY_SECONDS, SECOND_NANOS } from "./isoCalendar";
import { compareSeconds, countOf, hashOfSeconds, plusTime, truncationStep } from "./seconds";
import { ChronoField } from "./temporal/ChronoField";
import { ChronoUnit } from "./temporal/ChronoUnit";
import type { Temporal } from "./temporal/Temporal";
import { TemporalAmount } from "./temporal/TemporalAmount";
import type { TemporalUnit } from "./temporal/TemporalUnit";
import { floorDiv, floorMod, MAX_LONG, MIN_LONG, negative, product, quotient, remainder } from "./whole";
import { subtracted, sum, type Whole, wholeOf } from "./whole";

/** An amount of time in seconds and nanoseconds. */
export class Duration extends JavaObject implements Comparable<Duration> {
  protected static override readonly "~name": string = "java.time.Duration";
  protected static readonly "~serializable": boolean = true;

  static {
    TemporalAmount.mark(this);
  }

  static readonly ZERO: Duration = new Duration(0, 0);

  declare readonly "~seconds": Whole;
  declare readonly "~nano": int;

  private constructor(seconds: Whole, nano: int) {
    super();
    this["~seconds"] = seconds;
    this["~nano"] = nano;
  }

  static "~of"(wholeSeconds: Whole, nanos: Whole): Duration {
    const [seconds, nano] = [sum(wholeSeconds, floorDiv(nanos, SECOND_NANOS)), floorMod(nanos, SECOND_NANOS) | 0];
    return seconds === 0 && nano === 0 ? Duration.ZERO : new Duration(seconds, nano);
  }

  static ofDays(days: long): Duration {
    return Duration.ZERO.plusDays(days);
  }

  static ofHours(hours: long): Duration {
    return Duration.ZERO.plusHours(hours);
  }

  static ofMinutes(minutes: long): Duration {
    return Duration.ZERO.plusMinutes(minutes);
  }

  static ofSeconds(seconds: long, nanoAdjustment: long = 0n): Duration {
    return Duration["~of"](wholeOf(seconds), wholeOf(nanoAdjustment));
  }

  static ofMillis(millis: long): Duration {
    return Duration.ZERO.plusMillis(millis);
  }

  static ofNanos(nanos: long): Duration {
    return Duration["~of"](0, wholeOf(nanos));
  }

  static of(amount: long, unit: TemporalUnit | null): Duration {
    return Duration.ZERO.plus(amount, unit);
  }

  static from(amount: TemporalAmount | null): Duration {
    let total = Duration.ZERO;
    for (const unit of requireNonNull(amount, "amount").getUnits()) total = total.plus(amount!.get(unit), unit);
    return total;
  }

  /** Reads a text such as `P2DT3H4M5.6S`. */
  static parse(text: CharSequence | null): Duration {
    return parseDuration(textOf(requireNonNull(text, "text")), (seconds, nanos, isNegated) =>
      isNegated ? Duration["~of"](seconds, nanos).negated() : Duration["~of"](seconds, nanos),
    );
  }

  static between(start: Temporal | null, end: Temporal | null): Duration {
    const own = (nonNull(start) as Partial<BaseTemporal<Temporal>>)["~durationUntil"]?.(end);
    if (own) return own;
    try {
      return Duration.ofNanos(start!.unitsUntil(end, ChronoUnit.NANOS));
    } catch (error) {
      if (!(error instanceof DateTimeException || error instanceof ArithmeticException)) throw error;
    }
    const seconds = start!.unitsUntil(end, ChronoUnit.SECONDS);
    try {
      const nanos = end!.getLong(ChronoField.NANO_OF_SECOND) - start!.getLong(ChronoField.NANO_OF_SECOND);
      // The count of seconds left out one that had only begun.
      return Duration.ofSeconds(seconds * nanos < 0n ? seconds + (seconds > 0n ? 1n : -1n) : seconds, nanos);
    } catch (error) {
      if (error instanceof DateTimeException) return Duration.ofSeconds(seconds);
      throw error;
    }
  }

  get(unit: TemporalUnit | null): long {
    if (unit === ChronoUnit.SECONDS) return this.getSeconds();
    return unit === ChronoUnit.NANOS ? BigInt(this["~nano"]) : unsupportedUnit(unit!);
  }

  getUnits(): List<TemporalUnit> {
    return List.of<TemporalUnit>(ChronoUnit.SECONDS, ChronoUnit.NANOS);
  }

  isZero(): boolean {
    return this["~seconds"] === 0 && this["~nano"] === 0;
  }

  isNegative(): boolean {
    return this["~seconds"] < 0;
  }

  isPositive(): boolean {
    return !this.isNegative() && !this.isZero();
  }

  getSeconds(): long {
    return BigInt(this["~seconds"]);
  }

  getNano(): int {
    return this["~nano"];
  }

  withSeconds(seconds: long): Duration {
    return Duration["~of"](wholeOf(seconds), this["~nano"]);
  }

  withNanos(nano: int): Duration {
    return Duration["~of"](this["~seconds"], ChronoField.NANO_OF_SECOND["~check"](nano));
  }

  plus(duration: Duration | null): Duration;
  plus(amount: long, unit: TemporalUnit | null): Duration;
  plus(amount: Duration | long | null, unit?: TemporalUnit | null): Duration {
    if (unit !== undefined) return this.plusUnits(wholeOf(amount as long), unit);
    const other = nonNull(amount as Duration | null);
    return this.plusParts(other["~seconds"], other["~nano"]);
  }

  minus(duration: Duration | null): Duration;
  minus(amount: long, unit: TemporalUnit | null): Duration;
  minus(amount: Duration | long | null, unit?: TemporalUnit | null): Duration {
    if (unit !== undefined) return subtracted<Duration>(this, amount as long, (to, count) => to.plusUnits(count, unit));
    const { "~seconds": seconds, "~nano": nano } = nonNull(amount as Duration | null);
    if (seconds === MIN_LONG) return this.plusParts(MAX_LONG, -nano).plusParts(1, 0);
    return this.plusParts(negative(seconds), -nano);
  }

  private plusParts(seconds: Whole, nanos: number): Duration {
    return Duration["~of"](sum(this["~seconds"], seconds), this["~nano"] + nanos);
  }

  private plusUnits(amount: Whole, unit: TemporalUnit | null): Duration {
    if (requireNonNull(unit, "unit").isDurationEstimated() && unit !== ChronoUnit.DAYS)
      throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
    if (unit instanceof ChronoUnit) return plusTime<Duration>(this, amount, unit, Duration["~of"]);
    return amount === 0 ? this : this.plus(unit!.getDuration().times(amount));
  }

  plusDays(days: long): Duration {
    return this.plusUnits(wholeOf(days), ChronoUnit.DAYS);
  }

  plusHours(hours: long): Duration {
    return this.plusUnits(wholeOf(hours), ChronoUnit.HOURS);
  }

  plusMinutes(minutes: long): Duration {
    return this.plusUnits(wholeOf(minutes), ChronoUnit.MINUTES);
  }

  plusSeconds(seconds: long): Duration {
    return this.plusUnits(wholeOf(seconds), ChronoUnit.SECONDS);
  }

  plusMillis(millis: long): Duration {
    return this.plusUnits(wholeOf(millis), ChronoUnit.MILLIS);
  }

  plusNanos(nanos: long): Duration {
    return this.plusUnits(wholeOf(nanos), ChronoUnit.NANOS);
  }

  minusDays(days: long): Duration {
    return this.minus(days, ChronoUnit.DAYS);
  }

  minusHours(hours: long): Duration {
    return this.minus(hours, ChronoUnit.HOURS);
  }

  minusMinutes(minutes: long): Duration {
    return this.minus(minutes, ChronoUnit.MINUTES);
  }

  minusSeconds(seconds: long): Duration {
    return this.minus(seconds, ChronoUnit.SECONDS);
  }

  minusMillis(millis: long): Duration {
    return this.minus(millis, ChronoUnit.MILLIS);
  }

  minusNanos(nanos: long): Duration {
    return this.minus(nanos, ChronoUnit.NANOS);
  }

  multipliedBy(factor: long): Duration {
    return this.times(wholeOf(factor));
  }

  private times(factor: Whole): Duration {
    if (factor === 1) return this;
    const seconds = this["~seconds"];
    const isSmall = typeof factor === "number" && Math.abs(factor) < 2 ** 22 && Math.abs(Number(seconds)) < 2 ** 40;
    if (isSmall) return Duration["~of"](product(seconds, factor), product(this["~nano"], factor));
    return Duration.ofTotal(this["~totalNanos"]() * BigInt(factor));
  }

  /** Rounds towards zero. */
  dividedBy(divisor: long): Duration;
  dividedBy(divisor: Duration | null): long;
  dividedBy(divisor: Duration | long | null): Duration | long {
    if (divisor === 0n) throw new ArithmeticException("Cannot divide by zero");
    if (typeof divisor === "bigint") return Duration.ofTotal(this["~totalNanos"]() / divisor);
    if (requireNonNull(divisor, "divisor").isZero())
      throw new ArithmeticException(this.isZero() ? "Division undefined" : "Division by zero");
    const count = this["~totalNanos"]() / divisor!["~totalNanos"]();
    if (count < MIN_LONG || count > MAX_LONG) throw new ArithmeticException("Overflow");
    return count;
  }

  "~totalNanos"(): bigint {
    return BigInt(this["~seconds"]) * 1_000_000_000n + BigInt(this["~nano"]);
  }

  private static ofTotal(nanos: bigint): Duration {
    const seconds = nanos / 1_000_000_000n;
    if (seconds < MIN_LONG || seconds > MAX_LONG)
      throw new ArithmeticException(`Exceeds capacity of Duration: ${nanos}`);
    return Duration.ofSeconds(seconds, nanos % 1_000_000_000n);
  }

  negated(): Duration {
    return this.times(-1);
  }

  abs(): Duration {
    return this.isNegative() ? this.negated() : this;
  }

  addTo(temporal: Temporal | null): Temporal {
    if (this["~seconds"] !== 0) temporal = nonNull(temporal).plusUnits(this.getSeconds(), ChronoUnit.SECONDS);
    return this["~nano"] === 0 ? temporal! : nonNull(temporal).plusUnits(BigInt(this["~nano"]), ChronoUnit.NANOS);
  }

  subtractFrom(temporal: Temporal | null): Temporal {
    if (this["~seconds"] !== 0) temporal = nonNull(temporal).minusUnits(this.getSeconds(), ChronoUnit.SECONDS);
    return this["~nano"] === 0 ? temporal! : nonNull(temporal).minusUnits(BigInt(this["~nano"]), ChronoUnit.NANOS);
  }

  toDays(): long {
    return BigInt(quotient(this["~seconds"], DAY_SECONDS));
  }

  toHours(): long {
    return BigInt(quotient(this["~seconds"], 3600));
  }

  toMinutes(): long {
    return BigInt(quotient(this["~seconds"], 60));
  }

  toSeconds(): long {
    return this.getSeconds();
  }

  toMillis(): long {
    return BigInt(countOf(this, 1_000_000));
  }

  toNanos(): long {
    return BigInt(countOf(this, 1));
  }

  toDaysPart(): long {
    return this.toDays();
  }

  toHoursPart(): int {
    return remainder(quotient(this["~seconds"], 3600), 24);
  }

  toMinutesPart(): int {
    return remainder(quotient(this["~seconds"], 60), 60);
  }

  toSecondsPart(): int {
    return remainder(this["~seconds"], 60);
  }

  toMillisPart(): int {
    return (this["~nano"] / 1_000_000) | 0;
  }

  toNanosPart(): int {
    return this["~nano"];
  }

  truncatedTo(unit: TemporalUnit | null): Duration {
    const inDay = remainder(this["~seconds"], DAY_SECONDS) * SECOND_NANOS + this["~nano"];
    return this.plusUnits(negative(remainder(inDay, truncationStep(unit))), ChronoUnit.NANOS);
  }

  compareTo(other: Duration | null): int {
    return compareSeconds(this, comparand(other, Duration));
  }

  override equals(other: Reference | null): boolean {
    return other instanceof Duration && compareSeconds(this, other) === 0;
  }

  override hashCode(): int {
    return hashOfSeconds(this);
  }

  /** Such as `PT8H6M12.345S`. Each part has the sign of the whole. */
  override toString(): string {
    if (this.isZero()) return "PT0S";
    const isBorrowed = this.isNegative() && this["~nano"] > 0;
    const total = sum(this["~seconds"], isBorrowed ? 1 : 0);
    const nano = isBorrowed ? SECOND_NANOS - this["~nano"] : this["~nano"];
    const [hours, minutes, seconds] = [quotient(total, 3600), (remainder(total, 3600) / 60) | 0, remainder(total, 60)];
    const text = `PT${hours ? `${hours}H` : ""}${minutes ? `${minutes}M` : ""}`;
    if (nano === 0) return seconds ? `${text}${seconds}S` : text;
    const fraction = `${SECOND_NANOS + nano}`.slice(1).replace(/0+$/, "");
    return `${text}${isBorrowed ? "-" : ""}${Math.abs(seconds)}.${fraction}S`;
  }

  /** The ISO text, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }

  [INSPECT](): string {
    return this.toString();
  }
}

// From the fields of a clock to a `LocalTime`. `ChronoField`'s Javadoc says how each is treated in each style.
import { padded } from "../../util/format/calendar";
import { DateTimeException } from "../exceptions";
import { LocalTime } from "../LocalTime";
import { Period } from "../Period";
import { ChronoField } from "../temporal/ChronoField";
import { floorDiv, floorMod, lowInt, product, quotient, remainder, sum, type Whole, wholeOf } from "../whole";
import type { Parsed } from "./Parsed";
import { ResolverStyle } from "./ResolverStyle";

const DAY_NANOS = 86_400_000_000_000;
const { HOUR_OF_DAY: HOUR, MINUTE_OF_HOUR: MINUTE, SECOND_OF_MINUTE: SECOND, NANO_OF_SECOND: NANO } = ChronoField;
const { AMPM_OF_DAY, HOUR_OF_AMPM, MICRO_OF_SECOND: MICRO, MILLI_OF_SECOND: MILLI, SECOND_OF_DAY } = ChronoField;

/** A field that counts through the day, and the fields that it is split into, each with its size in the first. */
// prettier-ignore
const SPLITS: readonly (readonly [ChronoField, ...(readonly [ChronoField, number])[]])[] = [
  [ChronoField.NANO_OF_DAY, [HOUR, 3600e9], [MINUTE, 60e9], [SECOND, 1e9], [NANO, 1]],
  [ChronoField.MICRO_OF_DAY, [SECOND_OF_DAY, 1e6], [MICRO, 1]],
  [ChronoField.MILLI_OF_DAY, [SECOND_OF_DAY, 1000], [MILLI, 1]],
  [SECOND_OF_DAY, [HOUR, 3600], [MINUTE, 60], [SECOND, 1]],
  [ChronoField.MINUTE_OF_DAY, [HOUR, 60], [MINUTE, 1]],
];

/** `value * unit + rest`, overflowing as Java's does. */
function scaled(value: Whole, unit: number, rest = 0): Whole {
  return wholeOf(BigInt.asIntN(64, BigInt(value) * BigInt(unit) + BigInt(rest)));
}

export class TimeResolver {
  private readonly isLenient: boolean;

  constructor(
    private readonly parsed: Parsed,
    private readonly style: ResolverStyle,
  ) {
    this.isLenient = style === ResolverStyle.LENIENT;
  }

  /** Stores a value that follows from the field `source`. */
  derive(source: ChronoField, field: ChronoField, value: Whole): void {
    const old = this.parsed.values.get(field) ?? value;
    this.parsed.values.set(field, value);
    if (old === value) return;
    throw new DateTimeException(
      `Conflict found: ${field} ${old} differs from ${field} ${value} while resolving  ${source}`,
    );
  }

  setTime(time: LocalTime, excessDays = 0): void {
    const { parsed } = this;
    const refuse = (what: string, old: object, other: object): never => {
      throw new DateTimeException(`Conflict found: Fields resolved to different ${what}: ${old} ${other}`);
    };
    if (parsed.time && !parsed.time.equals(time)) refuse("times", parsed.time, time);
    if (parsed.excessDays && excessDays && parsed.excessDays !== excessDays)
      refuse("excess periods", Period.ofDays(parsed.excessDays), Period.ofDays(excessDays));
    [parsed.time, parsed.excessDays] = [time, excessDays];
  }

  private take(field: ChronoField, isChecked = !this.isLenient): Whole | undefined {
    const value = this.parsed.values.get(field);
    if (value === undefined) return undefined;
    this.parsed.values.delete(field);
    return isChecked ? field["~check"](value) : value;
  }

  /** A clock's hours count from 1. Only the strict style refuses a 0. */
  private fromClock(clockField: ChronoField, field: ChronoField, last: number): void {
    const isZero = this.parsed.values.get(clockField) === 0;
    const hour = this.take(clockField, this.style === ResolverStyle.STRICT || (!this.isLenient && !isZero));
    if (hour !== undefined) this.derive(clockField, field, hour === last ? 0 : hour);
  }

  /** Reduces the fields to hours, minutes, seconds and nanoseconds, and makes the time if it has all four. */
  combine(): void {
    const { parsed } = this;
    const { values } = parsed;
    this.fromClock(ChronoField.CLOCK_HOUR_OF_DAY, HOUR, 24);
    this.fromClock(ChronoField.CLOCK_HOUR_OF_AMPM, HOUR_OF_AMPM, 12);
    if (values.has(AMPM_OF_DAY) && values.has(HOUR_OF_AMPM))
      this.derive(AMPM_OF_DAY, HOUR, sum(product(this.take(AMPM_OF_DAY)!, 12), this.take(HOUR_OF_AMPM)!));
    for (const split of SPLITS) {
      let rest = this.take(split[0]);
      if (rest === undefined) continue;
      for (const [field, size] of split.slice(1) as [ChronoField, number][]) {
        this.derive(split[0], field, quotient(rest, size));
        rest = remainder(rest, size);
      }
    }
    if (values.has(NANO)) {
      if (!this.isLenient) NANO["~check"](values.get(NANO)!);
      this.mergeFraction(MICRO, 1000);
      this.mergeFraction(MILLI, 1_000_000);
    }
    if (parsed.dayPeriod && values.has(HOUR_OF_AMPM)) {
      const hour = this.take(HOUR_OF_AMPM)!;
      const inAfternoon = (floorMod(hour, 12) + 12) * 60 + floorMod(values.get(MINUTE) ?? 0, 60);
      this.derive(HOUR_OF_AMPM, HOUR, sum(hour, parsed.dayPeriod.includes(inAfternoon) ? 12 : 0));
      parsed.dayPeriod = null;
    }
    if (values.has(HOUR) && values.has(MINUTE) && values.has(SECOND) && values.has(NANO)) this.takeTime();
  }

  private mergeFraction(field: ChronoField, unit: number, finer = NANO): void {
    const value = this.take(field, finer === NANO && !this.isLenient);
    if (value !== undefined)
      this.derive(field, finer, scaled(value, unit, remainder(this.parsed.values.get(finer)!, unit)));
  }

  private takeTime(): void {
    const take = (field: ChronoField): Whole => this.take(field, false) ?? 0;
    this.makeTime(take(HOUR), take(MINUTE), take(SECOND), take(NANO));
  }

  private makeTime(hour: Whole, minute: Whole, second: Whole, nano: Whole): void {
    if (this.isLenient) {
      const nanos = sum(sum(sum(product(hour, 3600e9), product(minute, 60e9)), product(second, 1e9)), nano);
      return this.setTime(
        LocalTime.ofNanoOfDay(BigInt(floorMod(nanos, DAY_NANOS))),
        lowInt(floorDiv(nanos, DAY_NANOS)),
      );
    }
    const [minutes, nanos] = [MINUTE["~check"](minute), NANO["~check"](nano)];
    const isEndOfDay = this.style === ResolverStyle.SMART && hour === 24 && !minutes && !second && !nanos;
    if (isEndOfDay) this.setTime(LocalTime.MIDNIGHT, 1);
    else this.setTime(LocalTime.of(HOUR["~check"](hour), minutes, SECOND["~check"](second), nanos));
  }

  /** Makes a time of less than all four fields, with zero for the smaller ones. */
  complete(): void {
    if (!this.parsed.time && !this.fillIn()) return;
    if (this.isLenient) return;
    for (const [field, value] of this.parsed.values)
      if (field instanceof ChronoField && field.isTimeBased()) field["~check"](value);
  }

  /** False if a field is missing between two that are there. */
  private fillIn(): boolean {
    const { parsed } = this;
    const { values } = parsed;
    if (values.has(MICRO)) this.mergeFraction(MILLI, 1000, MICRO);
    if (values.has(MICRO)) values.set(NANO, scaled(this.take(MICRO, false)!, 1000));
    else if (values.has(MILLI)) values.set(NANO, scaled(this.take(MILLI, false)!, 1_000_000));
    const [hasHour, hasMinute, hasSecond, hasNano] = [
      values.has(HOUR),
      values.has(MINUTE),
      values.has(SECOND),
      values.has(NANO),
    ];
    if (hasHour) {
      if ((hasNano && !hasSecond) || (hasSecond && !hasMinute)) return false;
      this.checkDayPeriod(Number(values.get(HOUR)), Number(values.get(MINUTE) ?? 0));
      this.takeTime();
    } else if (!hasMinute && !hasSecond && !hasNano && this.style !== ResolverStyle.STRICT) {
      // A part of the day alone stands for its middle.
      const middle = parsed.dayPeriod?.middle();
      if (middle !== undefined) this.makeTime(Math.floor(middle / 60), middle % 60, 0, 0);
      else if (values.has(AMPM_OF_DAY)) this.makeTime(sum(product(this.take(AMPM_OF_DAY)!, 12), 6), 0, 0, 0);
    }
    return true;
  }

  private checkDayPeriod(hour: number, minute: number): void {
    const { dayPeriod } = this.parsed;
    if (!dayPeriod || this.isLenient || dayPeriod.includes((hour % 24) * 60 + minute)) return;
    throw new DateTimeException(
      `Conflict found: Resolved time ${padded(hour)}:${padded(minute)} conflicts with ${dayPeriod}`,
    );
  }
}

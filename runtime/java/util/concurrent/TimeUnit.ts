import type { int, long } from "../../../primitives";
import { Enum } from "../../lang/Enum";
import { Long } from "../../lang/Long";
import { nonNull } from "../../lang/nonNull";
import { sleep } from "../../lang/threads/scheduler";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Duration } from "../../time/Duration";
import { ChronoUnit } from "../../time/temporal/ChronoUnit";

export class TimeUnit extends Enum<TimeUnit> {
  protected static override readonly "~name": string = "java.util.concurrent.TimeUnit";

  static readonly NANOSECONDS: TimeUnit = new TimeUnit("NANOSECONDS", 0, 1n);
  static readonly MICROSECONDS: TimeUnit = new TimeUnit("MICROSECONDS", 1, 1_000n);
  static readonly MILLISECONDS: TimeUnit = new TimeUnit("MILLISECONDS", 2, 1_000_000n);
  static readonly SECONDS: TimeUnit = new TimeUnit("SECONDS", 3, 1_000_000_000n);
  static readonly MINUTES: TimeUnit = new TimeUnit("MINUTES", 4, 60_000_000_000n);
  static readonly HOURS: TimeUnit = new TimeUnit("HOURS", 5, 3_600_000_000_000n);
  static readonly DAYS: TimeUnit = new TimeUnit("DAYS", 6, 86_400_000_000_000n);

  readonly #nanoseconds: bigint;

  private constructor(name: string, ordinal: int, nanoseconds: bigint) {
    super(name, ordinal);
    this.#nanoseconds = nanoseconds;
  }

  static of(unit: ChronoUnit | null): TimeUnit {
    const same = TimeUnit.values().find((one) => one.#nanoseconds === BigInt(nonNull(unit)["~nanos"]));
    if (same) return same;
    throw new IllegalArgumentException(`No TimeUnit equivalent for ${unit}`);
  }

  toChronoUnit(): ChronoUnit {
    return ChronoUnit.values().find((unit) => BigInt(unit["~nanos"]) === this.#nanoseconds)!;
  }

  /** The duration in this unit, cut towards zero and held within a long. */
  convert(duration: long, unit: TimeUnit | null): long;
  convert(duration: Duration | null): long;
  convert(duration: long | Duration | null, unit?: TimeUnit | null): long {
    const nanos =
      typeof duration === "bigint" ? duration * nonNull(unit).#nanoseconds : nonNull(duration)["~totalNanos"]();
    const exact = nanos / this.#nanoseconds;
    return exact > Long.MAX_VALUE ? Long.MAX_VALUE : exact < Long.MIN_VALUE ? Long.MIN_VALUE : exact;
  }

  toNanos(duration: long): long {
    return TimeUnit.NANOSECONDS.convert(duration, this);
  }

  toMicros(duration: long): long {
    return TimeUnit.MICROSECONDS.convert(duration, this);
  }

  toMillis(duration: long): long {
    return TimeUnit.MILLISECONDS.convert(duration, this);
  }

  toSeconds(duration: long): long {
    return TimeUnit.SECONDS.convert(duration, this);
  }

  toMinutes(duration: long): long {
    return TimeUnit.MINUTES.convert(duration, this);
  }

  toHours(duration: long): long {
    return TimeUnit.HOURS.convert(duration, this);
  }

  toDays(duration: long): long {
    return TimeUnit.DAYS.convert(duration, this);
  }

  sleep(duration: long): void {
    if (duration > 0) sleep(inMilliseconds(duration, this));
  }
}

export function inMilliseconds(duration: long, unit: TimeUnit | null): number {
  return Number(nonNull(unit).toNanos(duration)) / 1e6;
}

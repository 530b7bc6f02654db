import type { int, long, Reference } from "../../../../primitives";
import type { Comparable } from "../../../lang/Comparable";
import { comparand } from "../../../lang/comparand";
import { nonNull } from "../../../lang/nonNull";
import { JavaObject } from "../../../lang/Object";
import { TimeUnit } from "../../../util/concurrent/TimeUnit";
import { dateOf, firstDayOf, floorSplit, padded } from "../../../util/format/calendar";

const SECOND = 1_000_000_000n;
const DAY = 86_400_000_000_000;

/** When a file was made, read or changed. */
export class FileTime extends JavaObject implements Comparable<FileTime> {
  protected static override readonly "~name": string = "java.nio.file.attribute.FileTime";

  /** Nanoseconds since 1970, which may be more than a long holds. */
  readonly "~nanoseconds": bigint;

  private constructor(nanoseconds: bigint) {
    super();
    this["~nanoseconds"] = nanoseconds;
  }

  static from(value: long, unit: TimeUnit | null): FileTime {
    return new FileTime(value * nonNull(unit).toNanos(1n));
  }

  static fromMillis(value: long): FileTime {
    return FileTime.from(value, TimeUnit.MILLISECONDS);
  }

  /** Cut towards zero, and held within a long. */
  to(unit: TimeUnit | null): long {
    return nonNull(unit).convert(this["~nanoseconds"], TimeUnit.NANOSECONDS);
  }

  toMillis(): long {
    return this.to(TimeUnit.MILLISECONDS);
  }

  compareTo(other: FileTime | null): int {
    return Math.sign(Number(this["~nanoseconds"] - comparand(other, FileTime)["~nanoseconds"]));
  }

  override equals(other: Reference | null): boolean {
    return other instanceof FileTime && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    const [days, rest] = this.#dayAndTime();
    const seconds = BigInt(days) * 86_400n + BigInt(rest) / SECOND;
    return (Number(BigInt.asIntN(32, seconds ^ (seconds >> 32n))) + 51 * (rest % 1e9)) | 0;
  }

  /** In ISO 8601, but with no year 0. */
  override toString(): string {
    const [days, rest] = this.#dayAndTime();
    const { year, month, day } = dateOf(days, false);
    const date = `${year > 0 ? padded(year, 4) : `-${padded(1 - year, 4)}`}-${padded(month)}-${padded(day)}`;
    const time = [3600e9, 60e9, 1e9].map((unit) => padded(Math.floor(rest / unit) % 60)).join(":");
    return `${date}T${time}${`.${padded(rest % 1e9, 9)}`.replace(/\.?0*$/, "")}Z`;
  }

  /** Held within a billion years of the year 0, as an `Instant` is. */
  #dayAndTime(): [days: number, nanoseconds: number] {
    const [days, rest] = floorSplit(this["~nanoseconds"], DAY);
    const [first, end] = [-1e9, 1e9 + 1].map((year) => firstDayOf(year, 1, false));
    return days < first ? [first, 0] : days >= end ? [end - 1, DAY - 1] : [days, rest];
  }
}

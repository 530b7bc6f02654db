import type { int, long, Reference } from "../../../../primitives";
import type { Comparable } from "../../../lang/Comparable";
import { comparand } from "../../../lang/comparand";
import { nonNull } from "../../../lang/nonNull";
import { JavaObject } from "../../../lang/Object";
import { Instant } from "../../../time/Instant";
import { yearText } from "../../../time/isoCalendar";
import { floorMod } from "../../../time/whole";
import { TimeUnit } from "../../../util/concurrent/TimeUnit";

const SECOND = 1_000_000_000n;

/** When a file was made, read or changed. */
export class FileTime extends JavaObject implements Comparable<FileTime> {
  protected static override readonly "~name": string = "java.nio.file.attribute.FileTime";

  /** Nanoseconds since 1970, which may be more than a long holds. */
  readonly "~nanoseconds": bigint;

  private constructor(
    nanoseconds: bigint,
    private readonly instant?: Instant,
  ) {
    super();
    this["~nanoseconds"] = nanoseconds;
  }

  static from(value: long, unit: TimeUnit | null): FileTime;
  static from(instant: Instant | null): FileTime;
  static from(value: long | Instant | null, unit?: TimeUnit | null): FileTime {
    if (typeof value === "bigint") return new FileTime(value * nonNull(unit).toNanos(1n));
    return new FileTime(nonNull(value).getEpochSecond() * SECOND + BigInt(value!.getNano()), value!);
  }

  static fromMillis(value: long): FileTime {
    return FileTime.from(value, TimeUnit.MILLISECONDS);
  }

  /** Cut towards zero, and held within a long. */
  to(unit: TimeUnit | null): long {
    // The nanoseconds of an instant are cut on their own, and so downwards.
    const cut = this.instant ? BigInt(this.instant.getNano()) % nonNull(unit).toNanos(1n) : 0n;
    return nonNull(unit).convert(this["~nanoseconds"] - cut, TimeUnit.NANOSECONDS);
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
    return this.toInstant().hashCode();
  }

  /** Held within the range of an `Instant`. */
  toInstant(): Instant {
    if (this.instant) return this.instant;
    const nano = floorMod(this["~nanoseconds"], 1e9);
    const seconds = (this["~nanoseconds"] - BigInt(nano)) / SECOND;
    if (seconds <= Instant.MIN.getEpochSecond()) return Instant.MIN;
    return seconds >= Instant.MAX.getEpochSecond() ? Instant.MAX : Instant.ofEpochSecond(seconds, BigInt(nano));
  }

  /** In ISO 8601, but with no year 0. */
  override toString(): string {
    const [, year, rest] = /^([-+]?\d+)(.*)Z$/.exec(`${this.toInstant()}`)!;
    const time = rest.includes(".") ? rest.replace(/0+$/, "") : rest;
    return `${yearText(Number(year) > 0 ? Number(year) : Number(year) - 1)}${time}Z`;
  }
}

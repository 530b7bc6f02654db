// `Clock` and `InstantSource` make their own subclasses, so these are here with them.
import { JavaInterface } from "../../conversion/interfaces";
import { exactLong, floorModLong } from "../../numbers/exactArithmetic";
import type { int, long, Reference } from "../../primitives";
import { JavaObject } from "../lang/Object";
import { IllegalArgumentException } from "../lang/Throwable";
import { requireNonNull } from "../util/Objects";
import { Duration } from "./Duration";
import { Instant } from "./Instant";
import { floorMod, hashOf, type Whole, wholeOf } from "./whole";
import { ZoneId, ZoneOffset } from "./ZoneId";

/** A source of the present instant. */
export abstract class InstantSource extends JavaInterface {
  protected static override readonly "~name": string = "java.time.InstantSource";

  static system(): InstantSource {
    return (systemSource ??= new SystemInstantSource());
  }

  static tick(base: InstantSource | null, tick: Duration | null): InstantSource {
    return Clock.tick(requireNonNull(base, "baseSource").withZone(ZoneOffset.UTC), tick);
  }

  static fixed(instant: Instant | null): InstantSource {
    return Clock.fixed(instant, ZoneOffset.UTC);
  }

  static offset(base: InstantSource | null, offset: Duration | null): InstantSource {
    return Clock.offset(requireNonNull(base, "baseSource").withZone(ZoneOffset.UTC), offset);
  }

  abstract instant(): Instant;

  millis(): long {
    return this.instant().toEpochMilli();
  }

  withZone(zone: ZoneId | null): Clock {
    return new SourceClock(this, zone!);
  }
}

/** A source of the present instant, with a zone. Those of the system count whole milliseconds. */
export abstract class Clock extends JavaObject {
  protected static override readonly "~name": string = "java.time.Clock";

  static {
    InstantSource.mark(this);
  }

  static systemUTC(): Clock {
    return (utcClock ??= new SystemClock(ZoneOffset.UTC));
  }

  static systemDefaultZone(): Clock {
    return new SystemClock(ZoneId.systemDefault());
  }

  static system(zone: ZoneId | null): Clock {
    return zone === ZoneOffset.UTC ? Clock.systemUTC() : new SystemClock(requireNonNull(zone, "zone"));
  }

  static tickMillis(zone: ZoneId | null): Clock {
    return new TickClock(Clock.system(zone), 1e6);
  }

  static tickSeconds(zone: ZoneId | null): Clock {
    return new TickClock(Clock.system(zone), 1e9);
  }

  static tickMinutes(zone: ZoneId | null): Clock {
    return new TickClock(Clock.system(zone), 60e9);
  }

  static tick(base: Clock | null, tick: Duration | null): Clock {
    requireNonNull(base, "baseClock");
    if (requireNonNull(tick, "tickDuration").isNegative())
      throw new IllegalArgumentException("Tick duration must not be negative");
    const nanos = tick!.toNanos();
    if (nanos % 1_000_000n !== 0n && 1_000_000_000n % nanos !== 0n)
      throw new IllegalArgumentException("Invalid tick duration");
    return nanos <= 1n ? base! : new TickClock(base!, wholeOf(nanos));
  }

  static fixed(instant: Instant | null, zone: ZoneId | null): Clock {
    return new FixedClock(requireNonNull(instant, "fixedInstant"), requireNonNull(zone, "zone"));
  }

  static offset(base: Clock | null, offset: Duration | null): Clock {
    requireNonNull(base, "baseClock");
    return requireNonNull(offset, "offsetDuration").isZero() ? base! : new OffsetClock(base!, offset!);
  }

  abstract getZone(): ZoneId;
  abstract withZone(zone: ZoneId | null): Clock;
  abstract instant(): Instant;

  millis(): long {
    return this.instant().toEpochMilli();
  }

  override equals(other: Reference | null): boolean {
    return this === other;
  }

  override hashCode(): int {
    return super.hashCode();
  }
}

/** A clock that is known by its class and its parts. */
abstract class ValueClock extends Clock {
  protected static readonly "~serializable": boolean = true;

  protected abstract parts(): JavaObject[];
  protected abstract inZone(zone: ZoneId): Clock;

  withZone(zone: ZoneId | null): Clock {
    return requireNonNull(zone, "zone").equals(this.getZone()) ? this : this.inZone(zone!);
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof ValueClock) || other.constructor !== this.constructor) return false;
    return this.parts().every((part, i) => part.equals(other.parts()[i]));
  }

  override hashCode(): int {
    return this.parts().reduce((hash, part) => hash ^ part.hashCode(), 0);
  }

  override toString(): string {
    return `${this.getClass().getSimpleName()}[${this.parts().join(",")}]`;
  }
}

class SourceClock extends ValueClock {
  protected static override readonly "~name": string = "java.time.Clock$SourceClock";

  constructor(
    private readonly source: InstantSource,
    private readonly zone: ZoneId,
  ) {
    super();
  }

  protected parts(): JavaObject[] {
    return [this.source, this.zone];
  }

  protected inZone(zone: ZoneId): Clock {
    return new SourceClock(this.source, zone);
  }

  getZone(): ZoneId {
    return this.zone;
  }

  instant(): Instant {
    return this.source.instant();
  }

  override millis(): long {
    return this.source.millis();
  }
}

class SystemInstantSource extends JavaObject {
  protected static override readonly "~name": string = "java.time.Clock$SystemInstantSource";

  static {
    InstantSource.mark(this);
  }

  instant(): Instant {
    return Instant.now();
  }

  withZone(zone: ZoneId | null): Clock {
    return Clock.system(zone);
  }

  override toString(): string {
    return "SystemInstantSource";
  }
}
interface SystemInstantSource extends InstantSource {}

class SystemClock extends ValueClock {
  protected static override readonly "~name": string = "java.time.Clock$SystemClock";

  constructor(private readonly zone: ZoneId) {
    super();
  }

  protected parts(): JavaObject[] {
    return [this.zone];
  }

  protected inZone(zone: ZoneId): Clock {
    return new SystemClock(zone);
  }

  getZone(): ZoneId {
    return this.zone;
  }

  instant(): Instant {
    return Instant.now();
  }

  override hashCode(): int {
    return (this.zone.hashCode() + 1) | 0;
  }
}

class FixedClock extends ValueClock {
  protected static override readonly "~name": string = "java.time.Clock$FixedClock";

  constructor(
    private readonly fixed: Instant,
    private readonly zone: ZoneId,
  ) {
    super();
  }

  protected parts(): JavaObject[] {
    return [this.fixed, this.zone];
  }

  protected inZone(zone: ZoneId): Clock {
    return new FixedClock(this.fixed, zone);
  }

  getZone(): ZoneId {
    return this.zone;
  }

  instant(): Instant {
    return this.fixed;
  }
}

class OffsetClock extends ValueClock {
  protected static override readonly "~name": string = "java.time.Clock$OffsetClock";

  constructor(
    private readonly base: Clock,
    private readonly shift: Duration,
  ) {
    super();
  }

  protected parts(): JavaObject[] {
    return [this.base, this.shift];
  }

  protected inZone(zone: ZoneId): Clock {
    return new OffsetClock(this.base.withZone(zone), this.shift);
  }

  getZone(): ZoneId {
    return this.base.getZone();
  }

  instant(): Instant {
    return this.base.instant().plusAmount(this.shift);
  }

  override millis(): long {
    return exactLong(this.base.millis() + this.shift.toMillis());
  }
}

class TickClock extends ValueClock {
  protected static override readonly "~name": string = "java.time.Clock$TickClock";

  constructor(
    private readonly base: Clock,
    private readonly nanos: Whole,
  ) {
    super();
  }

  protected parts(): JavaObject[] {
    return [this.base, Duration["~of"](0, this.nanos)];
  }

  protected inZone(zone: ZoneId): Clock {
    return new TickClock(this.base.withZone(zone), this.nanos);
  }

  getZone(): ZoneId {
    return this.base.getZone();
  }

  instant(): Instant {
    if (floorMod(this.nanos, 1e6) === 0) return Instant.ofEpochMilli(this.millis());
    const instant = this.base.instant();
    return instant.minusNanos(BigInt(instant.getNano() % Number(this.nanos)));
  }

  override millis(): long {
    const millis = this.base.millis();
    // As on the JVM, a tick below a millisecond makes this a division by zero.
    return BigInt.asIntN(64, millis - floorModLong(millis, BigInt(this.nanos) / 1_000_000n));
  }

  override hashCode(): int {
    return this.base.hashCode() ^ hashOf(this.nanos);
  }
}

let systemSource: InstantSource | undefined;
let utcClock: Clock | undefined;

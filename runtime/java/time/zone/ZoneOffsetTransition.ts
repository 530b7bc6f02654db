import type { int, long, Reference } from "../../../primitives";
import type { Comparable } from "../../lang/Comparable";
import { comparand } from "../../lang/comparand";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import { requireNonNull } from "../../util/Objects";
import { Duration } from "../Duration";
import { Instant } from "../Instant";
import type { LocalDateTime } from "../LocalDateTime";
import { compare, difference, type Whole } from "../whole";
import type { ZoneOffset } from "../ZoneId";

/** A change of a zone's offset. The clocks skip a gap, or show an overlap twice. */
export class ZoneOffsetTransition extends JavaObject implements Comparable<ZoneOffsetTransition> {
  protected static override readonly "~name": string = "java.time.zone.ZoneOffsetTransition";
  protected static readonly "~serializable": boolean = true;

  /** In seconds since 1970. */
  readonly "~time": Whole;

  private constructor(
    private readonly local: LocalDateTime,
    private readonly before: ZoneOffset,
    private readonly after: ZoneOffset,
  ) {
    super();
    this["~time"] = difference(local["~seconds"](), before.getTotalSeconds());
  }

  static "~of"(local: LocalDateTime, before: ZoneOffset, after: ZoneOffset): ZoneOffsetTransition {
    return new ZoneOffsetTransition(local, before, after);
  }

  /** @param transition What the clocks show just as they change, at the offset before. */
  static of(
    transition: LocalDateTime | null,
    before: ZoneOffset | null,
    after: ZoneOffset | null,
  ): ZoneOffsetTransition {
    const local = requireNonNull(transition, "transition");
    if (requireNonNull(before, "offsetBefore").equals(requireNonNull(after, "offsetAfter")))
      throw new IllegalArgumentException("Offsets must not be equal");
    if (local.getNano() !== 0) throw new IllegalArgumentException("Nano-of-second must be zero");
    return new ZoneOffsetTransition(local, before!, after!);
  }

  private shift(): int {
    return this.after.getTotalSeconds() - this.before.getTotalSeconds();
  }

  /** Where the gap or overlap ends. */
  "~localEnd"(): LocalDateTime {
    return this.isGap() ? this.getDateTimeAfter() : this.local;
  }

  getInstant(): Instant {
    return Instant["~of"](this["~time"], 0);
  }

  toEpochSecond(): long {
    return BigInt(this["~time"]);
  }

  getDateTimeBefore(): LocalDateTime {
    return this.local;
  }

  getDateTimeAfter(): LocalDateTime {
    return this.local.plusSeconds(BigInt(this.shift()));
  }

  getOffsetBefore(): ZoneOffset {
    return this.before;
  }

  getOffsetAfter(): ZoneOffset {
    return this.after;
  }

  getDuration(): Duration {
    return Duration["~of"](this.shift(), 0);
  }

  isGap(): boolean {
    return this.shift() > 0;
  }

  isOverlap(): boolean {
    return this.shift() < 0;
  }

  isValidOffset(offset: ZoneOffset | null): boolean {
    return !this.isGap() && (this.before.equals(offset) || this.after.equals(offset));
  }

  compareTo(other: ZoneOffsetTransition | null): int {
    return compare(this["~time"], comparand(other, ZoneOffsetTransition)["~time"]);
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof ZoneOffsetTransition)) return false;
    return this["~time"] === other["~time"] && this.before.equals(other.before) && this.after.equals(other.after);
  }

  override hashCode(): int {
    const after = this.after.hashCode();
    return this.local.hashCode() ^ this.before.hashCode() ^ ((after << 16) | (after >>> 16));
  }

  override toString(): string {
    return `Transition[${this.isGap() ? "Gap" : "Overlap"} at ${this.local}${this.before} to ${this.after}]`;
  }
}

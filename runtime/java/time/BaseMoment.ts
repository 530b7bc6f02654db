import type { int, long } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { BaseDateTime } from "./BaseTime";
import { Instant } from "./Instant";
import type { LocalDate } from "./LocalDate";
import type { LocalDateTime } from "./LocalDateTime";
import type { LocalTime } from "./LocalTime";
import { ChronoField } from "./temporal/ChronoField";
import type { Temporal } from "./temporal/Temporal";
import type { ValueRange } from "./temporal/ValueRange";
import { compare, difference, type Whole } from "./whole";
import type { ZoneOffset } from "./ZoneId";

/** The base of the classes that have a date, a time and an offset, and so stand for an instant. */
export abstract class BaseMoment<T extends Temporal> extends BaseDateTime<T> {
  declare protected readonly dateTime: LocalDateTime;
  declare protected readonly offset: ZoneOffset;

  protected constructor(dateTime: LocalDateTime, offset: ZoneOffset) {
    super();
    this.dateTime = dateTime;
    this.offset = offset;
  }

  protected abstract withLocal(dateTime: LocalDateTime): T;

  "~has"(): boolean {
    return true;
  }

  override "~range"(field: ChronoField): ValueRange {
    return this.dateTime["~range"](field);
  }

  "~get"(field: ChronoField): Whole {
    if (field === ChronoField.INSTANT_SECONDS) return this.epochSecond();
    return field === ChronoField.OFFSET_SECONDS ? this.offset.getTotalSeconds() : this.dateTime["~get"](field);
  }

  "~withTime"(time: LocalTime): T {
    return this.withLocal(this.dateTime["~withTime"](time));
  }

  protected epochSecond(): Whole {
    return difference(this.dateTime["~seconds"](), this.offset.getTotalSeconds());
  }

  protected compareInstants(other: BaseMoment<T> | null): int {
    return compare(this.epochSecond(), nonNull(other).epochSecond()) || this.getNano() - other!.getNano();
  }

  getOffset(): ZoneOffset {
    return this.offset;
  }

  toLocalDateTime(): LocalDateTime {
    return this.dateTime;
  }

  toLocalDate(): LocalDate {
    return this.dateTime.toLocalDate();
  }

  toLocalTime(): LocalTime {
    return this.dateTime.toLocalTime();
  }

  toInstant(): Instant {
    return Instant["~of"](this.epochSecond(), this.getNano());
  }

  toEpochSecond(): long {
    return BigInt(this.epochSecond());
  }

  /** The same moment as a JavaScript `Date`. */
  toJSDate(): Date {
    return this.toInstant().toJSDate();
  }
}

import type { int, Reference } from "../../../primitives";
import { Enum } from "../../lang/Enum";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import { requireNonNull } from "../../util/Objects";
import type { DayOfWeek } from "../DayOfWeek";
import { lengthOfMonth } from "../isoCalendar";
import { LocalDate } from "../LocalDate";
import type { LocalDateTime } from "../LocalDateTime";
import type { LocalTime } from "../LocalTime";
import type { Month } from "../Month";
import { nextOrSame, previousOrSame } from "../temporal/TemporalAdjusters";
import type { ZoneOffset } from "../ZoneId";
import { ZoneOffsetTransition } from "./ZoneOffsetTransition";

/** The clock by which a rule states its time. */
class TimeDefinition extends Enum<TimeDefinition> {
  protected static override readonly "~name": string = "java.time.zone.ZoneOffsetTransitionRule$TimeDefinition";

  static readonly UTC: TimeDefinition = new TimeDefinition("UTC", 0);
  static readonly WALL: TimeDefinition = new TimeDefinition("WALL", 1);
  static readonly STANDARD: TimeDefinition = new TimeDefinition("STANDARD", 2);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }

  /** The same moment on the wall clock. */
  createDateTime(dateTime: LocalDateTime | null, standard: ZoneOffset | null, wall: ZoneOffset | null): LocalDateTime {
    if (this === TimeDefinition.WALL) return dateTime!;
    const own = this === TimeDefinition.UTC ? 0 : nonNull(standard).getTotalSeconds();
    return nonNull(dateTime).plusSeconds(BigInt(nonNull(wall).getTotalSeconds() - own));
  }
}
type Definition = TimeDefinition;

/** A transition that comes each year, such as on the last Sunday of March. */
export class ZoneOffsetTransitionRule extends JavaObject {
  protected static override readonly "~name": string = "java.time.zone.ZoneOffsetTransitionRule";
  protected static readonly "~serializable": boolean = true;

  static readonly TimeDefinition = TimeDefinition;

  private constructor(
    private readonly month: Month,
    private readonly day: int,
    private readonly weekday: DayOfWeek | null,
    private readonly time: LocalTime,
    private readonly isEndOfDay: boolean,
    private readonly definition: TimeDefinition,
    private readonly standard: ZoneOffset,
    private readonly before: ZoneOffset,
    private readonly after: ZoneOffset,
  ) {
    super();
  }

  /**
   * @param day From -1 for the last day of the month, if negative.
   * @param weekday Moves the day on to this weekday, or back if it is negative.
   */
  static of(
    month: Month | null,
    day: int,
    weekday: DayOfWeek | null,
    time: LocalTime | null,
    isEndOfDay: boolean,
    definition: TimeDefinition | null,
    standard: ZoneOffset | null,
    before: ZoneOffset | null,
    after: ZoneOffset | null,
  ): ZoneOffsetTransitionRule {
    const rule = new ZoneOffsetTransitionRule(
      requireNonNull(month, "month"),
      day,
      weekday,
      requireNonNull(time, "time"),
      isEndOfDay,
      requireNonNull(definition, "timeDefinition"),
      requireNonNull(standard, "standardOffset"),
      requireNonNull(before, "offsetBefore"),
      requireNonNull(after, "offsetAfter"),
    );
    if (day < -28 || day > 31 || day === 0)
      throw new IllegalArgumentException("Day of month indicator must be between -28 and 31 inclusive excluding zero");
    if (isEndOfDay && rule.time["~nanos"]() !== 0)
      throw new IllegalArgumentException("Time must be midnight when end of day flag is true");
    if (rule.time.getNano() !== 0) throw new IllegalArgumentException("Time's nano-of-second must be zero");
    return rule;
  }

  getMonth(): Month {
    return this.month;
  }

  getDayOfMonthIndicator(): int {
    return this.day;
  }

  getDayOfWeek(): DayOfWeek | null {
    return this.weekday;
  }

  getLocalTime(): LocalTime {
    return this.time;
  }

  isMidnightEndOfDay(): boolean {
    return this.isEndOfDay;
  }

  getTimeDefinition(): TimeDefinition {
    return this.definition;
  }

  getStandardOffset(): ZoneOffset {
    return this.standard;
  }

  getOffsetBefore(): ZoneOffset {
    return this.before;
  }

  getOffsetAfter(): ZoneOffset {
    return this.after;
  }

  createTransition(year: int): ZoneOffsetTransition {
    const { month, day, weekday } = this;
    let date = LocalDate.of(year, month, day < 0 ? lengthOfMonth(year, month.getValue()) + 1 + day : day);
    if (weekday) date = date.withAdjuster(day < 0 ? previousOrSame(weekday) : nextOrSame(weekday));
    const stated = date["~plusDays"](this.isEndOfDay ? 1 : 0).atTime(this.time);
    const local = this.definition.createDateTime(stated, this.standard, this.before);
    return ZoneOffsetTransition["~of"](local, this.before, this.after);
  }

  override equals(other: Reference | null): boolean {
    return other instanceof ZoneOffsetTransitionRule && `${this}` === `${other}`;
  }

  override hashCode(): int {
    const seconds = this.time.toSecondOfDay() + (this.isEndOfDay ? 1 : 0);
    const day = (this.month.ordinal() << 11) + ((this.day + 32) << 5) + ((this.weekday?.ordinal() ?? 7) << 2);
    const offsets = this.standard.hashCode() ^ this.before.hashCode() ^ this.after.hashCode();
    return ((seconds << 15) + day + this.definition.ordinal()) ^ offsets;
  }

  private dayText(): string {
    const { month, day, weekday } = this;
    if (!weekday) return `${month} ${day}`;
    if (day > 0) return `${weekday} on or after ${month} ${day}`;
    return `${weekday} on or before last day ${day < -1 ? `minus ${-day - 1} ` : ""}of ${month}`;
  }

  override toString(): string {
    const change = `${this.before.compareTo(this.after) > 0 ? "Gap" : "Overlap"} ${this.before} to ${this.after}`;
    const time = `${this.isEndOfDay ? "24:00" : this.time} ${this.definition}`;
    return `TransitionRule[${change}, ${this.dayText()} at ${time}, standard offset ${this.standard}]`;
  }
}

export declare namespace ZoneOffsetTransitionRule {
  type TimeDefinition = Definition;
}

import type { int } from "../../../primitives";
import { UnsupportedOperationException } from "../../lang/exceptions";
import { hashCode } from "../../lang/strings/equality";
import { CYCLE_DAYS, DAY_SECONDS, epochDayOf, MAX_YEAR } from "../isoCalendar";
import { LocalDateTime } from "../LocalDateTime";
import { difference, floorMod, product, sum, type Whole } from "../whole";
import { ZoneOffset } from "../ZoneId";
import type { History } from "./History";
import { namesOf } from "./intlOffsets";
import { MAX_OFFSET } from "./offsets";
import { type Change, Timeline } from "./Timeline";
import { ZoneOffsetTransition } from "./ZoneOffsetTransition";

/** The epoch second at which the last day of the year 999,999,999 begins. */
const LAST_DATE = 365_241_780_471n * 86_400n;

const YEAR = 366 * DAY_SECONDS;
/** No zone changed before this, */
const FIRST = epochDayOf(1840, 1, 1) * DAY_SECONDS;
/** and after this each follows a rule that repeats with the calendar, or none. */
const REGULAR = epochDayOf(2100, 1, 1) * DAY_SECONDS;
const CYCLE = CYCLE_DAYS * DAY_SECONDS;
const END = product(epochDayOf(MAX_YEAR + 1, 1, 1), DAY_SECONDS);

/** A time within the range of `Intl` at which the rules are the same. */
function equivalent(time: Whole): number {
  if (time < FIRST) return FIRST;
  return time < REGULAR + YEAR + CYCLE
    ? (time as number)
    : REGULAR + YEAR + floorMod(difference(time, REGULAR + YEAR), CYCLE);
}

/** The history of a region, as `Intl` knows it. */
export class RegionHistory implements History {
  private readonly timeline: Timeline;
  private nameAt: ((time: number) => string) | undefined;
  /** By the time at which each period starts. */
  private readonly standardOffsets = new Map<number, number>();

  /** @param id The one name that `Intl` has for the region and its aliases. */
  constructor(private readonly id: string) {
    this.timeline = new Timeline(id);
  }

  isFixed(): boolean {
    return false;
  }

  offsetAt(time: Whole): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this.timeline.offsetAt(equivalent(time)));
  }

  standardOffsetAt(when: Whole): ZoneOffset {
    const time = equivalent(when);
    const start = this.timeline.last(time - YEAR, time);
    const known = start && this.standardOffsets.get(start.time);
    const standard = known ?? this.inferStandard(time, start);
    if (start) this.standardOffsets.set(start.time, standard);
    return ZoneOffset.ofTotalSeconds(standard);
  }

  /** `Intl` tells of summer time only through a zone's name. Where there is none, it is a short period of higher offset. */
  private inferStandard(time: number, start: Change | undefined): number {
    const offset = this.timeline.offsetAt(time);
    const end = this.timeline.first(time, time + YEAR);
    const name = (this.nameAt ??= namesOf(this.id, "long"))(time);
    const lower = [start?.before, end?.after].filter((other): other is number => other !== undefined && other < offset);
    const isShortPeak = lower.length === 2 && end!.time - start!.time < YEAR;
    const isSummer = name.includes("GMT") ? isShortPeak : /Daylight|Summer|Irish/.test(name);
    if (!isSummer) return offset;
    return lower.length === 0 || lower.includes(offset - 3600) ? offset - 3600 : Math.max(...lower);
  }

  resolve(local: LocalDateTime): ZoneOffset | ZoneOffsetTransition {
    const seconds = local["~seconds"]();
    const time = equivalent(seconds);
    let from = time - MAX_OFFSET;
    for (let change; (change = this.timeline.first(from, time + MAX_OFFSET)); from = change.time) {
      if (time < change.time + Math.min(change.before, change.after)) break;
      if (time < change.time + Math.max(change.before, change.after)) return transitionOf(change, seconds);
    }
    return ZoneOffset.ofTotalSeconds(this.timeline.offsetAt(from));
  }

  next(when: Whole): ZoneOffsetTransition | null {
    const time = equivalent(when);
    const change = this.timeline.first(time, Math.max(time, REGULAR) + YEAR);
    if (!change || sum(when, change.time - time) >= END) return null;
    return transitionOf(change, when < FIRST ? FIRST : when);
  }

  latest(when: Whole): ZoneOffsetTransition | null {
    // An instant may lie a year past the last date.
    if (when > LAST_DATE) return this.latest(LAST_DATE);
    if (when < REGULAR + YEAR) {
      const change = this.timeline.last(FIRST, equivalent(when));
      return change ? transitionOf(change, when) : null;
    }
    const time = equivalent(when);
    const change = this.timeline.last(time - YEAR, time);
    return change ? transitionOf(change, when) : this.latest(REGULAR);
  }

  definition(): never {
    throw new UnsupportedOperationException(
      `Intl does not tell how the rules of ${this.id} are defined: use nextTransition or previousTransition`,
    );
  }

  equals(other: History): boolean {
    return other instanceof RegionHistory && other.id === this.id;
  }

  hashCode(): int {
    return hashCode(this.id);
  }
}

/** @param near The time whose equivalent the change was found near. */
function transitionOf({ time, before, after }: Change, near: Whole): ZoneOffsetTransition {
  const local = LocalDateTime["~of"](sum(near, time + before - equivalent(near)), 0);
  return ZoneOffsetTransition.of(local, ZoneOffset.ofTotalSeconds(before), ZoneOffset.ofTotalSeconds(after));
}

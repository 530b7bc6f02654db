import type { int } from "../../../primitives";
import { dateOf, DAY_SECONDS, MAX_YEAR } from "../isoCalendar";
import type { LocalDateTime } from "../LocalDateTime";
import { floorDiv, hashOf, sum, type Whole } from "../whole";
import type { ZoneOffset } from "../ZoneId";
import type { History } from "./History";
import type { ZoneOffsetTransition } from "./ZoneOffsetTransition";
import type { ZoneOffsetTransitionRule } from "./ZoneOffsetTransitionRule";

/** An offset, and the transitions that follow it. */
export type Offsets = readonly [first: ZoneOffset, transitions: readonly ZoneOffsetTransition[]];

function offsetIn([first, transitions]: Offsets, time: Whole): ZoneOffset {
  return transitions.findLast((transition) => transition["~time"] <= time)?.getOffsetAfter() ?? first;
}

const hashOfAll = (hashes: int[]): int => hashes.reduce((hash, one) => (Math.imul(hash, 31) + one) | 0, 1);

/** The history that `ZoneRules.of` was given. */
export class ListedHistory implements History {
  constructor(
    private readonly standard: Offsets,
    private readonly wall: Offsets,
    /** They apply after the last transition. */
    private readonly rules: readonly ZoneOffsetTransitionRule[],
  ) {}

  isFixed(): boolean {
    return (
      this.standard[0].equals(this.wall[0]) && this.standard[1].length + this.wall[1].length + this.rules.length === 0
    );
  }

  private isRuled(time: Whole): boolean {
    return this.rules.length > 0 && this.wall[1].length > 0 && time > this.wall[1].at(-1)!["~time"];
  }

  private yearAt(time: Whole): int {
    const local = sum(time, this.wall[1].at(-1)!.getOffsetAfter().getTotalSeconds());
    return Math.min(dateOf(floorDiv(local, DAY_SECONDS) as number).year, MAX_YEAR);
  }

  private inYear(year: int): ZoneOffsetTransition[] {
    return year > MAX_YEAR ? [] : this.rules.map((rule) => rule.createTransition(year));
  }

  offsetAt(time: Whole): ZoneOffset {
    if (this.wall[1].length === 0) return this.wall[0];
    if (!this.isRuled(time)) return offsetIn(this.wall, time);
    const transitions = this.inYear(this.yearAt(time));
    return transitions.find((one) => time < one["~time"])?.getOffsetBefore() ?? transitions.at(-1)!.getOffsetAfter();
  }

  standardOffsetAt(time: Whole): ZoneOffset {
    return offsetIn(this.standard, time);
  }

  resolve(local: LocalDateTime): ZoneOffset | ZoneOffsetTransition {
    const [first, listed] = this.wall;
    if (listed.length === 0) return first;
    const isRuled = this.rules.length > 0 && local.isAfter(listed.at(-1)!["~localEnd"]());
    const transitions = isRuled ? this.inYear(local.getYear()) : listed;
    const coming = transitions.find((one) => local.isBefore(one["~localEnd"]()));
    if (!coming) return transitions.at(-1)!.getOffsetAfter();
    const start = coming.isGap() ? coming.getDateTimeBefore() : coming.getDateTimeAfter();
    return local.isBefore(start) ? coming.getOffsetBefore() : coming;
  }

  next(time: Whole): ZoneOffsetTransition | null {
    const isLater = (transition: ZoneOffsetTransition): boolean => transition["~time"] > time;
    const listed = this.wall[1].find(isLater);
    if (listed || !this.isRuled(sum(time, 1))) return listed ?? null;
    const year = this.yearAt(time);
    return this.inYear(year).find(isLater) ?? this.inYear(year + 1)[0] ?? null;
  }

  latest(time: Whole): ZoneOffsetTransition | null {
    const isEarlier = (transition: ZoneOffsetTransition): boolean => transition["~time"] <= time;
    const listed = this.wall[1].findLast(isEarlier) ?? null;
    if (!this.isRuled(sum(time, 1))) return listed;
    const year = this.yearAt(sum(time, 1));
    const isYearBeforeRuled = year - 1 > this.yearAt(listed!["~time"]);
    return this.inYear(year).findLast(isEarlier) ?? (isYearBeforeRuled ? this.inYear(year - 1).at(-1)! : listed);
  }

  definition(): ReturnType<History["definition"]> {
    return [this.wall[1], this.rules];
  }

  /** The times and offsets of both lists. */
  private numbers(): int[][] {
    return [this.standard, this.wall].flatMap(([first, transitions]) => [
      transitions.map((one) => hashOf(one["~time"])),
      [first, ...transitions.map((one) => one.getOffsetAfter())].map((offset) => offset.hashCode()),
    ]);
  }

  equals(other: History): boolean {
    const textOf = ({ standard, wall, rules }: ListedHistory): string => [standard, wall, rules].join(";");
    return other instanceof ListedHistory && textOf(this) === textOf(other);
  }

  hashCode(): int {
    return [...this.numbers(), this.rules.map((rule) => rule.hashCode())].reduce(
      (hash, part) => hash ^ hashOfAll(part),
      0,
    );
  }
}

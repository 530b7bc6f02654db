import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import { List } from "../../util/Collection";
import { requireNonNull } from "../../util/Objects";
import { Duration } from "../Duration";
import { Instant } from "../Instant";
import type { LocalDateTime } from "../LocalDateTime";
import { difference, type Whole } from "../whole";
import { ZoneOffset } from "../ZoneId";
import type { History } from "./History";
import { ListedHistory } from "./ListedHistory";
import type { ZoneOffsetTransition } from "./ZoneOffsetTransition";
import type { ZoneOffsetTransitionRule } from "./ZoneOffsetTransitionRule";

type Transitions = List<ZoneOffsetTransition> | null;

const secondsOf = (instant: Instant | null): Whole => nonNull(instant)["~seconds"];

/** Which offset a zone has at each time. */
export class ZoneRules extends JavaObject {
  protected static override readonly "~name": string = "java.time.zone.ZoneRules";
  protected static readonly "~serializable": boolean = true;

  /** The offset, if there is only one. Then no time is looked at, not even for null. */
  private readonly fixed: ZoneOffset | undefined;

  private constructor(private readonly history: History) {
    super();
    this.fixed = history.isFixed() ? history.offsetAt(0) : undefined;
  }

  static "~of"(history: History): ZoneRules {
    return new ZoneRules(history);
  }

  static of(offset: ZoneOffset | null): ZoneRules;
  static of(
    baseStandardOffset: ZoneOffset | null,
    baseWallOffset: ZoneOffset | null,
    standardTransitions: Transitions,
    transitions: Transitions,
    lastRules: List<ZoneOffsetTransitionRule> | null,
  ): ZoneRules;
  static of(
    standard: ZoneOffset | null,
    wall = standard,
    standardTransitions: Iterable<ZoneOffsetTransition> | null = [],
    transitions: Iterable<ZoneOffsetTransition> | null = [],
    lastRules: Iterable<ZoneOffsetTransitionRule> | null = [],
  ): ZoneRules {
    const history = new ListedHistory(
      [
        requireNonNull(standard, "baseStandardOffset"),
        [...requireNonNull(standardTransitions, "standardOffsetTransitionList")],
      ],
      [requireNonNull(wall, "baseWallOffset"), [...requireNonNull(transitions, "transitionList")]],
      [...requireNonNull(lastRules, "lastRules")],
    );
    if (history.definition()[1].length > 16) throw new IllegalArgumentException("Too many transition rules");
    return new ZoneRules(history);
  }

  /** In seconds. */
  "~offsetAt"(epochSecond: Whole): int {
    return (this.fixed ?? this.history.offsetAt(epochSecond)).getTotalSeconds();
  }

  /** In seconds. */
  "~standardOffsetAt"(epochSecond: Whole): int {
    return this.history.standardOffsetAt(epochSecond).getTotalSeconds();
  }

  "~resolve"(local: LocalDateTime | null): ZoneOffset | ZoneOffsetTransition {
    return this.fixed ?? this.history.resolve(nonNull(local));
  }

  isFixedOffset(): boolean {
    return this.fixed !== undefined;
  }

  /** For a local time in a gap or an overlap, this is the offset before the transition. */
  getOffset(time: Instant | LocalDateTime | null): ZoneOffset {
    if (time instanceof Instant) return this.fixed ?? this.history.offsetAt(time["~seconds"]);
    const found = this["~resolve"](time);
    return found instanceof ZoneOffset ? found : found.getOffsetBefore();
  }

  /** None in a gap, and two in an overlap. */
  getValidOffsets(local: LocalDateTime | null): List<ZoneOffset> {
    const found = this["~resolve"](local);
    if (found instanceof ZoneOffset) return List.of(found);
    return found.isGap() ? List.of() : List.of(found.getOffsetBefore(), found.getOffsetAfter());
  }

  isValidOffset(local: LocalDateTime | null, offset: ZoneOffset | null): boolean {
    const found = this["~resolve"](local);
    return found instanceof ZoneOffset ? found.equals(offset) : found.isValidOffset(nonNull(offset));
  }

  /** Null unless the time is in a gap or an overlap. */
  getTransition(local: LocalDateTime | null): ZoneOffsetTransition | null {
    const found = this["~resolve"](local);
    return found instanceof ZoneOffset ? null : found;
  }

  getStandardOffset(instant: Instant | null): ZoneOffset {
    return this.fixed ?? this.history.standardOffsetAt(secondsOf(instant));
  }

  getDaylightSavings(instant: Instant | null): Duration {
    return Duration["~of"](
      this.getOffset(instant).getTotalSeconds() - this.getStandardOffset(instant).getTotalSeconds(),
      0,
    );
  }

  isDaylightSavings(instant: Instant | null): boolean {
    return !this.getDaylightSavings(instant).isZero();
  }

  nextTransition(instant: Instant | null): ZoneOffsetTransition | null {
    return this.fixed ? null : this.history.next(secondsOf(instant));
  }

  previousTransition(instant: Instant | null): ZoneOffsetTransition | null {
    return this.fixed ? null : this.history.latest(difference(secondsOf(instant), instant!.getNano() > 0 ? 0 : 1));
  }

  /** @throws UnsupportedOperationException for a region. */
  getTransitions(): List<ZoneOffsetTransition> {
    return List.ofArray([...this.history.definition()[0]]);
  }

  /** @throws UnsupportedOperationException for a region. */
  getTransitionRules(): List<ZoneOffsetTransitionRule> {
    return List.ofArray([...this.history.definition()[1]]);
  }

  override equals(other: Reference | null): boolean {
    return other instanceof ZoneRules && this.history.equals(other.history);
  }

  override hashCode(): int {
    return this.history.hashCode();
  }

  override toString(): string {
    return `ZoneRules[currentStandardOffset=${this.getStandardOffset(Instant.MAX)}]`;
  }
}

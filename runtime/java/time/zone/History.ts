import type { int } from "../../../primitives";
import type { LocalDateTime } from "../LocalDateTime";
import type { Whole } from "../whole";
import type { ZoneOffset } from "../ZoneId";
import type { ZoneOffsetTransition } from "./ZoneOffsetTransition";
import type { ZoneOffsetTransitionRule } from "./ZoneOffsetTransitionRule";

/** The offsets that a zone has had and will have. Times are seconds since 1970. */
export interface History {
  isFixed(): boolean;
  offsetAt(time: Whole): ZoneOffset;
  standardOffsetAt(time: Whole): ZoneOffset;
  /** The one offset of a local time, or else the transition in whose gap or overlap it lies. */
  resolve(local: LocalDateTime): ZoneOffset | ZoneOffsetTransition;
  /** The first transition after the time. */
  next(time: Whole): ZoneOffsetTransition | null;
  /** The last transition at or before the time. */
  latest(time: Whole): ZoneOffsetTransition | null;
  /** The transitions that are listed, and the rules that give the later ones. */
  definition(): readonly [readonly ZoneOffsetTransition[], readonly ZoneOffsetTransitionRule[]];
  equals(other: History): boolean;
  hashCode(): int;
}

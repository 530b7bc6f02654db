// What `Duration` and `Instant` share: each is a count of seconds and a nanosecond within the next one.
import type { int } from "../../primitives";
import { ArithmeticException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { UnsupportedTemporalTypeException } from "./exceptions";
import { DAY_NANOS, DAY_SECONDS, SECOND_NANOS } from "./isoCalendar";
import type { ChronoUnit } from "./temporal/ChronoUnit";
import type { TemporalUnit } from "./temporal/TemporalUnit";
import { compare, hashOf, product, quotient, remainder, sum, type Whole } from "./whole";

export interface Seconds {
  readonly "~seconds": Whole;
  readonly "~nano": int;
}

/** @param make Takes any number of nanoseconds. The unit is at most a day. */
export function plusTime<T extends Seconds>(
  start: T,
  amount: Whole,
  unit: ChronoUnit,
  make: (seconds: Whole, nanos: Whole) => T,
): T {
  if (amount === 0) return start;
  if (unit["~seconds"] !== 0) return make(sum(start["~seconds"], product(amount, unit["~seconds"])), start["~nano"]);
  const perSecond = SECOND_NANOS / unit["~nanos"];
  const nanos = remainder(amount, perSecond) * unit["~nanos"];
  return make(sum(start["~seconds"], quotient(amount, perSecond)), start["~nano"] + nanos);
}

/** The count of a unit below a second, where `round` deals with a part of one that is negative. */
export function countOf({ "~seconds": seconds, "~nano": nano }: Seconds, unitNanos: number, round = Math.trunc): Whole {
  // The whole seconds of a negative value may overflow where the total does not.
  const borrowed = seconds < 0 ? 1 : 0;
  const part = round((nano - borrowed * SECOND_NANOS) / unitNanos);
  return sum(product(sum(seconds, borrowed), SECOND_NANOS / unitNanos), part);
}

export function compareSeconds(left: Seconds, right: Seconds): int {
  return compare(left["~seconds"], right["~seconds"]) || left["~nano"] - right["~nano"];
}

export function hashOfSeconds(value: Seconds): int {
  return (hashOf(value["~seconds"]) + Math.imul(51, value["~nano"])) | 0;
}

/** The nanoseconds of a unit that a time can be truncated to. */
export function truncationStep(unit: TemporalUnit | null): number {
  const length = nonNull(unit).getDuration();
  if (length["~seconds"] > DAY_SECONDS)
    throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
  const step = Number(countOf(length, 1));
  if (step === 0) throw new ArithmeticException("/ by zero");
  if (remainder(DAY_NANOS, step) === 0) return step;
  throw new UnsupportedTemporalTypeException("Unit must divide into a standard day without remainder");
}

import type { int, long } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { INSPECT } from "../util/collections/inspection";
import { DateTimeException, unsupportedField } from "./exceptions";
import { ChronoField } from "./temporal/ChronoField";
import type { Temporal } from "./temporal/Temporal";
import { TemporalAccessor, tooWide } from "./temporal/TemporalAccessor";
import type { TemporalField } from "./temporal/TemporalField";
import { answered, isIso, type TemporalQueryLike, type Topic, topicOf } from "./temporal/TemporalQuery";
import type { ValueRange } from "./temporal/ValueRange";
import { type Whole, wholeOf } from "./whole";

/** The base of the dates and times. A subclass deals with `ChronoField` and the standard queries alone. */
export abstract class BaseAccessor extends JavaObject {
  protected static readonly "~serializable": boolean = true;

  static {
    TemporalAccessor.mark(this);
  }

  abstract "~has"(field: ChronoField): boolean;
  /** @throws UnsupportedTemporalTypeException for a field that it lacks. */
  abstract "~get"(field: ChronoField): Whole;
  /** Null or undefined if it has no such thing. */
  abstract "~answer"(topic: Topic): unknown;

  /** For a field that it has. */
  "~range"(field: ChronoField): ValueRange {
    return field.range();
  }

  /** @javaName isSupported */
  isSupportedField(field: TemporalField | null): boolean {
    return field instanceof ChronoField ? this["~has"](field) : field !== null && field.isSupportedBy(this);
  }

  range(field: TemporalField | null): ValueRange {
    if (!(field instanceof ChronoField)) return nonNull(field).rangeRefinedBy(this);
    return this["~has"](field) ? this["~range"](field) : unsupportedField(field);
  }

  get(field: TemporalField | null): int {
    if (!(field instanceof ChronoField)) return TemporalAccessor.prototype.get.call(this, field);
    const value = this["~get"](field);
    return field.range().isIntValue() ? (value as int) : tooWide(`'${field}'`);
  }

  getLong(field: TemporalField | null): long {
    return field instanceof ChronoField ? BigInt(this["~get"](field)) : nonNull(field).getFrom(this);
  }

  query<R>(query: TemporalQueryLike<R> | null): R {
    const topic = topicOf(query);
    return answered(this, query, topic && (this["~answer"](topic) ?? null));
  }

  /** The ISO text, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }

  [INSPECT](): string {
    return this.toString();
  }
}
export interface BaseAccessor extends Pick<TemporalAccessor, "~field" | "~zone"> {
  /** @entry */
  isSupported(field: TemporalField | null): boolean;
}

/** `temporal.getLong(field)`. */
export function wholeIn(temporal: TemporalAccessor, field: TemporalField): Whole {
  if (temporal instanceof BaseAccessor && field instanceof ChronoField) return temporal["~get"](field);
  return wholeOf(temporal.getLong(field));
}

/** The `get` of the classes that take a field too wide for an int as an invalid value. */
export function checkedGet(temporal: TemporalAccessor, field: TemporalField | null): int {
  return temporal.range(field)["~checkInt"](wholeIn(temporal, field!), field);
}

/** For an adjuster whose value means nothing in another calendar. */
export function isoOnly(temporal: Temporal | null): Temporal {
  if (isIso(temporal)) return temporal!;
  throw new DateTimeException("Adjustment only supported on ISO date-time");
}

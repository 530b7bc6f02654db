import { JavaInterface } from "../../../conversion/interfaces";
import type { long } from "../../../primitives";
import type { Long } from "../../lang/Long";
import type { Locale } from "../../util/Locale";
import type { Map } from "../../util/Map";
import { requireNonNull } from "../../util/Objects";
import type { ResolverStyle } from "../format/ResolverStyle";
import type { Temporal } from "./Temporal";
import type { TemporalAccessor } from "./TemporalAccessor";
import type { TemporalUnit } from "./TemporalUnit";
import type { ValueRange } from "./ValueRange";

/** What a formatter has parsed. */
export type FieldValues = Map<TemporalField, Long>;

/** A part of a date or time, such as the month of the year. */
export abstract class TemporalField extends JavaInterface {
  protected static override readonly "~name": string = "java.time.temporal.TemporalField";

  abstract getBaseUnit(): TemporalUnit;
  abstract getRangeUnit(): TemporalUnit;
  abstract range(): ValueRange;
  abstract isDateBased(): boolean;
  abstract isTimeBased(): boolean;
  abstract isSupportedBy(temporal: TemporalAccessor | null): boolean;
  abstract rangeRefinedBy(temporal: TemporalAccessor | null): ValueRange;
  abstract getFrom(temporal: TemporalAccessor | null): long;
  abstract adjustInto<R extends Temporal>(temporal: R | null, value: long): R;

  getDisplayName(locale: Locale | null): string {
    requireNonNull(locale, "locale");
    return this.toString();
  }

  /** Combines this field with others that were parsed, and removes those that it used. Null if they make no date. */
  resolve(
    _values: FieldValues | null,
    _partial: TemporalAccessor | null,
    _style: ResolverStyle | null,
  ): TemporalAccessor | null {
    return null;
  }
}

import type { long } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import type { ResolverStyle } from "../format/ResolverStyle";
import { type Whole, wholeOf } from "../whole";
import { ParsedFields } from "./ParsedFields";
import type { Temporal } from "./Temporal";
import type { TemporalAccessor } from "./TemporalAccessor";
import { type FieldValues, TemporalField } from "./TemporalField";
import type { TemporalUnit } from "./TemporalUnit";
import type { ValueRange } from "./ValueRange";
import type { Locale } from "../../util/Locale";
import { requireNonNull } from "../../util/Objects";
import { fieldName } from "./fieldNames";

export interface FieldRules {
  readonly name: string;
  /** Follows the name in `toString`. */
  readonly suffix?: string;
  /** Whether each language calls it "week". */
  readonly isNamedWeek?: boolean;
  readonly units: readonly [base: TemporalUnit, range: TemporalUnit];
  readonly range: ValueRange;
  isSupportedBy(temporal: TemporalAccessor): boolean;
  rangeIn(temporal: TemporalAccessor): ValueRange;
  get(temporal: TemporalAccessor): Whole;
  set(temporal: Temporal, value: Whole): Temporal;
  resolve?(fields: ParsedFields, partial: TemporalAccessor | null): TemporalAccessor | null;
}

/** A field of a date that is computed from those of `ChronoField`. */
export class DerivedField extends JavaObject {
  static {
    TemporalField.mark(this);
  }

  constructor(private readonly rules: FieldRules) {
    super();
  }

  getDisplayName(locale: Locale | null): string {
    requireNonNull(locale, "locale");
    return this.rules.isNamedWeek ? fieldName("Week", locale) : this.rules.name;
  }

  getBaseUnit(): TemporalUnit {
    return this.rules.units[0];
  }

  getRangeUnit(): TemporalUnit {
    return this.rules.units[1];
  }

  range(): ValueRange {
    return this.rules.range;
  }

  isDateBased(): boolean {
    return true;
  }

  isTimeBased(): boolean {
    return false;
  }

  isSupportedBy(temporal: TemporalAccessor | null): boolean {
    return this.rules.isSupportedBy(nonNull(temporal));
  }

  rangeRefinedBy(temporal: TemporalAccessor | null): ValueRange {
    return this.rules.rangeIn(temporal!);
  }

  getFrom(temporal: TemporalAccessor | null): long {
    return BigInt(this.rules.get(nonNull(temporal)));
  }

  adjustInto<R extends Temporal>(temporal: R | null, value: long): R {
    return this.rules.set(temporal!, wholeOf(value)) as R;
  }

  resolve(
    values: FieldValues | null,
    partial: TemporalAccessor | null,
    style: ResolverStyle | null,
  ): TemporalAccessor | null {
    return this.rules.resolve?.(new ParsedFields(values, style), partial) ?? null;
  }

  override toString(): string {
    return this.rules.name + (this.rules.suffix ?? "");
  }
}

import type { int, long } from "../../../primitives";
import { Enum } from "../../lang/Enum";
import { nonNull } from "../../lang/nonNull";
import type { Locale } from "../../util/Locale";
import { MAX_LONG, MIN_LONG, type Whole } from "../whole";
import { camelCase, ChronoUnit } from "./ChronoUnit";
import { fieldName } from "./fieldNames";
import type { Temporal } from "./Temporal";
import type { TemporalAccessor } from "./TemporalAccessor";
import { TemporalField } from "./TemporalField";
import type { TemporalUnit } from "./TemporalUnit";
import { ValueRange } from "./ValueRange";

/** Units go by name, since this module may load before theirs. */
type UnitName = Extract<keyof typeof ChronoUnit, Uppercase<string>>;

/** The usual fields of dates and times. */
export class ChronoField extends Enum<ChronoField> {
  protected static override readonly "~name": string = "java.time.temporal.ChronoField";

  static {
    TemporalField.mark(this);
  }

  static readonly NANO_OF_SECOND = new ChronoField("NANO_OF_SECOND", 0, "NANOS", "SECONDS", 0, 999_999_999);
  static readonly NANO_OF_DAY = new ChronoField("NANO_OF_DAY", 1, "NANOS", "DAYS", 0, 86_399_999_999_999);
  static readonly MICRO_OF_SECOND = new ChronoField("MICRO_OF_SECOND", 2, "MICROS", "SECONDS", 0, 999_999);
  static readonly MICRO_OF_DAY = new ChronoField("MICRO_OF_DAY", 3, "MICROS", "DAYS", 0, 86_399_999_999);
  static readonly MILLI_OF_SECOND = new ChronoField("MILLI_OF_SECOND", 4, "MILLIS", "SECONDS", 0, 999);
  static readonly MILLI_OF_DAY = new ChronoField("MILLI_OF_DAY", 5, "MILLIS", "DAYS", 0, 86_399_999);
  static readonly SECOND_OF_MINUTE = new ChronoField("SECOND_OF_MINUTE", 6, "SECONDS", "MINUTES", 0, 59);
  static readonly SECOND_OF_DAY = new ChronoField("SECOND_OF_DAY", 7, "SECONDS", "DAYS", 0, 86_399);
  static readonly MINUTE_OF_HOUR = new ChronoField("MINUTE_OF_HOUR", 8, "MINUTES", "HOURS", 0, 59);
  static readonly MINUTE_OF_DAY = new ChronoField("MINUTE_OF_DAY", 9, "MINUTES", "DAYS", 0, 1439);
  static readonly HOUR_OF_AMPM = new ChronoField("HOUR_OF_AMPM", 10, "HOURS", "HALF_DAYS", 0, 11);
  static readonly CLOCK_HOUR_OF_AMPM = new ChronoField("CLOCK_HOUR_OF_AMPM", 11, "HOURS", "HALF_DAYS", 1, 12);
  static readonly HOUR_OF_DAY = new ChronoField("HOUR_OF_DAY", 12, "HOURS", "DAYS", 0, 23);
  static readonly CLOCK_HOUR_OF_DAY = new ChronoField("CLOCK_HOUR_OF_DAY", 13, "HOURS", "DAYS", 1, 24);
  static readonly AMPM_OF_DAY = new ChronoField("AMPM_OF_DAY", 14, "HALF_DAYS", "DAYS", 0, 1);
  static readonly DAY_OF_WEEK = new ChronoField("DAY_OF_WEEK", 15, "DAYS", "WEEKS", 1, 7);
  static readonly ALIGNED_DAY_OF_WEEK_IN_MONTH = new ChronoField(
    "ALIGNED_DAY_OF_WEEK_IN_MONTH",
    16,
    "DAYS",
    "WEEKS",
    1,
    7,
  );
  static readonly ALIGNED_DAY_OF_WEEK_IN_YEAR = new ChronoField(
    "ALIGNED_DAY_OF_WEEK_IN_YEAR",
    17,
    "DAYS",
    "WEEKS",
    1,
    7,
  );
  static readonly DAY_OF_MONTH = new ChronoField("DAY_OF_MONTH", 18, "DAYS", "MONTHS", 1, 28, 31);
  static readonly DAY_OF_YEAR = new ChronoField("DAY_OF_YEAR", 19, "DAYS", "YEARS", 1, 365, 366);
  static readonly EPOCH_DAY = new ChronoField("EPOCH_DAY", 20, "DAYS", "FOREVER", -365_243_219_162, 365_241_780_471);
  static readonly ALIGNED_WEEK_OF_MONTH = new ChronoField("ALIGNED_WEEK_OF_MONTH", 21, "WEEKS", "MONTHS", 1, 4, 5);
  static readonly ALIGNED_WEEK_OF_YEAR = new ChronoField("ALIGNED_WEEK_OF_YEAR", 22, "WEEKS", "YEARS", 1, 53);
  static readonly MONTH_OF_YEAR = new ChronoField("MONTH_OF_YEAR", 23, "MONTHS", "YEARS", 1, 12);
  static readonly PROLEPTIC_MONTH = new ChronoField(
    "PROLEPTIC_MONTH",
    24,
    "MONTHS",
    "FOREVER",
    -11_999_999_988,
    11_999_999_999,
  );
  static readonly YEAR_OF_ERA = new ChronoField("YEAR_OF_ERA", 25, "YEARS", "FOREVER", 1, 999_999_999, 1_000_000_000);
  static readonly YEAR = new ChronoField("YEAR", 26, "YEARS", "FOREVER", -999_999_999, 999_999_999);
  static readonly ERA = new ChronoField("ERA", 27, "ERAS", "FOREVER", 0, 1);
  static readonly INSTANT_SECONDS = new ChronoField("INSTANT_SECONDS", 28, "SECONDS", "FOREVER", MIN_LONG, MAX_LONG);
  static readonly OFFSET_SECONDS = new ChronoField("OFFSET_SECONDS", 29, "SECONDS", "FOREVER", -64_800, 64_800);

  readonly #baseUnit: UnitName;
  readonly #rangeUnit: UnitName;
  readonly #range: ValueRange;
  readonly #isOfTime: boolean;

  private constructor(name: string, ordinal: int, base: UnitName, within: UnitName, ...ends: [Whole, Whole, Whole?]) {
    super(name, ordinal);
    this.#baseUnit = base;
    this.#rangeUnit = within;
    this.#isOfTime = ["SECONDS", "MINUTES", "HOURS", "HALF_DAYS", "DAYS"].includes(within);
    this.#range = ValueRange["~of"](...ends);
  }

  getDisplayName(locale: Locale | null): string {
    return fieldName(`${this}`, locale);
  }

  getBaseUnit(): TemporalUnit {
    return ChronoUnit[this.#baseUnit];
  }

  getRangeUnit(): TemporalUnit {
    return ChronoUnit[this.#rangeUnit];
  }

  range(): ValueRange {
    return this.#range;
  }

  isDateBased(): boolean {
    return !this.isTimeBased() && this.ordinal() <= ChronoField.ERA.ordinal();
  }

  isTimeBased(): boolean {
    return this.#isOfTime;
  }

  checkValidValue(value: long): long {
    return this.#range.checkValidValue(value, this);
  }

  checkValidIntValue(value: long): int {
    return this.#range.checkValidIntValue(value, this);
  }

  /** Gives the value, which is a number unless the field is `INSTANT_SECONDS`. */
  "~check"(value: Whole): number {
    return this.#range["~check"](value, this) as number;
  }

  isSupportedBy(temporal: TemporalAccessor | null): boolean {
    return nonNull(temporal).isSupportedField(this);
  }

  rangeRefinedBy(temporal: TemporalAccessor | null): ValueRange {
    return nonNull(temporal).range(this);
  }

  getFrom(temporal: TemporalAccessor | null): long {
    return nonNull(temporal).getLong(this);
  }

  adjustInto<R extends Temporal>(temporal: R | null, value: long): R {
    return nonNull(temporal).withField(this, value) as R;
  }

  override toString(): string {
    return camelCase(this.name()).replace("Ampm", "AmPm");
  }
}
export interface ChronoField extends Pick<TemporalField, "resolve"> {}

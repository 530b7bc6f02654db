import type { int, long } from "../../primitives";
import { Enum } from "../lang/Enum";
import { nonNull } from "../lang/nonNull";
import { DateTimeException, obtained } from "./exceptions";
import { markSingleField, type SingleField } from "./singleField";
import { ChronoField } from "./temporal/ChronoField";
import type { TemporalAccessor } from "./temporal/TemporalAccessor";
import { floorMod, wholeOf } from "./whole";

/** A day of the week. */
export class DayOfWeek extends Enum<DayOfWeek> {
  protected static override readonly "~name": string = "java.time.DayOfWeek";

  static {
    markSingleField(this, ChronoField.DAY_OF_WEEK);
  }

  static readonly MONDAY: DayOfWeek = new DayOfWeek("MONDAY", 0);
  static readonly TUESDAY: DayOfWeek = new DayOfWeek("TUESDAY", 1);
  static readonly WEDNESDAY: DayOfWeek = new DayOfWeek("WEDNESDAY", 2);
  static readonly THURSDAY: DayOfWeek = new DayOfWeek("THURSDAY", 3);
  static readonly FRIDAY: DayOfWeek = new DayOfWeek("FRIDAY", 4);
  static readonly SATURDAY: DayOfWeek = new DayOfWeek("SATURDAY", 5);
  static readonly SUNDAY: DayOfWeek = new DayOfWeek("SUNDAY", 6);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }

  /** From 1 for Monday to 7 for Sunday. */
  static of(dayOfWeek: int): DayOfWeek {
    if (dayOfWeek >= 1 && dayOfWeek <= 7) return DAYS[dayOfWeek - 1];
    throw new DateTimeException(`Invalid value for DayOfWeek: ${dayOfWeek}`);
  }

  static from(temporal: TemporalAccessor | null): DayOfWeek {
    return obtained("DayOfWeek", nonNull(temporal), () => DayOfWeek.of(temporal!.get(ChronoField.DAY_OF_WEEK)));
  }

  /** From 1 for Monday to 7 for Sunday. */
  getValue(): int {
    return this.ordinal() + 1;
  }

  plus(days: long): DayOfWeek {
    return DAYS[(this.ordinal() + floorMod(wholeOf(days), 7)) % 7];
  }

  minus(days: long): DayOfWeek {
    return this.plus(-(days % 7n));
  }
}
export interface DayOfWeek extends Omit<SingleField, keyof Enum> {}

const DAYS = /* @__PURE__ */ DayOfWeek.values();

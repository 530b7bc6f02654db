// A month, a day of the week and an era are each the value of one field.
import { define, type Prototyped } from "../../conversion/interfaces";
import type { int, long } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import type { Locale } from "../util/Locale";
import { requireNonNull } from "../util/Objects";
import { unsupportedField } from "./exceptions";
import type { TextStyle } from "./format/TextStyle";
import { ChronoField } from "./temporal/ChronoField";
import type { Temporal } from "./temporal/Temporal";
import { TemporalAccessor } from "./temporal/TemporalAccessor";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster";
import type { TemporalField } from "./temporal/TemporalField";
import { type TemporalQueryLike, topicOf } from "./temporal/TemporalQuery";

/** The members that such a value has. */
export abstract class SingleField extends TemporalAccessor {
  declare "~ownField": () => ChronoField;

  abstract getValue(): int;

  /** @javaName isSupported */
  isSupportedField(field: TemporalField | null): boolean {
    return field instanceof ChronoField ? field === this["~ownField"]() : field !== null && field.isSupportedBy(this);
  }

  getLong(field: TemporalField | null): long {
    if (field === this["~ownField"]()) return BigInt(this.getValue());
    return field instanceof ChronoField ? unsupportedField(field) : nonNull(field).getFrom(this);
  }

  override query<R>(query: TemporalQueryLike<R> | null): R {
    return topicOf(query) === "Precision" ? (this["~ownField"]().getBaseUnit() as R) : super.query(query);
  }

  adjustInto(temporal: Temporal | null): Temporal {
    return nonNull(temporal).withField(this["~ownField"](), BigInt(this.getValue()));
  }

  getDisplayName(style: TextStyle | null, locale: Locale | null): string {
    return requireNonNull(style, "textStyle")["~fieldText"](this["~ownField"](), this.getValue(), locale!);
  }
}

export function markSingleField(type: Prototyped, field: ChronoField): void {
  SingleField.mark(type);
  TemporalAdjuster.mark(type);
  define(type.prototype, "~ownField", () => field);
}

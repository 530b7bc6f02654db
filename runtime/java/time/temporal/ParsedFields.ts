import { Long } from "../../lang/Long";
import { nonNull } from "../../lang/nonNull";
import { DateTimeException } from "../exceptions";
import type { ResolverStyle } from "../format/ResolverStyle";
import { difference, type Whole, wholeOf } from "../whole";
import type { FieldValues, TemporalField } from "./TemporalField";

/** The fields that a formatter has parsed, for those who make a date of them. */
export class ParsedFields {
  readonly isLenient: boolean;
  readonly isStrict: boolean;
  private readonly values: FieldValues;

  constructor(values: FieldValues | null, style: ResolverStyle | null) {
    this.values = nonNull(values);
    this.isLenient = style?.name() === "LENIENT";
    this.isStrict = style?.name() === "STRICT";
  }

  has(field: TemporalField): boolean {
    return this.values.containsKey(field);
  }

  get(field: TemporalField): Whole {
    return wholeOf(nonNull(this.values.get(field)).longValue());
  }

  take(field: TemporalField): Whole {
    return wholeOf(nonNull(this.values.remove(field)).longValue());
  }

  /** @throws DateTimeException if it is outside the field's range. */
  takeValid(field: TemporalField): number {
    return field.range()["~check"](this.take(field), field) as number;
  }

  /** How far the value is beyond 1. Only a lenient style takes one outside the field's range. */
  takeSteps(field: TemporalField): Whole {
    return difference(this.isLenient ? this.take(field) : this.takeValid(field), 1);
  }

  set(field: TemporalField, value: Whole): void {
    this.values.put(field, Long.valueOf(BigInt(value)));
  }

  /** @throws DateTimeException if the field has another value already. */
  add(field: TemporalField, value: Whole): void {
    if (this.has(field) && this.get(field) !== value)
      throw new DateTimeException(`Conflict found: ${field} ${this.get(field)} differs from ${field} ${value}`);
    this.set(field, value);
  }

  remove(...fields: TemporalField[]): void {
    for (const field of fields) this.values.remove(field);
  }
}

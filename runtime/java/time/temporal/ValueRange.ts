import type { int, long, Reference } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import { DateTimeException } from "../exceptions";
import { hashOf, lowInt, type Whole, wholeOf } from "../whole";
import type { TemporalField } from "./TemporalField";

/** The values that a field may have. Either end may vary, as the last day of a month does. */
export class ValueRange extends JavaObject {
  protected static override readonly "~name": string = "java.time.temporal.ValueRange";
  protected static readonly "~serializable": boolean = true;

  private constructor(
    private readonly min: Whole,
    private readonly largestMin: Whole,
    private readonly smallestMax: Whole,
    private readonly max: Whole,
  ) {
    super();
  }

  static "~of"(min: Whole, smallestMax: Whole, max = smallestMax, largestMin = min): ValueRange {
    return new ValueRange(min, largestMin, smallestMax, max);
  }

  static of(min: long, max: long): ValueRange;
  static of(min: long, smallestMax: long, largestMax: long): ValueRange;
  static of(smallestMin: long, largestMin: long, smallestMax: long, largestMax: long): ValueRange;
  static of(...ends: long[]): ValueRange {
    const check = (low: Whole, high: Whole, message: string): void => {
      if (low > high) throw new IllegalArgumentException(`${message} value`);
    };
    const [a, b, c, d] = ends.map(wholeOf);
    if (ends.length < 4) {
      check(a, b, `Minimum value must be less than ${ends.length === 2 ? "" : "smallest "}maximum`);
      if (ends.length === 2) return new ValueRange(a, a, b, b);
      return ValueRange.of(ends[0], ends[0], ends[1], ends[2]);
    }
    check(a, b, "Smallest minimum value must be less than largest minimum");
    check(c, d, "Smallest maximum value must be less than largest maximum");
    check(b, d, "Largest minimum value must be less than largest maximum");
    check(a, c, "Smallest minimum value must be less than smallest maximum");
    return new ValueRange(a, b, c, d);
  }

  isFixed(): boolean {
    return this.min === this.largestMin && this.smallestMax === this.max;
  }

  getMinimum(): long {
    return BigInt(this.min);
  }

  getLargestMinimum(): long {
    return BigInt(this.largestMin);
  }

  getSmallestMaximum(): long {
    return BigInt(this.smallestMax);
  }

  getMaximum(): long {
    return BigInt(this.max);
  }

  isIntValue(): boolean {
    return this.min >= -(2 ** 31) && this.max < 2 ** 31;
  }

  isValidValue(value: long): boolean {
    return value >= this.min && value <= this.max;
  }

  isValidIntValue(value: long): boolean {
    return this.isIntValue() && this.isValidValue(value);
  }

  checkValidValue(value: long, field: TemporalField | null): long {
    return this["~check"](value, field);
  }

  checkValidIntValue(value: long, field: TemporalField | null): int {
    return this["~checkInt"](wholeOf(value), field);
  }

  "~check"<T extends Whole>(value: T, field: TemporalField | null): T {
    return value >= this.min && value <= this.max ? value : this.refuse(value, field);
  }

  "~checkInt"(value: Whole, field: TemporalField | null): int {
    return this.isIntValue() ? lowInt(this["~check"](value, field)) : this.refuse(value, field);
  }

  private refuse(value: Whole, field: TemporalField | null): never {
    throw new DateTimeException(`Invalid value${field ? ` for ${field}` : ""} (valid values ${this}): ${value}`);
  }

  override equals(other: Reference | null): boolean {
    return other instanceof ValueRange && `${this}` === `${other}`;
  }

  override hashCode(): int {
    const rotated = (value: Whole, count: bigint): bigint =>
      (BigInt(value) << count) + (BigInt(value) >> (64n - count));
    const mixed =
      BigInt(this.min) + rotated(this.largestMin, 16n) + rotated(this.smallestMax, 32n) + rotated(this.max, 48n);
    return hashOf(BigInt.asIntN(64, mixed));
  }

  /** Such as `1 - 28/31`. */
  override toString(): string {
    const end = (low: Whole, high: Whole): string => (low === high ? `${low}` : `${low}/${high}`);
    return `${end(this.min, this.largestMin)} - ${end(this.smallestMax, this.max)}`;
  }
}

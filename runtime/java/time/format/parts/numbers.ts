import { charAt } from "../../../lang/Strings";
import type { Locale } from "../../../util/Locale";
import type { ChronoLocalDate } from "../../chrono/ChronoLocalDate";
import { DateTimeException } from "../../exceptions";

import { LocalDate } from "../../LocalDate";
import type { TemporalField } from "../../temporal/TemporalField";
import { WeekFields } from "../../temporal/WeekFields";
import { MAX_LONG, MIN_LONG, negative, remainder, type Whole, wholeOf } from "../../whole";
import { SignStyle } from "../SignStyle";
import type { Part, Reader, Writer } from "./Part";

/** For a number that has another right before it, and so keeps its width even when read leniently. */
export const FIXED = -1;

/** Where a run of the locale's digits ends, at `limit` at the latest. */
function digitsEnd(reader: Reader, text: string, start: number, limit: number): number {
  const zero = reader.conventions.decimalStyle.getZeroDigit();
  let at = start;
  while (at < limit && at < text.length && (text.charCodeAt(at) - zero) >>> 0 <= 9) at++;
  return at;
}

function digitsValue(reader: Reader, text: string, start: number, end: number): Whole {
  const zero = reader.conventions.decimalStyle.getZeroDigit();
  let [value, at] = [0, start];
  for (; at < end && at < start + 15; at++) value = value * 10 + text.charCodeAt(at) - zero;
  if (at === end) return value;
  let long = BigInt(value);
  for (; at < end; at++) long = long * 10n + BigInt(text.charCodeAt(at) - zero);
  return long > MAX_LONG ? long : wholeOf(long);
}

/** A part that can share a run of digits with its neighbours, as in `yyyyMMdd`. */
export abstract class Digits implements Part {
  /** How many digits it must leave for the parts after it, or `FIXED`. */
  reserved = 0;

  constructor(
    readonly minWidth: number,
    readonly maxWidth: number,
    readonly signStyle = SignStyle.NOT_NEGATIVE,
  ) {}

  get hasOneWidth(): boolean {
    return this.minWidth === this.maxWidth && this.signStyle === SignStyle.NOT_NEGATIVE;
  }

  /** A copy, since formatters that were built earlier share the part. */
  reserving(reserved: number): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { reserved });
  }

  abstract write(writer: Writer): string | undefined;
  abstract read(reader: Reader, text: string, at: number): number;
}

export class Value extends Digits {
  constructor(
    protected readonly field: TemporalField,
    minWidth = 1,
    maxWidth = 19,
    signStyle = SignStyle.NORMAL,
  ) {
    super(minWidth, maxWidth, signStyle);
  }

  protected shown(value: Whole): Whole {
    return value;
  }

  protected meant(value: Whole, _width: number): Whole {
    return value;
  }

  protected keepsWidthWhenLenient(): boolean {
    return this.reserved === FIXED || (this.reserved > 0 && this.hasOneWidth);
  }

  write(writer: Writer): string | undefined {
    const given = writer.valueOf(this.field);
    if (given === undefined) return undefined;
    const { signStyle, minWidth, maxWidth } = this;
    const value = this.shown(given);
    // Most numbers in a date are like this.
    if (minWidth === 2 && typeof value === "number" && value >= 0 && value < 100 && signStyle !== SignStyle.ALWAYS)
      return writer.localDigits(value < 10 ? `0${value}` : `${value}`);
    const digits = `${value < 0 ? negative(value) : value}`;
    if (digits.length > maxWidth) this.refuse(value, `exceeds the maximum print width of ${maxWidth}`);
    const text = writer.localDigits(digits.length < minWidth ? digits.padStart(minWidth, "0") : digits);
    const characters = writer.conventions.decimalStyle["~characters"];
    if (value >= 0) {
      const isSigned =
        signStyle === SignStyle.ALWAYS || (signStyle === SignStyle.EXCEEDS_PAD && digits.length > minWidth);
      return isSigned ? characters[1] + text : text;
    }
    if (signStyle === SignStyle.NOT_NEGATIVE) this.refuse(value, "cannot be negative according to the SignStyle");
    return signStyle === SignStyle.NEVER ? text : characters[2] + text;
  }

  private refuse(value: Whole, reason: string): never {
    throw new DateTimeException(`Field ${this.field} cannot be printed as the value ${value} ${reason}`);
  }

  /** @param sign 0 for none. */
  private allowsSign(sign: number, isStrict: boolean): boolean {
    const { signStyle } = this;
    if (sign === 0) return !isStrict || signStyle !== SignStyle.ALWAYS;
    if (signStyle === SignStyle.NORMAL) return sign < 0 || !isStrict;
    if (signStyle === SignStyle.ALWAYS || signStyle === SignStyle.EXCEEDS_PAD) return true;
    return !isStrict && this.minWidth !== this.maxWidth;
  }

  read(reader: Reader, text: string, at: number): number {
    if (at === text.length) return ~at;
    const { isStrict, conventions: { decimalStyle } } = reader; // prettier-ignore
    const first = charAt(text, at);
    const sign = first === decimalStyle.getPositiveSign() ? 1 : first === decimalStyle.getNegativeSign() ? -1 : 0;
    if (!this.allowsSign(sign, isStrict)) return ~at;
    const start = sign === 0 ? at : at + 1;
    const keepsWidth = isStrict || this.keepsWidthWhenLenient();
    const least = start + (keepsWidth ? this.minWidth : 1);
    const reserved = Math.max(this.reserved, 0);
    const available = digitsEnd(reader, text, start, start + (keepsWidth ? this.maxWidth : 9) + reserved);
    if (available < least) return ~start;
    let end = Math.max(least, available - reserved);
    let value = digitsValue(reader, text, start, end);
    if (isStrict && sign < 0 && value === 0) return ~at;
    if (isStrict && sign >= 0 && this.signStyle === SignStyle.EXCEEDS_PAD && sign > 0 !== end - start > this.minWidth)
      return ~at;
    if (sign < 0) value = negative(value);
    // The digit that makes a long overflow is left for the next part.
    if (value > MAX_LONG || value < MIN_LONG) [value, end] = [BigInt(value) / 10n, end - 1];
    return reader.store(this.field, this.meant(value, end - start), start, end);
  }

  override toString(): string {
    const { field, minWidth, maxWidth, signStyle } = this;
    if (minWidth === 1 && maxWidth === 19 && signStyle === SignStyle.NORMAL) return `Value(${field})`;
    return this.hasOneWidth ? `Value(${field},${minWidth})` : `Value(${field},${minWidth},${maxWidth},${signStyle})`;
  }
}

/** The last digits of a value that is near a base, such as a year in two digits. */
export class ReducedValue extends Value {
  constructor(
    field: TemporalField,
    minWidth: number,
    maxWidth: number,
    private readonly base: number | ChronoLocalDate = LocalDate.of(2000, 1, 1),
  ) {
    super(field, minWidth, maxWidth, SignStyle.NOT_NEGATIVE);
  }

  private baseValue(): number {
    return typeof this.base === "number" ? this.base : this.base.get(this.field);
  }

  protected override shown(value: Whole): Whole {
    const base = this.baseValue();
    const isNear = value >= base && value < base + 10 ** this.minWidth;
    return Math.abs(remainder(value, 10 ** (isNear ? this.minWidth : this.maxWidth)));
  }

  protected override meant(digits: Whole, width: number): Whole {
    if (width !== this.minWidth || digits < 0) return digits;
    const [base, range] = [this.baseValue(), 10 ** width];
    const value = base - (base % range) + (base > 0 ? Number(digits) : -Number(digits));
    return value < base ? value + range : value;
  }

  protected override keepsWidthWhenLenient(): boolean {
    return false;
  }

  override toString(): string {
    return `ReducedValue(${this.field},${this.minWidth},${this.maxWidth},${this.base})`;
  }
}

/** A value as a share of its field's range: 15 seconds are `.25`. */
export class Fraction extends Digits {
  private readonly least: bigint;
  private readonly size: bigint;
  /** A fraction of a second needs no arithmetic. */
  private readonly isNanos: boolean;

  constructor(
    private readonly field: TemporalField,
    minWidth: number,
    maxWidth: number,
    private readonly hasPoint: boolean,
  ) {
    super(minWidth, maxWidth);
    this.least = field.range().getMinimum();
    this.size = field.range().getMaximum() - this.least + 1n;
    this.isNanos = this.least === 0n && this.size === 1_000_000_000n;
  }

  write(writer: Writer): string | undefined {
    const value = writer.valueOf(this.field);
    if (value === undefined) return undefined;
    this.field.range()["~check"](value, this.field);
    const billionths = this.isNanos ? value : ((BigInt(value) - this.least) * 1_000_000_000n) / this.size;
    const all = `${billionths}`.padStart(9, "0");
    let width = 9;
    while (width > this.minWidth && all[width - 1] === "0") width--;
    const point = this.hasPoint && width > 0 ? writer.conventions.decimalStyle["~characters"][3] : "";
    return point + writer.localDigits(all.slice(0, Math.min(width, this.maxWidth)));
  }

  read(reader: Reader, text: string, at: number): number {
    const least = reader.isStrict ? this.minWidth : 0;
    const point = reader.conventions.decimalStyle.getDecimalSeparator();
    if (at === text.length || (charAt(text, at) !== point && this.hasPoint)) return least > 0 ? ~at : at;
    const start = this.hasPoint ? at + 1 : at;
    const end = digitsEnd(reader, text, start, start + (reader.isStrict ? this.maxWidth : 9));
    if (end < start + least) return ~start;
    const billionths = Number(digitsValue(reader, text, start, end)) * 10 ** (9 - (end - start));
    const value = this.isNanos ? billionths : wholeOf((BigInt(billionths) * this.size) / 1_000_000_000n + this.least);
    return reader.store(this.field, value, start, end);
  }

  override toString(): string {
    return `Fraction(${this.field},${this.minWidth},${this.maxWidth}${this.hasPoint ? ",DecimalPoint" : ""})`;
  }
}

const WEEK_FIELDS = {
  Y: ["WeekBasedYear", "weekBasedYear"],
  w: ["WeekOfWeekBasedYear", "weekOfWeekBasedYear"],
  W: ["WeekOfMonth", "weekOfMonth"],
  e: ["DayOfWeek", "dayOfWeek"],
} as const;

/** A number that depends on how the formatter's locale counts weeks. */
export class WeekValue extends Digits {
  constructor(
    private readonly letter: keyof typeof WEEK_FIELDS,
    count: number,
  ) {
    super(count, letter === "w" ? 2 : letter === "Y" && count !== 2 ? 19 : count);
  }

  private yearSign(): SignStyle {
    return this.minWidth < 4 ? SignStyle.NORMAL : SignStyle.EXCEEDS_PAD;
  }

  private partIn(locale: Locale): Value {
    const { letter, minWidth, maxWidth } = this;
    const field = WeekFields.of(locale)[WEEK_FIELDS[letter][1]]();
    const part =
      letter === "Y" && minWidth === 2
        ? new ReducedValue(field, 2, 2)
        : new Value(field, minWidth, maxWidth, letter === "Y" ? this.yearSign() : this.signStyle);
    part.reserved = this.reserved;
    return part;
  }

  write(writer: Writer): string | undefined {
    return this.partIn(writer.conventions.locale).write(writer);
  }

  read(reader: Reader, text: string, at: number): number {
    return this.partIn(reader.conventions.locale).read(reader, text, at);
  }

  override toString(): string {
    const [[name], count] = [WEEK_FIELDS[this.letter], this.minWidth];
    if (this.letter !== "Y") return `Localized(${name},${count})`;
    if (count === 2) return `Localized(ReducedValue(${name},2,2,2000-01-01))`;
    return count === 1 ? `Localized(${name})` : `Localized(${name},${count},19,${this.yearSign()})`;
  }
}

// Reads a number as a decimal pattern describes it.
import { digitValue } from "../../../numbers/digit";
import { doubleToLong } from "../../../numbers/narrowing";
import { Double } from "../../lang/Double";
import { ArithmeticException } from "../../lang/exceptions";
import { Long } from "../../lang/Long";
import { nonNull } from "../../lang/nonNull";
import type { JavaNumber } from "../../lang/Number";
import { BigDecimal } from "../../math/BigDecimal";
import type { Decimal } from "../../util/format/decimal";
import type { ParsePosition } from "../ParsePosition";
import { type Affix, affixText } from "./affixes";
import { trimmed } from "./digits";
import type { Layout } from "./layout";

/** Digits as they were written, without leading zeros. Infinity has none. */
export type Reading = Decimal | "infinity";

export function isAt(text: string, index: number, part: string | null): boolean {
  return index >= 0 && index + nonNull(part).length <= text.length && text.startsWith(part!, index);
}

/** Undefined unless it is whole and a long can hold it. */
export function longOf(reading: Decimal, isNegative: boolean, takesNegativeZero: boolean): bigint | undefined {
  const { digits, point } = trimmed(reading);
  if (digits === "") return isNegative && !takesNegativeZero ? undefined : 0n;
  if (point < digits.length || point > 19) return undefined;
  const value = BigInt((isNegative ? "-" : "") + digits.padEnd(point, "0"));
  return BigInt.asIntN(64, value) === value ? value : undefined;
}

export function doubleOf({ digits, point }: Decimal, isNegative: boolean): number {
  return Number(`${isNegative ? "-" : ""}0.${digits}e${point}`);
}

export function bigDecimalOf({ digits, point }: Decimal, isNegative: boolean): BigDecimal {
  const value =
    digits === "" ? new BigDecimal(`0E${point}`) : new BigDecimal(digits).scaleByPowerOfTen(point - digits.length);
  return isNegative ? value.negate() : value;
}

/** A Long if that loses nothing, or if the fraction is not wanted. */
export function boxOf(value: number, truncates: boolean): JavaNumber {
  const whole = doubleToLong(value);
  return truncates || Object.is(Number(whole), value) ? Long.valueOf(whole) : Double.valueOf(value);
}

/** Reads one number. */
export class NumberReader {
  index: number;

  constructor(
    readonly text: string,
    readonly position: ParsePosition,
    readonly layout: Layout,
    private readonly isGrouped: boolean,
    readonly isIntegerOnly: boolean,
  ) {
    this.index = position.getIndex();
  }

  read(): JavaNumber | null {
    const { affixes, symbols } = this.layout;
    const start = this.index;
    if (this.take(symbols.nan)) return this.succeed(Double.valueOf(NaN));
    const prefixes = this.takeLonger([affixes.positivePrefix, affixes.negativePrefix]);
    if (!prefixes.includes(true)) return this.fail(start);
    const reading = this.readDigits(true);
    if (!reading) return this.fail(start);
    const end = this.index;
    const suffixes = [affixes.positiveSuffix, affixes.negativeSuffix];
    const [isPositive, isNegative] = this.takeLonger(suffixes.map((suffix, at) => (prefixes[at] ? suffix : undefined)));
    if (isPositive === isNegative || this.index === start) return this.fail(end);
    this.position.setIndex(this.index);
    return this.valueOf(reading, isNegative);
  }

  succeed(value: JavaNumber): JavaNumber {
    this.position.setIndex(this.index);
    return value;
  }

  fail(index: number): null {
    this.position.setErrorIndex(index);
    return null;
  }

  take(part: string | null): boolean {
    const isNext = isAt(this.text, this.index, part);
    if (isNext) this.index += part!.length;
    return isNext;
  }

  /** Digits of any script count. Separators may stand anywhere before the point. */
  readDigits(allowsExponent: boolean): Reading | undefined {
    const { symbols, isCurrency } = this.layout;
    if (this.take(symbols.infinity)) return "infinity";
    const separator = isCurrency ? symbols.moneySeparator : symbols.separator;
    const pointSign = isCurrency ? symbols.moneyPoint : symbols.point;
    let whole = this.takeDigits();
    let end = this.index;
    while (this.isGrouped && this.text[this.index] !== pointSign && this.take(separator)) {
      const group = this.takeDigits();
      whole += group;
      end = group ? this.index : this.index - 1;
    }
    const endsInSeparator = end !== this.index;
    const fraction = !this.isIntegerOnly && this.take(pointSign) ? this.takeDigits() : "";
    if (whole + fraction === "") return undefined;
    const isAtSeparator = this.isGrouped && this.text[this.index] === separator;
    const exponent = allowsExponent && !isAtSeparator && this.text[this.index] !== pointSign ? this.takeExponent() : 0;
    if (endsInSeparator && fraction === "") this.index = end;
    const digits = (whole + fraction).replace(/^0+/, "");
    return { digits, point: (digits.length - fraction.length + exponent) | 0 };
  }

  takeDigits(): string {
    const zero = this.layout.symbols.zero.charCodeAt(0);
    let digits = "";
    for (; this.index < this.text.length; this.index++) {
      const unit = this.text.charCodeAt(this.index);
      const digit = unit >= zero && unit <= zero + 9 ? unit - zero : digitValue(unit);
      if (digit < 0 || digit > 9) break;
      digits += digit;
    }
    return digits;
  }

  /** As on the JVM, only the low 32 bits count. */
  private takeExponent(): number {
    const { exponent, minus } = this.layout.symbols;
    const start = this.index;
    if (!this.take(exponent)) return 0;
    const isNegative = this.take(minus);
    const written = this.takeDigits();
    const digits = written.replace(/^0+/, "");
    const value = written ? longOf({ digits, point: digits.length }, isNegative, true) : undefined;
    if (value === undefined) this.index = start;
    return Number(BigInt.asIntN(32, value ?? 0n));
  }

  /** Which of the positive and the negative affix comes next. If both do, the longer counts, or both if neither is. */
  private takeLonger(affixes: (Affix | undefined)[]): boolean[] {
    const lengths = affixes.map((affix) => {
      const text = affix === undefined ? undefined : affixText(affix, this.layout.symbols);
      return text !== undefined && isAt(this.text, this.index, text) ? text!.length : -1;
    });
    const longest = Math.max(...lengths, 0);
    this.index += longest;
    return lengths.map((length) => length === longest);
  }

  private valueOf(reading: Reading, isNegative: boolean): JavaNumber {
    const { multiplier, parsesBigDecimal } = this.layout;
    if (reading === "infinity") return Double.valueOf(isNegative === multiplier < 0 ? Infinity : -Infinity);
    if (multiplier === 0) return Double.valueOf(reading.digits === "" ? NaN : isNegative ? -Infinity : Infinity);
    if (parsesBigDecimal) return this.quotientOf(reading, isNegative);
    const whole = longOf(reading, isNegative, this.isIntegerOnly);
    if (whole !== undefined && whole % BigInt(multiplier) === 0n)
      return Long.valueOf(BigInt.asIntN(64, whole / BigInt(multiplier)));
    const value = doubleOf(reading, isNegative);
    return multiplier === 1 ? Double.valueOf(value) : boxOf(value / multiplier, this.isIntegerOnly);
  }

  private quotientOf(reading: Decimal, isNegative: boolean): BigDecimal {
    const { multiplier, roundingMode } = this.layout;
    if (multiplier === 1) return bigDecimalOf(reading, isNegative);
    const [magnitude, divisor] = [bigDecimalOf(reading, false), new BigDecimal(BigInt(multiplier))];
    let quotient: BigDecimal;
    try {
      quotient = magnitude.divideExact(divisor);
    } catch (error) {
      if (!(error instanceof ArithmeticException)) throw error;
      quotient = magnitude.divideByMode(divisor, roundingMode);
    }
    return isNegative ? quotient.negate() : quotient;
  }
}

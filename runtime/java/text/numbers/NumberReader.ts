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
import { groupingFault } from "./strictGrouping";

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
  /** Where a fraction starts that was checked, but is not part of the result. */
  private pointIndex: number | undefined;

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
    const reading = this.readDigits(true, start);
    if (!reading) return null;
    const end = this.index;
    const suffixes = [affixes.positiveSuffix, affixes.negativeSuffix].map((suffix, at) =>
      prefixes[at] ? suffix : undefined,
    );
    const [isPositive, isNegative] = this.takeLonger(suffixes, true);
    if (isPositive === isNegative || this.index === start) return this.fail(end);
    this.position.setIndex(this.pointIndex ?? this.index);
    return this.valueOf(reading, isNegative);
  }

  /** Strict parsing takes a suffix only at the end of the text. */
  hasAffix(affix: string | null, isSuffix: boolean): boolean {
    const mustEnd = isSuffix && this.layout.isStrict;
    return isAt(this.text, this.index, affix) && (!mustEnd || this.index + affix!.length === this.text.length);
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

  /**
   * Digits of any script count. Unless parsing is strict, separators may stand anywhere before the point.
   * @param errorIndex What to report if there is no digit.
   */
  readDigits(allowsExponent: boolean, errorIndex: number): Reading | null {
    const { symbols, isCurrency, isStrict, groupingSize } = this.layout;
    if (this.take(symbols.infinity)) return "infinity";
    const separator = isCurrency ? symbols.moneySeparator : symbols.separator;
    const point = isCurrency ? symbols.moneyPoint : symbols.point;
    const start = this.index;
    let whole = this.takeDigits();
    let isAfterSeparator = false;
    while (this.isGrouped && this.text[this.index] !== point && this.take(separator)) {
      const group = this.takeDigits();
      whole += group;
      isAfterSeparator = group === "";
    }
    const wholeEnd = this.index;
    const hasPoint = (isStrict || !this.isIntegerOnly) && this.take(point);
    if (hasPoint && this.isIntegerOnly && wholeEnd === start) return this.fail(errorIndex);
    const fraction = hasPoint ? this.takeDigits() : "";
    const next = this.text[this.index];
    const isAtEnd =
      !allowsExponent || whole + fraction === "" || next === point || (this.isGrouped && next === separator);
    const [exponent = 0, exponentStart] = isAtEnd ? [] : this.takeExponent();
    const span = { start, wholeEnd, hasPoint, exponentStart, end: this.index };
    const fault = isStrict && this.isGrouped ? groupingFault(this.text, span, separator, groupingSize) : undefined;
    if (fault !== undefined) return this.fail(fault);
    // Strict parsing checks the fraction that it was told to leave.
    if (hasPoint && this.isIntegerOnly) this.pointIndex = wholeEnd;
    const [kept, shift] = this.pointIndex === undefined ? [fraction, exponent] : ["", 0];
    if (whole + kept === "") return this.fail(errorIndex);
    if (isAfterSeparator && fraction === "") this.index = wholeEnd - 1;
    const digits = (whole + kept).replace(/^0+/, "");
    return { digits, point: (digits.length - kept.length + shift) | 0 };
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
  private takeExponent(): [value: number, digitsStart: number] | [] {
    const { exponent, minus } = this.layout.symbols;
    const start = this.index;
    if (!this.take(exponent)) return [];
    const isNegative = this.take(minus);
    const written = this.takeDigits();
    const digits = written.replace(/^0+/, "");
    const value = written ? longOf({ digits, point: digits.length }, isNegative, true) : undefined;
    if (value !== undefined) return [Number(BigInt.asIntN(32, value)), this.index - written.length];
    this.index = start;
    return [];
  }

  /** Which of the positive and the negative affix comes next. If both do, the longer counts, or both if neither is. */
  private takeLonger(affixes: (Affix | undefined)[], areSuffixes = false): boolean[] {
    const lengths = affixes.map((affix) => {
      const text = affix === undefined ? undefined : affixText(affix, this.layout.symbols);
      return text !== undefined && this.hasAffix(text, areSuffixes) ? text!.length : -1;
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

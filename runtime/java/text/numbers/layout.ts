// Writes a number as a decimal pattern describes it.
import { isNegative as hasSignBit } from "../../../numbers/floatBits";
import { nonNull } from "../../lang/nonNull";
import type { RoundingMode } from "../../math/RoundingMode";
import type { Scaled } from "../../math/scaled";
import type { Decimal } from "../../util/format/decimal";
import { FieldText } from "../FieldText";
import { type Affixes, writeAffix } from "./affixes";
import { doubleNumeral, exactNumeral, type Numeral, roundToDigits, roundToPlaces, trimmed } from "./digits";
import { FRACTION_FIELD, INTEGER_FIELD, NumberField } from "./fields";
import type { Limits } from "./limits";
import type { NumberSymbols } from "./symbols";

/** The settings of a DecimalFormat, apart from those that every NumberFormat has. */
export interface Layout {
  readonly symbols: NumberSymbols;
  readonly affixes: Affixes;
  readonly multiplier: number;
  readonly groupingSize: number;
  readonly alwaysShowsPoint: boolean;
  /** 0 if there is no exponent. */
  readonly exponentDigits: number;
  readonly isCurrency: boolean;
  readonly roundingMode: RoundingMode;
  readonly parsesBigDecimal: boolean;
  readonly isStrict: boolean;
}

/** Counted from the right. */
export function groupsOf(digits: string, size: number): string[] {
  const groups = [digits.slice(0, digits.length % size || size)];
  for (let start = groups[0].length; start < digits.length; start += size)
    groups.push(digits.slice(start, start + size));
  return groups;
}

/** Writes one number. */
export class NumberWriter extends FieldText {
  constructor(
    private readonly layout: Layout,
    private readonly limits: Limits,
    private readonly isGrouped: boolean,
  ) {
    super();
  }

  /** @param isExact Whether a tie goes by the double's value, even where the JVM would misjudge its digits. */
  writeDouble(value: number, isExact = false): this {
    const { multiplier, symbols } = this.layout;
    const isNegative = hasSignBit(value) !== multiplier < 0;
    const magnitude = Math.abs(value * multiplier);
    if (Number.isNaN(magnitude)) this.append(`${symbols.nan}`, NumberField.INTEGER, INTEGER_FIELD);
    else if (magnitude === Infinity) {
      this.writeAffix(isNegative ? "negativePrefix" : "positivePrefix");
      this.append(`${symbols.infinity}`, NumberField.INTEGER, INTEGER_FIELD);
      this.writeAffix(isNegative ? "negativeSuffix" : "positiveSuffix");
    } else {
      const numeral = doubleNumeral(magnitude, isNegative);
      this.writeNumeral(isExact ? { ...numeral, ...trimmed(numeral) } : numeral, false);
    }
    return this;
  }

  writeInteger(value: bigint): this {
    return this.writeNumeral(exactNumeral({ unscaled: value * BigInt(this.layout.multiplier), scale: 0 }), true);
  }

  writeDecimal({ unscaled, scale }: Scaled): this {
    return this.writeNumeral(exactNumeral({ unscaled: unscaled * BigInt(this.layout.multiplier), scale }), false);
  }

  /** The rounded digits, without prefix and suffix. */
  writeDigits(value: Numeral, isInteger: boolean): void {
    const { exponentDigits, roundingMode } = this.layout;
    const { maxInteger, maxFraction } = this.limits;
    if (exponentDigits === 0) return this.writePlain(roundToPlaces(value, maxFraction, roundingMode));
    const count = maxInteger + maxFraction;
    this.writeScientific(roundToDigits(value, count === 0 && isInteger ? Infinity : count, roundingMode));
  }

  private writeNumeral(value: Numeral, isInteger: boolean): this {
    this.writeAffix(value.isNegative ? "negativePrefix" : "positivePrefix");
    this.writeDigits(value, isInteger);
    this.writeAffix(value.isNegative ? "negativeSuffix" : "positiveSuffix");
    return this;
  }

  private writeAffix(name: keyof Affixes): void {
    writeAffix(this, nonNull(this.layout.affixes[name]), this.layout.symbols);
  }

  private writePlain({ digits, point }: Decimal): void {
    const { minInteger, maxInteger, minFraction } = this.limits;
    const fraction = (point < 0 ? "0".repeat(-point) + digits : digits.slice(point)).padEnd(minFraction, "0");
    const first = Math.max(point - maxInteger, 0);
    const kept = point > 0 ? digits.slice(first, point).padEnd(point - first, "0") : "";
    const whole = kept.padStart(minInteger, "0") || (fraction ? "" : "0");
    this.writeMantissa(whole, fraction, this.isGrouped ? this.layout.groupingSize : 0);
  }

  /** More integer digits allowed than required make the exponent a multiple of their number. */
  private writeScientific({ digits, point }: Decimal): void {
    const { minInteger, maxInteger, minFraction } = this.limits;
    const isEngineering = maxInteger > 1 && maxInteger > minInteger;
    const scaled = isEngineering ? Math.floor((point - 1) / maxInteger) * maxInteger : point - minInteger;
    const exponent = digits ? scaled : 0;
    const count = digits ? point - exponent : isEngineering ? 1 : minInteger;
    const all = digits.padEnd(Math.max(minInteger + minFraction, count), "0");
    this.writeMantissa(all.slice(0, count), all.slice(count), 0);
    const { symbols, exponentDigits } = this.layout;
    this.append(symbols.exponent, NumberField.EXPONENT_SYMBOL);
    if (exponent < 0) this.append(symbols.minus, NumberField.EXPONENT_SIGN);
    this.append(this.localized(`${Math.abs(exponent)}`.padStart(exponentDigits, "0")), NumberField.EXPONENT);
  }

  private writeMantissa(whole: string, fraction: string, groupingSize: number): void {
    const { symbols, isCurrency, alwaysShowsPoint } = this.layout;
    const start = this.text.length;
    for (const group of groupingSize > 0 ? groupsOf(whole, groupingSize) : [whole]) {
      if (this.text.length > start)
        this.append(isCurrency ? symbols.moneySeparator : symbols.separator, NumberField.GROUPING_SEPARATOR);
      this.append(this.localized(group));
    }
    this.mark(start, NumberField.INTEGER, INTEGER_FIELD);
    if (fraction || alwaysShowsPoint)
      this.append(isCurrency ? symbols.moneyPoint : symbols.point, NumberField.DECIMAL_SEPARATOR);
    this.append(this.localized(fraction), NumberField.FRACTION, FRACTION_FIELD);
  }

  private localized(digits: string): string {
    const { zero } = this.layout.symbols;
    return zero === "0" ? digits : digits.replace(/./g, (digit) => String.fromCharCode(zero.charCodeAt(0) + +digit));
  }
}

// The patterns of DecimalFormat, such as `#,##0.00;(#)`.
import { nonNull } from "../../lang/nonNull";
import { type Affixes, affixPattern, affixText, isSameAffix, MINUS, type Sign } from "./affixes";
import { groupsOf, type Layout } from "./layout";
import type { Limits } from "./limits";
import { affixesOf, PatternReader } from "./PatternReader";
import type { NumberSymbols } from "./symbols";

export const UNLIMITED = 2 ** 31 - 1;

export interface DecimalPattern {
  readonly affixes: Affixes;
  readonly limits: Limits;
  readonly isCurrency: boolean;
  readonly exponentDigits: number;
  /** An empty pattern has none. */
  readonly style?: Pick<Layout, "multiplier" | "groupingSize" | "alwaysShowsPoint">;
}

class DecimalPatternReader extends PatternReader {
  /** The positive number without separators, spelled with `#`, `0` and `.`. */
  private number = "";
  /** The digits since the last separator, if there was one. */
  private groupingSize: number | undefined;
  private exponentDigits = 0;
  private multiplier = 1;
  private isCurrency = false;

  read(): DecimalPattern {
    const positive = this.readSubpattern(false);
    const limits = this.limits();
    const { multiplier, groupingSize = 0, number } = this;
    const style = { multiplier, groupingSize: (groupingSize << 24) >> 24, alwaysShowsPoint: /^\.|\.$/.test(number) };
    this.multiplier = 1;
    const negative = this.readNegative();
    if (this.isQuoted) this.fail("Malformed pattern");
    const { isCurrency, exponentDigits } = this;
    return { affixes: affixesOf(positive, negative), limits, isCurrency, exponentDigits, style };
  }

  protected override readSign(sign: Sign): void {
    if (sign.startsWith("currency")) this.isCurrency = true;
    if (sign !== "percent" && sign !== "perMille") return;
    if (this.multiplier !== 1) this.fail("Too many percent/per mille characters in pattern");
    this.multiplier = sign === "percent" ? 100 : 1000;
  }

  protected override readNumber(isNegative: boolean): boolean {
    const { digit, zero, separator, point, exponent } = this.syntax;
    const next = (): string | undefined =>
      ["#", "0", ",", "."][[digit, zero, separator, point].findIndex((one) => this.take(one))];
    const start = this.index;
    for (let unit = next(); unit || (isNegative && this.index > start && this.take(exponent)); unit = next())
      if (!isNegative) this.add(unit!);
    if (this.index === start) return false;
    if (!isNegative && !this.isAtEnd && this.take(exponent)) this.readExponent();
    return true;
  }

  private add(unit: string): void {
    if (unit === "0" && /0.*#/.test(this.number)) this.fail("Unexpected '0' in pattern");
    if (unit === "." && this.number.includes(".")) this.fail("Multiple decimal separators in pattern");
    if (unit === ",") return void (this.groupingSize = 0);
    this.number += unit;
    if (this.groupingSize !== undefined && !this.number.includes(".")) this.groupingSize++;
  }

  private readExponent(): void {
    if (this.exponentDigits > 0) this.fail("Multiple exponential symbols in pattern");
    while (this.take(this.syntax.zero)) this.exponentDigits++;
    if (!/[#0]/.test(this.number) || this.exponentDigits === 0) this.fail("Malformed exponential pattern");
  }

  private limits(): Limits {
    // A pattern with a point but no zero gets one next to the point.
    const number = this.number.includes("0") ? this.number : this.number.replace(/#\./, "0.").replace(/^\.#/, ".0");
    if (!/^#*0*(\.0*#*)?$/.test(number) || this.groupingSize === 0 || this.isQuoted) this.fail("Malformed pattern");
    const [whole, fraction = ""] = number.split(".");
    const zerosIn = (digits: string): number => digits.replaceAll("#", "").length;
    return {
      minInteger: zerosIn(whole),
      maxInteger: this.exponentDigits > 0 ? whole.length : UNLIMITED,
      minFraction: zerosIn(fraction),
      maxFraction: fraction.length,
    };
  }
}

export function readDecimalPattern(pattern: string | null, syntax: NumberSymbols): DecimalPattern {
  const result = new DecimalPatternReader(nonNull(pattern), syntax).read();
  return pattern ? result : { ...result, limits: { ...result.limits, maxFraction: UNLIMITED }, style: undefined };
}

function numberPattern(layout: Layout, limits: Limits, isGrouped: boolean, syntax: NumberSymbols): string {
  const { groupingSize, exponentDigits, alwaysShowsPoint } = layout;
  const { minInteger, maxInteger, minFraction, maxFraction } = limits;
  const count = exponentDigits > 0 ? maxInteger : Math.max(groupingSize, minInteger) + 1;
  const digits = syntax.zero.repeat(minInteger).padStart(count, syntax.digit);
  const whole = isGrouped && groupingSize > 0 ? groupsOf(digits, groupingSize).join(syntax.separator) : digits;
  const point = maxFraction > 0 || alwaysShowsPoint ? syntax.point : "";
  const exponent = exponentDigits > 0 ? syntax.exponent + syntax.zero.repeat(exponentDigits) : "";
  return whole + point + syntax.zero.repeat(minFraction).padEnd(maxFraction, syntax.digit) + exponent;
}

export function writeDecimalPattern(layout: Layout, limits: Limits, isGrouped: boolean, syntax: NumberSymbols): string {
  const { positivePrefix, positiveSuffix, negativePrefix, negativeSuffix } = layout.affixes;
  const number = numberPattern(layout, limits, isGrouped, syntax);
  const spell = (affix: Affixes["positivePrefix"]): string => affixPattern(nonNull(affix), syntax);
  const positive = spell(positivePrefix) + number + spell(positiveSuffix);
  const implied = Array.isArray(positivePrefix)
    ? [MINUS, ...positivePrefix]
    : `${affixText([MINUS], layout.symbols)}${positivePrefix}`;
  if (isSameAffix(negativeSuffix, positiveSuffix) && isSameAffix(negativePrefix, implied)) return positive;
  return positive + syntax.patternSeparator + spell(negativePrefix) + number + spell(negativeSuffix);
}

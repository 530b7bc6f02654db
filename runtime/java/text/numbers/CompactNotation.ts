import { isNegative as hasSignBit } from "../../../numbers/floatBits";
import { doubleToLong } from "../../../numbers/narrowing";
import { Double } from "../../lang/Double";
import { IndexOutOfBoundsException } from "../../lang/exceptions";
import { Long } from "../../lang/Long";
import type { JavaNumber } from "../../lang/Number";
import { charAt } from "../../lang/strings/access";
import { BigDecimal } from "../../math/BigDecimal";
import type { RoundingMode } from "../../math/RoundingMode";
import type { Decimal } from "../../util/format/decimal";
import type { FieldText } from "../FieldText";
import { type Affixes, affixText, writeAffix } from "./affixes";
import type { CompactForm, Magnitude } from "./compactPatterns";
import { doubleNumeral, exactNumeral, type Numeral, roundToPlaces } from "./digits";
import { NumberField } from "./fields";
import type { NumberWriter } from "./layout";
import { bigDecimalOf, boxOf, doubleOf, longOf, type NumberReader } from "./NumberReader";
import { isLong, type Operand } from "./operands";
import type { PluralRules } from "./plurals";
import type { NumberSymbols } from "./symbols";

/** The longest affix that was found, and the magnitude that has it. */
interface Match {
  readonly text: string;
  readonly divisor: bigint;
  /** Whether it is a whole number by itself, as "mille" is. */
  readonly isWord?: boolean;
}

/** Writes and reads numbers such as `12K`. */
export class CompactNotation {
  /** @param full The affixes of a number that is written in full. */
  constructor(
    private readonly magnitudes: readonly Magnitude[],
    private readonly rules: PluralRules,
    private readonly symbols: NumberSymbols,
    private readonly full: Affixes,
  ) {}

  /**
   * Undefined, with nothing written, if the number has no compact form.
   * @param isBigInteger Whether a whole number is one, even if a long could hold it.
   */
  write(
    out: NumberWriter,
    value: Operand,
    places: number,
    mode: RoundingMode,
    isBigInteger: boolean,
  ): FieldText | undefined {
    const isNegative =
      typeof value === "number" ? hasSignBit(value) : typeof value === "bigint" ? value < 0n : value.signum() < 0;
    const size = typeof value === "object" ? value.abs().setScaleByMode(places, mode) : isNegative ? -value : value;
    const rounded =
      typeof size === "number" ? doubleOf(roundToPlaces(doubleNumeral(size, isNegative), places, mode), false) : size;
    const magnitude = this.magnitudes[Math.min(wholeDigitsOf(rounded), this.magnitudes.length) - 1];
    if (!magnitude) return undefined;
    const dividend = BigDecimal.valueOf(typeof size === "object" ? size.doubleValue() : Number(size));
    const form = this.formOf(
      magnitude,
      dividend.divideByMode(BigDecimal.valueOf(Number(magnitude.divisor)), mode).intValue(),
    );
    if (!form) return undefined;
    this.writeAffix(out, isNegative ? form.negativePrefix : form.positivePrefix, NumberField.PREFIX);
    if (form.digitCount === 0) return out;
    out.writeDigits({ ...quotientOf(rounded, magnitude.divisor, mode, isBigInteger), isNegative }, false);
    this.writeAffix(out, isNegative ? form.negativeSuffix : form.positiveSuffix, NumberField.SUFFIX);
    return out;
  }

  read(reader: NumberReader): JavaNumber | null {
    const { text, index: start } = reader;
    if (reader.take(this.symbols.nan)) return reader.succeed(Double.valueOf(NaN));
    const count = this.countIn(reader);
    const [plus, minus] = (["positivePrefix", "negativePrefix"] as const).map((name) =>
      this.match(reader, name, count),
    );
    const prefix: Match = (plus && (!minus || plus.text.length >= minus.text.length) ? plus : minus) ?? {
      text: "",
      divisor: 1n,
    };
    reader.index += prefix.text.length;
    if (prefix.isWord) return reader.succeed(Long.valueOf(prefix.divisor));
    const reading = reader.readDigits(false, start);
    if (!reading) return null;
    const { isStrict } = reader.layout;
    if (!isStrict && reader.isIntegerOnly && charAt(text, reader.index) === this.symbols.point.charCodeAt(0)) {
      reader.index++;
      reader.takeDigits();
    }
    if (!isStrict) reader.position.setIndex(reader.index);
    const suffixes = (["positive", "negative"] as const).map((sign) =>
      this.match(reader, `${sign}Suffix`, count, (form) =>
        [form, this.full].some((one) => this.textOf(one, `${sign}Prefix`) === prefix.text),
      ),
    );
    const lengths = suffixes.map((suffix) => suffix?.text.length ?? -1);
    const isTie = lengths[0] === lengths[1];
    if (isTie && (lengths[0] < 0 || plus?.text.length === minus?.text.length)) return reader.fail(reader.index);
    const isNegative = isTie ? prefix === minus : lengths[1] > lengths[0];
    const suffix = suffixes[+isNegative]!;
    reader.position.setIndex(reader.index + suffix.text.length);
    if (reading === "infinity") return Double.valueOf(isNegative ? -Infinity : Infinity);
    return scaledUp(reader, reading, isNegative, suffix.divisor === 1n ? prefix.divisor : suffix.divisor);
  }

  private formOf({ forms }: Magnitude, count: number): CompactForm | undefined {
    const plural = this.rules(count);
    return forms.get(forms.has(plural) ? plural : "other");
  }

  private textOf(affixes: Affixes, name: keyof Affixes): string {
    return affixText(affixes[name], this.symbols)!;
  }

  private writeAffix(out: FieldText, affix: Affixes["positivePrefix"], field: NumberField): void {
    const start = out.text.length;
    writeAffix(out, affix!, this.symbols);
    if (out.text.length > start) out.mark(start, field);
  }

  /** The first whole number in the text, which decides the plural form. */
  private countIn(reader: NumberReader): number {
    const start = reader.index;
    if (start < 0 || start > reader.text.length) throw new IndexOutOfBoundsException("Illegal start index");
    let digits = "";
    for (; !digits && reader.index < reader.text.length; reader.index++) digits = reader.takeDigits();
    reader.index = start;
    return Math.min(+digits, 2 ** 31 - 1);
  }

  private match(
    reader: NumberReader,
    name: keyof Affixes,
    count: number,
    fits = (_: Affixes) => true,
  ): Match | undefined {
    const usual = this.textOf(this.full, name);
    const isNext = (affix: string): boolean => reader.hasAffix(affix, name.endsWith("Suffix"));
    let best: Match | undefined;
    for (const magnitude of this.magnitudes) {
      const form = this.formOf(magnitude, count);
      const affix = form && fits(form) ? this.textOf(form, name) : "";
      if (affix !== usual && affix.length > (best?.text.length ?? 0) && isNext(affix))
        best = { text: affix, divisor: magnitude.divisor, isWord: form?.digitCount === 0 };
    }
    return best ?? (isNext(usual) ? { text: usual, divisor: 1n } : undefined);
  }
}

function wholeDigitsOf(size: Operand): number {
  return `${typeof size === "number" ? doubleToLong(size) : typeof size === "bigint" ? size : size.toBigInteger()}`
    .length;
}

/** A long is divided as a double. A BigInteger or BigDecimal keeps its scale, and so gains no decimals. */
function quotientOf(size: Operand, divisor: bigint, mode: RoundingMode, isBigInteger: boolean): Numeral {
  if (typeof size === "bigint" && size % divisor === 0n) return exactNumeral({ unscaled: size / divisor, scale: 0 });
  if (typeof size === "number" || (isLong(size) && !isBigInteger))
    return doubleNumeral(Number(size) / Number(divisor), false);
  const dividend = typeof size === "object" ? size : new BigDecimal(`${size}`);
  return exactNumeral(dividend.divideByMode(new BigDecimal(`${divisor}`), mode)["~scaled"]);
}

function scaledUp(reader: NumberReader, reading: Decimal, isNegative: boolean, factor: bigint): JavaNumber {
  if (reader.layout.parsesBigDecimal)
    return bigDecimalOf(reading, isNegative).multiplyExact(new BigDecimal(`${factor}`));
  const whole = longOf(reading, isNegative, reader.isIntegerOnly);
  if (whole !== undefined && BigInt.asIntN(64, whole * factor) === whole * factor) return Long.valueOf(whole * factor);
  const value = doubleOf(reading, isNegative) * Number(factor);
  return factor === 1n || whole !== undefined ? Double.valueOf(value) : boxOf(value, false);
}

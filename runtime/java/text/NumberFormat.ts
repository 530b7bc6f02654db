// NumberFormat makes instances of its subclasses. They live here with it, since apart they would be an import cycle.
import { declareEntries } from "../../conversion/entries";
import type { double, int, long, Reference } from "../../primitives";
import { AbstractMethodError } from "../lang/errors";
import { UnsupportedOperationException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import type { JavaNumber } from "../lang/Number";
import { getClass } from "../lang/References";
import { StringBuffer } from "../lang/StringBuilder";
import { hashCode } from "../lang/strings/equality";
import { IllegalArgumentException, NullPointerException } from "../lang/Throwable";
import { BigDecimal } from "../math/BigDecimal";
import { BigInteger } from "../math/BigInteger";
import { RoundingMode } from "../math/RoundingMode";
import type { Currency } from "../util/Currency";
import { formatLocale, type Locale } from "../util/Locale";
import type { AttributedCharacterIterator } from "./CharacterIterator";
import { DecimalFormatSymbols } from "./DecimalFormatSymbols";
import { FieldPosition } from "./FieldPosition";
import type { FieldText } from "./FieldText";
import { Format, parseOrThrow } from "./Format";
import { type Affixes, affixText } from "./numbers/affixes";
import { CompactNotation } from "./numbers/CompactNotation";
import { compactPatternsOf, readMagnitude } from "./numbers/compactPatterns";
import { readDecimalPattern, writeDecimalPattern } from "./numbers/decimalPattern";
import { CompactStyle, FRACTION_FIELD, INTEGER_FIELD, NumberField } from "./numbers/fields";
import { type Layout, NumberWriter } from "./numbers/layout";
import { DEFAULT_LIMITS, forDoubles, type Limits, withLimit } from "./numbers/limits";
import { NumberReader } from "./numbers/NumberReader";
import { isLong, type Operand, operandOf } from "./numbers/operands";
import { STANDARD_SYNTAX } from "./numbers/PatternReader";
import { type PluralRules, readPluralRules } from "./numbers/plurals";
import { type NumberSymbols, type PatternKind, patternOf } from "./numbers/symbols";
import type { ParsePosition } from "./ParsePosition";

type Buffer = StringBuffer | null;
type Position = FieldPosition | null;

const NOT_STRICT = "Subclasses should override this method when implementing strict parsing";

function decimalFormatOf(locale: Locale | null, kind: PatternKind): DecimalFormat {
  return new DecimalFormat(patternOf(nonNull(locale), kind), new DecimalFormatSymbols(locale));
}

/** A position whose field is not written ends up empty. */
function written(text: () => FieldText, buffer: Buffer, position: Position): StringBuffer {
  nonNull(position).setBeginIndex(0);
  position!.setEndIndex(0);
  return text().writeTo(buffer, position);
}

/** Formats and parses numbers in the way of a locale. */
export abstract class NumberFormat extends Format {
  protected static override readonly "~name": string = "java.text.NumberFormat";
  static {
    declareEntries(this, {
      format: ["formatValue", "formatObjectTo", "formatDoubleTo", "formatLongTo"],
      parse: ["parseText", "parseAt"],
    });
  }

  static readonly INTEGER_FIELD: int = INTEGER_FIELD;
  static readonly FRACTION_FIELD: int = FRACTION_FIELD;

  protected "~limits": Limits = DEFAULT_LIMITS;
  protected "~isGrouped" = true;
  protected "~isIntegerOnly" = false;

  static override get Field(): typeof NumberField {
    return NumberField;
  }

  static get Style(): typeof CompactStyle {
    return CompactStyle;
  }

  static getInstance(): NumberFormat;
  static getInstance(locale: Locale | null): NumberFormat;
  static getInstance(locale: Locale | null = formatLocale()): NumberFormat {
    return decimalFormatOf(locale, "number");
  }

  static getNumberInstance(): NumberFormat;
  static getNumberInstance(locale: Locale | null): NumberFormat;
  static getNumberInstance(locale: Locale | null = formatLocale()): NumberFormat {
    return decimalFormatOf(locale, "number");
  }

  static getIntegerInstance(): NumberFormat;
  static getIntegerInstance(locale: Locale | null): NumberFormat;
  static getIntegerInstance(locale: Locale | null = formatLocale()): NumberFormat {
    const format = decimalFormatOf(locale, "number");
    format.setMaximumFractionDigits(0);
    format.setParseIntegerOnly(true);
    return format;
  }

  static getPercentInstance(): NumberFormat;
  static getPercentInstance(locale: Locale | null): NumberFormat;
  static getPercentInstance(locale: Locale | null = formatLocale()): NumberFormat {
    return decimalFormatOf(locale, "percent");
  }

  static getCurrencyInstance(): NumberFormat;
  static getCurrencyInstance(locale: Locale | null): NumberFormat;
  static getCurrencyInstance(locale: Locale | null = formatLocale()): NumberFormat {
    const format = decimalFormatOf(
      locale,
      nonNull(locale).getUnicodeLocaleType("cf") === "account" ? "accounting" : "currency",
    );
    const digits = format.getCurrency()!.getDefaultFractionDigits();
    if (digits < 0) return format;
    format.setMinimumFractionDigits(digits);
    format.setMaximumFractionDigits(digits);
    return format;
  }

  static getCompactNumberInstance(): NumberFormat;
  static getCompactNumberInstance(locale: Locale | null, style: CompactStyle | null): NumberFormat;
  static getCompactNumberInstance(
    locale: Locale | null = formatLocale(),
    style: CompactStyle | null = CompactStyle.SHORT,
  ): NumberFormat {
    const [patterns, rules] = compactPatternsOf(nonNull(locale), nonNull(style) === CompactStyle.LONG);
    return Reflect.construct(CompactNumberFormat, [
      patternOf(locale!, "number"),
      new DecimalFormatSymbols(locale),
      patterns,
      "",
      rules,
    ]);
  }

  /** @entry */
  override format(value: Reference | null): string;
  override format(value: double): string;
  override format(value: long): string;
  override format(value: Reference | null, buffer: Buffer, position: Position): StringBuffer;
  override format(value: double, buffer: Buffer, position: Position): StringBuffer;
  override format(value: long, buffer: Buffer, position: Position): StringBuffer;
  override format(
    value: Reference | null | double | long,
    buffer?: Buffer,
    position?: Position,
  ): string | StringBuffer {
    if (buffer === undefined) return this.formatValue(value);
    if (typeof value === "number") return this.formatDoubleTo(value, buffer, position!);
    if (typeof value === "bigint") return this.formatLongTo(value, buffer, position!);
    return this.formatObjectTo(value, buffer, position!);
  }

  /** @javaName format */
  override formatValue(value: Reference | null | double | long): string {
    if (typeof value !== "number" && typeof value !== "bigint") return super.formatValue(value);
    const [buffer, position] = [new StringBuffer(), new FieldPosition(0)];
    return `${typeof value === "number" ? this.formatDoubleTo(value, buffer, position) : this.formatLongTo(value, buffer, position)}`;
  }

  override formatObjectTo(value: Reference | null, buffer: Buffer, position: Position): StringBuffer {
    const operand = operandOf(value);
    if (isLong(operand)) return this.formatLongTo(operand, buffer, position);
    return this.formatDoubleTo((value as JavaNumber).doubleValue(), buffer, position);
  }

  /** @javaName format */
  formatDoubleTo(_value: double, _buffer: Buffer, _position: Position): StringBuffer {
    throw new AbstractMethodError(`${this.getClass().getName()}.format(double, StringBuffer, FieldPosition)`);
  }

  /** @javaName format */
  formatLongTo(_value: long, _buffer: Buffer, _position: Position): StringBuffer {
    throw new AbstractMethodError(`${this.getClass().getName()}.format(long, StringBuffer, FieldPosition)`);
  }

  /**
   * Reads a number from the start of a text, or from a position. It is a Long where it can be one.
   * @entry
   */
  parse(text: string | null): JavaNumber;
  parse(text: string | null, position: ParsePosition | null): JavaNumber | null;
  parse(text: string | null, position?: ParsePosition | null): JavaNumber | null {
    return position === undefined ? this.parseText(text) : this.parseAt(text, position);
  }

  /** @javaName parse */
  parseText(text: string | null): JavaNumber {
    return parseOrThrow((position) => this.parseAt(text, position), `Unparseable number: "${text}"`);
  }

  /** @javaName parse */
  parseAt(_text: string | null, _position: ParsePosition | null): JavaNumber | null {
    throw new AbstractMethodError(`${this.getClass().getName()}.parse(String, ParsePosition)`);
  }

  override parseObjectAt(text: string | null, position: ParsePosition | null): Reference | null {
    return this.parseAt(text, position);
  }

  isParseIntegerOnly(): boolean {
    return this["~isIntegerOnly"];
  }

  setParseIntegerOnly(value: boolean): void {
    this["~isIntegerOnly"] = value;
  }

  isGroupingUsed(): boolean {
    return this["~isGrouped"];
  }

  setGroupingUsed(value: boolean): void {
    this["~isGrouped"] = value;
  }

  getMinimumIntegerDigits(): int {
    return this["~limits"].minInteger;
  }

  setMinimumIntegerDigits(count: int): void {
    this["~setLimit"]("minInteger", count);
  }

  getMinimumFractionDigits(): int {
    return this["~limits"].minFraction;
  }

  setMinimumFractionDigits(count: int): void {
    this["~setLimit"]("minFraction", count);
  }

  getMaximumIntegerDigits(): int {
    return this["~limits"].maxInteger;
  }

  setMaximumIntegerDigits(count: int): void {
    this["~setLimit"]("maxInteger", count);
  }

  getMaximumFractionDigits(): int {
    return this["~limits"].maxFraction;
  }

  setMaximumFractionDigits(count: int): void {
    this["~setLimit"]("maxFraction", count);
  }

  /** Whether parsing takes only a whole text, with its separators in their places. */
  isStrict(): boolean {
    throw new UnsupportedOperationException(NOT_STRICT);
  }

  setStrict(_isStrict: boolean): void {
    throw new UnsupportedOperationException(NOT_STRICT);
  }

  getCurrency(): Currency | null {
    throw new UnsupportedOperationException();
  }

  setCurrency(_currency: Currency | null): void {
    throw new UnsupportedOperationException();
  }

  getRoundingMode(): RoundingMode {
    throw new UnsupportedOperationException();
  }

  setRoundingMode(_mode: RoundingMode | null): void {
    throw new UnsupportedOperationException();
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof NumberFormat) || other.constructor !== this.constructor) return false;
    const settings = (one: NumberFormat): string =>
      JSON.stringify([one["~limits"], one["~isGrouped"], one["~isIntegerOnly"]]);
    return settings(other) === settings(this);
  }

  override hashCode(): int {
    return (Math.imul(this["~keptLimits"]().maxInteger, 37) + DEFAULT_LIMITS.maxFraction) | 0;
  }

  /** The limits that hold for a double or a long. */
  protected "~keptLimits"(): Limits {
    return this["~limits"];
  }

  protected "~setLimit"(name: keyof Limits, count: int): void {
    this["~limits"] = withLimit(this["~limits"], name, count);
  }
}

export declare namespace NumberFormat {
  type Field = NumberField;
  type Style = CompactStyle;
}

/** Formats and parses numbers by a pattern such as `#,##0.00`. */
export class DecimalFormat extends NumberFormat {
  protected static override readonly "~name": string = "java.text.DecimalFormat";

  // Both are replaced at each change, so that clones can share them.
  "~layout": Layout;
  private "~symbols": DecimalFormatSymbols;

  constructor();
  constructor(pattern: string | null);
  constructor(pattern: string | null, symbols: DecimalFormatSymbols | null);
  constructor(
    pattern: string | null = patternOf(formatLocale(), "number"),
    symbols: DecimalFormatSymbols | null = new DecimalFormatSymbols(),
  ) {
    super();
    this["~symbols"] = nonNull(symbols).clone() as DecimalFormatSymbols;
    const usual = { multiplier: 1, groupingSize: 3, alwaysShowsPoint: false, parsesBigDecimal: false, isStrict: false };
    this["~layout"] = { ...usual, roundingMode: RoundingMode.HALF_EVEN, symbols: symbols!["~symbols"] } as Layout;
    this["~apply"](pattern, STANDARD_SYNTAX);
  }

  /** As on the JVM, a double in one of the two usual patterns does not pass through a subclass's `format`. */
  override formatValue(value: Reference | null | double | long): string {
    if (typeof value !== "number" || !(Math.abs(value) < 2 ** 31) || !this["~isUsual"]())
      return super.formatValue(value);
    return this["~writer"](false).writeDouble(value, true).text;
  }

  override formatObjectTo(value: Reference | null, buffer: Buffer, position: Position): StringBuffer {
    const operand = operandOf(value);
    if (typeof operand === "number" || isLong(operand)) return super.formatObjectTo(value, buffer, position);
    return written(() => this["~write"](operand), buffer, position);
  }

  override formatDoubleTo(value: double, buffer: Buffer, position: Position): StringBuffer {
    return written(() => this["~write"](value), buffer, position);
  }

  override formatLongTo(value: long, buffer: Buffer, position: Position): StringBuffer {
    return written(() => this["~write"](value), buffer, position);
  }

  override formatToCharacterIterator(value: Reference | null): AttributedCharacterIterator {
    if (value === null) throw new NullPointerException("formatToCharacterIterator must be passed non-null object");
    return this["~write"](operandOf(value), value instanceof BigInteger || undefined).toIterator();
  }

  override parseAt(text: string | null, position: ParsePosition | null): JavaNumber | null {
    return new NumberReader(
      nonNull(text),
      nonNull(position),
      this["~layout"],
      this.isGroupingUsed(),
      this.isParseIntegerOnly(),
    ).read();
  }

  applyPattern(pattern: string | null): void {
    this["~apply"](pattern, STANDARD_SYNTAX);
  }

  /** Takes a pattern in the characters of this format's symbols. */
  applyLocalizedPattern(pattern: string | null): void {
    this["~apply"](pattern, this["~layout"].symbols);
  }

  toPattern(): string {
    return writeDecimalPattern(this["~layout"], this["~limits"], this.isGroupingUsed(), STANDARD_SYNTAX);
  }

  toLocalizedPattern(): string {
    const { symbols, isCurrency } = this["~layout"];
    const syntax = isCurrency ? { ...symbols, point: symbols.moneyPoint, separator: symbols.moneySeparator } : symbols;
    return writeDecimalPattern(this["~layout"], this["~limits"], this.isGroupingUsed(), syntax);
  }

  /** A copy. */
  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return this["~symbols"].clone() as DecimalFormatSymbols;
  }

  /** Null changes nothing. */
  setDecimalFormatSymbols(symbols: DecimalFormatSymbols | null): void {
    if (!symbols) return;
    this["~symbols"] = symbols.clone() as DecimalFormatSymbols;
    this["~set"]({ symbols: symbols["~symbols"] });
  }

  getPositivePrefix(): string | null {
    return this["~affix"]("positivePrefix");
  }

  setPositivePrefix(text: string | null): void {
    this["~setAffix"]("positivePrefix", text);
  }

  getPositiveSuffix(): string | null {
    return this["~affix"]("positiveSuffix");
  }

  setPositiveSuffix(text: string | null): void {
    this["~setAffix"]("positiveSuffix", text);
  }

  getNegativePrefix(): string | null {
    return this["~affix"]("negativePrefix");
  }

  setNegativePrefix(text: string | null): void {
    this["~setAffix"]("negativePrefix", text);
  }

  getNegativeSuffix(): string | null {
    return this["~affix"]("negativeSuffix");
  }

  setNegativeSuffix(text: string | null): void {
    this["~setAffix"]("negativeSuffix", text);
  }

  getMultiplier(): int {
    return this["~layout"].multiplier;
  }

  setMultiplier(multiplier: int): void {
    this["~set"]({ multiplier });
  }

  getGroupingSize(): int {
    return this["~layout"].groupingSize;
  }

  setGroupingSize(groupingSize: int): void {
    if (groupingSize < 0 || groupingSize > 127)
      throw new IllegalArgumentException(`newValue is out of valid range. value: ${groupingSize}`);
    this["~set"]({ groupingSize });
  }

  isDecimalSeparatorAlwaysShown(): boolean {
    return this["~layout"].alwaysShowsPoint;
  }

  setDecimalSeparatorAlwaysShown(alwaysShowsPoint: boolean): void {
    this["~set"]({ alwaysShowsPoint });
  }

  isParseBigDecimal(): boolean {
    return this["~layout"].parsesBigDecimal;
  }

  setParseBigDecimal(parsesBigDecimal: boolean): void {
    this["~set"]({ parsesBigDecimal });
  }

  override isStrict(): boolean {
    return this["~layout"].isStrict;
  }

  override setStrict(isStrict: boolean): void {
    this["~layout"] = { ...this["~layout"], isStrict };
  }

  override getCurrency(): Currency | null {
    return this["~symbols"].getCurrency();
  }

  override setCurrency(currency: Currency | null): void {
    if (currency === this["~symbols"].getCurrency()) return;
    const symbols = (this["~symbols"] = this["~symbols"].clone() as DecimalFormatSymbols);
    symbols.setCurrency(currency);
    this["~set"]({ symbols: symbols["~symbols"] });
  }

  override getRoundingMode(): RoundingMode {
    return this["~layout"].roundingMode;
  }

  override setRoundingMode(mode: RoundingMode | null): void {
    this["~set"]({ roundingMode: nonNull(mode) });
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof DecimalFormat) || !super.equals(other)) return false;
    const settings = ({ "~layout": layout }: DecimalFormat): string =>
      JSON.stringify({ ...layout, isCurrency: null, roundingMode: layout.roundingMode.name() });
    return settings(other) === settings(this) && other["~symbols"].equals(this["~symbols"]);
  }

  override hashCode(): int {
    return (Math.imul(super.hashCode(), 37) + hashCode(nonNull(this["~affix"]("positivePrefix")))) | 0;
  }

  /** @param isBig Whether the number is a BigDecimal or BigInteger, which may have any number of digits. */
  "~writer"(isBig: boolean, multiplier?: int): NumberWriter {
    const layout = multiplier === undefined ? this["~layout"] : { ...this["~layout"], multiplier };
    return new NumberWriter(layout, isBig ? this["~limits"] : this["~keptLimits"](), this.isGroupingUsed());
  }

  "~write"(value: Operand, isBig = typeof value !== "number" && !isLong(value)): FieldText {
    const writer = this["~writer"](isBig);
    if (typeof value === "number") return writer.writeDouble(value);
    return typeof value === "bigint" ? writer.writeInteger(value) : writer.writeDecimal(value["~scaled"]);
  }

  protected override "~keptLimits"(): Limits {
    return forDoubles(this["~limits"]);
  }

  private "~isUsual"(): boolean {
    const { roundingMode, groupingSize, multiplier, alwaysShowsPoint, exponentDigits, isCurrency } = this["~layout"];
    const { minInteger, maxInteger, minFraction, maxFraction } = this["~limits"];
    if (!this.isGroupingUsed() || groupingSize !== 3 || roundingMode !== RoundingMode.HALF_EVEN) return false;
    if (multiplier !== 1 || alwaysShowsPoint || exponentDigits > 0 || minInteger !== 1 || maxInteger < 10) return false;
    return isCurrency ? minFraction === 2 && maxFraction === 2 : minFraction === 0 && maxFraction === 3;
  }

  private "~set"(changes: Partial<Layout>): void {
    this["~layout"] = { ...this["~layout"], ...changes };
  }

  private "~affix"(name: keyof Affixes): string | null {
    return affixText(this["~layout"].affixes[name], this["~layout"].symbols);
  }

  private "~setAffix"(name: keyof Affixes, text: string | null): void {
    this["~set"]({ affixes: { ...this["~layout"].affixes, [name]: text } });
  }

  private "~apply"(pattern: string | null, syntax: NumberSymbols): void {
    // The JVM resets these even if the pattern is refused.
    this["~set"]({ alwaysShowsPoint: false, isCurrency: false, exponentDigits: 0 });
    const { limits, style, ...rest } = readDecimalPattern(pattern, syntax);
    this["~set"]({ ...rest, ...style });
    this.setMinimumIntegerDigits(limits.minInteger);
    this.setMaximumIntegerDigits(limits.maxInteger);
    this.setMaximumFractionDigits(limits.maxFraction);
    this.setMinimumFractionDigits(limits.minFraction);
    if (style) this.setGroupingUsed(style.groupingSize !== 0);
  }
}

/** Formats and parses numbers such as `12K` or `3 million`. */
export class CompactNumberFormat extends NumberFormat {
  protected static override readonly "~name": string = "java.text.CompactNumberFormat";

  /** What the constructor was given, as texts. */
  private readonly "~sources": readonly (string | null)[];
  private readonly "~notation": CompactNotation;
  /** For a number that has no compact form. */
  private readonly "~full": DecimalFormat;
  private "~layout": Layout;

  constructor(pattern: string | null, symbols: DecimalFormatSymbols | null, compactPatterns: (string | null)[] | null);
  constructor(
    pattern: string | null,
    symbols: DecimalFormatSymbols | null,
    compactPatterns: (string | null)[] | null,
    pluralRules: string | null,
  );
  constructor(
    pattern: string | null,
    symbols: DecimalFormatSymbols | null,
    compactPatterns: (string | null)[] | null,
    pluralRules: string | null = "",
    rules?: PluralRules,
  ) {
    super();
    this["~sources"] = [nonNull(pattern), nonNull(pluralRules), ...nonNull(compactPatterns)];
    const [plain, full] = ["0", pattern].map((one) => new DecimalFormat(one, symbols));
    full.setMaximumFractionDigits(0);
    [this["~full"], this["~layout"], this["~isGrouped"]] = [full, plain["~layout"], false];
    this["~limits"] = forDoubles({ ...DEFAULT_LIMITS, maxInteger: Infinity, maxFraction: 0 });
    const magnitudes = compactPatterns!.map((one, power) => readMagnitude(one, power));
    this["~notation"] = new CompactNotation(
      magnitudes,
      rules ?? readPluralRules(pluralRules!),
      symbols!["~symbols"],
      full["~layout"].affixes,
    );
  }

  override formatObjectTo(value: Reference | null, buffer: Buffer, position: Position): StringBuffer {
    if (value === null) throw new IllegalArgumentException("Cannot format null as a number");
    const operand = operandOf(value, `Cannot format ${getClass(value).getName()} as a number`);
    return written(() => this["~write"](operand), buffer, position);
  }

  override formatDoubleTo(value: double, buffer: Buffer, position: Position): StringBuffer {
    return written(() => this["~write"](value), buffer, position);
  }

  override formatLongTo(value: long, buffer: Buffer, position: Position): StringBuffer {
    return written(() => this["~write"](value), buffer, position);
  }

  override formatToCharacterIterator(value: Reference | null): AttributedCharacterIterator {
    if (value === null) throw new NullPointerException("formatToCharacterIterator must be passed non-null object");
    return this["~write"](operandOf(value), value instanceof BigInteger).toIterator();
  }

  override parseAt(text: string | null, position: ParsePosition | null): JavaNumber | null {
    const reader = new NumberReader(
      nonNull(text),
      nonNull(position),
      this["~layout"],
      this["~isGrouped"],
      this["~isIntegerOnly"],
    );
    return this["~notation"].read(reader);
  }

  getGroupingSize(): int {
    return this["~layout"].groupingSize;
  }

  setGroupingSize(groupingSize: int): void {
    if (groupingSize < 0 || groupingSize > 127)
      throw new IllegalArgumentException("The value passed is negative or larger than 127");
    this["~layout"] = { ...this["~layout"], groupingSize };
  }

  isParseBigDecimal(): boolean {
    return this["~layout"].parsesBigDecimal;
  }

  setParseBigDecimal(parsesBigDecimal: boolean): void {
    this["~layout"] = { ...this["~layout"], parsesBigDecimal };
  }

  override getRoundingMode(): RoundingMode {
    return this["~layout"].roundingMode;
  }

  override setRoundingMode(mode: RoundingMode | null): void {
    this["~layout"] = { ...this["~layout"], roundingMode: nonNull(mode) };
  }

  override isStrict(): boolean {
    return this["~layout"].isStrict;
  }

  override setStrict(isStrict: boolean): void {
    this["~layout"] = { ...this["~layout"], isStrict };
  }

  override clone(): CompactNumberFormat {
    return super.clone() as CompactNumberFormat;
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof CompactNumberFormat) || !super.equals(other)) return false;
    const settings = (one: CompactNumberFormat): string =>
      JSON.stringify([
        one["~sources"],
        one.getGroupingSize(),
        one.isParseBigDecimal(),
        one.isStrict(),
        one.getRoundingMode().name(),
      ]);
    return settings(other) === settings(this) && other["~full"].equals(this["~full"]);
  }

  /** The JVM's depends on identity hashes, so only its contract is kept. */
  override hashCode(): int {
    return super.hashCode() ^ hashCode(this["~sources"].join());
  }

  protected override "~setLimit"(name: keyof Limits, count: int): void {
    this["~limits"] = forDoubles(withLimit(this["~limits"], name, count));
  }

  private "~write"(value: Operand, isBigInteger = false): FieldText {
    const { "~layout": layout, "~limits": limits } = this;
    const writer = new NumberWriter(layout, limits, this["~isGrouped"]);
    if (typeof value === "number" && !Number.isFinite(value)) return writer.writeDouble(value);
    const { minFraction } = limits;
    if (this["~notation"].write(writer, value, minFraction, layout.roundingMode, isBigInteger)) return writer;
    const rounded =
      typeof value === "object"
        ? value
            .abs()
            .setScaleByMode(minFraction, layout.roundingMode)
            .multiplyExact(BigDecimal.valueOf(BigInt(value.signum())))
        : value;
    if (typeof rounded !== "number") return this["~full"]["~write"](rounded);
    // The JVM does not multiply a double by 100 for a percent sign here.
    return this["~full"]["~writer"](false, 1).writeDouble(rounded);
  }
}

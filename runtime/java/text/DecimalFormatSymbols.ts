import type { char, int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { hashCode } from "../lang/strings/equality";
import { Currency } from "../util/Currency";
import { formatLocale, type Locale } from "../util/Locale";
import { bareSign, type NumberSymbols, symbolsFor } from "./numbers/symbols";

const charOf = (text: string): char => bareSign(text).charCodeAt(0);

/** The characters with which a DecimalFormat writes numbers. */
export class DecimalFormatSymbols extends JavaObject {
  protected static override readonly "~name": string = "java.text.DecimalFormatSymbols";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  /** Replaced at each change, so that copies can share it. */
  "~symbols": Readonly<NumberSymbols>;
  private "~currency": Currency | null;
  private readonly "~locale": Locale;

  constructor();
  constructor(locale: Locale | null);
  constructor(locale: Locale | null = formatLocale()) {
    super();
    this["~locale"] = nonNull(locale);
    const symbols = symbolsFor(locale!);
    const currency = locale!.getCountry() === "" ? undefined : Currency["~of"](locale!);
    this["~currency"] = currency ?? Currency.getInstance("XXX");
    this["~symbols"] = currency ? { ...symbols, ...this["~signsOf"](currency) } : symbols;
  }

  static getInstance(): DecimalFormatSymbols;
  static getInstance(locale: Locale | null): DecimalFormatSymbols;
  static getInstance(locale: Locale | null = formatLocale()): DecimalFormatSymbols {
    return new DecimalFormatSymbols(locale);
  }

  getLocale(): Locale {
    return this["~locale"];
  }

  getZeroDigit(): char {
    return charOf(this["~symbols"].zero);
  }

  setZeroDigit(value: char): void {
    this["~set"]({ zero: String.fromCharCode(value) });
  }

  getGroupingSeparator(): char {
    return charOf(this["~symbols"].separator);
  }

  setGroupingSeparator(value: char): void {
    this["~set"]({ separator: String.fromCharCode(value) });
  }

  getDecimalSeparator(): char {
    return charOf(this["~symbols"].point);
  }

  setDecimalSeparator(value: char): void {
    this["~set"]({ point: String.fromCharCode(value) });
  }

  getMonetaryGroupingSeparator(): char {
    return charOf(this["~symbols"].moneySeparator);
  }

  setMonetaryGroupingSeparator(value: char): void {
    this["~set"]({ moneySeparator: String.fromCharCode(value) });
  }

  getMonetaryDecimalSeparator(): char {
    return charOf(this["~symbols"].moneyPoint);
  }

  setMonetaryDecimalSeparator(value: char): void {
    this["~set"]({ moneyPoint: String.fromCharCode(value) });
  }

  getPercent(): char {
    return charOf(this["~symbols"].percent);
  }

  setPercent(value: char): void {
    this["~set"]({ percent: String.fromCharCode(value) });
  }

  getPerMill(): char {
    return charOf(this["~symbols"].perMille);
  }

  setPerMill(value: char): void {
    this["~set"]({ perMille: String.fromCharCode(value) });
  }

  getDigit(): char {
    return charOf(this["~symbols"].digit);
  }

  setDigit(value: char): void {
    this["~set"]({ digit: String.fromCharCode(value) });
  }

  getPatternSeparator(): char {
    return charOf(this["~symbols"].patternSeparator);
  }

  setPatternSeparator(value: char): void {
    this["~set"]({ patternSeparator: String.fromCharCode(value) });
  }

  getMinusSign(): char {
    return charOf(this["~symbols"].minus);
  }

  setMinusSign(value: char): void {
    this["~set"]({ minus: String.fromCharCode(value) });
  }

  getInfinity(): string | null {
    return this["~symbols"].infinity;
  }

  setInfinity(infinity: string | null): void {
    this["~set"]({ infinity });
  }

  getNaN(): string | null {
    return this["~symbols"].nan;
  }

  setNaN(nan: string | null): void {
    this["~set"]({ nan });
  }

  getCurrencySymbol(): string | null {
    return this["~symbols"].currencySymbol;
  }

  setCurrencySymbol(currencySymbol: string | null): void {
    this["~set"]({ currencySymbol });
  }

  getExponentSeparator(): string {
    return this["~symbols"].exponent;
  }

  setExponentSeparator(exponent: string | null): void {
    this["~set"]({ exponent: nonNull(exponent) });
  }

  getInternationalCurrencySymbol(): string | null {
    return this["~symbols"].currencyCode;
  }

  /** A code of ISO 4217 also sets the currency and its symbol. */
  setInternationalCurrencySymbol(code: string | null): void {
    const currency = (this["~currency"] = Currency["~find"](code ?? "") ?? null);
    this["~set"]({ currencyCode: code, ...(currency && { currencySymbol: currency.getSymbol() }) });
  }

  getCurrency(): Currency | null {
    return this["~currency"];
  }

  setCurrency(currency: Currency | null): void {
    this["~currency"] = nonNull(currency);
    this["~set"](this["~signsOf"](currency!));
  }

  override clone(): Reference {
    return super.clone();
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof DecimalFormatSymbols) || other.constructor !== this.constructor) return false;
    const isSame = JSON.stringify(other["~symbols"]) === JSON.stringify(this["~symbols"]);
    return isSame && other["~currency"] === this["~currency"] && other["~locale"].equals(this["~locale"]);
  }

  override hashCode(): int {
    const { zero, separator, point, percent, perMille, digit, minus, patternSeparator, ...rest } = this["~symbols"];
    const texts = [
      ...[zero, separator, point, bareSign(percent), percent, bareSign(perMille), perMille, digit, bareSign(minus)],
      ...[minus, patternSeparator, rest.infinity, rest.nan, rest.currencySymbol, rest.currencyCode],
    ];
    const hashes = [
      ...texts.map((text) => hashCode(text ?? "")),
      this["~currency"]?.hashCode() ?? 0,
      ...[rest.moneyPoint, rest.moneySeparator, rest.exponent].map(hashCode),
      this["~locale"].hashCode(),
    ];
    return hashes.reduce((sum, hash) => (Math.imul(sum, 31) + hash) | 0, 1);
  }

  private "~set"(changes: Partial<NumberSymbols>): void {
    this["~symbols"] = { ...this["~symbols"], ...changes };
  }

  private "~signsOf"(currency: Currency): Partial<NumberSymbols> {
    return { currencyCode: currency.getCurrencyCode(), currencySymbol: currency.getSymbol(this["~locale"]) };
  }
}

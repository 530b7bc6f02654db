import type { char, int, Reference } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import { HashSet } from "../../util/HashSet";
import { formatLocale, type Locale } from "../../util/Locale";
import { getAvailableLocales } from "../../util/locale/codeLists";
import { requireNonNull } from "../../util/Objects";
import type { Set } from "../../util/Set";

/** The characters of the numbers in a date. */
export class DecimalStyle extends JavaObject {
  protected static override readonly "~name": string = "java.time.format.DecimalStyle";

  static readonly STANDARD = /* @__PURE__ */ new DecimalStyle("0+-.");

  /** The zero, the two signs and the decimal separator. */
  readonly "~characters": string;

  private constructor(characters: string) {
    super();
    this["~characters"] = characters;
  }

  static getAvailableLocales(): Set<Locale> {
    const locales = new HashSet<Locale>();
    for (const locale of getAvailableLocales()) locales.add(locale);
    return locales;
  }

  static ofDefaultLocale(): DecimalStyle {
    return DecimalStyle.of(formatLocale());
  }

  static of(locale: Locale | null): DecimalStyle {
    const symbols = requireNonNull(locale, "locale")["~symbols"]();
    if (!symbols) return DecimalStyle.STANDARD;
    // A minus sign may come with marks for the direction of writing.
    const minus = symbols.minus.replace(/[\u061c\u200e\u200f]/g, "")[0];
    return new DecimalStyle(`${symbols.zero}+${minus}${symbols.point}`);
  }

  private replacing(at: number, character: char): DecimalStyle {
    const old = this["~characters"];
    return new DecimalStyle(old.slice(0, at) + String.fromCharCode(character) + old.slice(at + 1));
  }

  getZeroDigit(): char {
    return this["~characters"].charCodeAt(0);
  }

  withZeroDigit(zeroDigit: char): DecimalStyle {
    return this.replacing(0, zeroDigit);
  }

  getPositiveSign(): char {
    return this["~characters"].charCodeAt(1);
  }

  withPositiveSign(positiveSign: char): DecimalStyle {
    return this.replacing(1, positiveSign);
  }

  getNegativeSign(): char {
    return this["~characters"].charCodeAt(2);
  }

  withNegativeSign(negativeSign: char): DecimalStyle {
    return this.replacing(2, negativeSign);
  }

  getDecimalSeparator(): char {
    return this["~characters"].charCodeAt(3);
  }

  withDecimalSeparator(decimalSeparator: char): DecimalStyle {
    return this.replacing(3, decimalSeparator);
  }

  override equals(other: Reference | null): boolean {
    return other instanceof DecimalStyle && other["~characters"] === this["~characters"];
  }

  override hashCode(): int {
    return this.getZeroDigit() + this.getPositiveSign() + this.getNegativeSign() + this.getDecimalSeparator();
  }

  override toString(): string {
    return `DecimalStyle[${this["~characters"]}]`;
  }
}

import type { int } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { IllegalArgumentException } from "../lang/Throwable";
import { HashSet } from "./HashSet";
import { Locale } from "./Locale";
import { regionOf, sourceOf } from "./locale/intl";
import { COUNTRY_CURRENCIES, CURRENCIES, NAMES, ROOT_NAMES, ROOT_SYMBOLS, SYMBOLS } from "./locale/tables/currencies";
import { builtInText, entriesOf } from "./locale/readTable";
import type { Set } from "./Set";
import type { Stream } from "./stream/Stream";

const instances = /* @__PURE__ */ new Map<string, Currency>();

const displayLocale = (): Locale => Locale.getDefault(Locale.Category.DISPLAY);

function faultOf(key: string | Locale): string {
  if (typeof key !== "string") return `The country of the input locale: "${key}" is not a valid ISO 3166 country code`;
  if (key.length !== 3) return `The input currency code: "${key}" must have a length of 3 characters`;
  if (!/^[A-Z]{2}/.test(key)) return `The country code: "${key.slice(0, 2)}" is not a valid ISO 3166 code`;
  return `The input currency code: "${key}" is not a valid ISO 4217 code`;
}

/** A currency of ISO 4217. There is one object for each code. */
export class Currency extends JavaObject {
  protected static override readonly "~name": string = "java.util.Currency";
  protected static readonly "~serializable": boolean = true;

  readonly #code: string;
  readonly #numericCode: int;
  readonly #fractionDigits: int;

  private constructor(code: string, row: string) {
    super();
    this.#code = code;
    [this.#numericCode, this.#fractionDigits] = row.split(" ").map(Number);
  }

  static "~find"(code: string): Currency | undefined {
    const row = entriesOf(CURRENCIES).get(code);
    if (row && !instances.has(code)) instances.set(code, new Currency(code, row));
    return instances.get(code);
  }

  /** Undefined if the locale names no country, and null if the country has no currency. */
  static "~of"(locale: Locale): Currency | null | undefined {
    const named = Currency["~find"](locale.getUnicodeLocaleType("cu")?.toUpperCase() ?? "");
    const code = entriesOf(COUNTRY_CURRENCIES).get(regionOf(locale));
    return named ?? (code === "" ? null : Currency["~find"](code ?? ""));
  }

  /** The currency with a code such as `EUR`. */
  static getInstance(code: string | null): Currency;
  /** The currency of a locale's country, or null if it has none, as Antarctica. */
  static getInstance(locale: Locale | null): Currency | null;
  static getInstance(key: string | Locale | null): Currency | null {
    const currency = typeof key === "string" ? Currency["~find"](key) : Currency["~of"](nonNull(key));
    if (currency === undefined) throw new IllegalArgumentException(faultOf(key!));
    return currency;
  }

  static getAvailableCurrencies(): Set<Currency> {
    const result = new HashSet<Currency>();
    for (const [code, row] of entriesOf(CURRENCIES)) if (!row.endsWith("-")) result.add(Currency.getInstance(code));
    return result;
  }

  static availableCurrencies(): Stream<Currency> {
    return Currency.getAvailableCurrencies().stream();
  }

  getCurrencyCode(): string {
    return this.#code;
  }

  getNumericCode(): int {
    return this.#numericCode;
  }

  /** Three digits. */
  getNumericCodeAsString(): string {
    return `${this.#numericCode}`.padStart(3, "0");
  }

  /** -1 for what is no money, such as gold. */
  getDefaultFractionDigits(): int {
    return this.#fractionDigits;
  }

  getSymbol(): string;
  getSymbol(locale: Locale | null): string;
  getSymbol(locale: Locale | null = displayLocale()): string {
    const source = sourceOf(nonNull(locale), regionOf(locale!));
    if (source === "en" || source === "root")
      return builtInText([SYMBOLS, ROOT_SYMBOLS], this.#code, source === "root") ?? this.#code;
    const parts = new Intl.NumberFormat(source, { style: "currency", currency: this.#code }).formatToParts(1);
    return parts.find(({ type }) => type === "currency")?.value ?? this.#code;
  }

  getDisplayName(): string;
  getDisplayName(locale: Locale | null): string;
  getDisplayName(locale: Locale | null = displayLocale()): string {
    const source = sourceOf(nonNull(locale));
    const isForeign = source !== "en" && source !== "root";
    const name = isForeign && new Intl.DisplayNames(source, { type: "currency", fallback: "none" }).of(this.#code);
    return name || (builtInText([NAMES, ROOT_NAMES], this.#code, source !== "en") ?? this.#code);
  }

  override toString(): string {
    return this.#code;
  }
}

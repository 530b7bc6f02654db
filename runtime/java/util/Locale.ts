import type { int, Reference } from "../../primitives";
import { JavaObject } from "../lang/Object";
import { hashCode } from "../lang/strings/equality";
import { NullPointerException } from "../lang/Throwable";
import { Category as LocaleCategory } from "./locale/Category";
import { defaults, FORMAT, GENERAL } from "./locale/defaults";
import { parseTag, refuseExtensions, tagOf } from "./locale/languageTags";
import { type Symbols, symbolsOf } from "./locale/symbols";

/** ISO 639 has replaced these codes. */
const RENAMED: Readonly<Record<string, string>> = { iw: "he", ji: "yi", in: "id" };

/** The default for numbers. */
export function formatLocale(): Locale {
  return defaults[FORMAT] ?? Locale.US;
}

/** A language and a region. It decides how numbers are formatted and scanned, and how letters change case. */
export class Locale extends JavaObject {
  protected static override readonly "~name": string = "java.util.Locale";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  /** No language or country. */
  static readonly ROOT = /* @__PURE__ */ new Locale("");
  static readonly ENGLISH = /* @__PURE__ */ new Locale("en");
  static readonly FRENCH = /* @__PURE__ */ new Locale("fr");
  static readonly GERMAN = /* @__PURE__ */ new Locale("de");
  static readonly ITALIAN = /* @__PURE__ */ new Locale("it");
  static readonly JAPANESE = /* @__PURE__ */ new Locale("ja");
  static readonly KOREAN = /* @__PURE__ */ new Locale("ko");
  static readonly CHINESE = /* @__PURE__ */ new Locale("zh");
  static readonly SIMPLIFIED_CHINESE = /* @__PURE__ */ new Locale("zh", "CN");
  static readonly TRADITIONAL_CHINESE = /* @__PURE__ */ new Locale("zh", "TW");
  static readonly FRANCE = /* @__PURE__ */ new Locale("fr", "FR");
  static readonly GERMANY = /* @__PURE__ */ new Locale("de", "DE");
  static readonly ITALY = /* @__PURE__ */ new Locale("it", "IT");
  static readonly JAPAN = /* @__PURE__ */ new Locale("ja", "JP");
  static readonly KOREA = /* @__PURE__ */ new Locale("ko", "KR");
  static readonly UK = /* @__PURE__ */ new Locale("en", "GB");
  static readonly US = /* @__PURE__ */ new Locale("en", "US");
  static readonly CANADA = /* @__PURE__ */ new Locale("en", "CA");
  static readonly CANADA_FRENCH = /* @__PURE__ */ new Locale("fr", "CA");
  static readonly CHINA: Locale = Locale.SIMPLIFIED_CHINESE;
  static readonly PRC: Locale = Locale.SIMPLIFIED_CHINESE;
  static readonly TAIWAN: Locale = Locale.TRADITIONAL_CHINESE;

  readonly #language: string;
  #script = "";
  readonly #country: string;
  readonly #variant: string;

  constructor(language: string | null);
  constructor(language: string | null, country: string | null);
  constructor(language: string | null, country: string | null, variant: string | null);
  constructor(language: string | null, country: string | null = "", variant: string | null = "") {
    super();
    if (language === null || country === null || variant === null) throw new NullPointerException();
    const code = language.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    this.#language = Object.hasOwn(RENAMED, code) ? RENAMED[code] : code;
    this.#country = country.replace(/[a-z]/g, (letter) => letter.toUpperCase());
    this.#variant = variant;
    // Java gives these two an extension: a calendar, and Thai digits.
    if (variant && /^(ja_JP_JP|th_TH_TH)$/.test(`${this}`)) refuseExtensions(`${this}`);
  }

  static get Category(): typeof LocaleCategory {
    return LocaleCategory;
  }

  /** `US` on every host, until it is set. */
  static getDefault(): Locale;
  static getDefault(category: LocaleCategory | null): Locale;
  static getDefault(category?: LocaleCategory | null): Locale {
    if (category === null) throw new NullPointerException();
    return defaults[category?.ordinal() ?? GENERAL] ?? Locale.US;
  }

  static setDefault(locale: Locale | null): void;
  static setDefault(category: LocaleCategory | null, locale: Locale | null): void;
  static setDefault(...args: [Locale | null] | [LocaleCategory | null, Locale | null]): void {
    const [category, locale] = args.length === 1 ? [undefined, args[0]] : args;
    if (category === null) throw new NullPointerException("Category cannot be NULL");
    if (!locale) throw new NullPointerException("Can't set default locale to NULL");
    if (category) defaults[category.ordinal()] = locale;
    else defaults.splice(0, 3, locale, locale, locale);
  }

  /** The locale of a tag such as `sr-Latn-RS`. */
  static forLanguageTag(tag: string | null): Locale {
    if (tag === null) throw new NullPointerException();
    const [language, script, country, variant] = parseTag(tag);
    const locale = new Locale(language, country, variant);
    locale.#script = script;
    return locale;
  }

  /** The language code, or an empty string. */
  getLanguage(): string {
    return this.#language;
  }

  /** The script code, or an empty string. */
  getScript(): string {
    return this.#script;
  }

  /** The country code, or an empty string. */
  getCountry(): string {
    return this.#country;
  }

  /** The variant, or an empty string. */
  getVariant(): string {
    return this.#variant;
  }

  /** Undefined for `US`, in which numbers are written as they are. */
  "~symbols"(): Symbols | undefined {
    return this === Locale.US ? undefined : symbolsOf(this);
  }

  toLanguageTag(): string {
    return tagOf([this.#language, this.#script, this.#country, this.#variant]);
  }

  override equals(other: Reference | null): boolean {
    return other instanceof Locale && other.#fields().every((field, i) => field === this.#fields()[i]);
  }

  override hashCode(): int {
    return this.#fields().reduce((hash, field) => (Math.imul(hash, 31) + hashCode(field)) | 0, 0);
  }

  override clone(): Reference {
    const copy = new Locale(this.#language, this.#country, this.#variant);
    copy.#script = this.#script;
    return copy;
  }

  /** Such as `en`, `en_US`, `de__POSIX` or `sr_RS_#Latn`. */
  override toString(): string {
    if (!this.#language && !this.#country) return "";
    const tail = [this.#variant, this.#script && `#${this.#script}`].filter(Boolean);
    return this.#country || tail.length > 0 ? [this.#language, this.#country, ...tail].join("_") : this.#language;
  }

  #fields(): string[] {
    return [this.#language, this.#script, this.#country, this.#variant];
  }
}

export declare namespace Locale {
  type Category = LocaleCategory;
}

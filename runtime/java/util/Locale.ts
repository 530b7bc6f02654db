import type { char, int, Reference } from "../../primitives";
import { JavaObject } from "../lang/Object";
import { hashCode } from "../lang/strings/equality";
import { IllegalArgumentException, NullPointerException } from "../lang/Throwable";
import { Builder as LocaleBuilder } from "./locale/Builder";
import { defaults, FORMAT, GENERAL } from "./locale/defaults";
import { Category as LocaleCategory, FilteringMode as Mode, IsoCountryCode as CountryList } from "./locale/enums";
import { type Extensions, extensionText, NO_EXTENSIONS, normalized, readUnicode } from "./locale/extensions";
import { hostTag } from "./locale/host";
import { LanguageRange as Range } from "./locale/LanguageRange";
import { asciiLower, asciiUpper, type Fields, parseTag, splitPrivateUse, tagOf } from "./locale/languageTags";
import { type Symbols, symbolsOf } from "./locale/symbols";

/** ISO 639 has replaced these codes. */
const RENAMED: Readonly<Record<string, string>> = { iw: "he", ji: "yi", in: "id" };

/** Two old variants stand for a calendar, and for Thai digits. */
const IMPLIED: Readonly<Record<string, string>> = { ja__JP_JP: "ca-japanese", th__TH_TH: "nu-thai" };

let host: Locale | undefined;

/** The default, until a program sets another. */
export function hostLocale(): Locale {
  if (host) return host;
  const { fields, extensions } = hostTag();
  const locale = localeOf(fields, extensions);
  return (host = locale.equals(Locale.US) ? Locale.US : locale);
}

/** The default for numbers and dates. */
export function formatLocale(): Locale {
  return defaults[FORMAT] ?? hostLocale();
}

export function localeOf([language, script, country, variant]: Fields, extensions: Extensions): Locale {
  const [privateUse, others] = splitPrivateUse(extensions.get("x") ?? "");
  const variants = [variant, ...others].filter(Boolean).join("_");
  return Reflect.construct(Locale, [
    language,
    country,
    variants,
    script,
    normalized(new Map(extensions).set("x", privateUse)),
  ]);
}

/** A language and a region. `Locales` has the methods that need tables, such as `getDisplayName`. */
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

  static readonly PRIVATE_USE_EXTENSION: char = 0x78;
  static readonly UNICODE_LOCALE_EXTENSION: char = 0x75;

  readonly "~extensions": Extensions;
  readonly #language: string;
  readonly #script: string;
  readonly #country: string;
  readonly #variant: string;

  constructor(language: string | null);
  constructor(language: string | null, country: string | null);
  constructor(language: string | null, country: string | null, variant: string | null);
  constructor(
    language: string | null,
    country: string | null = "",
    variant: string | null = "",
    script = "",
    extensions?: Extensions,
  ) {
    super();
    if (language === null || country === null || variant === null) throw new NullPointerException();
    const code = asciiLower(language);
    this.#language = Object.hasOwn(RENAMED, code) ? RENAMED[code] : code;
    this.#script = script && asciiUpper(script[0]) + asciiLower(script.slice(1));
    this.#country = asciiUpper(country);
    this.#variant = variant;
    const implied = variant && !extensions?.size && IMPLIED[this.#fields().join("_")];
    this["~extensions"] = implied ? new Map([["u", implied]]) : (extensions ?? NO_EXTENSIONS);
  }

  static get Builder(): typeof LocaleBuilder {
    return LocaleBuilder;
  }

  static get Category(): typeof LocaleCategory {
    return LocaleCategory;
  }

  static get FilteringMode(): typeof Mode {
    return Mode;
  }

  static get IsoCountryCode(): typeof CountryList {
    return CountryList;
  }

  static get LanguageRange(): typeof Range {
    return Range;
  }

  static of(language: string | null): Locale;
  static of(language: string | null, country: string | null): Locale;
  static of(language: string | null, country: string | null, variant: string | null): Locale;
  static of(language: string | null, country: string | null = "", variant: string | null = ""): Locale {
    return new Locale(language, country, variant);
  }

  /** The host's, until it is set. */
  static getDefault(): Locale;
  static getDefault(category: LocaleCategory | null): Locale;
  static getDefault(category?: LocaleCategory | null): Locale {
    if (category === null) throw new NullPointerException();
    return defaults[category?.ordinal() ?? GENERAL] ?? hostLocale();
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

  /** The locale of a tag such as `sr-Latn-RS`. What is ill-formed is dropped, with all that follows it. */
  static forLanguageTag(tag: string | null): Locale {
    if (tag === null) throw new NullPointerException();
    const { fields, extensions } = parseTag(tag);
    return localeOf(fields, extensions);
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

  hasExtensions(): boolean {
    return this["~extensions"].size > 0;
  }

  stripExtensions(): Locale {
    if (!this.hasExtensions()) return this;
    return Object.assign(localeOf(this.#fields(), NO_EXTENSIONS), { "~extensions": NO_EXTENSIONS });
  }

  /** The value of the extension with a key such as `u` or `x`, or null. */
  getExtension(key: char): string | null {
    const letter = String.fromCharCode(key);
    if (!/[a-z]/i.test(letter)) throw new IllegalArgumentException(`Ill-formed extension key: ${letter}`);
    return this["~extensions"].get(asciiLower(letter)) ?? null;
  }

  /** The value of a keyword such as `nu` or `ca`, or null. */
  getUnicodeLocaleType(key: string | null): string | null {
    if (key === null) throw new NullPointerException();
    if (!/^[a-z\d]{2}$/i.test(key)) throw new IllegalArgumentException(`Ill-formed Unicode locale key: ${key}`);
    const value = this["~extensions"].get("u");
    return value ? (readUnicode(value).keywords.get(asciiLower(key)) ?? null) : null;
  }

  /** Undefined for `US`, in which numbers are written as they are. */
  "~symbols"(): Symbols | undefined {
    return this === Locale.US ? undefined : symbolsOf(this);
  }

  toLanguageTag(): string {
    return tagOf(this.#fields(), this["~extensions"]);
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof Locale) || other.#extensionText() !== this.#extensionText()) return false;
    return other.#fields().every((field, i) => field === this.#fields()[i]);
  }

  override hashCode(): int {
    const hash = this.#fields().reduce((sum, field) => (Math.imul(sum, 31) + hashCode(field)) | 0, 0);
    return hash ^ hashCode(this.#extensionText());
  }

  override clone(): Reference {
    return Object.assign(localeOf(this.#fields(), NO_EXTENSIONS), this);
  }

  /** Such as `en`, `en_US`, `de__POSIX` or `sr_RS_#Latn_u-nu-arab`. */
  override toString(): string {
    if (!this.#language && !this.#country) return "";
    const extras = [this.#script, this.#extensionText()].filter(Boolean).join("_");
    const tail = [this.#variant, extras && `#${extras}`].filter(Boolean);
    return this.#country || tail.length > 0 ? [this.#language, this.#country, ...tail].join("_") : this.#language;
  }

  #fields(): Fields {
    return [this.#language, this.#script, this.#country, this.#variant];
  }

  #extensionText(): string {
    return this.hasExtensions() ? extensionText(this["~extensions"]) : "";
  }
}

export declare namespace Locale {
  type Builder = LocaleBuilder;
  type Category = LocaleCategory;
  type FilteringMode = Mode;
  type IsoCountryCode = CountryList;
  type LanguageRange = Range;
}

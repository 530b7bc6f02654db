import { UnsupportedOperationException } from "../lang/exceptions";
import { JavaObject } from "../lang/Object";

/** The locales in which numbers and letter case follow the rules that this runtime always uses. */
export class Locale extends JavaObject {
  /** No language or country. */
  static readonly ROOT = /* @__PURE__ */ new Locale("", "");
  /** English. */
  static readonly ENGLISH = /* @__PURE__ */ new Locale("en", "");
  /** English in the United States. */
  static readonly US = /* @__PURE__ */ new Locale("en", "US");
  protected static override readonly "~name": string = "java.util.Locale";

  private constructor(
    private readonly language: string,
    private readonly country: string,
  ) {
    super();
    if (Locale.US) throw new UnsupportedOperationException("The only locales are Locale.ROOT, ENGLISH and US");
  }

  /** Always `US`. */
  static getDefault(): Locale {
    return Locale.US;
  }

  /** The language code, or an empty string. */
  getLanguage(): string {
    return this.language;
  }

  /** The country code, or an empty string. */
  getCountry(): string {
    return this.country;
  }

  /** The language, then `_` and the country if there is one. */
  override toString(): string {
    return this.country ? `${this.language}_${this.country}` : this.language;
  }
}

import type { char } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { type Locale, localeOf } from "../Locale";
import { readUnicode, type UnicodeExtension, unicodeText } from "./extensions";
import { IllformedLocaleException } from "./IllformedLocaleException";
import { asciiLower, COUNTRY, EXTENSION_SUBTAG, LANGUAGE, parseTag, PRIVATE_SUBTAG } from "./languageTags";
import { type Fields, SCRIPT, VARIANT } from "./languageTags";

const UNICODE_SUBTAG = /^[a-z\d]{3,8}$/i;

function check(text: string, form: RegExp, what: string): string {
  if (!form.test(text)) throw new IllformedLocaleException(`Ill-formed ${what}: ${text}`, 0);
  return text;
}

/** Gives the subtags with hyphens between them. The message names the whole text, or else only the subtag. */
function checkSubtags(text: string, form: RegExp, what: string, namesWhole = true): string {
  let index = 0;
  for (const subtag of text.split(/[-_]/)) {
    if (!form.test(subtag))
      throw new IllformedLocaleException(`Ill-formed ${what}: ${namesWhole ? text : subtag}`, index);
    index += subtag.length + 1;
  }
  return text.replaceAll("_", "-");
}

/** Puts a locale together from parts, and refuses any that BCP 47 does not allow. Null or "" removes a part. */
export class Builder extends JavaObject {
  protected static override readonly "~name": string = "java.util.Locale$Builder";

  #language = "";
  #script = "";
  #country = "";
  #variant = "";
  #extensions = new Map<string, string>();

  setLocale(given: Locale | null): Builder {
    const locale = nonNull(given);
    const name = `${locale.getLanguage()}_${locale.getCountry()}_${locale.getVariant()}`;
    // These three have variants that are too short, and that a language or an extension stands for.
    const variant = /^(ja_JP_JP|th_TH_TH|no_NO_NY)$/.test(name) ? "" : locale.getVariant();
    const language = name === "no_NO_NY" ? "nn" : locale.getLanguage();
    new Builder().setLanguage(language).setRegion(locale.getCountry()).setVariant(variant);
    return this.#set([language, locale.getScript(), locale.getCountry(), variant], locale["~extensions"]);
  }

  setLanguageTag(tag: string | null): Builder {
    const { fields, extensions, fault } = parseTag(nonNull(tag));
    if (fault) throw new IllformedLocaleException(...fault);
    return this.#set(fields, extensions);
  }

  setLanguage(language: string | null): Builder {
    this.#language = language ? check(language, LANGUAGE, "language") : "";
    return this;
  }

  setScript(script: string | null): Builder {
    this.#script = script ? check(script, SCRIPT, "script") : "";
    return this;
  }

  setRegion(region: string | null): Builder {
    this.#country = region ? check(region, COUNTRY, "region") : "";
    return this;
  }

  setVariant(variant: string | null): Builder {
    this.#variant = variant ? checkSubtags(variant, VARIANT, "variant").replaceAll("-", "_") : "";
    return this;
  }

  setExtension(key: char, value: string | null): Builder {
    const letter = asciiLower(check(String.fromCharCode(key), /^[a-z]$/i, "extension key"));
    const form = letter === "x" ? PRIVATE_SUBTAG : EXTENSION_SUBTAG;
    this.#extensions.set(letter, value ? checkSubtags(value, form, "extension value", false) : "");
    return this;
  }

  /** Only null removes the keyword. */
  setUnicodeLocaleKeyword(key: string | null, type: string | null): Builder {
    const name = asciiLower(check(nonNull(key), /^[a-z\d]{2}$/i, "Unicode locale keyword key"));
    if (type) checkSubtags(type, UNICODE_SUBTAG, "Unicode locale keyword type");
    return this.#editUnicode(({ keywords }) => (type === null ? keywords.delete(name) : keywords.set(name, type)));
  }

  addUnicodeLocaleAttribute(attribute: string | null): Builder {
    const name = asciiLower(check(nonNull(attribute), UNICODE_SUBTAG, "Unicode locale attribute"));
    return this.#editUnicode(({ attributes }) => attributes.add(name));
  }

  removeUnicodeLocaleAttribute(attribute: string | null): Builder {
    const name = asciiLower(check(nonNull(attribute), UNICODE_SUBTAG, "Unicode locale attribute"));
    return this.#editUnicode(({ attributes }) => attributes.delete(name));
  }

  clear(): Builder {
    return this.#set(["", "", "", ""], []);
  }

  clearExtensions(): Builder {
    this.#extensions.clear();
    return this;
  }

  build(): Locale {
    return localeOf([this.#language, this.#script, this.#country, this.#variant], this.#extensions);
  }

  #set(fields: Fields, extensions: Iterable<[string, string]>): Builder {
    [this.#language, this.#script, this.#country, this.#variant] = fields;
    this.#extensions = new Map(extensions);
    return this;
  }

  #editUnicode(edit: (extension: UnicodeExtension) => unknown): Builder {
    const extension = readUnicode(this.#extensions.get("u"));
    edit(extension);
    this.#extensions.set("u", unicodeText(extension));
    return this;
  }
}

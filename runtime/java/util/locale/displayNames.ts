// The name of a locale, and of its parts, for people to read. A part that has no name is shown as its code.
import { UnsupportedOperationException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { Currency } from "../Currency";
import { Locale } from "../Locale";
import { Category } from "./enums";
import { readUnicode } from "./extensions";
import { regionOf, sourceOf } from "./intl";
import { COUNTRY } from "./languageTags";
import * as names from "./tables/names";
import { builtInText, type Texts } from "./readTable";

type Reader = Locale | null | undefined;

function sourceFor(reader: Reader): string {
  return sourceOf(reader === undefined ? Locale.getDefault(Category.DISPLAY) : nonNull(reader));
}

/** Where Intl has no name, the root's stands in, as on the JVM. */
function nameOf(code: string, texts: Texts, source: string, type?: "language" | "script" | "region"): string {
  const isForeign = source !== "en" && source !== "root";
  const name = isForeign && type && new Intl.DisplayNames(source, { type, fallback: "none" }).of(code);
  return name || (builtInText(texts, code, source !== "en" && !source.startsWith("en-")) ?? code);
}

function countryName(code: string, source: string): string {
  return nameOf(code, [names.COUNTRIES, names.ROOT_COUNTRIES], source, COUNTRY.test(code) ? "region" : undefined);
}

function variantNames(locale: Locale, source: string): string[] {
  const codes = locale.getVariant().split("_").filter(Boolean);
  return codes.map((code) => nameOf(code, [names.VARIANTS, names.ROOT_VARIANTS], source));
}

function keywordName(locale: Locale, [key, type]: [string, string], reader: Reader): string {
  if (key === "tz") throw new UnsupportedOperationException(`The display name of ${locale} needs a time zone's name.`);
  const [source, pair] = [sourceFor(reader), `${key}.${type}`];
  const whole = nameOf(pair, [names.TYPES, names.ROOT_TYPES], source);
  if (whole !== pair) return whole;
  let value = type;
  if (key === "rg" && source !== "root" && /^[a-z]{2}zzzz$/.test(type)) value = countryName(regionOf(locale), source);
  if (key === "cu" && source !== "root") value = Currency["~find"](type.toUpperCase())?.getDisplayName(reader!) ?? type;
  return `${nameOf(key, [names.KEYS, names.ROOT_KEYS], source)}: ${value}`;
}

/** What stands before, between and after the details in a name such as "English (Cyrillic, France)". */
function punctuationOf(source: string): string[] {
  const usual = [" (", ", ", ")"];
  if (source === "en" || source === "root") return usual;
  const whole = new Intl.DisplayNames(source, { type: "language", languageDisplay: "standard" }).of("en-Cyrl-FR")!;
  return /( ?[(（]).*([,，、،၊፣] ?).*([)）])/.exec(whole)?.slice(1) ?? usual;
}

export function getDisplayLanguage(locale: Locale | null, reader?: Reader): string {
  const code = nonNull(locale).getLanguage();
  // The JVM keeps all names in one table, so it finds a region's number here too.
  if (/^\d{3}$/.test(code)) return countryName(code, sourceFor(reader));
  const type = /^(?!und)[a-z]{2,3}$/.test(code) ? "language" : undefined;
  return nameOf(code, [names.LANGUAGES, names.ROOT_LANGUAGES], sourceFor(reader), type);
}

export function getDisplayScript(locale: Locale | null, reader?: Reader): string {
  const code = nonNull(locale).getScript();
  return nameOf(code, [names.SCRIPTS, names.ROOT_SCRIPTS], sourceFor(reader), code ? "script" : undefined);
}

export function getDisplayCountry(locale: Locale | null, reader?: Reader): string {
  return countryName(nonNull(locale).getCountry(), sourceFor(reader));
}

export function getDisplayVariant(locale: Locale | null, reader?: Reader): string {
  if (nonNull(locale).getVariant() === "") return "";
  const source = sourceFor(reader);
  return variantNames(locale!, source).join(punctuationOf(source)[1]);
}

/** Such as "Serbian (Latin, Serbia)". */
export function getDisplayName(locale: Locale | null, reader?: Reader): string {
  const parts = [getDisplayLanguage, getDisplayScript, getDisplayCountry].map((name) => name(locale, reader));
  if (parts.join("") === "") return getDisplayVariant(locale, reader);
  const source = sourceFor(reader);
  const { attributes, keywords } = readUnicode(locale!["~extensions"].get("u"));
  const [main, ...details] = [
    ...parts.filter(Boolean),
    ...variantNames(locale!, source),
    ...attributes,
    ...[...keywords].map((keyword) => keywordName(locale!, keyword, reader)),
  ];
  const [before, between, after] = punctuationOf(source);
  return details.length === 0 ? main : main + before + details.join(between) + after;
}

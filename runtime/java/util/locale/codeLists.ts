// The lists of codes and locales, and the sets that a locale gives of its extensions.
import { arrayOf } from "../../../conversion/arrays";
import { Character } from "../../lang/Character";
import { nonNull } from "../../lang/nonNull";
import { StringClass } from "../../lang/StringClass";
import { classOf } from "../../lang/Class";
import { LinkedHashSet } from "../LinkedHashSet";
import { Locale } from "../Locale";
import { MissingResourceException } from "../resources/MissingResourceException";
import type { Set } from "../Set";
import type { Stream } from "../stream/Stream";
import { unmodifiableSet } from "../wrappers/factories";
import type { IsoCountryCode } from "./enums";
import { readUnicode } from "./extensions";
import { isKnownToIntl } from "./intl";
import { listOf } from "./priorityLists";
import { AVAILABLE, FORMER_COUNTRIES, ISO_COUNTRIES, ISO_LANGUAGES } from "./tables/codes";
import { entriesOf } from "./readTable";

function setOf<T>(elements: Iterable<T>): Set<T> {
  const set = new LinkedHashSet<T>();
  for (const element of elements) set.add(element);
  return unmodifiableSet(set);
}

const codesIn = (table: string): string[] => arrayOf(classOf(StringClass), [...entriesOf(table).keys()]);

function threeLetters(locale: Locale, code: string, table: string, what: "Language" | "Country"): string {
  const result = code && entriesOf(table).get(code);
  if (result !== undefined) return result;
  const message = `Couldn't find 3-letter ${what.toLowerCase()} code for ${code}`;
  throw new MissingResourceException(message, `FormatData_${locale}`, `Short${what}`);
}

/** Those of Java 17's locales for which this engine has texts. */
export function getAvailableLocales(): Locale[] {
  const known = [...entriesOf(AVAILABLE)].filter(([language]) => language === "und" || isKnownToIntl(language));
  const tags = known.flatMap(([language, rests]) => rests.split(" ").map((rest) => `${language}-${rest}`));
  return arrayOf(
    Locale,
    tags.map((tag) => Locale.forLanguageTag(tag)),
  );
}

export function availableLocales(): Stream<Locale> {
  return listOf(getAvailableLocales()).stream();
}

export function getISOLanguages(): string[] {
  return codesIn(ISO_LANGUAGES);
}

export function getISOCountries(): string[];
export function getISOCountries(list: IsoCountryCode | null): Set<string>;
export function getISOCountries(list?: IsoCountryCode | null): string[] | Set<string> {
  if (list === undefined) return codesIn(ISO_COUNTRIES);
  const current = entriesOf(ISO_COUNTRIES);
  return setOf([current.keys(), current.values(), FORMER_COUNTRIES.split("|")][nonNull(list).ordinal()]);
}

export function getISO3Language(locale: Locale | null): string {
  const code = nonNull(locale).getLanguage();
  return code.length === 3 ? code : threeLetters(locale!, code, ISO_LANGUAGES, "Language");
}

export function getISO3Country(locale: Locale | null): string {
  return threeLetters(locale!, nonNull(locale).getCountry(), ISO_COUNTRIES, "Country");
}

export function getExtensionKeys(locale: Locale | null): Set<Character> {
  return setOf([...nonNull(locale)["~extensions"].keys()].map((key) => Character.valueOf(key.charCodeAt(0))));
}

export function getUnicodeLocaleAttributes(locale: Locale | null): Set<string> {
  return setOf(readUnicode(nonNull(locale)["~extensions"].get("u")).attributes);
}

export function getUnicodeLocaleKeys(locale: Locale | null): Set<string> {
  return setOf(readUnicode(nonNull(locale)["~extensions"].get("u")).keywords.keys());
}

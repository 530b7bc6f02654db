// Where the texts of a locale come from: the runtime has those of the root and of English, and Intl has the others.
import type { Locale } from "../Locale";
import { memoized } from "../memoized";
import { COUNTRY } from "./languageTags";

/** The country whose conventions count, which the keyword `rg` can name. */
export function regionOf(locale: Locale): string {
  return /^[a-z]{2}(?=zzzz$)/.exec(locale.getUnicodeLocaleType("rg") ?? "")?.[0].toUpperCase() ?? locale.getCountry();
}

/** A tag that Intl accepts: the language, script and country, as far as they are well-formed. */
export function intlTag(locale: Locale, country: string = locale.getCountry()): string {
  const language = /^[a-z]{2,3}$/.test(locale.getLanguage()) ? locale.getLanguage() : "und";
  return [language, locale.getScript(), COUNTRY.test(country) ? country : ""].filter(Boolean).join("-");
}

/** For any other tag, Intl would answer in the host's language. */
export const isKnownToIntl: (tag: string) => boolean = /* @__PURE__ */ memoized(
  (tag) => !tag.startsWith("und") && Intl.NumberFormat.supportedLocalesOf(tag).length > 0,
);

/** `"root"`, `"en"`, or else the tag to ask Intl with. */
export function sourceOf(locale: Locale, country?: string): string {
  const tag = intlTag(locale, country);
  return tag === "en" || tag === "en-US" ? "en" : isKnownToIntl(tag) ? tag : "root";
}

/** The tag under which Intl writes a locale's numbers. English stands in for the root, which Intl does not have. */
export function numberTag(locale: Locale, usualDigits?: string): string {
  const source = sourceOf(locale, regionOf(locale));
  const digits = locale.getUnicodeLocaleType("nu") ?? usualDigits;
  return (source === "root" ? "en" : source) + (digits ? `-u-nu-${digits}` : "");
}

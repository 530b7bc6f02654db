// The locales whose bundles serve a locale, and the bundles' names.
import { nonNull } from "../../lang/nonNull";
import { Locale } from "../Locale";

function localeOf(language: string, script: string, country: string, variant: string): Locale {
  if (!script) return new Locale(language, country, variant);
  const variants = variant && `x-lvariant-${variant.replaceAll("_", "-")}`;
  return Locale.forLanguageTag([language || "und", script, country, variants].filter(Boolean).join("-"));
}

/** From the most specific on, without the root. */
function lessAndLess(language: string, script: string, country: string, variant: string): Locale[] {
  const pieces = variant ? variant.split("_") : [];
  const variants = pieces.map((_, at) => pieces.slice(0, pieces.length - at).join("_"));
  const inRegion = (written: string, region: string): Locale[] =>
    [...variants, ...(region ? [""] : [])].map((one) => localeOf(language, written, region, one));
  const plainRegion = country || (language === "zh" && { Hans: "CN", Hant: "TW" }[script]) || "";
  return [
    ...(script ? [...inRegion(script, country), localeOf(language, script, "", "")] : []),
    ...inRegion("", plainRegion),
    ...(language ? [new Locale(language)] : []),
  ];
}

/** As the Javadoc of `ResourceBundle.Control.getCandidateLocales` lists them, with its cases for Chinese and Norwegian. */
export function candidatesOf(locale: Locale): Locale[] {
  const [language, country, variant] = [locale.getLanguage(), locale.getCountry(), locale.getVariant()];
  const chinese = /^(TW|HK|MO)$/.test(country) ? "Hant" : /^(CN|SG)$/.test(country) ? "Hans" : "";
  const script = locale.getScript() || (language === "zh" ? chinese : "");
  const isOldNynorsk = language === "no" && country === "NO" && variant === "NY";
  if (language === "nn" || isOldNynorsk) {
    const own = lessAndLess("nn", script, country, isOldNynorsk ? "" : variant);
    return [...own, ...lessAndLess("no", "", "NO", "NY"), Locale.ROOT];
  }
  if (language !== "nb" && language !== "no") return [...lessAndLess(language, script, country, variant), Locale.ROOT];
  const [own, other] = [language, language === "nb" ? "no" : "nb"].map((one) =>
    lessAndLess(one, script, country, variant),
  );
  return [...own.flatMap((one, at) => [one, other[at]]), Locale.ROOT];
}

export function bundleNameOf(baseName: string | null, locale: Locale): string | null {
  const [language, script, country, variant] = [
    locale.getLanguage(),
    locale.getScript(),
    locale.getCountry(),
    locale.getVariant(),
  ];
  if (!language && !country && !variant) return baseName;
  return [
    nonNull(baseName),
    language,
    ...(script ? [script] : []),
    ...(variant ? [country, variant] : country ? [country] : []),
  ].join("_");
}

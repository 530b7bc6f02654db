// BCP 47, as far as a locale without extensions goes.
import { UnsupportedOperationException } from "../../lang/exceptions";

export type Fields = [language: string, script: string, country: string, variant: string];

const VARIANT = /^([a-z\d]{5,8}|\d[a-z\d]{3})$/i;

export function refuseExtensions(name: string): never {
  throw new UnsupportedOperationException(
    `The locale ${name} has an extension or an irregular tag, which is not supported.`,
  );
}

function takeWhile(subtags: string[], kind: RegExp, limit = Infinity): string[] {
  const count = subtags.findIndex((subtag) => !kind.test(subtag));
  return subtags.splice(0, Math.min(count < 0 ? Infinity : count, limit));
}

/** What is ill-formed is dropped, with all that follows it. */
export function parseTag(tag: string): Fields {
  if (/^(i-.*|sgn-..-..|en-GB-oed|art-lojban|cel-gaulish|no-(bok|nyn)|zh-(guoyu|hakka|min|min-nan|xiang))$/i.test(tag))
    refuseExtensions(tag);
  const subtags = tag.split("-");
  const [primary = ""] = takeWhile(subtags, /^[a-z]{2,8}$/i, 1);
  const take = (kind: RegExp, limit?: number): string[] => (primary ? takeWhile(subtags, kind, limit) : []);
  const [language = primary === "und" ? "" : primary] = take(/^[a-z]{3}$/i, 3);
  const [script = ""] = take(/^[a-z]{4}$/i, 1);
  const [country = ""] = take(/^([a-z]{2}|\d{3})$/i, 1);
  const variants = take(VARIANT);
  if (/^x-lvariant-[a-z\d]{1,8}(-|$)/.test(subtags.join("-")))
    variants.push(...takeWhile(subtags.slice(2), /^[a-z\d]{1,8}$/i));
  else if ((primary ? /^([a-z]-[a-z\d]{2,8}|x-[a-z\d])(-|$)/i : /^x-[a-z\d]{1,8}(-|$)/i).test(subtags.join("-")))
    refuseExtensions(tag);
  return [language, script.slice(0, 1).toUpperCase() + script.slice(1).toLowerCase(), country, variants.join("_")];
}

export function tagOf([language, script, country, variant]: Fields): string {
  if (`${language}_${country}_${variant}` === "no_NO_NY") return tagOf(["nn", script, country, ""]);
  const subtags = variant.split("_");
  const middle = [script, /^([A-Z]{2}|\d{3})$/.test(country) ? country : "", ...takeWhile(subtags, VARIANT)].filter(
    Boolean,
  );
  const others = takeWhile(subtags, /^[a-z\d]{1,8}$/i);
  const first = /^[a-z]{2,8}$/.test(language) ? [language] : middle.length > 0 || others.length === 0 ? ["und"] : [];
  return [...first, ...middle, ...(others.length > 0 ? ["x", "lvariant", ...others] : [])].join("-");
}

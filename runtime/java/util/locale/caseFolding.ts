import { nonNull } from "../../lang/nonNull";
import { IllformedLocaleException } from "./IllformedLocaleException";
import { COUNTRY, parseTag, SCRIPT, VARIANT } from "./languageTags";

/** RFC 5646, section 2.1.1: a tag in its usual case. Variants keep theirs, since Java tells them apart by it. */
export function caseFoldLanguageTag(tag: string | null): string {
  const { fault } = parseTag(nonNull(tag));
  if (fault) throw new IllformedLocaleException(...fault);
  const subtags = tag!.split("-");
  const lowered = tag!.toLowerCase().split("-");
  const singleton = lowered.findIndex((subtag) => subtag.length === 1);
  const isLegacy = /^(art-lojban|cel-gaulish|zh-(guoyu|hakka|xiang))$/i.test(tag!);
  const marker = lowered.includes("x") ? lowered.indexOf("lvariant", lowered.indexOf("x")) : -1;
  const fold = (subtag: string, index: number): string => {
    if (marker >= 0 && index > marker) return subtags[index];
    if (index === 0 || isLegacy || (singleton >= 0 && index >= singleton)) return subtag;
    if (SCRIPT.test(subtag)) return subtag[0].toUpperCase() + subtag.slice(1);
    return COUNTRY.test(subtag) ? subtag.toUpperCase() : VARIANT.test(subtag) ? subtags[index] : subtag;
  };
  return lowered.map(fold).join("-");
}

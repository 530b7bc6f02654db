// RFC 4647: which language tags a list of ranges accepts. A range of weight 0 refuses what it matches.
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Collection, List } from "../Collection";
import { Locale } from "../Locale";
import { FilteringMode } from "./enums";
import type { LanguageRange } from "./LanguageRange";
import { listOf, prefixesOf } from "./priorityLists";

type Ranges = List<LanguageRange> | null;
type Mode = FilteringMode | null;
type Matches = (range: string, tag: string) => boolean;

const isExtended = (range: string): boolean => range !== "*" && range.includes("*");

/** Section 3.3.1. */
const matchesBasic: Matches = (range, tag) => range === "*" || `${tag}-`.startsWith(`${range}-`);

/** Section 3.3.2. */
const matchesExtended: Matches = (range, tag) => {
  const [first, ...wanted] = range.split("-");
  const [language, ...subtags] = tag.split("-");
  if (first !== "*" && first !== language) return false;
  return wanted.every((subtag) => {
    if (subtag === "*") return subtags.length > 0;
    const index = subtags.findIndex((one) => one === subtag || one.length === 1);
    return subtags.splice(0, index + 1).at(-1) === subtag;
  });
};

function basicForm(range: string, mode: Mode): string[] {
  if (!isExtended(range)) return [range];
  if (mode === FilteringMode.REJECT_EXTENDED_RANGES)
    throw new IllegalArgumentException(`An extended range "${range}" found in REJECT_EXTENDED_RANGES mode.`);
  if (mode !== FilteringMode.MAP_EXTENDED_RANGES) return [];
  return [range.startsWith("*") ? "*" : range.replaceAll("-*", "")];
}

function divided(ranges: Ranges): [wanted: string[], refused: string[]] {
  const all = [...ranges!];
  const end = all.findIndex((one) => one.getWeight() === 0);
  const texts = all.map((one) => one.getRange());
  return end < 0 ? [texts, []] : [texts.slice(0, end), texts.slice(end)];
}

function accepted(ranges: Ranges, tags: string[], mode: Mode): string[] {
  let [wanted, refused] = divided(ranges);
  const hasWildcard = mode === FilteringMode.AUTOSELECT_FILTERING && [...wanted, ...refused].some(isExtended);
  const matches = hasWildcard || mode === FilteringMode.EXTENDED_FILTERING ? matchesExtended : matchesBasic;
  if (matches === matchesBasic)
    [wanted, refused] = [wanted, refused].map((texts) => texts.flatMap((range) => basicForm(range, mode)));
  const result = new Map<string, string>();
  for (const range of wanted.includes("*") ? ["*"] : wanted) {
    for (const tag of tags) {
      const key = nonNull(tag).toLowerCase();
      if (!result.has(key) && matches(range, key) && !refused.some((one) => matches(one, key))) result.set(key, tag);
    }
  }
  return [...result.values()];
}

/** Section 3.4: the range, then shorter ones, of which none ends in a single letter. */
function fallbacksOf(range: string): RegExp[] {
  const prefixes = range === "*" ? [] : prefixesOf(range).filter((prefix) => prefix === range || !/-\w$/.test(prefix));
  return prefixes.map((prefix) => new RegExp(`^${prefix.replaceAll("*", "[a-z\\d]*")}$`));
}

function best(ranges: Ranges, tags: string[]): string | null {
  const [wanted, refused] = divided(ranges).map((texts) => texts.flatMap(fallbacksOf));
  const fits = (form: RegExp, tag: string): boolean => form.test(nonNull(tag).toLowerCase());
  for (const form of wanted) {
    const found = tags.find((tag) => fits(form, tag) && !refused.some((one) => fits(one, tag)));
    if (found !== undefined) return found;
  }
  return null;
}

function isEmpty(ranges: Ranges, candidates: Collection<string> | Collection<Locale> | null): boolean {
  return nonNull(ranges).isEmpty() || nonNull(candidates).isEmpty();
}

const tagsOf = (locales: Collection<Locale>): string[] => [...locales].map((one) => nonNull(one).toLanguageTag());

/** The tags that match, best first. */
export function filterTags(ranges: Ranges, tags: Collection<string> | null): List<string>;
export function filterTags(ranges: Ranges, tags: Collection<string> | null, mode: Mode): List<string>;
export function filterTags(
  ranges: Ranges,
  tags: Collection<string> | null,
  mode: Mode = FilteringMode.AUTOSELECT_FILTERING,
): List<string> {
  return listOf(isEmpty(ranges, tags) ? [] : accepted(ranges, [...tags!], mode));
}

/** The locales that match, best first. */
export function filter(ranges: Ranges, locales: Collection<Locale> | null): List<Locale>;
export function filter(ranges: Ranges, locales: Collection<Locale> | null, mode: Mode): List<Locale>;
export function filter(
  ranges: Ranges,
  locales: Collection<Locale> | null,
  mode: Mode = FilteringMode.AUTOSELECT_FILTERING,
): List<Locale> {
  const tags = isEmpty(ranges, locales) ? [] : accepted(ranges, tagsOf(locales!), mode);
  return listOf(tags.map((tag) => Locale.forLanguageTag(tag)));
}

/** The tag that matches best, or null. */
export function lookupTag(ranges: Ranges, tags: Collection<string> | null): string | null {
  return isEmpty(ranges, tags) ? null : best(ranges, [...tags!]);
}

/** The locale that matches best, or null. */
export function lookup(ranges: Ranges, locales: Collection<Locale> | null): Locale | null {
  const tag = isEmpty(ranges, locales) ? null : best(ranges, tagsOf(locales!));
  return tag === null ? null : Locale.forLanguageTag(tag);
}

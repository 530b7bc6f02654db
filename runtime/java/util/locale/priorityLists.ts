// Lists of language ranges, as an Accept-Language header has them.
import { doubleToString } from "../../../numbers/floatText";
import { parseFloat64 } from "../../../numbers/parseFloat";
import { NumberFormatException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException } from "../../lang/Throwable";
import { ArrayList } from "../ArrayList";
import type { List } from "../Collection";
import type { Map as JavaMap } from "../Map";
import { LanguageRange } from "./LanguageRange";
import { LANGUAGES, SUBTAGS } from "./tables/ranges";
import { entriesOf } from "./readTable";

type Equivalents = JavaMap<string, List<string>> | null;

export function listOf<T>(elements: Iterable<T>): List<T> {
  const list = new ArrayList<T>();
  for (const element of elements) list.add(element);
  return list;
}

/** The range, and then ever fewer of its subtags. */
export function prefixesOf(range: string): string[] {
  return range.split("-").map((_, index, subtags) => subtags.slice(0, subtags.length - index).join("-"));
}

function withOtherSubtag(range: string): string[] {
  const subtags = range.split("-");
  const end = subtags.findIndex((subtag, index) => index > 0 && subtag.length === 1);
  const index = subtags.findIndex((subtag, at) => at > 0 && (end < 0 || at < end) && entriesOf(SUBTAGS).has(subtag));
  if (index < 0) return [];
  subtags[index] = entriesOf(SUBTAGS).get(subtags[index])!;
  return [subtags.join("-")];
}

/** The other spellings that IANA's registry has. */
function spellingsOf(range: string): string[] {
  const prefix = prefixesOf(range).find((one) => entriesOf(LANGUAGES).has(one));
  const others = prefix ? entriesOf(LANGUAGES).get(prefix)!.split(" ").reverse() : [];
  const ranges = others.map((other) => other + range.slice(prefix!.length));
  return [...withOtherSubtag(range), ...ranges.flatMap((one) => [one, ...withOtherSubtag(one)])];
}

function weightOf(text: string, range: string): number {
  let weight: number;
  try {
    weight = parseFloat64(text);
  } catch (error) {
    if (!(error instanceof NumberFormatException)) throw error;
    throw new IllegalArgumentException(`weight="${text}" for language range "${range}"`);
  }
  if (!(weight < 0 || weight > 1)) return weight;
  throw new IllegalArgumentException(
    `weight=${doubleToString(weight)} for language range "${range}". It must be between 0.0 and 1.0.`,
  );
}

/** `LanguageRange.parse`: the ranges of a text such as `de,en;q=0.5`, by falling weight, each with its other spellings. */
export function parse(ranges: string | null): List<LanguageRange>;
export function parse(ranges: string | null, equivalents: Equivalents): List<LanguageRange>;
export function parse(ranges: string | null, equivalents?: Equivalents): List<LanguageRange> {
  const text = nonNull(ranges)
    .replaceAll(" ", "")
    .toLowerCase()
    .replace(/^accept-language:/, "");
  const items = text.split(",");
  while (text !== "" && items.at(-1) === "") items.pop();
  const result: LanguageRange[] = [];
  const isNew = (range: string): boolean => result.every((one) => one.getRange() !== range);
  for (const [range, written] of items.map((item) => item.split(/;q=(.*)/s))) {
    const weight = written === undefined ? 1 : weightOf(written, range);
    if (!isNew(range)) continue;
    const lighter = result.findIndex((one) => one.getWeight() < weight);
    const index = lighter < 0 ? result.length : lighter;
    result.splice(index, 0, new LanguageRange(range, weight));
    for (const other of spellingsOf(range))
      if (isNew(other)) result.splice(index + 1, 0, new LanguageRange(other, weight));
  }
  return equivalents === undefined ? listOf(result) : mapEquivalents(listOf(result), equivalents);
}

/** `LanguageRange.mapEquivalents`: replaces the longest start of each range that is a key by each of its values. */
export function mapEquivalents(ranges: List<LanguageRange> | null, equivalents: Equivalents): List<LanguageRange> {
  const keys = new Map([...(equivalents?.keySet() ?? [])].map((key) => [nonNull(key).toLowerCase(), key]));
  const mapped = [...nonNull(ranges)].flatMap((one) => {
    const range = one.getRange();
    const prefix = prefixesOf(range).find((start) => keys.has(start));
    if (!prefix) return [one];
    return [...(equivalents!.get(keys.get(prefix)!) ?? [])].map(
      (other) => new LanguageRange(nonNull(other) + range.slice(prefix.length), one.getWeight()),
    );
  });
  return listOf(mapped);
}

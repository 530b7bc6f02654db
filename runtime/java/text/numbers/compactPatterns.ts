// The patterns of CompactNumberFormat, such as `00K`. There is one for each power of ten.
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Locale } from "../../util/Locale";
import { sourceOf } from "../../util/locale/intl";
import type { Affixes, AffixPart } from "./affixes";
import { affixesOf, PatternReader, STANDARD_SYNTAX } from "./PatternReader";
import type { PluralRules } from "./plurals";

export interface CompactForm extends Affixes {
  /** How many digits stay. A word such as "mille" has none. */
  readonly digitCount: number;
}

/** What is written for the numbers from one power of ten up to the next. */
export interface Magnitude {
  readonly divisor: bigint;
  /** By plural form. Undefined where the number is written in full. */
  readonly forms: ReadonlyMap<string, CompactForm | undefined>;
}

class CompactPatternReader extends PatternReader {
  private digitCount = 0;

  read(): CompactForm | undefined {
    const positive = this.readSubpattern(false);
    const negative = this.isQuoted ? undefined : this.readNegative();
    if (this.isQuoted) this.fail("Invalid single quote in pattern");
    if (positive.prefix.length + positive.suffix.length === 0) return undefined;
    return { ...affixesOf(positive, negative), digitCount: this.digitCount };
  }

  protected override readSign(): void {}

  protected override readUnquoted(affix: AffixPart[]): void {
    const character = this.pattern[this.index];
    if (".,#%‰¤".includes(character)) this.refuseCharacter(character);
    super.readUnquoted(affix);
  }

  protected override readNumber(isNegative: boolean): boolean {
    const start = this.index;
    while (this.take("0")) if (!isNegative) this.digitCount++;
    return this.index > start;
  }
}

export function readMagnitude(pattern: string | null, power: number): Magnitude {
  if (pattern === null) throw new IllegalArgumentException(`Array at index ${power} is null`);
  const plurals = /^\{(.*)\}$/s.exec(pattern)?.[1].matchAll(/(zero|one|two|few|many|other):((?:' '|[^ ])+) */g);
  const forms = new Map<string, CompactForm | undefined>();
  let divisor: bigint | undefined;
  for (const [, plural, text] of plurals ?? [["", "other", pattern]]) {
    const form = new CompactPatternReader(text, STANDARD_SYNTAX).read();
    if (form && form.digitCount > power + 1) {
      const problem = `min integer digits specified exceeds the limit for the index ${power}`;
      throw new IllegalArgumentException(`Invalid Pattern [${pattern}]: ${problem}`);
    }
    forms.set(plural, form);
    divisor ??= form ? 10n ** BigInt(power - Math.max(form.digitCount - 1, 0)) : 1n;
  }
  return { divisor: divisor ?? 1n, forms };
}

function builtInPatterns(suffixes: string[]): string[] {
  return ["", "", "", ...suffixes.flatMap((suffix) => ["0", "00", "000"].map((zeros) => zeros + suffix))];
}

/** Asks Intl for numbers that take each of the plural forms. */
function patternFromIntl(format: Intl.NumberFormat, rules: PluralRules, power: number): string {
  const digitsOf = (parts: Intl.NumberFormatPart[]): string =>
    parts.find(({ type }) => type === "integer")?.value ?? "";
  const round = format.formatToParts(9 * 10 ** power);
  if (!round.some(({ type }) => type === "compact")) return "";
  const length = digitsOf(round).length;
  const forms = new Map<string, string>();
  for (let count = Math.min(10 ** length - 1, 10 ** (length - 1) + 22); count >= 10 ** (length - 1); count--) {
    const parts = format.formatToParts(count * 10 ** (power - length + 1));
    const texts = parts.map(({ type, value }) =>
      type === "integer" ? "0".repeat(length) : value.replace(/[ .,'-]/g, (one) => (one === "'" ? "''" : `'${one}'`)),
    );
    if (!forms.has("other")) forms.set("other", texts.join(""));
    forms.set(rules(count), texts.join(""));
  }
  return `{${[...forms].map((entry) => entry.join(":")).join(" ")}}`;
}

export function compactPatternsOf(locale: Locale, isLong: boolean): [patterns: string[], rules: PluralRules] {
  const source = sourceOf(locale);
  const words = isLong ? [" thousand", " million", " billion", " trillion"] : [..."KMBT"];
  if (source === "root" || source === "en")
    return [builtInPatterns(source === "en" ? words : [..."KMGT"]), () => "other"];
  const plurals = new Intl.PluralRules(source);
  const rules: PluralRules = (count) => plurals.select(count);
  const compactDisplay = isLong ? "long" : "short";
  const format = new Intl.NumberFormat(source, { notation: "compact", compactDisplay, useGrouping: false });
  return [Array.from({ length: 15 }, (_, power) => patternFromIntl(format, rules, power)), rules];
}
